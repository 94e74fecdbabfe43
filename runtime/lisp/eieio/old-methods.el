;;; old-methods.el --- The obsolete defgeneric and defmethod  -*- lexical-binding: t -*-

(defmacro defgeneric (name arguments &optional docstring)
  "Like `cl-defgeneric' for NAME with ARGUMENTS and DOCSTRING, but NAME may not be a plain function."
  (declare (indent defun) (doc-string 3))
  `(progn (cl-generic-ensure-function ',name)
          (cl-defgeneric ,name ,arguments ,@(and docstring (list docstring)))))

(defun generic-p (name)
  "Whether the symbol NAME is that of a generic function."
  (and (cl-generic-p name) t))

(defun eieio--old-failure-method (name arguments body)
  "Return the method that stands for one of NAME with ARGUMENTS and BODY, if NAME handles a failed call."
  (let ((object (make-symbol "object"))
        (others (make-symbol "others"))
        (generic (make-symbol "generic"))
        (class (or (car-safe (cdr-safe (car arguments))) t))
        (handler `(lambda (,(or (car-safe (car arguments)) (car arguments)) ,@(cdr arguments)) ,@body)))
    (pcase name
      ('no-next-method
       `(cl-defmethod cl-no-next-method (_generic _method (,object ,class) &rest ,others)
          (apply ,handler ,object ,others)))
      ('no-applicable-method
       `(cl-defmethod cl-no-applicable-method (,generic (,object ,class) &rest ,others)
          (apply ,handler ,object (cl--generic-name ,generic) ,object ,others))))))

(defmacro defmethod (name &rest definition)
  "Add a method to NAME, in the syntax that preceded `cl-defmethod'.
DEFINITION may start with :before, :primary, :after or :static."
  (declare (indent defun) (doc-string 3))
  (let* ((kind (and (keywordp (car definition)) (downcase (symbol-name (pop definition)))))
         (arguments (pop definition))
         (subject (car arguments))
         (parsed (macroexp-parse-body definition))
         (auxiliary (member kind '(":before" ":after")))
         (body `(,@(car parsed)
                 (cl-flet ,(if auxiliary
                               '((call-next-method (symbol-function 'cl-call-next-method)) (next-method-p #'ignore))
                             '((call-next-method #'cl-call-next-method) (next-method-p #'cl-next-method-p)))
                   ,@(cdr parsed)))))
    (cond ((eieio--old-failure-method name arguments body))
          (auxiliary
           ;; These used to run even when no primary method applied.
           `(progn (cl-defmethod ,name ,(intern kind) ,arguments ,@body)
                   (cl-defmethod ,name :extra "pass on" (,subject &rest _)
                                 (and (cl-next-method-p) (cl-call-next-method)))))
          ((equal kind ":static")
           `(progn (cl-defmethod ,name ((,(car subject) (subclass ,(nth 1 subject))) ,@(cdr arguments)) ,@body)
                   (cl-defmethod ,name ,arguments ,@body)))
          (t `(cl-defmethod ,name ,arguments ,@body)))))
