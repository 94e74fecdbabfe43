;;; settings.el --- Setting options, by hand and through themes  -*- lexical-binding: t -*-

(defvar custom-known-themes (list 'user 'changed) "The themes that have been declared.")
(defvar custom-enabled-themes nil "The themes in force, the strongest first.")
(defvar custom-theme-load-path (list 'custom-theme-directory t) "Where to look for themes.")

(defun custom-quote (sexp)
  "Return a form whose value is SEXP."
  (if (or (consp sexp) (and (symbolp sexp) (not (booleanp sexp)) (not (keywordp sexp))))
      (list 'quote sexp)
    sexp))

(defun custom-set-default (variable value)
  "Set the default VALUE of VARIABLE, or its value in `custom-local-buffer'."
  (if custom-local-buffer
      (with-current-buffer custom-local-buffer (set variable value))
    (set-default-toplevel-value variable value)))

(defun custom-set-minor-mode (variable value)
  "Turn the minor mode VARIABLE on if VALUE is non-nil, and off otherwise."
  (funcall variable (if value 1 0)))

(defun custom--set (variable value)
  "Set VARIABLE to VALUE through its `:set' function."
  (funcall (or (get variable 'custom-set) #'set-default) variable value))

(defvar custom-load-recursion nil "Non-nil while `custom-load-symbol' loads, which a library may ask for again.")

(defun custom-load-symbol (symbol)
  "Load the libraries that customizing SYMBOL needs, where they can be found."
  (unless custom-load-recursion
    (let ((custom-load-recursion t))
      (dolist (library (get symbol 'custom-loads))
        (if (symbolp library) (require library nil t) (load library t t))))))

(defun custom-reevaluate-setting (symbol)
  "Set SYMBOL again from its saved or standard form."
  (custom--set symbol (custom--starting-value symbol (car (get symbol 'standard-value)))))

(defun custom--standard-value (variable)
  "Return the standard value of the option VARIABLE."
  (custom--value (car (get variable 'standard-value))))

(defun custom-push-theme (prop symbol theme mode &optional value)
  "Record in PROP of SYMBOL that THEME sets it to VALUE, or resets it, as MODE says."
  (let ((others (assq-delete-all theme (get symbol prop))))
    (put symbol prop
         (cond ((eq mode 'reset) others)
               ;; The user's own setting stays the strongest.
               ((eq (caar others) 'user) `(,(car others) (,theme ,value) ,@(cdr others)))
               (t (cons (list theme value) others))))))

(defun customize-set-value (variable value &optional comment)
  "Set VARIABLE to VALUE, with a COMMENT, and return VALUE."
  (when comment
    (put variable 'variable-comment (and (not (equal comment "")) comment)))
  (set variable value))

(defun customize-set-variable (variable value &optional comment)
  "Set the option VARIABLE to VALUE as Customize would, and return VALUE."
  (custom-push-theme 'theme-value variable 'user 'set (custom-quote value))
  (custom--set variable value)
  (put variable 'customized-value (list (custom-quote value)))
  (when comment
    (put variable 'variable-comment (and (not (equal comment "")) comment)))
  value)

(defun customize-mark-as-set (symbol)
  "Record the value of SYMBOL as one that the user chose; return t if that is news."
  (let ((value (funcall (or (get symbol 'custom-get) #'default-value) symbol))
        (before (get symbol 'customized-value))
        (usual (custom--starting-value symbol (car (get symbol 'standard-value)))))
    (not (equal before (put symbol 'customized-value
                            (and (not (equal value usual)) (list (custom-quote value))))))))

(defun setopt--set (variable value)
  "Set the option VARIABLE to VALUE through its `:set' function."
  (put variable 'custom-check-value (list value))
  (custom--set variable value))

(defmacro setopt (&rest pairs)
  "Set each option of PAIRS to the value after it, through its `:set' function."
  (let ((settings nil))
    (while pairs
      (cond ((null (cdr pairs)) (error "PAIRS must have an even number of variable/value members"))
            ((not (symbolp (car pairs))) (error "Attempting to set a non-symbol: %s" (car pairs))))
      (push `(setopt--set ',(pop pairs) ,(pop pairs)) settings))
    `(progn ,@(nreverse settings))))

(defun custom-theme-p (theme)
  "Return non-nil if THEME has been declared."
  (memq theme custom-known-themes))

(defun custom-check-theme (theme)
  "Signal an error unless THEME has been declared."
  (unless (custom-theme-p theme)
    (error "Unknown theme `%s'" theme)))

(defun custom-theme-enabled-p (theme)
  "Return non-nil if THEME is in force."
  (memq theme custom-enabled-themes))

(defun custom-declare-theme (theme feature &optional doc properties)
  "Like `deftheme', but evaluate THEME; its file provides FEATURE."
  (when (memq theme '(nil user changed))
    (error "Custom theme cannot be named %S" theme))
  (unless (custom-theme-p theme)
    (push theme custom-known-themes))
  (put theme 'theme-feature feature)
  (when properties (put theme 'theme-properties properties))
  (when doc (put theme 'theme-documentation doc)))

(defmacro deftheme (theme &optional doc &rest properties)
  "Declare THEME a named set of option and face settings."
  (declare (indent 1) (doc-string 2))
  `(custom-declare-theme ',theme ',(intern (format "%s-theme" theme)) ,doc (list ,@properties)))

(defun provide-theme (theme)
  "Announce that the file of THEME has been loaded."
  (custom-check-theme theme)
  (provide (get theme 'theme-feature)))

(defun custom--in-setting-order (entries)
  "Return ENTRIES with each option after those that its `:set-after' names."
  (let ((seen nil) (ordered nil) (visit nil))
    (setq visit (lambda (entry)
                  (when (and entry (not (memq entry seen)))
                    (push entry seen)
                    (dolist (other (get (car entry) 'custom-dependencies))
                      (funcall visit (assq other entries)))
                    (push entry ordered))))
    (mapc visit entries)
    (nreverse ordered)))

(defun custom--apply-setting (symbol form &optional now requests comment)
  "Save FORM for SYMBOL, and set SYMBOL if it is bound or NOW is non-nil."
  (mapc #'require requests)
  (custom-push-theme 'theme-value symbol 'user 'set form)
  (put symbol 'saved-value (list form))
  (put symbol 'saved-variable-comment comment)
  (when (or now (default-boundp symbol))
    (put symbol 'variable-comment comment)
    (with-demoted-errors "Error setting an option: %S"
      (custom--set symbol (eval form)))))

(defun custom--record-for-theme (theme prop entry)
  "Record in THEME that ENTRY, (SYMBOL VALUE ...), sets PROP of SYMBOL."
  (put theme 'theme-settings
       (cons (list prop (car entry) theme (cadr entry)) (get theme 'theme-settings))))

(defun custom-theme-set-variables (theme &rest args)
  "Record settings of THEME; each of ARGS is (SYMBOL FORM [NOW [REQUESTS [COMMENT]]])."
  (custom-check-theme theme)
  (dolist (entry (custom--in-setting-order args))
    (if (eq theme 'user)
        (apply #'custom--apply-setting (indirect-variable (car entry)) (cdr entry))
      (custom--record-for-theme theme 'theme-value entry))))

(defun custom-set-variables (&rest args)
  "Apply the user's settings; see `custom-theme-set-variables' for ARGS."
  (apply #'custom-theme-set-variables 'user args))

(defun custom-theme-set-faces (theme &rest args)
  "Record faces of THEME; each of ARGS is (FACE SPEC [NOW [COMMENT]])."
  (custom-check-theme theme)
  (dolist (entry args)
    (if (not (eq theme 'user))
        (custom--record-for-theme theme 'theme-face entry)
      (when (or (nth 2 entry) (facep (car entry)))
        (make-face (car entry)))
      (put (car entry) 'saved-face (cadr entry))
      (custom-push-theme 'theme-face (car entry) 'user 'set (cadr entry))
      (when (facep (car entry))
        (face-spec-recalc (car entry) nil)))))

(defun custom-set-faces (&rest args)
  "Apply the user's faces; see `custom-theme-set-faces' for ARGS."
  (apply #'custom-theme-set-faces 'user args))

(defun custom--switch-theme (theme mode)
  "Put the settings of THEME into effect or withdraw them: MODE is `set' or `reset'."
  (dolist (setting (reverse (get theme 'theme-settings)))
    (let ((prop (car setting)) (symbol (cadr setting)))
      (when (and (eq prop 'theme-value) (not (get symbol prop)) (default-boundp symbol)
                 (not (and (get symbol 'standard-value)
                           (equal (default-value symbol) (custom--standard-value symbol)))))
        (custom-push-theme prop symbol 'changed 'set (custom-quote (default-value symbol))))
      (let ((standard (get symbol 'standard-value))
            (strongest (cdar (custom-push-theme prop symbol theme mode (nth 3 setting)))))
        (cond ((eq prop 'theme-face) (when (facep symbol) (face-spec-recalc symbol nil)))
              ((not (default-boundp symbol)) (put symbol 'saved-value strongest))
              ((or strongest standard) (custom--set symbol (eval (car (or strongest standard))))))))))

(defun enable-theme (theme)
  "Put THEME into effect, over the other themes."
  (unless (custom-theme-p theme)
    (error "Undefined Custom theme %s" theme))
  (custom--switch-theme theme 'set)
  (unless (eq theme 'user)
    (setq custom-enabled-themes (cons theme (remq theme custom-enabled-themes)))))

(defun disable-theme (theme)
  "Withdraw the settings of THEME."
  (when (custom-theme-enabled-p theme)
    (custom--switch-theme theme 'reset)
    (setq custom-enabled-themes (remq theme custom-enabled-themes))))
