;;; conditionals.el --- Binding and testing at once, and threading  -*- lexical-binding: t -*-

(defun subr-x--binding (spec)
  "Return SPEC, an element of the list in `if-let*', as (VARIABLE FORM).
VARIABLE is nil if the value is only tested."
  (cond ((symbolp spec) (list spec spec))
        ((null (cdr spec)) (list nil (car spec)))
        ((cddr spec) (signal 'error (cons "`let' bindings can have only one value-form" spec)))
        (t spec)))

(defun subr-x--binding-list (specs)
  "Return SPECS as a list of bindings, though it may be one (VARIABLE FORM)."
  (if (and specs (atom (car specs)) (cdr specs) (null (cddr specs))) (list specs) specs))

(defun subr-x--when-all (specs body)
  "Return code that runs BODY if all of SPECS are true.  Without BODY it gives the last of those."
  (pcase-let ((`(,variable ,form) (subr-x--binding (car specs))))
    (if (not (or (cdr specs) body))
        form
      (let ((rest (if (cdr specs) (subr-x--when-all (cdr specs) body) (macroexp-progn body))))
        (if (or (null variable) (eq variable form))
            `(if ,form ,rest)
          `(let ((,variable ,form)) (if ,variable ,rest)))))))

(defmacro and-let* (specs &rest body)
  "Like `when-let*' with SPECS, but if BODY is empty return the last value tested."
  (declare (indent 1))
  (if specs (subr-x--when-all specs body) (macroexp-progn (or body '(t)))))

(defmacro when-let* (specs &rest body)
  "Bind SPECS in turn as `if-let*' does, and run BODY if all are true."
  (declare (indent 1))
  `(and-let* ,specs ,@(or body '(nil))))

(defmacro if-let* (specs then &rest else)
  "Bind SPECS in turn until one is nil.  Evaluate THEN if none was, and otherwise ELSE.
A spec is (VARIABLE FORM), or (FORM) or VARIABLE to test without binding."
  (declare (indent 2))
  (if (null else)
      `(when-let* ,specs ,then)
    ;; ELSE sees every variable, with nil for those not reached.
    (let ((previous t) bindings)
      (dolist (spec specs)
        (pcase-let ((`(,variable ,form) (subr-x--binding spec)))
          (push (list (or variable (make-symbol "test")) (if bindings `(and ,previous ,form) form)) bindings)
          (setq previous (car (car bindings)))))
      (macroexp-let* (nreverse bindings) `(if ,previous ,then ,@else)))))

(defmacro if-let (specs then &rest else)
  "Like `if-let*' with THEN and ELSE, but SPECS may also be a single (VARIABLE FORM)."
  (declare (indent 2))
  `(if-let* ,(subr-x--binding-list specs) ,then ,@else))

(defmacro when-let (specs &rest body)
  "Like `when-let*' with BODY, but SPECS may also be a single (VARIABLE FORM)."
  (declare (indent 1))
  `(when-let* ,(subr-x--binding-list specs) ,@body))

(defmacro while-let (specs &rest body)
  "Bind SPECS as `if-let*' does and run BODY, for as long as all are true."
  (declare (indent 1))
  `(while (when-let* ,specs ,@body t)))

(defmacro thread-first (&rest forms)
  "Pass the first of FORMS to the second as its first argument, that to the third, and so on."
  (declare (indent 0))
  (let ((result (car forms)))
    (dolist (step (cdr forms) result)
      (setq result (if (consp step) `(,(car step) ,result ,@(cdr step)) (list step result))))))

(defmacro thread-last (&rest forms)
  "Pass the first of FORMS to the second as its last argument, that to the third, and so on."
  (declare (indent 0))
  (let ((result (car forms)))
    (dolist (step (cdr forms) result)
      (setq result (if (consp step) `(,@step ,result) (list step result))))))
