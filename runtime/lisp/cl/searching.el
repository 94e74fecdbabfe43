;;; searching.el --- Finding and counting in sequences  -*- lexical-binding: t -*-

(defun cl--locate (matcher sequence options want-index)
  "Return the element of SEQUENCE that MATCHER and OPTIONS pick, or if WANT-INDEX its index."
  (cl--check-options options cl--search-options)
  (let ((from-end (plist-get options :from-end))
        (searching t)
        found)
    (cl--do-range (element index sequence searching)
      (when (funcall matcher element)
        (setq found (if want-index index element)
              searching from-end)))
    found))

(cl--define-matching cl-find () (sequence)
  "Return the first element of SEQUENCE that"
  (cl--locate matcher sequence options nil))

(cl--define-matching cl-position () (sequence)
  "Return the index of the first element of SEQUENCE that"
  (cl--locate matcher sequence options t))

(defun cl--count-matches (matcher sequence options)
  "Return how many elements of SEQUENCE, within OPTIONS, MATCHER accepts."
  (cl--check-options options cl--range-options)
  (let ((count 0))
    (cl--do-range (element index sequence)
      (when (funcall matcher element)
        (setq count (1+ count))))
    count))

(cl--define-matching cl-count () (sequence)
  "Count the elements of SEQUENCE that"
  (cl--count-matches matcher sequence options))

(defun cl--matching-tail (matcher list options)
  "Return the tail of LIST whose first element MATCHER accepts, after checking OPTIONS."
  (cl--check-options options cl--test-options)
  (while (and list (not (funcall matcher (car list))))
    (setq list (cdr list)))
  list)

(cl--define-matching cl-member () (list)
  "Return the tail of LIST from the first element that"
  :shortcut (cl--plain-test options)
  (cond ((eq (nth 1 options) 'equal) (member item list))
        ((eq (nth 1 options) 'eq) (memq item list))
        (t (memql item list)))
  (cl--matching-tail matcher list options))

(cl--define-matching cl-assoc () (alist)
  "Return the first pair of ALIST whose car"
  :shortcut (and (null options) (symbolp item)) (assq item alist)
  (car (cl--matching-tail (lambda (pair) (and (consp pair) (funcall matcher (car pair)))) alist options)))

(cl--define-matching cl-rassoc () (alist)
  "Return the first pair of ALIST whose cdr"
  (car (cl--matching-tail (lambda (pair) (and (consp pair) (funcall matcher (cdr pair)))) alist options)))

;;; Two sequences

(defconst cl--pair-options '(:start1 :end1 :start2 :end2 :from-end :test :test-not :key))

(defun cl--as-array (sequence)
  "Return SEQUENCE, as a vector if it is a list."
  (if (listp sequence) (vconcat sequence) sequence))

(defun cl--agreement (same first index1 second index2 limit direction)
  "Count the elements, up to LIMIT, on which the arrays FIRST and SECOND are the SAME.
Start at INDEX1 and INDEX2, and move by DIRECTION."
  (let ((count 0))
    (while (and (< count limit) (funcall same (aref first index1) (aref second index2)))
      (setq count (1+ count)
            index1 (+ index1 direction)
            index2 (+ index2 direction)))
    count))

(defun cl-mismatch (first second &rest options)
  "Return the index in FIRST where it stops agreeing with SECOND, or nil."
  (cl--check-options options cl--pair-options)
  (let* ((start1 (or (plist-get options :start1) 0))
         (start2 (or (plist-get options :start2) 0))
         (end1 (or (plist-get options :end1) (length first)))
         (end2 (or (plist-get options :end2) (length second)))
         (from-end (plist-get options :from-end))
         (agreed (cl--agreement (cl--comparison options)
                                (cl--as-array first) (if from-end (1- end1) start1)
                                (cl--as-array second) (if from-end (1- end2) start2)
                                (min (- end1 start1) (- end2 start2))
                                (if from-end -1 1))))
    (and (< agreed (max (- end1 start1) (- end2 start2)))
         (if from-end (- end1 agreed 1) (+ start1 agreed)))))

(defun cl-search (pattern sequence &rest options)
  "Return the index in SEQUENCE where the elements of PATTERN occur, or nil."
  (cl--check-options options cl--pair-options)
  (let* ((same (cl--comparison options))
         (pattern (cl--as-array pattern))
         (sequence (cl--as-array sequence))
         (start (or (plist-get options :start1) 0))
         (size (max 0 (- (or (plist-get options :end1) (length pattern)) start)))
         (lowest (or (plist-get options :start2) 0))
         (highest (- (or (plist-get options :end2) (length sequence)) size))
         (direction (if (plist-get options :from-end) -1 1))
         (index (if (> direction 0) lowest highest)))
    (while (and (<= lowest index highest) (< (cl--agreement same pattern start sequence index size 1) size))
      (setq index (+ index direction)))
    (and (<= lowest index highest) index)))
