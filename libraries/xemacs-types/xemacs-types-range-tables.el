;;; xemacs-types-range-tables.el --- Tables from ranges of integers to values  -*- lexical-binding: t -*-

(require 'xemacs-types-characters)
(require 'xemacs-types-range-tree)
(require 'xemacs-types-records)

(defun xemacs:make-range-table ()
  "Return an empty range table."
  (record 'xemacs:range-table nil))

(defun xemacs:range-table-p (object)
  "Return t if OBJECT is a range table."
  (xemacs--is object 'xemacs:range-table))

(defun xemacs--ranges (table)
  "Return the tree of the ranges in TABLE."
  (aref (xemacs--check table 'xemacs:range-table 'xemacs:range-table-p) 1))

(defun xemacs--range-key (key)
  "Return KEY, an integer or a character object, as an integer."
  (cond ((integerp key) key)
        ((xemacs:characterp key) (xemacs:char-int key))
        (t (signal 'wrong-type-argument (list 'integer-or-char-p key)))))

(defun xemacs--replace-ranges (table from to replacement)
  "Make the tree REPLACEMENT all that TABLE holds between FROM and TO."
  (let ((tree (xemacs--ranges table)))
    (aset table 1 (xemacs--tree-join (xemacs--tree-join (xemacs--tree-below tree from) replacement)
                                     (xemacs--tree-above tree to)))
    nil))

(defun xemacs--check-order (from to)
  "Signal an error if the integer FROM is above TO."
  (when (> from to)
    (signal 'error (list "start must be <= end" from to))))

(defun xemacs:put-range-table (from to value table)
  "Give every key between FROM and TO, both included, the VALUE in TABLE."
  (let* ((tree (xemacs--ranges table))
         (low (xemacs--range-key from))
         (high (xemacs--range-key to))
         (before (xemacs--tree-find tree (1- low)))
         (after (xemacs--tree-find tree (1+ high))))
    (xemacs--check-order low high)
    (when (and before (eq (cddr before) value))
      (setq low (car before)))
    (when (and after (eq (cddr after) value))
      (setq high (cadr after)))
    (xemacs--replace-ranges table low high (xemacs--tree-of low high value))))

(defun xemacs:remove-range-table (from to table)
  "Remove every key between FROM and TO, both included, from TABLE."
  (let ((low (xemacs--range-key from))
        (high (xemacs--range-key to)))
    (xemacs--check-order low high)
    (xemacs--replace-ranges table low high nil)))

(defun xemacs:get-range-table (key table &optional default)
  "Return the value of KEY in TABLE, or DEFAULT if it has none."
  (let ((range (xemacs--tree-find (xemacs--ranges table) (xemacs--range-key key))))
    (if range (cddr range) default)))

(defun xemacs:clear-range-table (table)
  "Remove every range from TABLE."
  (aset (xemacs--check table 'xemacs:range-table 'xemacs:range-table-p) 1 nil))

(defun xemacs:copy-range-table (table)
  "Return a new range table with the ranges of TABLE."
  (record 'xemacs:range-table (xemacs--ranges table)))

(defun xemacs:map-range-table (function table)
  "Call FUNCTION with the start, end and value of each range of TABLE, in rising order."
  (xemacs--tree-map function (xemacs--ranges table)))

(provide 'xemacs-types-range-tables)
