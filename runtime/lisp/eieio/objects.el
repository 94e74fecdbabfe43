;;; objects.el --- Making, copying, naming and classifying instances  -*- lexical-binding: t -*-

(defun eieio-object-p (object)
  "Whether OBJECT is an instance of a class."
  (and (eieio--class-of object) t))

(defun eieio--descends-p (object name)
  "Whether OBJECT is an instance of the class NAME or of a descendant."
  (and (eieio--class-of object) (memq name (get (type-of object) 'cl--precedence)) t))

(put 'eieio-default-superclass 'cl-deftype-satisfies #'eieio-object-p)

(defun eieio--all-descend-p (objects name)
  "Whether OBJECTS is a list of instances of the class NAME or of its descendants."
  (and (proper-list-p objects) (cl-every (lambda (object) (eieio--descends-p object name)) objects)))

(defun eieio-object-class-name (object)
  "Return the name of the class of OBJECT."
  (eieio--class-name (eieio--object-class object)))

(defalias 'eieio-object-class #'eieio-object-class-name)

(defun object-of-class-p (object class)
  "Whether OBJECT, an instance, is of CLASS or of a descendant."
  (child-of-class-p (eieio--object-class object) class))

(defun same-class-p (object class)
  "Whether OBJECT, an instance, is of exactly CLASS."
  (eq (eieio--object-class object) (eieio--full-class-object class)))

(defun object-slots (object)
  "Return the names of the slots in OBJECT."
  (mapcar #'cl--slot-descriptor-name (eieio--class-slots (eieio--object-class object))))

;;; Names

(cl-defgeneric eieio-object-name-string (object)
  "Return a string that tells OBJECT from others."
  (format "%s-%x" (eieio-object-class-name object) (abs (sxhash-eq object))))

(defun eieio-object-name (object &optional extra)
  "Return the printed form of OBJECT, with the string EXTRA after its name."
  (format "#<%s %s%s>" (eieio-object-class-name object) (eieio-object-name-string object) (or extra "")))

(cl-defgeneric object-print (object &rest strings)
  "Return the printed form of OBJECT, with STRINGS after its name."
  (eieio-object-name object (apply #'concat strings)))

;;; Making instances

(defun eieio--without-name (initargs)
  "Return INITARGS without the name that old code passes first."
  (if (or (stringp (car initargs)) (null (car initargs))) (cdr initargs) initargs))

(cl-defgeneric make-instance (class &rest initargs)
  "Return a new instance of CLASS, whose slots are filled from INITARGS."
  (unless (class-p class)
    (signal 'cl-no-applicable-method `(make-instance ,class ,@initargs)))
  (let ((object (copy-sequence (eieio--class-default-object-cache (eieio--full-class-object class)))))
    (initialize-instance object (eieio--without-name initargs))
    object))

(cl-defgeneric initialize-instance (object &optional initargs)
  "Fill the slots of the new OBJECT from their initforms and the property list INITARGS."
  (let ((class (eieio--object-class object)))
    (cl-loop for slot across (eieio--class-slots class)
             for name = (cl--slot-descriptor-name slot)
             when (and (eieio--slot-property slot :initializer)
                       (not (plist-get initargs (eieio--class-slot-initarg class name))))
             do (eieio-oset object name (eieio--initial-value slot))))
  (shared-initialize object initargs))

(cl-defgeneric shared-initialize (object initargs)
  "Fill the slots of OBJECT that the property list INITARGS names."
  (let ((class (eieio--object-class object)))
    (cl-loop for (initarg value) on initargs by #'cddr
             for name = (eieio--initarg-to-attribute class initarg)
             do (if name (eieio-oset object name value) (slot-missing object initarg 'oset value)))))

(defun eieio-set-defaults (object &optional even-nil)
  "Give the slots of OBJECT their initial values; those that are nil only if EVEN-NIL."
  (dolist (name (object-slots object))
    (let ((value (eieio--default-value object name)))
      (when (or value even-nil)
        (eieio-oset object name value)))))

(cl-defgeneric clone (object &rest initargs)
  "Return a shallow copy of OBJECT, with the slots that INITARGS name changed."
  (let ((copy (copy-sequence object)))
    (shared-initialize copy (eieio--without-name initargs))
    copy))

(cl-defgeneric destructor (_object &rest _arguments)
  "Release what an object holds; by default there is nothing to release."
  nil)

(defalias 'object-p #'eieio-object-p)
(defalias 'class-of #'eieio-object-class)
(defalias 'object-class #'eieio-object-class)
(defalias 'object-class-fast #'eieio-object-class)
(defalias 'object-class-name #'eieio-object-class-name)
(defalias 'object-name #'eieio-object-name)
(defalias 'object-name-string #'eieio-object-name-string)
(defalias 'obj-of-class-p #'object-of-class-p)
