;;; keys.el --- Binding keys  -*- lexical-binding: t -*-

(defun global-set-key (key command)
  "Bind KEY to COMMAND in the global keymap."
  (interactive "KSet key globally: \nCSet key to command: ")
  (define-key (current-global-map) key command))

(defun local-set-key (key command)
  "Bind KEY to COMMAND in the local keymap."
  (interactive "KSet key locally: \nCSet key to command: ")
  (unless (current-local-map)
    (use-local-map (make-sparse-keymap)))
  (define-key (current-local-map) key command))

(defun global-unset-key (key) "Unbind KEY globally." (interactive "kUnset key: ") (global-set-key key nil))

(defun local-unset-key (key)
  "Unbind KEY in the local keymap."
  (interactive "kUnset key: ")
  (and (current-local-map) (local-set-key key nil)))

(defun global-key-binding (keys &optional accept-default)
  "Return the global binding of KEYS; see `lookup-key' for ACCEPT-DEFAULT."
  (lookup-key (current-global-map) keys accept-default))

(defun local-key-binding (keys &optional accept-default)
  "Return the local binding of KEYS; see `lookup-key' for ACCEPT-DEFAULT."
  (and (current-local-map) (lookup-key (current-local-map) keys accept-default)))

(defun define-prefix-command (command &optional mapvar name)
  "Make COMMAND a prefix key whose keymap, called NAME, is also the value of MAPVAR or COMMAND."
  (fset command (set (or mapvar command) (make-sparse-keymap name)))
  command)

(defun suppress-keymap (map &optional nodigits)
  "Make MAP refuse to insert text; digits give a prefix argument unless NODIGITS."
  (define-key map [remap self-insert-command] #'undefined)
  (unless nodigits
    (define-key map "-" 'negative-argument)
    (dotimes (digit 10)
      (define-key map (vector (+ ?0 digit)) 'digit-argument))))

(defun undefined ()
  "Report that the keys just typed have no command."
  (interactive)
  (message "%s is undefined" (key-description (this-single-command-keys)))
  nil)

(defun define-key-after (keymap key definition &optional after)
  "Bind KEY to DEFINITION in KEYMAP, placed after the event AFTER, or else last."
  (let* ((events (append key nil))
         (event (car (last events)))
         (map (indirect-function (lookup-key keymap (vconcat (butlast events)))))
         (cell map))
    (unless (keymapp map)
      (signal 'wrong-type-argument (list 'keymapp map)))
    (define-key map (vector event) nil t)
    (while (and (consp (cdr cell)) (not (eq (cadr cell) 'keymap))
                (not (and (not (booleanp after)) (eq (car-safe (car cell)) after))))
      (setq cell (cdr cell)))
    (setcdr cell (cons (cons event definition) (cdr cell)))
    nil))

(defun keymap--with-command (binding command)
  "Return BINDING, perhaps a menu item, with COMMAND in place of its own."
  (cond ((eq (car-safe binding) 'menu-item) `(menu-item ,(nth 1 binding) ,command ,@(nthcdr 3 binding)))
        ((stringp (car-safe binding)) (cons (car binding) (keymap--with-command (cdr binding) command)))
        (t command)))

(defun substitute-key-definition (olddef newdef keymap &optional oldmap prefix)
  "Bind to NEWDEF in KEYMAP each key that runs OLDDEF in OLDMAP, by default KEYMAP."
  (dolist (entry (accessible-keymaps (or oldmap keymap)))
    (map-keymap (lambda (event binding)
                  (let ((command (keymap--get-keyelt binding nil)))
                    (when (if (arrayp olddef) (equal command olddef) (eq command olddef))
                      (define-key keymap (vconcat prefix (car entry) (list event))
                                  (keymap--with-command binding newdef)))))
                (cdr entry))))

(defun map-keymap-sorted (function keymap)
  "Call FUNCTION with each event and binding of KEYMAP, in the order of the events."
  (map-keymap function keymap t))

(defun keymap-canonicalize (map)
  "Return a keymap that binds what MAP does, with no parent and each event once."
  (let ((flat (make-sparse-keymap (keymap-prompt map)))
        (bindings nil))
    (map-keymap (lambda (event binding) (push (cons event binding) bindings)) map)
    (dolist (entry bindings flat)
      (define-key flat (vector (car entry)) (cdr entry)))))

;;;; The interface of Emacs 29, where a key is a string that `key-valid-p' accepts

(defun keymap--parse (key)
  "Return the events of KEY, which must satisfy `key-valid-p'."
  (if (key-valid-p key) (key-parse key) (error "%S is not a valid key definition; see `key-valid-p'" key)))

(defun keymap--definition (definition)
  "Return DEFINITION, with a keyboard macro in words turned into events."
  (if (stringp definition) (keymap--parse definition) definition))

(defun keymap-set (keymap key definition)
  "Bind KEY to DEFINITION in KEYMAP."
  (define-key keymap (keymap--parse key) (keymap--definition definition)))

(defun keymap-unset (keymap key &optional remove)
  "Unbind KEY in KEYMAP; with REMOVE, let its parent's binding show."
  (define-key keymap (keymap--parse key) nil remove))

(defun keymap-global-set (key command &optional _interactive)
  "Bind KEY to COMMAND in the global keymap."
  (keymap-set (current-global-map) key command))

(defun keymap-local-set (key command &optional _interactive)
  "Bind KEY to COMMAND in the local keymap."
  (local-set-key (keymap--parse key) (keymap--definition command)))

(defun keymap-global-unset (key &optional remove)
  "Unbind KEY in the global keymap; see `keymap-unset' for REMOVE."
  (keymap-unset (current-global-map) key remove))

(defun keymap-local-unset (key &optional remove)
  "Unbind KEY in the local keymap; see `keymap-unset' for REMOVE."
  (and (current-local-map) (keymap-unset (current-local-map) key remove)))

(defun keymap-set-after (keymap key definition &optional after)
  "Bind KEY to DEFINITION in KEYMAP, placed after the key AFTER, or else last."
  (define-key-after keymap (keymap--parse key) (keymap--definition definition)
    (if (stringp after) (aref (keymap--parse after) 0) after)))

(defun keymap-substitute (keymap olddef newdef &optional oldmap prefix)
  "Bind to NEWDEF in KEYMAP each key that runs OLDDEF in OLDMAP, by default KEYMAP."
  (substitute-key-definition olddef newdef keymap oldmap prefix))

(defun keymap-lookup (keymap key &optional accept-default no-remap position)
  "Return the binding of KEY in KEYMAP, or in the active keymaps at POSITION."
  (when (and keymap position)
    (error "Can't pass in both keymap and position"))
  (if keymap
      (let ((binding (lookup-key keymap (keymap--parse key) accept-default)))
        (or (and (not no-remap) (command-remapping binding)) binding))
    (key-binding (keymap--parse key) accept-default no-remap position)))

(defun keymap-local-lookup (keys &optional accept-default)
  "Return the local binding of KEYS; see `lookup-key' for ACCEPT-DEFAULT."
  (and (current-local-map) (keymap-lookup (current-local-map) keys accept-default)))

(defun keymap-global-lookup (keys &optional accept-default _message)
  "Return the global binding of KEYS; see `lookup-key' for ACCEPT-DEFAULT."
  (keymap-lookup (current-global-map) keys accept-default))

(defun keymap--from-options (options)
  "Return the keymap that the keyword OPTIONS of `define-keymap' describe."
  (let ((unknown (mode--without-keywords options '(:full :keymap :parent :suppress :name :prefix)))
        (suppress (plist-get options :suppress))
        (prefix (plist-get options :prefix))
        (map (or (plist-get options :keymap)
                 (funcall (if (plist-get options :full) #'make-keymap #'make-sparse-keymap)
                          (plist-get options :name)))))
    (when unknown (error "Invalid keyword: %s" (car unknown)))
    (when suppress (suppress-keymap map (eq suppress 'nodigits)))
    (when (plist-get options :parent) (set-keymap-parent map (plist-get options :parent)))
    (when prefix (fset prefix (set prefix map)))
    map))

(defun define-keymap (&rest definitions)
  "Return a keymap with DEFINITIONS: keywords and their values, then keys and their bindings."
  (declare (indent defun))
  (let ((options nil) (seen nil))
    (while (and (keywordp (car definitions)) (not (eq (car definitions) :menu)))
      (unless (cdr definitions) (error "Missing keyword value for %s" (car definitions)))
      (setq options `(,(pop definitions) ,(pop definitions) ,@options)))
    (let ((map (keymap--from-options options)))
      (while definitions
        (let ((key (pop definitions)))
          (cond ((null definitions) (error "Uneven number of key/definition pairs"))
                ((eq key :menu) (easy-menu-do-define nil map "" (pop definitions)))
                ((member key seen) (error "Duplicate definition for key: %S %s" key map))
                (t (push key seen) (keymap-set map key (pop definitions))))))
      map)))

(defun keymap--mark-repeating (name map repeat)
  "Record that the commands of MAP, the value of NAME, repeat as REPEAT says."
  (let ((enter (and (consp repeat) (plist-get repeat :enter)))
        (exit (and (consp repeat) (plist-get repeat :exit))))
    (map-keymap (lambda (_event command) (push command enter)) map)
    (dolist (command enter)
      (when (and command (symbolp command) (not (memq command exit)))
        (put command 'repeat-map name)))))

(defmacro defvar-keymap (variable-name &rest defs)
  "Define VARIABLE-NAME as a keymap.  DEFS are as in `define-keymap', with `:doc' and `:repeat'."
  (declare (indent 1))
  (let* ((parts (mode--split-keywords defs))
         (options (car parts))
         (form `(defvar ,variable-name
                  (define-keymap ,@(mode--without-keywords options '(:doc :repeat)) ,@(cdr parts))
                  ,@(and (plist-get options :doc) (list (plist-get options :doc))))))
    (when (/= (% (length defs) 2) 0)
      (error "Uneven number of key/definition pairs: %s" (cdr parts)))
    (if (plist-get options :repeat)
        `(prog1 ,form (keymap--mark-repeating ',variable-name ,variable-name ',(plist-get options :repeat)))
      form)))

;;;; Translation

(defvar function-key-map (make-sparse-keymap) "Replacements for keys that have no binding.")
(defvar local-function-key-map (make-composed-keymap nil function-key-map)
  "The terminal's `function-key-map'.")
(defvar input-decode-map (make-sparse-keymap) "Replacements for the terminal's escape sequences.")
(defvar key-translation-map (make-sparse-keymap) "Replacements for keys, bound or not.")
(defvar special-event-map (make-sparse-keymap) "Bindings of events that are handled as soon as read.")
(defvar keyboard-translate-table nil "Replacements for typed characters.")

(defun keyboard-translate (from to)
  "Make typing the character FROM give TO."
  (unless keyboard-translate-table
    (setq keyboard-translate-table (make-char-table 'keyboard-translate-table)))
  (aset keyboard-translate-table from to))

(defun key-translate (from to)
  "Make typing the key FROM give TO."
  (keyboard-translate (aref (keymap--parse from) 0) (and to (aref (keymap--parse to) 0))))
