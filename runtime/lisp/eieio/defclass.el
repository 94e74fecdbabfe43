;;; defclass.el --- The macro defclass  -*- lexical-binding: t -*-

(defun eieio--slot-spec-form (spec)
  "Return the form for the slot SPEC as `eieio-defclass-internal' takes it.
Only a call is evaluated as an initform; anything else stands for itself."
  (let* ((form (plist-get (cdr spec) :initform))
         (head (and (consp form) (symbolp (car form)) (car form)))
         (literal `'(,(car spec) :initform ',form ,@(cdr spec))))
    (cond ((macroexp-const-p form) `',spec)
          ((fboundp head) `(append ',spec (list :initializer (lambda () ,form))))
          ;; The top-level form that holds this class may yet define the function.
          ((and head (not (keywordp head)) (proper-list-p form) (cl-every #'macroexp-const-p (cdr form)))
           `(if (fboundp ',head) (append ',spec (list :initializer (lambda () (with-no-warnings ,form)))) ,literal))
          (t literal))))

(defun eieio--slot-methods (class spec)
  "Return the definitions of the methods that the slot SPEC of CLASS asks for."
  (let ((slot (list 'quote (car spec)))
        (allocation (plist-get (cdr spec) :allocation)))
    (unless (memq allocation '(nil :instance :class))
      (signal 'invalid-slot-type (list :allocation allocation)))
    (cl-loop for (option name) on (cdr spec) by #'cddr
             when name
             append (cl-case option
                      (:reader `((cl-defmethod ,name ((object ,class)) (eieio-oref object ,slot))))
                      (:writer `((cl-defmethod ,name ((object ,class) value) (eieio-oset object ,slot value))))
                      (:accessor
                       `((cl-defmethod ,name ((object ,class)) (eieio--value-if-bound object ,slot))
                         (cl-defmethod (setf ,name) (value (object ,class)) (eieio-oset object ,slot value))
                         ,@(and (eq allocation :class)
                                `((cl-defmethod ,name ((class (subclass ,class)))
                                    (eieio--value-if-bound class ,slot))))))))))

(defun eieio--class-options-from (arguments)
  "Return the ARGUMENTS that end a `defclass' as a property list."
  (let ((options (cond ((stringp (car arguments)) (cons :documentation arguments))
                       ((consp (car arguments))
                        (append (car arguments) (eieio--class-options-from (cdr arguments))))
                       (t arguments))))
    (unless (memq (plist-get options :method-invocation-order) '(nil :breadth-first :depth-first :c3))
      (error "Method invocation order %s is not allowed" (plist-get options :method-invocation-order)))
    options))

(defmacro defclass (name superclasses slots &rest docstring-and-options)
  "Define the class NAME, its constructor and its predicate.
It inherits from SUPERCLASSES and adds SLOTS, each a (SLOT . OPTIONS)."
  (declare (doc-string 4))
  (let ((options (eieio--class-options-from docstring-and-options))
        (specs (mapcar (lambda (spec) (if (consp spec) spec (list spec))) slots))
        (descends-p (cl--symbol-from name "--eieio-childp")))
    `(progn
       (defun ,(cl--symbol-from name "-p") (object) (cl--record-of-p object ',name))
       (defun ,descends-p (object) (eieio--descends-p object ',name))
       (defun ,(cl--symbol-from name "-list-p") (objects) (eieio--all-descend-p objects ',name))
       (defalias ',(cl--symbol-from name "-child-p") #',descends-p)
       (eval-and-compile (put ',name 'cl-deftype-satisfies #',descends-p))
       (eieio-defclass-internal ',name ',superclasses ,(cl--generic-list-form (mapcar #'eieio--slot-spec-form specs))
                                ',options)
       ,@(mapcan (lambda (spec) (eieio--slot-methods name spec)) specs)
       ,(if (plist-get options :abstract)
            `(defun ,name (&rest _initargs) (error "Class %s is abstract" ',name))
          `(defun ,name (&rest initargs) (apply #'make-instance ',name initargs))))))
