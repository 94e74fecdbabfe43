;;; editing.el --- Removing, replacing and sorting the elements of sequences  -*- lexical-binding: t -*-

(defun cl--chosen-indexes (matcher sequence options)
  "Return the ascending indexes of the elements of SEQUENCE that MATCHER and OPTIONS pick."
  (cl--check-options options cl--edit-options)
  (let* ((count (plist-get options :count))
         (from-end (plist-get options :from-end))
         (found 0)
         indexes)
    (cl--do-range (element index sequence (or (null count) from-end (< found count)))
      (when (funcall matcher element)
        (setq indexes (cons index indexes)
              found (1+ found))))
    (setq indexes (nreverse indexes))
    (if (and count (> found count)) (nthcdr (- found count) indexes) indexes)))

(defun cl--delete-indexes (indexes sequence)
  "Return SEQUENCE without the elements at the ascending INDEXES, reusing a list's cells."
  (if (null indexes)
      sequence
    (let* ((anchor (cons nil (if (listp sequence) sequence (append sequence nil))))
           (before anchor)
           (position 0))
      (dolist (index indexes)
        (setq before (nthcdr (- index position) before)
              position (1+ index))
        (setcdr before (cddr before)))
      (cl--like sequence (cdr anchor)))))

(defun cl--remove-indexes (indexes sequence)
  "Return SEQUENCE, unchanged, without the elements at the ascending INDEXES."
  (cl--delete-indexes indexes (if (and indexes (listp sequence)) (copy-sequence sequence) sequence)))

(defun cl--remove-matches (matcher sequence options)
  "Return SEQUENCE, unchanged, without the elements that MATCHER and OPTIONS pick."
  (if (or options (nlistp sequence))
      (cl--remove-indexes (cl--chosen-indexes matcher sequence options) sequence)
    (while (and sequence (funcall matcher (car sequence)))
      (setq sequence (cdr sequence)))
    (let ((kept (list (car sequence)))
          removed)
      (dolist (element (cdr sequence))
        (if (funcall matcher element) (setq removed t) (push element kept)))
      (if removed (nreverse kept) sequence))))

(cl--define-matching cl-remove () (sequence)
  "Return SEQUENCE without the elements that"
  (cl--remove-matches matcher sequence options))

(cl--define-matching cl-delete () (sequence)
  "Destructively remove from SEQUENCE the elements that"
  (cl--delete-indexes (cl--chosen-indexes matcher sequence options) sequence))

(defun cl--store-at (indexes new sequence)
  "Store NEW in SEQUENCE at the ascending INDEXES, and return SEQUENCE."
  (let ((tail sequence) (position 0))
    (dolist (index indexes sequence)
      (if (nlistp sequence)
          (aset sequence index new)
        (setq tail (nthcdr (- index position) tail)
              position index)
        (setcar tail new)))))

(cl--define-matching cl-substitute (new) (sequence)
  "Return SEQUENCE with NEW for the elements that"
  (let ((indexes (cl--chosen-indexes matcher sequence options)))
    (cl--store-at indexes new (if indexes (copy-sequence sequence) sequence))))

(cl--define-matching cl-nsubstitute (new) (sequence)
  "Store NEW over the elements of SEQUENCE that"
  (cl--store-at (cl--chosen-indexes matcher sequence options) new sequence))

;;; Duplicates

(defun cl--duplicate-indexes (sequence options)
  "Return the ascending indexes of the elements of SEQUENCE that OPTIONS call redundant."
  (cl--check-options options cl--search-options)
  (let* ((key (plist-get options :key))
         (test (cl--test-of options))
         (keep-first (plist-get options :from-end))
         (table (and (memq test '(eq eql equal)) (> (length sequence) 24) (make-hash-table :test test)))
         entries seen indexes)
    (cl--do-range (element index sequence)
      (push (cons index (if key (funcall key element) element)) entries))
    ;; Start from the end whose elements survive.
    (dolist (entry (if keep-first (nreverse entries) entries))
      (let* ((value (cdr entry))
             (others seen)
             (redundant (if table
                            (prog1 (gethash value table) (puthash value t table))
                          (while (and others (not (if keep-first
                                                      (funcall test (car others) value)
                                                    (funcall test value (car others)))))
                            (setq others (cdr others)))
                          others)))
        (when redundant
          (push (car entry) indexes))
        (unless (and redundant keep-first)
          (push value seen))))
    (if keep-first (nreverse indexes) indexes)))

(defun cl-remove-duplicates (sequence &rest options)
  "Return SEQUENCE with only the last of the elements that match each other."
  (cl--remove-indexes (cl--duplicate-indexes sequence options) sequence))

(defun cl-delete-duplicates (sequence &rest options)
  "Like `cl-remove-duplicates', but reuse the cells of SEQUENCE."
  (cl--delete-indexes (cl--duplicate-indexes sequence options) sequence))

;;; Ranges

(defun cl-fill (sequence item &rest options)
  "Store ITEM in each element of SEQUENCE, and return SEQUENCE."
  (cl--check-options options '(:start :end))
  (cl--store-at (cl--chosen-indexes (lambda (_) t) sequence options) item sequence))

(defun cl-replace (target source &rest options)
  "Copy the elements of SOURCE over those of TARGET, and return TARGET."
  (cl--check-options options '(:start1 :end1 :start2 :end2))
  (let* ((index (or (plist-get options :start1) 0))
         (from (or (plist-get options :start2) 0))
         (end (min (length target)
                   (or (plist-get options :end1) (length target))
                   (+ index (- (min (length source) (or (plist-get options :end2) (length source))) from))))
         (source (if (eq source target) (vconcat source) (cl--as-array source)))
         (tail (and (listp target) (nthcdr index target))))
    (while (< index end)
      (if tail (setcar tail (aref source from)) (aset target index (aref source from)))
      (setq tail (cdr tail) index (1+ index) from (1+ from)))
    target))

(defun cl-subseq (sequence start &optional end)
  "Return the part of SEQUENCE from START to END; negative ones count from its end."
  (seq-subseq sequence start end))

(gv-define-setter cl-subseq (new sequence start &optional end)
  (macroexp-let2 nil new new
    `(progn (cl-replace ,sequence ,new :start1 ,start :end1 ,end) ,new)))

(defun cl-concatenate (type &rest sequences)
  "Join SEQUENCES into one of TYPE."
  (apply #'seq-concatenate type sequences))

;;; Order

(defun cl--ordering (predicate options)
  "Return PREDICATE, applied to the :key of OPTIONS."
  (cl--check-options options '(:key))
  (cl--comparison (list :test predicate :key (plist-get options :key))))

(defun cl-sort (sequence predicate &rest options)
  "Sort SEQUENCE by PREDICATE, stably and destructively."
  (let ((before (if options (cl--ordering predicate options) predicate)))
    (if (or (listp sequence) (vectorp sequence))
        (sort sequence before)
      (cl-replace sequence (sort (append sequence nil) before)))))

(defalias 'cl-stable-sort #'cl-sort)

(defun cl-merge (type first second predicate &rest options)
  "Merge FIRST and SECOND, each sorted by PREDICATE, into a sequence of TYPE."
  (let ((before (cl--ordering predicate options))
        (first (append first nil))
        (second (append second nil))
        merged)
    (while (and first second)
      (push (if (funcall before (car second) (car first)) (pop second) (pop first)) merged))
    (cl--as-sequence (nconc (nreverse merged) first second) type)))
