;;; compilation.el --- Forms that speak to the compiler  -*- lexical-binding: t -*-

(defmacro eval-when-compile (&rest body)
  "Run BODY while compiling, and stand for its value."
  (declare (indent 0))
  (list 'quote (eval (cons 'progn body) lexical-binding)))

(defmacro eval-and-compile (&rest body)
  "Run BODY while compiling, and again when the program runs."
  (declare (indent 0))
  (when (el2js--compiling-p)
    (eval (cons 'progn body) lexical-binding))
  `(progn ,@body))

(defmacro static-if (condition then &rest else)
  "Stand for THEN or ELSE, as CONDITION is while compiling."
  (if (eval condition lexical-binding) then `(progn ,@else)))

(defun with-no-warnings (&rest values)
  "Return the last of VALUES."
  (declare (compiler-macro (lambda (_call) `(progn ,@values))))
  (car (last values)))

(defmacro with-suppressed-warnings (_warnings &rest body)
  "Run BODY."
  (declare (indent 1))
  `(progn ,@body))

(defmacro declare-function (name &rest _origin)
  "Tell the compiler that NAME will be defined."
  (put name 'el2js-declared t)
  nil)

(defmacro def-edebug-spec (name specification)
  "Record the syntax of the macro NAME."
  (declare (indent 1))
  `(put ',name 'edebug-form-spec ',specification))

(defun def-edebug-elem-spec (name specification)
  "Record a part of some macro's syntax."
  (put name 'edebug-elem-spec specification))

(defun eval-after-load (file form)
  "Run FORM, or call it if it is a function, once FILE has loaded."
  (declare (compiler-macro
            (lambda (call)
              (if (eq (car-safe form) 'quote)
                  `(el2js--call-after-load ,file (lambda () ,(nth 1 form)))
                call))))
  (el2js--call-after-load file (if (functionp form) form (lambda () (eval form lexical-binding)))))

(defmacro with-eval-after-load (file &rest body)
  "Run BODY once FILE has loaded."
  (declare (indent 1))
  `(el2js--call-after-load ,file (lambda () ,@body)))
