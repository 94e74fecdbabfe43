;;; bytecomp.el --- What packages use of the byte compiler  -*- lexical-binding: t -*-

;; There is no byte code here.  Functions that would read or write it are left void.

(defvar byte-compile-current-file nil "The file being byte-compiled, so always nil.")
(defvar byte-compile-root-dir nil "The folder that a byte compiler names files from, so always nil.")
(defvar byte-compile-warnings t "Which warnings a byte compiler should give.")
(defvar byte-compile-error-on-warn nil "Non-nil means that `byte-compile-warn' signals an error.")
(defvar byte-compile-verbose nil "Non-nil means that a byte compiler reports its progress.")
(defvar byte-compile-macro-environment nil "Macros that only a byte compiler knows.")
(defvar byte-compile-docstring-max-column 80 "The width beyond which a line of a docstring is too long.")
(defvar byte-optimize t "Non-nil means that a byte compiler optimizes.")

(defun byte-compile (form)
  "Return the function that FORM is or names, ready to call, with its macros expanded.
Any other FORM is evaluated."
  (cond ((symbolp form) (symbol-function form))
        ((eq (car-safe form) 'lambda) (eval (macroexpand-all (list 'function form)) lexical-binding))
        ((or (functionp form) (eq (car-safe form) 'macro)) form)
        (t (eval form lexical-binding))))

(defun byte-compile-sexp (form)
  "Return a form that does what FORM does, with its macros expanded."
  (macroexpand-all form))

(defun byte-optimize-form (form &optional _for-effect)
  "Return a form that does what FORM does, which is FORM."
  form)

(defun byte-compile-arglist-signature (parameters)
  "Return (MIN . MAX), how many arguments the list PARAMETERS takes.  MAX is nil if there is no limit."
  (if (listp parameters)
      (let ((arity (func-arity (list 'lambda parameters))))
        (cons (car arity) (and (integerp (cdr arity)) (cdr arity))))
    (list 0)))

(defun byte-compile-warn (format &rest arguments)
  "Show the warning that FORMAT and ARGUMENTS describe."
  (let ((text (apply #'format-message format arguments)))
    (if byte-compile-error-on-warn (error "%s" text) (message "Warning: %s" text))))

(defun byte-compile-warning-enabled-p (warning &optional _symbol)
  "Whether `byte-compile-warnings' asks for warnings of the kind WARNING."
  (cond ((nlistp byte-compile-warnings) t)
        ((eq (car byte-compile-warnings) 'not) (not (memq warning byte-compile-warnings)))
        (t (memq warning byte-compile-warnings))))

(defun byte-compile-disable-warning (warning)
  "Take the kind WARNING out of `byte-compile-warnings'."
  (setq byte-compile-warnings
        (cond ((nlistp byte-compile-warnings) (list 'not warning))
              ((eq (car byte-compile-warnings) 'not) (append (remq warning byte-compile-warnings) (list warning)))
              (t (remq warning byte-compile-warnings)))))

(defun byte-compile-dest-file (file)
  "Return the name that Emacs gives to the compiled form of FILE."
  (let ((source (string-remove-suffix ".gz" file)))
    (concat source (if (string-suffix-p ".el" source) "c" ".elc"))))
