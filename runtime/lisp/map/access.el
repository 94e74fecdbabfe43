;;; access.el --- Reading and changing alists, plists, hash tables and arrays alike  -*- lexical-binding: t -*-

;; As in seq, each generic function has only a default body, which knows the built-in kinds.

(define-error 'map-not-inplace "Cannot modify map in-place")

(defun map--plist-p (map)
  "Whether MAP is a list to be read as a plist."
  (and (consp map) (atom (car map))))

(defun map--no-method (function &rest arguments)
  "Signal that FUNCTION has no method for ARGUMENTS."
  (signal 'cl-no-applicable-method (cons function arguments)))

(defun map--unsupported (map)
  "Signal that MAP is not a map."
  (error "Unsupported map type `%S': %S" (type-of map) map))

(defun map--index-p (array key)
  "Whether KEY is an index of ARRAY."
  (and (integerp key) (>= key 0) (< key (length array))))

(cl-defgeneric mapp (map)
  "Whether MAP is a map."
  (or (listp map) (hash-table-p map) (arrayp map)))

(cl-defgeneric map-elt (map key &optional default test)
  "Return the value of KEY in MAP, or DEFAULT.  TEST compares the keys of an alist."
  (cond ((hash-table-p map) (gethash key map default))
        ((map--plist-p map)
         (let ((tail (plist-member map key)))
           (if tail (cadr tail) default)))
        ((listp map)
         (let ((entry (assoc key map test)))
           (if entry (cdr entry) default)))
        ((arrayp map) (if (map--index-p map key) (aref map key) default))
        (t (map--unsupported map))))

(defun map-nested-elt (map keys &optional default)
  "Return what the sequence KEYS leads to in MAP and the maps inside it, or DEFAULT."
  (or (seq-reduce (lambda (inner key) (and (mapp inner) (map-elt inner key))) keys map)
      default))

(cl-defgeneric map-contains-key (map key &optional test)
  "Whether MAP has KEY.  TEST compares keys where MAP has no test of its own."
  (cond ((hash-table-p map) (not (eq (gethash key map 'map--absent) 'map--absent)))
        ((map--plist-p map) (plist-member map key))
        ((listp map) (and (assoc key map test) t))
        ((arrayp map) (map--index-p map key))
        (t (map-some (lambda (other _value) (funcall (or test #'equal) key other)) map))))

(cl-defgeneric map-put! (map key value &optional test)
  "Set KEY to VALUE in MAP itself, or signal `map-not-inplace'.  TEST compares the keys of an alist."
  (cond ((hash-table-p map) (puthash key value map))
        ((map--plist-p map) (plist-put map key value) value)
        ((listp map) (setcdr (or (assoc key map test) (signal 'map-not-inplace (list map))) value))
        ((arrayp map) (aset map key value))
        (t (map--unsupported map))))

(cl-defgeneric map-insert (map key value)
  "Return a map like MAP in which KEY has VALUE, leaving MAP alone."
  (cond ((map--plist-p map) (cons key (cons value map)))
        ((listp map) (cons (cons key value) map))
        (t (let ((copy (map-copy map)))
             (map-put! copy key value)
             copy))))

(defun map--with (map key value &optional test)
  "Set KEY to VALUE, comparing by TEST, and return MAP, or a new map if MAP cannot take it."
  (if (and (listp map) (not (map--plist-p map)) (not (assoc key map test)))
      (map-insert map key value)
    (condition-case nil
        (progn (if test (map-put! map key value test) (map-put! map key value))
               map)
      (map-not-inplace (map-insert map key value)))))

(gv-define-expander map-elt
  (lambda (use place key &optional default test)
    (gv-letplace (map store) (list 'gv-delay-error place)
      (macroexp-let2* nil (key default test)
        (funcall use `(map-elt ,map ,key ,default ,@(and test (list test)))
                 (lambda (value)
                   (macroexp-let2* nil (value (old map) (new `(map--with ,old ,key ,value ,test)))
                     `(progn (unless (eq ,new ,old) ,(funcall store new))
                             ,value))))))))

(defmacro map-put (map key value &optional test)
  "Set KEY to VALUE in the place MAP, comparing keys by TEST."
  `(setf (map-elt ,map ,key nil ,test) ,value))

(defun map--plist-without (plist key)
  "Unlink every property KEY from PLIST, and return what is left."
  (let* ((anchor (cons nil plist)) (before anchor))
    (while (cdr before)
      (if (eq (cadr before) key)
          (setcdr before (cdddr before))
        (setq before (cddr before))))
    (cdr anchor)))

(cl-defgeneric map-delete (map key)
  "Remove KEY from MAP and return the result.  In an array, its element becomes nil."
  (cond ((hash-table-p map) (remhash key map) map)
        ((map--plist-p map) (map--plist-without map key))
        ((listp map)
         (let ((entry (assoc key map)))
           (if entry (delq entry map) map)))
        ((arrayp map) (when (map--index-p map key) (aset map key nil)) map)
        (t (map--no-method 'map-delete map key))))

(cl-defgeneric map-copy (map)
  "Return a copy of MAP that can be changed on its own."
  (cond ((hash-table-p map) (copy-hash-table map))
        ((or (map--plist-p map) (arrayp map)) (copy-sequence map))
        ((listp map) (copy-alist map))
        (t (map--no-method 'map-copy map))))

;;; Destructuring

(defun map--key-pattern (key)
  "Return the pattern for KEY, an element of a `map' pattern."
  (cond ((consp key) `(app (map-elt _ ,(car key) ,@(nthcdr 2 key)) ,(nth 1 key)))
        ((keywordp key) `(app (map-elt _ ,key) ,(intern (substring (symbol-name key) 1))))
        (t `(app (map-elt _ ',key) ,key))))

(pcase-defmacro map (&rest keys)
  "Match a map.  Each of KEYS is (KEY PATTERN [DEFAULT]), or a symbol or keyword to look up and bind."
  `(and (pred mapp) ,@(mapcar #'map--key-pattern keys)))

(defmacro map-let (keys map &rest body)
  "Run BODY with variables bound to values in MAP.  KEYS are as in the `map' pattern."
  (declare (indent 2))
  `(pcase-let (((map ,@(append keys nil)) ,map)) ,@body))
