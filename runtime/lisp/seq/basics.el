;;; basics.el --- What a kind of sequence must provide, and slicing  -*- lexical-binding: t -*-

;; Every generic function here has only a default body, so that it stays a plain function until a
;; program adds a method.  A new kind of sequence needs methods for `seqp', `seq-elt', `seq-length',
;; `seq-do', `seq-subseq', `seq-copy' and `seq-into-sequence'.

(cl-defgeneric seqp (object)
  "Whether OBJECT is a sequence."
  (sequencep object))

(cl-defgeneric seq-elt (sequence n)
  "Return element N of SEQUENCE, counting from 0."
  (elt sequence n))

(cl-defgeneric (setf seq-elt) (value sequence n)
  "Store VALUE as element N of SEQUENCE."
  (setf (elt sequence n) value))

(cl-defgeneric seq-length (sequence)
  "Return how many elements SEQUENCE has."
  (length sequence))

(cl-defgeneric seq-do (function sequence)
  "Call FUNCTION on each element of SEQUENCE, and return SEQUENCE."
  (mapc function sequence))

(defalias 'seq-each #'seq-do)

(defconst seq--original-do (symbol-function 'seq-do)
  "The definition of `seq-do' before any method was added.")

(defun seq--built-in-p (sequence)
  "Whether SEQUENCE can be walked directly, since no method of `seq-do' could apply."
  (and (sequencep sequence) (eq (symbol-function 'seq-do) seq--original-do)))

(defun seq--elements (sequence)
  "Return the elements of SEQUENCE as a proper list, which must not be changed."
  (cond ((not (seq--built-in-p sequence))
         (let (elements)
           (seq-do (lambda (element) (push element elements)) sequence)
           (nreverse elements)))
        ;; `length' refuses a dotted or circular list.
        ((listp sequence) (length sequence) sequence)
        (t (append sequence nil))))

(cl-defgeneric seq-copy (sequence)
  "Return a shallow copy of SEQUENCE."
  (copy-sequence sequence))

(cl-defgeneric seq-empty-p (sequence)
  "Whether SEQUENCE has no elements."
  (if (listp sequence) (null sequence) (= (seq-length sequence) 0)))

(defun seq-first (sequence)
  "Return the first element of SEQUENCE."
  (seq-elt sequence 0))

(defun seq-rest (sequence)
  "Return SEQUENCE without its first element."
  (seq-drop sequence 1))

(cl-defgeneric seq-random-elt (sequence)
  "Return an element of SEQUENCE, chosen at random."
  (when (seq-empty-p sequence)
    (error "Sequence cannot be empty"))
  (seq-elt sequence (random (seq-length sequence))))

;;; Conversion

(cl-defgeneric seq-into-sequence (sequence)
  "Return SEQUENCE as a list or an array."
  (if (sequencep sequence) sequence (error "Cannot convert %S into a sequence" sequence)))

(cl-defgeneric seq-concatenate (type &rest sequences)
  "Join SEQUENCES into a new one of TYPE: `list', `vector' or `string'."
  (setq sequences (mapcar (lambda (part) (if (recordp part) (seq-into-sequence part) part)) sequences))
  (cond ((eq type 'list) (apply #'append (nconc sequences (list nil))))
        ((eq type 'vector) (apply #'vconcat sequences))
        ((eq type 'string) (apply #'concat sequences))
        (t (error "Not a sequence type name: %S" type))))

(cl-defgeneric seq-into (sequence type)
  "Return SEQUENCE as one of TYPE: `list', `vector' or `string'."
  (if (cond ((eq type 'list) (listp sequence))
            ((eq type 'vector) (vectorp sequence))
            ((eq type 'string) (stringp sequence)))
      sequence
    (seq-concatenate type sequence)))

;;; Slices

(cl-defgeneric seq-subseq (sequence start &optional end)
  "Return the part of SEQUENCE from START to END.  A negative index counts from the end."
  (cond ((or (stringp sequence) (vectorp sequence)) (substring sequence start end))
        ((listp sequence)
         (let* ((from (if (< start 0) (+ start (length sequence)) start))
                (to (cond ((null end) (length sequence))
                          ((< end 0) (+ end (length sequence)))
                          (t end))))
           (when (or (< from 0) (< to from) (length< sequence to))
             (error "Bad bounding indices: %s, %s" start end))
           (take (- to from) (nthcdr from sequence))))
        (t (error "Unsupported sequence: %s" sequence))))

(cl-defgeneric seq-take (sequence n)
  "Return the first N elements of SEQUENCE, or all of them if it has fewer."
  (if (listp sequence)
      (let (front)
        (while (and sequence (> n 0))
          (push (pop sequence) front)
          (setq n (1- n)))
        (nreverse front))
    (seq-subseq sequence 0 (min (max n 0) (seq-length sequence)))))

(cl-defgeneric seq-drop (sequence n)
  "Return SEQUENCE without its first N elements."
  (cond ((listp sequence) (nthcdr n sequence))
        ((> n 0) (seq-subseq sequence (min n (seq-length sequence))))
        (t sequence)))

(defun seq--prefix-length (predicate sequence)
  "Return how many elements at the start of SEQUENCE satisfy PREDICATE."
  (let ((count 0))
    (if (listp sequence)
        (while (and sequence (funcall predicate (pop sequence)))
          (setq count (1+ count)))
      (let ((length (seq-length sequence)))
        (while (and (< count length) (funcall predicate (seq-elt sequence count)))
          (setq count (1+ count)))))
    count))

(cl-defgeneric seq-take-while (predicate sequence)
  "Return the part of SEQUENCE before the first element that fails PREDICATE."
  (seq-take sequence (seq--prefix-length predicate sequence)))

(cl-defgeneric seq-drop-while (predicate sequence)
  "Return the part of SEQUENCE from the first element that fails PREDICATE."
  (seq-drop sequence (seq--prefix-length predicate sequence)))

(cl-defgeneric seq-remove-at-position (sequence n)
  "Return a copy of SEQUENCE without element N."
  (seq-concatenate (if (listp sequence) 'list (type-of sequence))
                   (seq-subseq sequence 0 n)
                   (seq-subseq sequence (1+ n))))

(cl-defgeneric seq-partition (sequence n)
  "Return a list of the successive pieces of SEQUENCE that have N elements; the last may have fewer."
  (let (pieces)
    (cond ((< n 1))
          ((arrayp sequence)
           (let ((length (length sequence)) (start 0))
             (while (< start length)
               (push (seq-subseq sequence start (setq start (min (+ start n) length))) pieces))))
          (t (while (not (seq-empty-p sequence))
               (push (seq-take sequence n) pieces)
               (setq sequence (seq-drop sequence n)))))
    (nreverse pieces)))

(defun seq-split (sequence length)
  "Like `seq-partition' of SEQUENCE, but LENGTH must be positive."
  (when (< length 1)
    (error "Sub-sequence length must be larger than zero"))
  (seq-partition sequence length))
