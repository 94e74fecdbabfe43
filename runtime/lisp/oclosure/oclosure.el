;;; oclosure.el --- Functions with a type and slots  -*- lexical-binding: t -*-

;; The slots are variables that the function closes over.  A builder makes the function from their
;; values, along with two more closures that read and write them.

(defvar oclosure--instances (make-hash-table :test 'eq :weakness 'key)
  "For each open closure, the list (TYPE BUILDER READER WRITER).")

(defun oclosure--make (type builder values)
  "Return the open closure of TYPE that BUILDER makes of the slot VALUES."
  (let ((closures (apply builder values)))
    (puthash (car closures) `(,type ,builder ,@(cdr closures)) oclosure--instances)
    (car closures)))

(defun oclosure-type (object)
  "Return the type of OBJECT, or nil if it is no open closure."
  (car (gethash object oclosure--instances)))

(defun oclosure--lineage (type)
  "Return TYPE and its ancestors."
  (and type (cons type (oclosure--lineage (get type 'oclosure--parent)))))

(defun oclosure--instance-p (object type)
  "Whether OBJECT is an open closure of TYPE or a descendant."
  (and (memq type (oclosure--lineage (oclosure-type object))) t))

(defun oclosure--details (object type)
  "Return the entry for OBJECT, which must be of TYPE."
  (unless (oclosure--instance-p object type)
    (signal 'wrong-type-argument (list type object)))
  (gethash object oclosure--instances))

(defun oclosure--slot (object type index)
  "Return slot INDEX of OBJECT, which is of TYPE."
  (nth index (funcall (nth 2 (oclosure--details object type)))))

(defun oclosure--set-slot (object type index value)
  "Set slot INDEX of OBJECT, which is of TYPE, to VALUE."
  (funcall (nth 3 (oclosure--details object type)) index value))

(defun oclosure--copy (object type changes)
  "Return a copy of OBJECT, which is of TYPE, with CHANGES, each (INDEX . VALUE)."
  (let* ((details (oclosure--details object type))
         (values (funcall (nth 2 details))))
    (dolist (change changes)
      (setcar (nthcdr (car change) values) (cdr change)))
    (oclosure--make (car details) (nth 1 details) values)))

(defun oclosure--slots (type)
  "Return the slots of TYPE, each (NAME . OPTIONS), inherited ones first."
  (unless (memq 'oclosure (oclosure--lineage type))
    (error "Unknown class: %S" type))
  (get type 'oclosure--slots))

(defun oclosure--index (name slots)
  "Return the place of the slot NAME among SLOTS."
  (or (seq-position (mapcar #'car slots) name) (error "Unknown slot: %S" name)))

(defun oclosure--accessors (type slots)
  "Return the definitions of the functions that read and set the SLOTS of TYPE."
  (mapcan (lambda (slot)
            (let ((accessor (intern (format "%s--%s" type (car slot))))
                  (index (oclosure--index (car slot) slots)))
              `((defun ,accessor (object) (oclosure--slot object ',type ,index))
                ,@(and (plist-get (cdr slot) :mutable)
                       `((gv-define-setter ,accessor (value object)
                           (list 'oclosure--set-slot object '',type ,index value)))))))
          slots))

(defun oclosure--copier (type slots name &optional parameters)
  "Return the definition of NAME, which copies a TYPE with SLOTS and sets those in PARAMETERS."
  (let* ((object (make-symbol "object"))
         (names (seq-difference (or parameters (mapcar #'car slots)) '(&optional &rest &key)))
         (defaults (mapcar (lambda (slot) `(,slot (oclosure--slot ,object ',type ,(oclosure--index slot slots))))
                           names)))
    `(cl-defun ,name (,object ,@(or parameters (cons '&key defaults)))
       (oclosure--copy ,object ',type
                       (list ,@(mapcar (lambda (slot) `(cons ,(oclosure--index slot slots) ,slot)) names))))))

(defmacro oclosure-define (name &optional docstring &rest slots)
  "Define NAME as a type of open closure with SLOTS, described by DOCSTRING.
NAME may be (NAME OPTION...), with the options :parent, :predicate and :copier."
  (declare (doc-string 2) (indent 1))
  (let* ((type (or (car-safe name) name))
         (options (cdr-safe name))
         (parent (or (nth 1 (or (assq :parent options) (assq :include options))) 'oclosure))
         (own (if (or (null docstring) (stringp docstring)) slots (cons docstring slots)))
         (all (append (oclosure--slots parent) (mapcar #'ensure-list own)))
         (predicate (or (nth 1 (assq :predicate options)) (intern (format "%s--internal-p" type)))))
    `(progn
       (eval-and-compile
         (put ',type 'oclosure--parent ',parent)
         (put ',type 'oclosure--slots ',all)
         (put ',type 'cl-deftype-satisfies ',predicate))
       (defun ,predicate (object) (oclosure--instance-p object ',type))
       ,@(oclosure--accessors type all)
       ,@(mapcan (lambda (option)
                   (and (eq (car option) :copier) (list (apply #'oclosure--copier type all (cdr option)))))
                 options)
       ',type)))

(defmacro oclosure-lambda (type-and-slots parameters &rest body)
  "Return a function of PARAMETERS that runs BODY, in which its slots are variables.
TYPE-AND-SLOTS is (TYPE (SLOT VALUE)...)."
  (declare (indent 2))
  (let* ((slots (oclosure--slots (car type-and-slots)))
         (names (mapcar #'car slots))
         (given (mapcar (lambda (field)
                          (oclosure--index (car field) slots)
                          (list (car field) (make-symbol "value") (nth 1 field)))
                        (cdr type-and-slots)))
         (index (make-symbol "index"))
         (value (make-symbol "value")))
    `(let ,(mapcar #'cdr given)
       (oclosure--make ',(car type-and-slots)
                       (lambda ,names
                         (list (lambda ,parameters ,@body)
                               (lambda () (list ,@names))
                               (lambda (,index ,value)
                                 (cond ,@(seq-map-indexed (lambda (name at) `((eq ,index ,at) (setq ,name ,value)))
                                                          names)))))
                       (list ,@(mapcar (lambda (name) (nth 1 (assq name given))) names))))))
