;;; hash-tables.el --- The keys and values of a hash table  -*- lexical-binding: t -*-

(defun hash-table-empty-p (table)
  "Whether TABLE has no entries."
  (= (hash-table-count table) 0))

(defun hash-table-keys (table)
  "Return a list of the keys of TABLE."
  (let (keys)
    (maphash (lambda (key _) (push key keys)) table)
    (nreverse keys)))

(defun hash-table-values (table)
  "Return a list of the values of TABLE."
  (let (values)
    (maphash (lambda (_ value) (push value values)) table)
    (nreverse values)))
