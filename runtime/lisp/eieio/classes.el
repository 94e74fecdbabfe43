;;; classes.el --- Building classes and asking about them  -*- lexical-binding: t -*-

;; An instance is a record whose type is the name of its class.  A class has its own copy of each
;; slot descriptor, and of each value that is allocated in the class.

(cl--define-fields eieio--class- 1 name docstring parents slots)
(cl--define-fields eieio--class- 6
  children initarg-tuples class-slots class-allocation-values default-object-cache options)

(defalias 'eieio--class-index-table #'cl--class-index-table)

(defconst eieio-version "1.4")
(defconst eieio--unbound (make-symbol "eieio--unbound") "What a slot without a value holds.")
(defconst eieio-unbound eieio--unbound)
(defvar eieio-skip-typecheck nil "Non-nil means that slots accept values of any type.")
(defvar eieio-backward-compatibility t "Non-nil means that a class's name is also a variable.")

(define-error 'invalid-slot-name "Invalid slot name")
(define-error 'invalid-slot-type "Invalid slot type")
(define-error 'unbound-slot "Unbound slot")

(defun eieio--class-make (name)
  "Return a new class NAME, with no parents and no slots."
  (put name 'cl--precedence (list name))
  (put name 'cl--class (record 'eieio--class name nil nil [] nil nil nil [] [] (record name) nil)))

(defconst eieio-default-superclass (eieio--class-make 'eieio-default-superclass)
  "The class from which every other inherits.")

;;; Finding classes

(defun eieio--class-p (object)
  "Whether OBJECT is a class."
  (cl--record-of-p object 'eieio--class))

(defun eieio--class-object (class)
  "Return the class that CLASS names, or else CLASS."
  (or (and (symbolp class) (get class 'cl--class)) class))

(defun eieio--full-class-object (class)
  "Return the class that CLASS is or names, loading its definition if need be."
  (when (and (symbolp class) (get class 'eieio--autoloaded) (autoloadp (symbol-function class)))
    (autoload-do-load (symbol-function class) class))
  (let ((object (eieio--class-object class)))
    (if (eieio--class-p object) object (cl--not-a 'eieio--class class))))

(defun class-p (object)
  "Whether OBJECT is a class or the name of one."
  (eieio--class-p (eieio--class-object object)))

(defun find-class (symbol &optional must-exist)
  "Return the class that SYMBOL names, or nil unless MUST-EXIST."
  (cond ((class-p symbol) (eieio--class-object symbol))
        (must-exist (cl--not-a 'class-p symbol))))

(defun eieio-class-name (class)
  "Return the name of CLASS."
  (if (class-p class)
      (eieio--class-name (eieio--class-object class))
    (signal 'wrong-type-argument (list 'eieio--class class 'class))))

(defun eieio--class-print-name (class)
  "Return a string that identifies CLASS."
  (format "#<class %s>" (eieio-class-name class)))

(defun eieio-class-parents (class)
  "Return the classes from which CLASS inherits directly."
  (eieio--class-parents (eieio--full-class-object class)))

(defmacro eieio-class-parent (class)
  "Return the first parent of CLASS."
  `(car (eieio-class-parents ,class)))

(defun eieio-class-children (class)
  "Return the names of the classes that inherit directly from CLASS."
  (eieio--class-children (eieio--full-class-object class)))

(defun eieio-class-slots (class)
  "Return the descriptors of the slots in an instance of CLASS."
  (append (eieio--class-slots (eieio--full-class-object class)) nil))

(defun eieio-slot-descriptor-name (slot)
  "Return the name in the descriptor SLOT."
  (cl--slot-descriptor-name slot))

(defun eieio--class-option (class option)
  "Return the value that CLASS was defined with for OPTION."
  (plist-get (eieio--class-options class) option))

(defun class-abstract-p (class)
  "Whether CLASS only serves to be inherited from."
  (or (eq (eieio--class-object class) eieio-default-superclass)
      (eieio--class-option (eieio--full-class-object class) :abstract)))

(defun child-of-class-p (child class)
  "Whether CHILD is CLASS or inherits from it."
  (unless (class-p child)
    (signal 'wrong-type-argument (list 'eieio--class child 'child)))
  (and (memq (eieio-class-name class) (get (eieio--class-name (eieio--full-class-object child)) 'cl--precedence))
       t))

(defun eieio--initarg-to-attribute (class initarg)
  "Return the name of the slot of CLASS that INITARG fills, or nil."
  (cdr (assq initarg (eieio--class-initarg-tuples class))))

(defun eieio--class-slot-initarg (class slot)
  "Return the keyword that fills SLOT of CLASS, or nil."
  (car (rassq slot (eieio--class-initarg-tuples class))))

;;; Slot descriptors

(defun eieio--slot-property (slot key)
  "Return what the descriptor SLOT has for KEY."
  (cdr (assq key (cl--slot-descriptor-props slot))))

(defun eieio--initial-value (slot)
  "Return a fresh value of the initform in the descriptor SLOT."
  (let ((initializer (eieio--slot-property slot :initializer))
        (form (cl--slot-descriptor-initform slot)))
    (cond (initializer (funcall initializer))
          ((consp form) (nth 1 form))
          (t form))))

(defun eieio--set-initform (slot form initializer)
  "Give the descriptor SLOT the initform FORM: a constant, or what INITIALIZER evaluates."
  (setf (cl--slot-descriptor-initform slot) form
        (cl--slot-descriptor-props slot)
        (append (cl-remove :initializer (cl--slot-descriptor-props slot) :key #'car)
                (and initializer (list (cons :initializer initializer))))))

(defun eieio--valid-value-p (slot value)
  "Whether the descriptor SLOT allows VALUE."
  (let ((type (cl--slot-descriptor-type slot)))
    (or (eq type t) (eq value eieio--unbound) eieio-skip-typecheck (cl-typep value type))))

(defun eieio--refine-slot (slot options inherited)
  "Change the descriptor SLOT as the slot OPTIONS say; an INHERITED one must agree with them."
  (let ((name (cl--slot-descriptor-name slot))
        (type (or (plist-get options :type) t))
        (protection (cdr (assq (plist-get options :protection)
                               '((:private . private) (private . private)
                                 (:protected . protected) (protected . protected))))))
    (when (and inherited (not (eq type t)) (not (equal type (cl--slot-descriptor-type slot))))
      (error "Child slot type `%s' does not match inherited type `%s' for `%s'"
             type (cl--slot-descriptor-type slot) name))
    (when (and inherited (plist-get options :protection) (not (eq protection (eieio--slot-property slot :protection))))
      (error "Child slot protection `%s' does not match inherited protection `%s' for `%s'"
             protection (eieio--slot-property slot :protection) name))
    (unless inherited
      (setf (cl--slot-descriptor-type slot) type))
    (dolist (key '(:documentation :custom :label :group :printer :protection))
      (let ((value (if (eq key :protection) protection (plist-get options key)))
            (known (assq key (cl--slot-descriptor-props slot))))
        (when (and value (eq key :group))
          (setq value (cl-union (cdr known) (if (listp value) value (list value)))))
        (cond ((null value))
              (known (setcdr known value))
              (t (cl-callf append (cl--slot-descriptor-props slot) (list (cons key value)))))))
    (when (plist-member options :initform)
      (eieio--set-initform slot (plist-get options :initform) (plist-get options :initializer)))))

(defun eieio--check-initform (slot class-options)
  "Signal an error if the descriptor SLOT has a constant initform that its type forbids.
CLASS-OPTIONS may allow nil all the same."
  (unless (eieio--slot-property slot :initializer)
    (let ((value (eieio--initial-value slot)))
      (unless (or (and (null value) (plist-get class-options :allow-nil-initform)) (eieio--valid-value-p slot value))
        (signal 'invalid-slot-type (list (cl--slot-descriptor-name slot) (cl--slot-descriptor-type slot)
                                         (cl--slot-descriptor-initform slot)))))))

;;; Defining a class

(defun eieio--inherited-slots (parents)
  "Return a (NAME DESCRIPTOR IN-CLASS) for each slot of PARENTS, in reverse."
  (let (entries)
    (dolist (parent parents entries)
      (dolist (in-class '(nil t))
        (mapc (lambda (slot)
                (unless (assq (cl--slot-descriptor-name slot) entries)
                  (let ((copy (copy-sequence slot)))
                    (cl-callf copy-alist (cl--slot-descriptor-props copy))
                    (push (list (cl--slot-descriptor-name slot) copy in-class) entries))))
              (if in-class (eieio--class-class-slots parent) (eieio--class-slots parent)))))))

(defun eieio--lay-out (class specs)
  "Give CLASS the slots of its parents and those of SPECS, each a (NAME . OPTIONS)."
  (let ((entries (eieio--inherited-slots (eieio--class-parents class)))
        (initargs (mapcan (lambda (parent) (copy-sequence (eieio--class-initarg-tuples parent)))
                          (eieio--class-parents class)))
        own shared)
    (dolist (spec specs)
      (let* ((name (car spec))
             (inherited (assq name entries))
             (entry (or inherited
                        (car (push (list name (cl--make-slot-descriptor name `',eieio--unbound t)
                                         (eq (plist-get (cdr spec) :allocation) :class))
                                   entries))))
             (initarg (plist-get (cdr spec) :initarg)))
        (eieio--refine-slot (nth 1 entry) (cdr spec) inherited)
        (when (plist-member (cdr spec) :initform)
          (eieio--check-initform (nth 1 entry) (eieio--class-options class)))
        (when (and initarg (not (nth 2 entry)) (not (assq initarg initargs)))
          (setq initargs (append initargs (list (cons initarg name)))))))
    (dolist (entry entries)
      (if (nth 2 entry) (push (nth 1 entry) shared) (push (nth 1 entry) own)))
    (aset class 5 nil)
    (setf (eieio--class-slots class) (vconcat own)
          (eieio--class-class-slots class) (vconcat shared)
          (eieio--class-initarg-tuples class) initargs
          (eieio--class-class-allocation-values class) (vconcat (mapcar #'eieio--initial-value shared))
          (eieio--class-default-object-cache class)
          (apply #'record (eieio--class-name class) (mapcar #'eieio--initial-value own)))))

(defun eieio--parent-class (name)
  "Return the class NAME, which another is about to inherit from."
  (cond ((not (and name (symbolp name))) (error "Invalid parent class %S" name))
        ((class-p name) (eieio--full-class-object name))
        (t (error "Given parent class %S is not a class" name))))

(defun eieio-defclass-internal (name superclasses specs options)
  "Define the class NAME with SUPERCLASSES, the slots SPECS and the property list OPTIONS.
An initform is a constant form, or comes with the function :initializer."
  (let* ((parents (mapcar #'eieio--parent-class superclasses))
         (known (find-class name))
         (class (or known (eieio--class-make name))))
    (setf (eieio--class-parents class) parents
          (eieio--class-options class) options
          (eieio--class-docstring class) (plist-get options :documentation))
    (put name 'variable-documentation (eieio--class-docstring class))
    (dolist (parent (or parents (list eieio-default-superclass)))
      (cl-pushnew name (eieio--class-children parent)))
    (eieio--note-precedence class)
    (eieio--lay-out class specs)
    (when (and eieio-backward-compatibility (not (boundp name)))
      (set name name))
    (when known
      (cl--generic-forget-caches))
    name))

(defun eieio-defclass-autoload (name _superclasses file docstring)
  "Make NAME a class, with DOCSTRING, whose definition is loaded from FILE on first use."
  (unless (class-p name)
    (eieio--class-make name)
    (put name 'eieio--autoloaded t)
    (autoload name file docstring)))

(defalias 'class-name #'eieio-class-name)
(defalias 'class-parent #'eieio-class-parent)
(defalias 'class-parents #'eieio-class-parents)
(defalias 'class-children #'eieio-class-children)
(defalias 'class-direct-superclasses #'eieio-class-parents)
(defalias 'class-direct-subclasses #'eieio-class-children)
(defalias 'eieio--class-constructor #'identity)
