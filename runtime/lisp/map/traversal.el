;;; traversal.el --- Walking, converting and merging maps  -*- lexical-binding: t -*-

(cl-defgeneric map-do (function map)
  "Call FUNCTION with each key and value of MAP.  Return nil."
  (cond ((hash-table-p map) (maphash function map))
        ((map--plist-p map) (while map (funcall function (pop map) (pop map))))
        ((listp map) (dolist (entry map) (funcall function (car entry) (cdr entry))))
        ((arrayp map) (dotimes (index (length map)) (funcall function index (aref map index))))
        (t (map--no-method 'map-do function map))))

(cl-defgeneric map-apply (function map)
  "Return the list of FUNCTION's results for each key and value of MAP."
  (let (results)
    (map-do (lambda (key value) (push (funcall function key value) results)) map)
    (nreverse results)))

(cl-defgeneric map-keys (map)
  "Return a list of the keys of MAP."
  (map-keys-apply #'identity map))

(cl-defgeneric map-values (map)
  "Return a list of the values of MAP."
  (map-values-apply #'identity map))

(cl-defgeneric map-pairs (map)
  "Return MAP as a new alist."
  (map-apply #'cons map))

(cl-defgeneric map-keys-apply (function map)
  "Return the list of FUNCTION's results for the keys of MAP."
  (map-apply (lambda (key _) (funcall function key)) map))

(cl-defgeneric map-values-apply (function map)
  "Return the list of FUNCTION's results for the values of MAP."
  (map-apply (lambda (_ value) (funcall function value)) map))

(cl-defgeneric map-length (map)
  "Return how many entries MAP has."
  (cond ((hash-table-p map) (hash-table-count map))
        ((map--plist-p map) (/ (length map) 2))
        ((sequencep map) (length map))
        (t (length (map-keys map)))))

(cl-defgeneric map-empty-p (map)
  "Whether MAP has no entries."
  (if (listp map) (null map) (= (map-length map) 0)))

(cl-defgeneric map-filter (predicate map)
  "Return an alist of the keys and values of MAP that satisfy PREDICATE."
  (delq nil (map-apply (lambda (key value) (and (funcall predicate key value) (cons key value))) map)))

(cl-defgeneric map-remove (predicate map)
  "Return an alist of the keys and values of MAP that fail PREDICATE."
  (map-filter (lambda (key value) (not (funcall predicate key value))) map))

(cl-defgeneric map-some (predicate map)
  "Return PREDICATE's first non-nil result for a key and value of MAP."
  (let ((exit (list nil)))
    (catch exit
      (map-do (lambda (key value)
                (when-let* ((result (funcall predicate key value)))
                  (throw exit result)))
              map)
      nil)))

(cl-defgeneric map-every-p (predicate map)
  "Whether all keys and values of MAP satisfy PREDICATE."
  (not (map-some (lambda (key value) (not (funcall predicate key value))) map)))

(defun map--fill-table (table map)
  "Put the entries of MAP in the hash table TABLE, and return it."
  (map-do (lambda (key value) (puthash key value table)) map)
  table)

(cl-defgeneric map-into (map type)
  "Return MAP as a new map of TYPE: `list', `alist', `plist', `hash-table' or (hash-table OPTIONS...)."
  (pcase type
    ((or 'list 'alist) (map-pairs map))
    ('plist (apply #'nconc (map-apply #'list map)))
    ('hash-table (map--fill-table (make-hash-table :test 'equal :size (map-length map)) map))
    (`(hash-table . ,options) (map--fill-table (apply #'make-hash-table options) map))
    (_ (map--no-method 'map-into map type))))

(defun map-merge-with (type function &rest maps)
  "Return a map of TYPE with the entries of all MAPS.  FUNCTION combines two values of one key."
  ;; A list is built as a table, which keeps the order of keys and is not quadratic.
  (let* ((test (pcase type ((or 'list 'alist) 'equal) ('plist 'eq)))
         (merged (map-into (pop maps) (if test `(hash-table :test ,test) type))))
    (dolist (map maps)
      (map-do (lambda (key value)
                (let ((old (map-elt merged key 'map--absent)))
                  (setq merged (map--with merged key
                                          (if (eq old 'map--absent) value (funcall function old value))))))
              map))
    (if test (map-into merged type) merged)))

(defun map-merge (type &rest maps)
  "Return a map of TYPE with the entries of all MAPS.  The last value of a key wins."
  (apply #'map-merge-with type (lambda (_old new) new) maps))
