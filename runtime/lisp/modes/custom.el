;;; custom.el --- Declaring options and groups  -*- lexical-binding: t -*-

(defvar custom-define-hook nil "Hook run after each option is declared.")
(defvar custom-dont-initialize nil "Non-nil makes `defcustom' leave variables unbound.")
(defvar custom-current-group-alist nil "The last group that each file declared.")
(defvar custom-file nil "Where Customize would save settings.")
(defvar custom-local-buffer nil "The buffer to which a setting is confined, if any.")

;; A plain quote, so that declaring an option does not link the evaluator.
(defvar custom--evaluator 'eval)

(defun custom--value (form)
  "Evaluate FORM.  What `defcustom' and `custom-quote' make needs no evaluator."
  (cond ((and (atom form) (or (not (symbolp form)) (booleanp form) (keywordp form))) form)
        ((eq (car-safe form) 'quote) (car (cdr form)))
        ((and (eq (car-safe form) 'funcall)
              (eq (car-safe (car (cdr form))) 'function)
              (null (cdr (cdr form))))
         (funcall (car (cdr (car (cdr form))))))
        (t (funcall custom--evaluator form))))

(defun custom--starting-value (symbol standard)
  "Return the saved value of SYMBOL, or else that of the form STANDARD."
  (custom--value (car (or (get symbol 'saved-value) (list standard)))))

(defun custom--has-value-p (symbol)
  "Return non-nil if SYMBOL has a value outside every `let'."
  (and (default-boundp symbol)
       (condition-case nil (progn (default-toplevel-value symbol) t)
         (void-variable nil))))

(defun custom--current-value (symbol)
  "Return the value of the option SYMBOL, through its `:get' function."
  (funcall (or (get symbol 'custom-get) #'default-toplevel-value) symbol))

(defun custom--store (symbol value)
  "Give the option SYMBOL a VALUE, through its `:set' function."
  (funcall (or (get symbol 'custom-set) #'set-default-toplevel-value) symbol value))

(defun custom-initialize-default (symbol exp)
  "Give SYMBOL its saved value or that of EXP, unless it has one; ignore `:set'."
  (unless (custom--has-value-p symbol)
    (set-default-toplevel-value symbol (custom--starting-value symbol exp))))

(defun custom-initialize-set (symbol exp)
  "Like `custom-initialize-default', but through the `:set' function."
  (unless (custom--has-value-p symbol)
    (custom--store symbol (custom--starting-value symbol exp))))

(defun custom-initialize-reset (symbol exp)
  "Pass the current, saved or standard (EXP) value of SYMBOL to its `:set' function."
  (custom--store symbol (if (custom--has-value-p symbol)
                            (custom--current-value symbol)
                          (custom--starting-value symbol exp))))

(defun custom-initialize-changed (symbol exp)
  "Like `custom-initialize-reset', but the standard value EXP bypasses `:set'."
  (if (or (custom--has-value-p symbol) (get symbol 'saved-value))
      (custom-initialize-reset symbol exp)
    (custom-initialize-default symbol exp)))

(defun custom-initialize-delay (symbol exp)
  "Initialize SYMBOL from EXP now, since start-up is already over.
A mode that Emacs preloads has its option before its function, which is then not called."
  (if (eq (get symbol 'custom-set) 'custom-set-minor-mode)
      (custom-initialize-default symbol exp)
    (custom-initialize-reset symbol exp)))

(defun custom--remember (symbol property item)
  "Put ITEM first in the list that is PROPERTY of SYMBOL, unless it is there."
  (let ((items (get symbol property)))
    (unless (member item items)
      (put symbol property (cons item items)))))

(defun custom-add-option (symbol option)
  "Suggest OPTION as a value of SYMBOL."
  (custom--remember symbol 'custom-options option))

(defalias 'custom-add-frequent-value #'custom-add-option)

(defun custom-add-link (symbol widget)
  "Add the link WIDGET to the documentation of SYMBOL."
  (custom--remember symbol 'custom-links widget))

(defun custom-add-load (symbol load)
  "Record that customizing SYMBOL needs the library LOAD."
  (custom--remember symbol 'custom-loads load))

(defun custom-add-version (symbol version)
  "Record that SYMBOL last changed in Emacs VERSION."
  (put symbol 'custom-version version))

(defun custom-add-package-version (symbol version)
  "Record that SYMBOL last changed in the package VERSION."
  (put symbol 'custom-package-version version))

(defun custom-add-dependencies (symbol value)
  "Record that SYMBOL is set after the options in the list VALUE."
  (dolist (other value)
    (custom--remember symbol 'custom-dependencies other)))

(defun custom-autoload (symbol load &optional noset)
  "Record that the library LOAD declares the option SYMBOL."
  (put symbol 'custom-autoload (if noset 'noset t))
  (custom-add-load symbol load))

(defun custom-add-to-group (group option widget)
  "Make OPTION, which is edited with WIDGET, a member of GROUP."
  (let ((members (get group 'custom-group)))
    (unless (member (list option widget) members)
      (put group 'custom-group (nconc members (list (list option widget)))))))

(defun custom-current-group ()
  "Return the last group that the file being loaded declared."
  (cdr (assoc load-file-name custom-current-group-alist)))

(defun custom--complain (before keyword after)
  "Signal an error about KEYWORD, named between BEFORE and AFTER, without linking `format'."
  (signal 'error (list (concat before (symbol-name keyword) after))))

(defconst custom--recorders
  (list (cons :link #'custom-add-link)
        (cons :load #'custom-add-load)
        (cons :set-after #'custom-add-dependencies)
        (cons :tag (lambda (symbol tag) (put symbol 'custom-tag tag)))
        (cons :version #'custom-add-version)
        (cons :package-version #'custom-add-package-version))
  "For each keyword that all declarations take, the function that records its value.")

(defun custom-handle-keyword (symbol keyword value type)
  "Record KEYWORD and VALUE for SYMBOL, which is declared as a TYPE."
  (let ((recorder (cdr (assq keyword custom--recorders))))
    (cond (recorder (funcall recorder symbol value))
          ((eq keyword :group) (custom-add-to-group value symbol type))
          (t (custom--complain "Unknown keyword " keyword "")))))

(defun custom--each-keyword (function args)
  "Call FUNCTION with each keyword of ARGS and its value."
  (while args
    (let ((keyword (car args)))
      (unless (cdr args)
        (custom--complain "Keyword " keyword " is missing an argument"))
      (funcall function keyword (car (cdr args)))
      (setq args (cdr (cdr args))))))

(defun custom--join-current-group (symbol args type)
  "Add SYMBOL of TYPE to the file's group, unless ARGS name one."
  (let ((group (and (not (memq :group args)) (custom-current-group))))
    (when group
      (custom-add-to-group group symbol type))))

(defun custom-handle-all-keywords (symbol args type)
  "Record each keyword of ARGS for SYMBOL of TYPE."
  (custom--join-current-group symbol args type)
  (custom--each-keyword (lambda (keyword value) (custom-handle-keyword symbol keyword value type)) args))

(defun custom-declare-group (symbol members doc &rest args)
  "Like `defgroup', but evaluate SYMBOL and MEMBERS."
  (dolist (member members)
    (custom-add-to-group symbol (car member) (car (cdr member))))
  (when doc
    (put symbol 'group-documentation doc))
  (custom--each-keyword (lambda (keyword value)
                          (if (eq keyword :prefix)
                              (put symbol 'custom-prefix value)
                            (custom-handle-keyword symbol keyword value 'custom-group)))
                        args)
  (let ((current (assoc load-file-name custom-current-group-alist)))
    (if current
        (setcdr current symbol)
      (push (cons load-file-name symbol) custom-current-group-alist)))
  symbol)

(defmacro defgroup (symbol members doc &rest args)
  "Declare SYMBOL a customization group with MEMBERS, described by DOC."
  (declare (indent defun) (doc-string 3))
  `(custom-declare-group ',symbol ,members ,doc ,@args))

(defun custom--declare-variable (symbol standard doc args)
  "Declare the option SYMBOL, with the STANDARD value form, DOC and keyword ARGS."
  (let ((initialize #'custom-initialize-reset)
        (requests nil))
    (put symbol 'standard-value (list standard))
    (custom--join-current-group symbol args 'custom-variable)
    (custom--each-keyword
     (lambda (keyword value)
       (let ((property (assq keyword '((:type . custom-type) (:set . custom-set) (:get . custom-get)
                                       (:safe . safe-local-variable) (:risky . risky-local-variable)))))
         (cond (property (put symbol (cdr property) value))
               ((eq keyword :initialize) (setq initialize value))
               ((eq keyword :require) (push value requests))
               ((eq keyword :local) (when (eq value 'permanent) (put symbol 'permanent-local t)))
               ((eq keyword :options)
                (if (get symbol 'custom-options)
                    (dolist (option value) (custom-add-option symbol option))
                  (put symbol 'custom-options (append value nil))))
               (t (custom-handle-keyword symbol keyword value 'custom-variable)))))
     args)
    (internal--define-uninitialized-variable symbol doc)
    (put symbol 'custom-requests requests)
    (unless custom-dont-initialize
      (funcall initialize symbol standard)
      ;; A theme only lends its value to an option that is not yet declared.
      (when (and (get symbol 'theme-value) (not (assq 'user (get symbol 'theme-value))))
        (put symbol 'saved-value nil)))
    (run-hooks 'custom-define-hook)
    symbol))

(defun custom--localize (symbol local)
  "Make SYMBOL buffer-local if LOCAL, the value of `:local', asks for it."
  (when (memq local '(t permanent))
    (make-variable-buffer-local symbol))
  symbol)

(defun custom-declare-variable (symbol default doc &rest args)
  "Like `defcustom', but evaluate SYMBOL, and DEFAULT to get the form."
  (unless (symbolp (car args))
    (error "Junk in args %S" (cdr args)))
  (let ((custom--evaluator #'eval))
    (custom--localize (custom--declare-variable symbol default doc args) (plist-get args :local))))

(defun custom--declare-option (symbol standard doc &rest args)
  "Like `custom--declare-variable' for SYMBOL, DOC and ARGS, but STANDARD is a function."
  (custom--declare-variable symbol (list 'funcall (list 'function standard)) doc args))

;; The linker drops a call by this name, along with the option, from a program that never names that.
(defalias 'custom--declare-plain-option #'custom--declare-option)

(defmacro defcustom (symbol standard doc &rest args)
  "Declare SYMBOL an option with the value STANDARD, described by DOC."
  (declare (indent defun) (doc-string 3))
  (let ((local (plist-get args :local))
        (plain (or (member (plist-get args :initialize)
                           '(#'custom-initialize-default 'custom-initialize-default))
                   (not (or (plist-get args :initialize) (plist-get args :set))))))
    `(progn
       (defvar ,symbol)
       (,(if plain 'custom--declare-plain-option 'custom--declare-option) ',symbol (lambda () ,standard) ,doc ,@args)
       ,@(and local `((custom--localize ',symbol ,local))))))

(defun custom-variable-p (variable)
  "Return non-nil if VARIABLE is an option."
  (and (symbolp variable)
       (let ((base (indirect-variable variable)))
         (or (get base 'standard-value) (get base 'custom-autoload)))))

(defun custom-group-of-mode (mode)
  "Return the customization group of the major MODE."
  (or (get mode 'custom-mode-group)
      (let* ((name (symbol-name mode))
             (group (if (and (not (get mode 'custom-group)) (string-suffix-p "-mode" name))
                        (intern (substring name 0 -5))
                      mode)))
        (and (get group 'custom-group) group))))
