;;; hooks.el --- Adding functions to hooks and removing them  -*- lexical-binding: t -*-

(defun hook--functions (value)
  "Return VALUE, that of a hook, as a list of functions."
  (if (and (listp value) (not (functionp value))) value (list value)))

(defun hook--ensure-bound (hook)
  "Give HOOK the value nil wherever it has none."
  (unless (boundp hook) (set hook nil))
  (unless (default-boundp hook) (set-default hook nil)))

(defun hook--self-contained-p (hook)
  "Whether HOOK's value here does not defer to the global one, so that changes belong in it."
  (not (and (consp (symbol-value hook)) (memq t (symbol-value hook)))))

(defun hook--insert (hook function depth functions)
  "Return FUNCTIONS, those of HOOK, with FUNCTION added where DEPTH puts it."
  (let ((depths (get hook 'hook--depth-alist)))
    (when (or depths (/= depth 0))
      (setf (alist-get function depths 0 t #'equal) depth)
      (put hook 'hook--depth-alist depths))
    (setq functions (if (> depth 0) (append functions (list function)) (cons function functions)))
    (if depths
        (sort (copy-sequence functions)
              (lambda (left right)
                (< (or (cdr (assoc left depths)) 0) (or (cdr (assoc right depths)) 0))))
      functions)))

(defun add-hook (hook function &optional depth local)
  "Add FUNCTION to HOOK unless it is there, in the current buffer only if LOCAL.
Functions run by rising DEPTH, which defaults to 0.  Any other symbol than nil means 90."
  (hook--ensure-bound hook)
  (cond ((not local) (setq local (and (local-variable-if-set-p hook) (hook--self-contained-p hook))))
        ((not (local-variable-if-set-p hook)) (set (make-local-variable hook) (list t))))
  (let ((functions (hook--functions (if local (symbol-value hook) (default-value hook)))))
    (unless (member function functions)
      (setq functions (hook--insert hook function (cond ((numberp depth) depth) (depth 90) (t 0)) functions)))
    (if (not local)
        (set-default hook functions)
      (when (and (symbolp function) (get function 'permanent-local-hook) (not (get hook 'permanent-local)))
        (put hook 'permanent-local 'permanent-local-hook))
      (set hook functions))))

(defun remove-hook (hook function &optional local)
  "Remove FUNCTION from HOOK, from its value in the current buffer if LOCAL."
  (hook--ensure-bound hook)
  (when (or (not local) (local-variable-p hook))
    (setq local (or local (and (local-variable-p hook) (hook--self-contained-p hook))))
    (let* ((value (if local (symbol-value hook) (default-value hook)))
           (functions (hook--functions value))
           (depths (get hook 'hook--depth-alist)))
      (when (member function functions)
        (setq value (remove function functions))
        (when depths
          (put hook 'hook--depth-alist (delq (assoc function depths) depths))))
      (cond ((not local) (set-default hook value))
            ((equal value '(t)) (kill-local-variable hook))
            (t (set hook value))))))

(defun hook--run-wrappers (wrappers global innermost arguments)
  "Call the first of WRAPPERS with a function that calls the rest, and with ARGUMENTS.
Among them t stands for the list GLOBAL.  After the last comes the function INNERMOST."
  (cond ((null wrappers) (apply innermost arguments))
        ((eq (car wrappers) t) (hook--run-wrappers (append global (cdr wrappers)) nil innermost arguments))
        (t (apply (car wrappers)
                  (lambda (&rest arguments) (hook--run-wrappers (cdr wrappers) global innermost arguments))
                  arguments))))

(defmacro with-wrapper-hook (hook variables &rest body)
  "Run BODY inside the functions of HOOK, each of which gets the next one and VARIABLES."
  (declare (indent 2))
  `(hook--run-wrappers ,hook (and (local-variable-p ',hook) (default-value ',hook))
                       (lambda ,variables ,@body) (list ,@variables)))

(defalias 'subr--with-wrapper-hook-no-warnings 'with-wrapper-hook)
