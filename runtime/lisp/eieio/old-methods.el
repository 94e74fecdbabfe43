;;; old-methods.el --- The obsolete defgeneric and defmethod  -*- lexical-binding: t -*-

(defmacro defgeneric (name arguments &optional docstring)
  "Like `cl-defgeneric' for NAME with ARGUMENTS and DOCSTRING."
  (declare (indent defun) (doc-string 3))
  `(cl-defgeneric ,name ,arguments ,@(and docstring (list docstring))))

(defmacro defmethod (name &rest definition)
  "Add a method to NAME, in the syntax that preceded `cl-defmethod'.
DEFINITION may start with :before, :primary, :after or :static."
  (declare (indent defun) (doc-string 3))
  (let* ((kind (and (keywordp (car definition)) (downcase (symbol-name (pop definition)))))
         (arguments (pop definition))
         (subject (car arguments))
         (parsed (macroexp-parse-body definition))
         (body `(,@(car parsed)
                 (cl-flet ((call-next-method #'cl-call-next-method) (next-method-p #'cl-next-method-p))
                   ,@(cdr parsed)))))
    (cond ((member kind '(":before" ":after"))
           ;; These used to run even when no primary method applied.
           `(progn (cl-defmethod ,name ,(intern kind) ,arguments ,@definition)
                   (cl-defmethod ,name :extra "pass on" (,subject &rest _)
                                 (and (cl-next-method-p) (cl-call-next-method)))))
          ((equal kind ":static")
           `(progn (cl-defmethod ,name ((,(car subject) (subclass ,(nth 1 subject))) ,@(cdr arguments)) ,@body)
                   (cl-defmethod ,name ,arguments ,@body)))
          (t `(cl-defmethod ,name ,arguments ,@body)))))
