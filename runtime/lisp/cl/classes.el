;;; classes.el --- What is known of a structure type or class at run time  -*- lexical-binding: t -*-

;; These records have Emacs's layout, since packages inspect them.  Every class starts with the
;; same five slots, so that one set of accessors serves structures and EIEIO.

(defmacro cl--define-fields (prefix first &rest fields)
  "Define settable accessors, named with PREFIX, for FIELDS of a record from index FIRST."
  (declare (indent 2))
  (macroexp-progn
   (mapcan (lambda (field)
             (let ((name (intern (concat (symbol-name prefix) (symbol-name field))))
                   (index (1- (setq first (1+ first)))))
               (list `(defalias ',name (lambda (record) (aref record ,index)))
                     `(put ',name 'compiler-macro (lambda (_call record) (list 'aref record ,index))))))
           fields)))

(cl--define-fields cl--slot-descriptor- 1 name initform type props)
(cl--define-fields cl--class- 1 name docstring parents slots)
(cl--define-fields cl--struct-class- 1 name docstring parents slots)
(cl--define-fields cl--struct-class- 6 tag type named print children-sym)

(defun cl--make-slot-descriptor (name &optional initform type props)
  "Return the description of the slot NAME, with INITFORM, TYPE and the alist PROPS."
  (record 'cl-slot-descriptor name initform type props))

(defun cl--record-of-p (object type)
  "Whether OBJECT is a record of exactly TYPE."
  (and (recordp object) (eq (aref object 0) type)))

(defun cl-slot-descriptor-p (object)
  "Whether OBJECT describes a slot."
  (cl--record-of-p object 'cl-slot-descriptor))

(defun cl--struct-class-p (object)
  "Whether OBJECT describes a structure type."
  (cl--record-of-p object 'cl-structure-class))

(defun cl--class-p (object)
  "Whether OBJECT describes a structure type or a class."
  (or (cl--struct-class-p object) (cl--record-of-p object 'eieio--class)))

(defconst cl--root-structure
  (record 'cl-structure-class 'cl-structure-object nil nil [] nil 'cl-structure-object nil nil t nil)
  "The parent of every structure type that is a record and includes no other.")

(defun cl--find-class (name)
  "Return the description of the structure type or class NAME, or nil."
  (if (eq name 'cl-structure-object) cl--root-structure (get name 'cl--class)))

(gv-define-setter cl--find-class (class name) `(put ,name 'cl--class ,class))

(defalias 'cl-find-class #'cl--find-class)

(defun cl--class-index-table (class)
  "Return a table from the names of CLASS's slots to their indexes in an instance."
  (or (aref class 5)
      (let ((table (make-hash-table :test 'eq))
            (index (if (and (cl--struct-class-p class) (cl--struct-class-type class)) -1 0)))
        (mapc (lambda (slot) (puthash (cl--slot-descriptor-name slot) (setq index (1+ index)) table))
              (cl--class-slots class))
        (aset class 5 table))))

(defalias 'cl--struct-class-index-table #'cl--class-index-table)

(defun cl--class-allparents (class)
  "Return the names of CLASS and its ancestors, the most specific first."
  (if (cl--struct-class-p class)
      (cons (cl--class-name class) (mapcan #'cl--class-allparents (cl--class-parents class)))
    (copy-sequence (get (cl--class-name class) 'cl--precedence))))

(defun cl--struct-all-parents (class)
  "Return CLASS and the structure types that it includes."
  (mapcar #'cl--find-class (cl--class-allparents class)))

(defun cl--struct-get-class (name)
  "Return the description of the structure type NAME, which may already be one."
  (let ((class (if (symbolp name) (cl--find-class name) name)))
    (if (cl--class-p class) class (error "%S is not a struct name" name))))

(defun cl-struct-p (object)
  "Whether OBJECT is a record of a type that `cl-defstruct' defined."
  (and (recordp object) (symbolp (aref object 0)) (cl--struct-class-p (get (aref object 0) 'cl--class))))

(defun cl--describe-slot (spec)
  "Return the descriptor for SPEC, a (NAME DEFAULT . OPTIONS)."
  (let ((options (cddr spec)) (type t) props)
    (while options
      (if (eq (car options) :type)
          (setq type (nth 1 options))
        (push (cons (car options) (nth 1 options)) props))
      (setq options (cddr options)))
    (cl--make-slot-descriptor (car spec) (nth 1 spec) type (nreverse props))))

(defun cl--register-struct (name tags slots &optional parent type named docstring)
  "Record that NAME has SLOTS, includes PARENT, and is a sequence of TYPE if that is not nil.
The variable TAGS lists its tag and those of its descendants.  NAMED says that
a sequence holds the tag.  DOCSTRING describes it."
  (let* ((parents (cond (parent (list (cl--find-class parent))) ((not type) (list cl--root-structure))))
         (ancestor (car parents)))
    (while (and ancestor (cl--struct-class-children-sym ancestor))
      (let ((family (symbol-value (cl--struct-class-children-sym ancestor))))
        (unless (memq name family)
          (nconc family (list name))))
      (setq ancestor (car (cl--class-parents ancestor))))
    (put name 'cl--class
         (record 'cl-structure-class name docstring parents (vconcat (mapcar #'cl--describe-slot slots))
                 nil name type named t tags))
    name))

(defun cl-struct-sequence-type (name)
  "Return `list' or `vector' if the structure type NAME is one, else nil."
  (cl--struct-class-type (cl--struct-get-class name)))

(defun cl-struct-slot-info (name)
  "Return a (SLOT DEFAULT . OPTIONS) for each element of the structure type NAME."
  (let ((class (cl--struct-get-class name)))
    (append (and (not (cl--struct-class-type class)) (list (list 'cl-tag-slot)))
            (mapcar (lambda (slot)
                      `(,(cl--slot-descriptor-name slot)
                        ,(cl--slot-descriptor-initform slot)
                        ,@(and (not (eq (cl--slot-descriptor-type slot) t))
                               (list :type (cl--slot-descriptor-type slot)))
                        ,@(mapcan (lambda (prop) (list (car prop) (cdr prop))) (cl--slot-descriptor-props slot))))
                    (cl--class-slots class)))))

(define-error 'cl-struct-unknown-slot "struct has no slot")

(defun cl-struct-slot-offset (name slot)
  "Return the index of SLOT in an instance of the structure type NAME."
  (or (gethash slot (cl--class-index-table (cl--struct-get-class name)))
      (signal 'cl-struct-unknown-slot (list name slot))))

(defun cl--not-a (type object)
  "Signal that OBJECT is not of TYPE."
  (signal 'wrong-type-argument (list type object)))

(defun cl--tagged-sequence-p (object type index tags)
  "Whether OBJECT is a sequence of TYPE with one of TAGS at INDEX."
  (and (memq (if (eq type 'list)
                 (progn (while (and (> index 0) (consp object))
                          (setq object (cdr object) index (1- index)))
                        (car-safe object))
               (and (vectorp object) (< index (length object)) (aref object index)))
             tags)
       t))

(defun cl--slot-holder (name instance)
  "Return INSTANCE, which must be of the structure type NAME if that can be told."
  (let ((class (cl--struct-get-class name)))
    (if (if (cl--struct-class-type class)
            (or (not (cl--struct-class-named class)) (funcall (get name 'cl-deftype-satisfies) instance))
          (el2js--instance-p instance (cl--class-name class) (cl--struct-class-children-sym class)))
        instance
      (cl--not-a name instance))))

(defun cl-struct-slot-value (name slot instance)
  "Return SLOT of INSTANCE, which is of the structure type NAME."
  (let ((holder (cl--slot-holder name instance))
        (index (cl-struct-slot-offset name slot)))
    (if (listp holder) (nth index holder) (aref holder index))))

(defun cl--set-struct-slot-value (name slot instance value)
  "Store VALUE in SLOT of INSTANCE, which is of the structure type NAME."
  (let ((holder (cl--slot-holder name instance))
        (index (cl-struct-slot-offset name slot)))
    (if (listp holder) (setcar (nthcdr index holder) value) (aset holder index value))))

(gv-define-simple-setter cl-struct-slot-value cl--set-struct-slot-value)
