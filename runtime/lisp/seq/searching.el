;;; searching.el --- Searching sequences, and sequences as sets  -*- lexical-binding: t -*-

(defun seq--first-result (function sequence)
  "Return FUNCTION's first non-nil result for an element of SEQUENCE, which may be endless."
  (let (result)
    (cond ((not (seq--built-in-p sequence))
           (let ((exit (list nil)))
             (catch exit
               (seq-do (lambda (element)
                         (when (setq result (funcall function element))
                           (throw exit nil)))
                       sequence))))
          ((listp sequence)
           (setq sequence (seq--elements sequence))
           (while (and sequence (not (setq result (funcall function (pop sequence)))))))
          (t (let ((index 0) (length (length sequence)))
               (while (and (< index length) (not (setq result (funcall function (aref sequence index)))))
                 (setq index (1+ index))))))
    result))

(cl-defgeneric seq-some (predicate sequence)
  "Return PREDICATE's first non-nil result for an element of SEQUENCE."
  (seq--first-result predicate sequence))

(cl-defgeneric seq-every-p (predicate sequence)
  "Whether all elements of SEQUENCE satisfy PREDICATE."
  (not (seq--first-result (lambda (element) (not (funcall predicate element))) sequence)))

(cl-defgeneric seq-find (predicate sequence &optional default)
  "Return the first element of SEQUENCE that satisfies PREDICATE, or DEFAULT."
  (let ((found (seq--first-result (lambda (element) (and (funcall predicate element) (list element)))
                                  sequence)))
    (if found (car found) default)))

(defun seq--matcher (item test)
  "Return a predicate that compares an element with ITEM by TEST, by default `equal'."
  (if test
      (lambda (element) (funcall test element item))
    (lambda (element) (equal element item))))

(cl-defgeneric seq-contains-p (sequence item &optional test)
  "Whether an element of SEQUENCE is the same as ITEM by TEST, by default `equal'."
  (and (seq--first-result (seq--matcher item test) sequence) t))

(cl-defgeneric seq-contains (sequence item &optional test)
  "Return the first non-nil element of SEQUENCE that is the same as ITEM by TEST."
  (seq-some (lambda (element) (and (funcall (or test #'equal) item element) element)) sequence))

(cl-defgeneric seq-position (sequence item &optional test)
  "Return the first index in SEQUENCE of ITEM, by TEST, or nil."
  (let ((matches (seq--matcher item test)))
    (seq--first-result (seq--numbering (lambda (element index) (and (funcall matches element) index)))
                       sequence)))

(cl-defgeneric seq-positions (sequence item &optional test)
  "Return the list of all indexes in SEQUENCE of ITEM, by TEST."
  (let ((matches (seq--matcher item test)) positions)
    (seq-do-indexed (lambda (element index) (when (funcall matches element) (push index positions)))
                    sequence)
    (nreverse positions)))

;;; Sets

(defun seq--hashing-pays-p (elements test)
  "Whether a hash table is the quicker way to compare with the list ELEMENTS by TEST."
  (and (memq test '(nil equal eql eq)) (length> elements 16)))

(defun seq--membership (sequence test)
  "Return a predicate for being in SEQUENCE, by TEST."
  (if (and (listp sequence) (seq--hashing-pays-p sequence test))
      (let ((members (make-hash-table :test (or test 'equal))))
        (dolist (element sequence)
          (puthash element t members))
        (lambda (item) (gethash item members)))
    (lambda (item) (seq-contains-p sequence item test))))

(cl-defgeneric seq-uniq (sequence &optional test)
  "Return a list of the elements of SEQUENCE, without those that repeat an earlier one by TEST."
  (let* ((elements (seq--elements sequence))
         (seen (and (seq--hashing-pays-p elements test) (make-hash-table :test (or test 'equal))))
         distinct)
    (dolist (element elements (nreverse distinct))
      (unless (cond (seen (prog1 (gethash element seen) (puthash element t seen)))
                    (test (seq-contains-p distinct element test))
                    (t (member element distinct)))
        (push element distinct)))))

(cl-defgeneric seq-union (sequence1 sequence2 &optional test)
  "Return a list of the distinct elements, by TEST, of SEQUENCE1 and SEQUENCE2."
  (seq-uniq (append (seq--elements sequence1) (seq--elements sequence2)) test))

(defun seq--select (sequence others test wanted)
  "Return the elements of SEQUENCE for which being in OTHERS, by TEST, has the truth WANTED."
  (let ((member-p (seq--membership others test)) selected)
    (dolist (element (reverse (seq--elements sequence)) selected)
      (when (eq (and (funcall member-p element) t) wanted)
        (push element selected)))))

(cl-defgeneric seq-intersection (sequence1 sequence2 &optional test)
  "Return a list of the elements of SEQUENCE1 that are in SEQUENCE2, by TEST."
  (seq--select sequence1 sequence2 test t))

(cl-defgeneric seq-difference (sequence1 sequence2 &optional test)
  "Return a list of the elements of SEQUENCE1 that are not in SEQUENCE2, by TEST."
  (seq--select sequence1 sequence2 test nil))

(cl-defgeneric seq-set-equal-p (sequence1 sequence2 &optional test)
  "Whether SEQUENCE1 and SEQUENCE2 have the same elements, by TEST, in any order."
  (and (seq-every-p (seq--membership sequence2 test) sequence1)
       (seq-every-p (seq--membership sequence1 test) sequence2)))
