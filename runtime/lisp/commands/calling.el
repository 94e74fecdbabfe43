;;; calling.el --- Calling commands as the user would  -*- lexical-binding: t -*-

(defvar current-prefix-arg nil "The raw prefix argument of this command.")
(defvar prefix-arg nil "The raw prefix argument for the next command.")
(defvar last-prefix-arg nil "The raw prefix argument of the last command.")
(defvar this-command nil "The command that is running.")
(defvar real-this-command nil "Like `this-command', but never changed by commands.")
(defvar this-original-command nil "The command that is running, before any remapping.")
(defvar last-command nil "The command that ran last.")
(defvar real-last-command nil "Like `last-command', but never changed by commands.")
(defvar last-repeatable-command nil "The last command that `repeat' could run again.")
(defvar command-history nil "Forms for the commands that were recorded, the latest first.")
(defvar this-command-keys-shift-translated nil "Non-nil if the keys matched only without shift.")
(defvar shift-select-mode t "Whether shifted motion keys activate the mark.")
(defvar disabled-command-function nil "What runs in place of a disabled command.")

(defun called-interactively--name-caller (form &optional kind)
  "Expand FORM, a call with KIND, so that it says which definition asks."
  (if (eq (car-safe (nth 1 el2js--enclosing-definition)) 'quote)
      `(el2js--called-interactively-p ,(if (eq (car form) 'interactive-p) ''interactive kind)
                                      ,(nth 1 el2js--enclosing-definition))
    form))

(put 'called-interactively-p 'compiler-macro #'called-interactively--name-caller)
(put 'interactive-p 'compiler-macro #'called-interactively--name-caller)

(defun call-interactively--mark (complaint)
  "Return the mark; if there is none, signal COMPLAINT."
  (cond ((not (marker-buffer (mark-marker))) (error "%s" complaint))
        ((and transient-mark-mode (not mark-even-if-inactive) (not mark-active)) (signal 'mark-inactive nil))
        (t (marker-position (mark-marker)))))

(defun call-interactively--event (keys)
  "Return the first event with parameters among KEYS."
  (or (seq-find #'consp keys) (error "command must be bound to an event with parameters")))

(defun call-interactively--argument (code prompt keys)
  "Return the argument that the letter CODE asks for with PROMPT; KEYS ran the command."
  (pcase code
    (?d (point))
    (?m (call-interactively--mark "The mark is not set now"))
    (?p (prefix-numeric-value current-prefix-arg))
    (?P current-prefix-arg)
    ((or ?i ?U) nil)
    (?e (call-interactively--event (or keys (this-command-keys-vector))))
    ((or ?s ?M) (read-string prompt))
    (?n (read-number prompt))
    (?N (if current-prefix-arg (prefix-numeric-value current-prefix-arg) (read-number prompt)))
    (?c (read-char prompt))
    ((or ?k ?K) (read-key-sequence prompt))
    (?b (read-buffer prompt (current-buffer) t))
    (?B (read-buffer prompt (other-buffer (current-buffer))))
    (?D (read-directory-name prompt))
    ((or ?f ?F ?G) (read-file-name prompt))
    ((or ?a ?C ?S ?v ?z) (read-command prompt))
    (?Z (and current-prefix-arg (read-command prompt)))
    (?x (read-minibuffer prompt))
    (?X (eval-minibuffer prompt))
    (_ (error "Invalid control letter `%c' (#o%03o, #x%04x) in interactive calling string" code code code))))

(defun call-interactively--from-codes (spec keys)
  "Return the arguments that the string SPEC asks for; KEYS ran the command."
  (let ((start 0) (args nil))
    (while (and (< start (length spec)) (memq (aref spec start) '(?* ?@ ?^)))
      (when (eq (aref spec start) ?*)
        (barf-if-buffer-read-only))
      (setq start (1+ start)))
    (while (< start (length spec))
      (let* ((code (aref spec start))
             (end (or (string-search "\n" spec (1+ start)) (length spec)))
             (prompt (substring spec (1+ start) end)))
        (if (eq code ?r)
            (let ((mark (call-interactively--mark "The mark is not set now, so there is no region")))
              (setq args `(,(max mark (point)) ,(min mark (point)) ,@args)))
          (push (call-interactively--argument code (apply #'format-message prompt (reverse args)) keys) args))
        (setq start (1+ end))))
    (nreverse args)))

(defun call-interactively--arguments (function keys)
  "Return the arguments that the command FUNCTION asks for; KEYS ran it."
  (let ((spec (nth 1 (or (interactive-form function) (signal 'wrong-type-argument (list 'commandp function)))))
        (definition (indirect-function function)))
    (cond ((null spec) nil)
          ((stringp spec) (call-interactively--from-codes spec keys))
          ((compiled-function-p spec) (funcall spec))
          (t (eval spec (and (eq (car-safe definition) 'closure) (nth 1 definition)))))))

(defun call-interactively (function &optional record-flag keys)
  "Call the command FUNCTION with the arguments that it asks for.
RECORD-FLAG adds it to `command-history'.  KEYS are the events that ran it."
  (let ((args (let ((this-command this-command) (last-command last-command))
                (append (call-interactively--arguments function keys) nil))))
    (when record-flag
      (add-to-history 'command-history (cons function (mapcar #'custom-quote args))))
    (apply #'funcall-interactively function args)))

(defun command-execute (cmd &optional record-flag keys special)
  "Run CMD, a command or keyboard macro, with the pending prefix argument unless SPECIAL."
  (unless special
    (setq current-prefix-arg prefix-arg prefix-arg nil))
  (cond ((and (symbolp cmd) (get cmd 'disabled) disabled-command-function) (run-hooks 'disabled-command-function))
        ((arrayp (indirect-function cmd))
         (let ((count (and (not special) current-prefix-arg)))
           (when record-flag
             (add-to-history 'command-history `(execute-kbd-macro ,(indirect-function cmd) ,count) nil t))
           (execute-kbd-macro cmd count)))
        (t (call-interactively cmd record-flag keys))))

(defun execute-extended-command (prefixarg &optional command-name _typed)
  "Run the command called COMMAND-NAME with PREFIXARG."
  (interactive "P\nsM-x ")
  (let ((command (obarray-get nil (or command-name (read-string "M-x ")))))
    (unless (commandp command)
      (error "`%s' is not a valid command name" command-name))
    (setq this-command command real-this-command command prefix-arg prefixarg)
    (command-execute command 'record)))

(defun keyboard-quit ()
  "Signal `quit'."
  (interactive)
  (deactivate-mark)
  (signal 'quit nil))

;;;; Prefix arguments

(defvar universal-argument-map
  (let ((map (make-sparse-keymap)))
    (suppress-keymap map)
    (define-key map [remap] nil t)
    (define-key map [?\C-u] #'universal-argument-more)
    map)
  "The keys that continue a prefix argument.")

(defun universal-argument--continue (argument)
  "Make ARGUMENT the prefix argument so far, and let digits extend it."
  (setq prefix-arg argument this-command last-command)
  (set-transient-map universal-argument-map))

(defun universal-argument ()
  "Start a prefix argument."
  (interactive)
  (universal-argument--continue (list 4)))

(defun universal-argument-more (arg)
  "Multiply the prefix argument ARG by four, or end it if it has digits."
  (interactive "P")
  (if (integerp arg)
      (setq prefix-arg arg this-command last-command)
    (universal-argument--continue (list (* 4 (prefix-numeric-value arg))))))

(defun negative-argument (arg)
  "Negate the prefix argument ARG."
  (interactive "P")
  (universal-argument--continue (cond ((integerp arg) (- arg)) ((not (eq arg '-)) '-))))

(defun digit-argument (arg)
  "Add the digit just typed to the prefix argument ARG."
  (interactive "P")
  (let ((digit (- (logand last-command-event #x7f) ?0)))
    (universal-argument--continue
     (cond ((integerp arg) (+ (* arg 10) (if (< arg 0) (- digit) digit)))
           ((eq arg '-) (if (zerop digit) '- (- digit)))
           (t digit)))))

;;;; Typing

(defvar electric-indent-mode t "Non-nil makes typing a character of `electric-indent-chars' indent.")

(defun el2js--indent-electrically ()
  "Do the work of `electric-indent-mode', if the program has Emacs's Lisp for it."
  (when (and electric-indent-mode (fboundp 'electric-indent-post-self-insert-function)
             (not (memq 'electric-indent-post-self-insert-function (default-value 'post-self-insert-hook))))
    (electric-indent-post-self-insert-function)))

(defvar post-self-insert-hook (list #'el2js--indent-electrically) "Hook run after `self-insert-command'.")
;; After Electric Layout and Electric Pair mode have inserted their text.
(put 'post-self-insert-hook 'hook--depth-alist (list (cons #'el2js--indent-electrically 60)))

(defun self-insert--expand-abbrev (character)
  "Expand an abbrev that typing CHARACTER ends; return t if it is then not to be inserted."
  (let* ((abbrev (and abbrev-mode (not buffer-read-only) (not (bobp))
                      (/= (char-syntax character) ?w) (= (char-syntax (char-before)) ?w)
                      (expand-abbrev)))
         (hook (and abbrev (symbol-function abbrev))))
    (and hook (symbolp hook) (get hook 'no-self-insert))))

(defun self-insert--clear-columns (count)
  "Delete COUNT columns after point, so that inserting as many leaves the rest of the line in place."
  (let* ((start (point))
         (goal (+ (current-column) count))
         (excess (- (move-to-column goal) goal)))
    (when (> excess 0)
      (if (eq (char-before) ?\t)
          (backward-char)
        (save-excursion (insert-char ?\s excess))))
    (delete-region start (point))))

(defun self-insert-command (n &optional c)
  "Insert N copies of the character C, by default the one just typed."
  (interactive (list (prefix-numeric-value current-prefix-arg) last-command-event))
  (let ((character (or c last-command-event)))
    (when (< n 0)
      (error "Negative repetition argument %d" n))
    (when (and (characterp character) (> n 0) (not (self-insert--expand-abbrev character)))
      (cond ((eq overwrite-mode 'overwrite-mode-binary) (delete-region (point) (min (+ (point) n) (point-max))))
            ((and overwrite-mode (/= character ?\n)) (self-insert--clear-columns (* n (char-width character)))))
      (insert-char character n t)
      (when (and auto-fill-function (memq character '(?\s ?\n)))
        (when (eq character ?\n) (backward-char))
        (funcall auto-fill-function)
        (when (and (eq character ?\n) (not (eobp))) (forward-char)))
      (run-hooks 'post-self-insert-hook))))
