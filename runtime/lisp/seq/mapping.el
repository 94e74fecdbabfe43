;;; mapping.el --- Mapping, filtering, folding and ordering  -*- lexical-binding: t -*-

(cl-defgeneric seq-map (function sequence)
  "Return the list of FUNCTION's results for the elements of SEQUENCE."
  (mapcar function (if (sequencep sequence) sequence (seq--elements sequence))))

(defun seq--numbering (function)
  "Return a function of one argument that calls FUNCTION with it and the number of earlier calls."
  (let ((index -1))
    (lambda (element) (funcall function element (setq index (1+ index))))))

(defun seq-map-indexed (function sequence)
  "Like `seq-map' over SEQUENCE, but FUNCTION also gets each index."
  (seq-map (seq--numbering function) sequence))

(defun seq-do-indexed (function sequence)
  "Call FUNCTION with each element of SEQUENCE and its index.  Return nil."
  (seq-do (seq--numbering function) sequence)
  nil)

(cl-defgeneric seq-mapn (function sequence &rest sequences)
  "Map FUNCTION over SEQUENCE and SEQUENCES in step, until the shortest ends."
  (let ((tails (mapcar (lambda (each) (seq-into each 'list)) (cons sequence sequences)))
        results)
    (while (not (memq nil tails))
      (push (apply function (mapcar #'car tails)) results)
      (setq tails (mapcar #'cdr tails)))
    (nreverse results)))

(cl-defgeneric seq-mapcat (function sequence &optional type)
  "Join FUNCTION's results for the elements of SEQUENCE into a sequence of TYPE, by default a list."
  (apply #'seq-concatenate (or type 'list) (seq-map function sequence)))

(defun seq-keep (function sequence)
  "Return the list of FUNCTION's non-nil results for the elements of SEQUENCE."
  (delq nil (seq-map function sequence)))

(cl-defgeneric seq-filter (predicate sequence)
  "Return a list of the elements of SEQUENCE that satisfy PREDICATE."
  (let (kept)
    (dolist (element (seq--elements sequence))
      (when (funcall predicate element)
        (push element kept)))
    (nreverse kept)))

(cl-defgeneric seq-remove (predicate sequence)
  "Return a list of the elements of SEQUENCE that fail PREDICATE."
  (seq-filter (lambda (element) (not (funcall predicate element))) sequence))

(cl-defgeneric seq-reduce (function sequence initial-value)
  "Fold SEQUENCE from the left with FUNCTION, starting from INITIAL-VALUE."
  (let ((result initial-value))
    (dolist (element (seq--elements sequence) result)
      (setq result (funcall function result element)))))

(cl-defgeneric seq-count (predicate sequence)
  "Return how many elements of SEQUENCE satisfy PREDICATE."
  (let ((count 0))
    (dolist (element (seq--elements sequence) count)
      (when (funcall predicate element)
        (setq count (1+ count))))))

(cl-defgeneric seq-min (sequence)
  "Return the least number or marker of SEQUENCE."
  (apply #'min (seq-into sequence 'list)))

(cl-defgeneric seq-max (sequence)
  "Return the greatest number or marker of SEQUENCE."
  (apply #'max (seq-into sequence 'list)))

(cl-defgeneric seq-group-by (function sequence)
  "Return an alist from each result of FUNCTION to the elements of SEQUENCE that give it."
  (let ((index (make-hash-table :test 'equal)) groups)
    (dolist (element (reverse (seq--elements sequence)) groups)
      (let ((key (funcall function element)))
        (push element (cdr (with-memoization (gethash key index)
                             (car (push (list key) groups)))))))))

(cl-defgeneric seq-reverse (sequence)
  "Return a sequence like SEQUENCE with the elements in reverse order."
  (if (sequencep sequence)
      (reverse sequence)
    (seq-into (reverse (seq--elements sequence)) (type-of sequence))))

(cl-defgeneric seq-sort (predicate sequence)
  "Return a sequence like SEQUENCE with the elements ordered by PREDICATE."
  (let ((sorted (sort (copy-sequence (seq--elements sequence)) predicate)))
    (if (listp sequence) sorted (seq-concatenate (type-of sequence) sorted))))

(defun seq-sort-by (function predicate sequence)
  "Return SEQUENCE ordered by PREDICATE on FUNCTION's results for its elements."
  (seq-sort (lambda (left right) (funcall predicate (funcall function left) (funcall function right)))
            sequence))
