;;; slots.el --- Reading and writing the slots of objects and classes  -*- lexical-binding: t -*-

(defun eieio--class-of (object)
  "Return the class of OBJECT, or nil if it is no instance of one."
  (and (recordp object)
       (let ((class (eieio--class-object (aref object 0))))
         (and (eieio--class-p class) class))))

(defun eieio--object-class (object)
  "Return the class of OBJECT, which must be an instance of one."
  (or (eieio--class-of object) (signal 'wrong-type-argument (list 'eieio-object object 'obj))))

(defun eieio--class-for (object)
  "Return the class that OBJECT is, names or is an instance of."
  (or (eieio--class-of object) (eieio--full-class-object object)))

(defun eieio--slot-name-index (class slot)
  "Return the index of SLOT, a name or an initarg, in an instance of CLASS, or nil."
  (let ((table (cl--class-index-table class)))
    (or (gethash slot table) (gethash (eieio--initarg-to-attribute class slot) table))))

(defun eieio--class-slot-name-index (class slot)
  "Return the index of SLOT among those allocated in CLASS, or nil."
  (cl-position slot (eieio--class-class-slots class) :key #'cl--slot-descriptor-name))

(defun eieio--checked-value (class slot value)
  "Return VALUE, which the descriptor SLOT of CLASS must allow."
  (if (eieio--valid-value-p slot value)
      value
    (signal 'invalid-slot-type
            (list (eieio--class-name class) (cl--slot-descriptor-name slot) (cl--slot-descriptor-type slot) value))))

(defun eieio--set-class-slot (class index value)
  "Store VALUE in the slot that is allocated at INDEX in CLASS."
  (aset (eieio--class-class-allocation-values class) index
        (eieio--checked-value class (aref (eieio--class-class-slots class) index) value)))

(cl-defgeneric slot-missing (object slot _operation &optional _new-value)
  "Handle an attempt to use SLOT, which OBJECT does not have."
  (signal 'invalid-slot-name (list (if (eieio--class-of object) (eieio-object-name object) object) slot)))

(cl-defgeneric slot-unbound (object class slot operation)
  "Handle OPERATION finding no value in SLOT of OBJECT, which is of CLASS."
  (signal 'unbound-slot (list (eieio-class-name class)
                              (if (eieio--class-of object) (eieio-object-name object) object)
                              slot operation)))

(defun eieio--raw-value (object class slot)
  "Return what SLOT holds for OBJECT, an instance of CLASS, even if it is unbound."
  (let ((index (eieio--slot-name-index class slot)))
    (cond (index (aref object index))
          ((setq index (eieio--class-slot-name-index class slot))
           (aref (eieio--class-class-allocation-values class) index))
          (t (slot-missing object slot 'oref)))))

(defun eieio-oref (object slot)
  "Return the value of SLOT in OBJECT."
  (let* ((class (or (eieio--class-of object)
                    (if (class-p object)
                        (error "eieio-oref called on a class: %s" object)
                      (signal 'wrong-type-argument (list '(or eieio-object class) object 'obj)))))
         (value (eieio--raw-value object class slot)))
    (if (and (eq value eieio--unbound) (eieio--slot-name-index class slot))
        (slot-unbound object class slot 'oref)
      value)))

(defun eieio-oset (object slot value)
  "Store VALUE in SLOT of OBJECT."
  (let* ((class (eieio--object-class object))
         (index (eieio--slot-name-index class slot)))
    (cond (index (aset object index (eieio--checked-value class (aref (eieio--class-slots class) (1- index)) value)))
          ((setq index (eieio--class-slot-name-index class slot)) (eieio--set-class-slot class index value))
          (t (slot-missing object slot 'oset value)))))

(defun eieio--default-value (object slot)
  "Return what SLOT starts as, or holds in the class, for the class of OBJECT."
  (let* ((class (eieio--class-for object))
         (index (eieio--slot-name-index class slot)))
    (cond (index (eieio--initial-value (aref (eieio--class-slots class) (1- index))))
          ((setq index (eieio--class-slot-name-index class slot))
           (aref (eieio--class-class-allocation-values class) index))
          (t (slot-missing object slot 'oref-default)))))

(defun eieio-oref-default (class slot)
  "Return the initial value of SLOT in CLASS, or its value if it is allocated there."
  (let ((value (eieio--default-value class slot)))
    (if (and (eq value eieio--unbound) (eieio--slot-name-index (eieio--class-for class) slot))
        (slot-unbound class (eieio--class-for class) slot 'oref-default)
      value)))

(defun eieio-oset-default (class slot value)
  "Make VALUE the initial value of SLOT in CLASS, or its value if it is allocated there."
  (let* ((class (eieio--class-for class))
         (index (eieio--slot-name-index class slot)))
    (cond (index (let ((descriptor (aref (eieio--class-slots class) (1- index))))
                   (eieio--set-initform descriptor (macroexp-quote (eieio--checked-value class descriptor value)) nil)
                   (aset (eieio--class-default-object-cache class) index value)))
          ((setq index (eieio--class-slot-name-index class slot)) (eieio--set-class-slot class index value))
          (t (signal 'invalid-slot-name (list (eieio--class-name class) slot))))))

(gv-define-simple-setter eieio-oref eieio-oset)
(gv-define-simple-setter eieio-oref-default eieio-oset-default)

(defalias 'slot-value #'eieio-oref)
(defalias 'set-slot-value #'eieio-oset)

(defmacro oref (object slot)
  "Return the value of the unquoted SLOT in OBJECT."
  `(eieio-oref ,object ',slot))

(defmacro oset (object slot value)
  "Store VALUE in the unquoted SLOT of OBJECT."
  `(eieio-oset ,object ',slot ,value))

(defmacro oref-default (class slot)
  "Like `eieio-oref-default' on CLASS, for an unquoted SLOT."
  `(eieio-oref-default ,class ',slot))

(defmacro oset-default (class slot value)
  "Like `eieio-oset-default' on CLASS and VALUE, for an unquoted SLOT."
  `(eieio-oset-default ,class ',slot ,value))

(defmacro with-slots (slots object &rest body)
  "Evaluate BODY with each SLOT or (NAME SLOT) of SLOTS standing for that slot of OBJECT."
  (declare (indent 2))
  (macroexp-let2 nil object object
    `(cl-symbol-macrolet ,(mapcar (lambda (entry)
                                    (let ((entry (if (consp entry) entry (list entry))))
                                      `(,(car entry) (eieio-oref ,object ',(car (last entry))))))
                                  slots)
       ,@body)))

(pcase-defmacro eieio (&rest fields)
  "Match an object; each of FIELDS is SLOT or (SLOT PATTERN)."
  `(and (pred eieio-object-p)
        ,@(mapcar (lambda (field)
                    `(app (pcase--flip eieio-oref ',(cl--parameter-target field))
                          ,(if (consp field) (nth 1 field) field)))
                  fields)))

(defmacro eieio-declare-slots (&rest _slots)
  "Tell a byte compiler the names of slots, which changes no result."
  nil)

(defun slot-boundp (object slot)
  "Whether SLOT of OBJECT, an instance or a class, has a value."
  (let ((class (eieio--class-of object)))
    (not (eq (if class (eieio--raw-value object class slot) (eieio--default-value object slot)) eieio--unbound))))

(defun slot-makeunbound (object slot)
  "Take away the value of SLOT in OBJECT."
  (eieio-oset object slot eieio--unbound))

(defun slot-exists-p (object slot)
  "Return non-nil if OBJECT, an instance or a class, has SLOT."
  (let* ((class (eieio--class-for object))
         (index (gethash slot (cl--class-index-table class))))
    (if index (1- index) (and (eieio--class-slot-name-index class slot) t))))

(defun eieio--value-if-bound (object slot)
  "Return the value of SLOT in OBJECT, an instance or a class, or nil if it has none."
  (and (slot-boundp object slot)
       (if (eieio--class-of object) (eieio-oref object slot) (eieio-oref-default object slot))))

;;; Lists in slots, and of objects

(defun object-add-to-list (object slot item &optional at-end)
  "Add ITEM, in front or AT-END, to the list in SLOT of OBJECT unless it is there."
  (let ((items (eieio--value-if-bound object slot)))
    (eieio-oset object slot (cond ((member item items) items)
                                  (at-end (append items (list item)))
                                  (t (cons item items))))))

(defun object-remove-from-list (object slot item)
  "Delete ITEM from the list in SLOT of OBJECT."
  (eieio-oset object slot (delete item (eieio--value-if-bound object slot))))

(defun object-assoc (key slot objects)
  "Return the first of OBJECTS whose SLOT is `equal' to KEY."
  (cl-find-if (lambda (object) (ignore-errors (equal key (eieio-oref object slot)))) objects))

(defun object-assoc-list (slot objects)
  "Return an alist from the value of SLOT in each of OBJECTS to that object."
  (mapcar (lambda (object) (cons (eieio-oref object slot) object)) objects))

(defun object-assoc-list-safe (slot objects)
  "Like `object-assoc-list', for those of OBJECTS that have SLOT."
  (object-assoc-list slot (cl-remove-if-not (lambda (object) (slot-exists-p object slot)) objects)))
