;;; xemacs-types-bit-vectors.el --- Vectors of 0 and 1  -*- lexical-binding: t -*-

(require 'xemacs-types-records)

(defun xemacs:bit-vector-p (object)
  "Return t if OBJECT is a bit vector."
  (xemacs--is object 'xemacs:bit-vector))

(defun xemacs--flag (bit)
  "Return t for the BIT 1 and nil for 0."
  (cond ((eq bit 1) t)
        ((eq bit 0) nil)
        (t (signal 'wrong-type-argument (list 'bitp bit)))))

(defun xemacs--flags (vector &optional index)
  "Return the bool-vector inside VECTOR, after checking that INDEX lies in it."
  (let ((flags (aref vector 1)))
    (when (and (integerp index) (not (< -1 index (length flags))))
      (signal 'args-out-of-range (list vector index)))
    flags))

(defun xemacs--bits (sequence)
  "Return SEQUENCE, or a list of its bits if it is a bit vector."
  (if (xemacs:bit-vector-p sequence)
      (mapcar (lambda (flag) (if flag 1 0)) (xemacs--flags sequence))
    sequence))

(defun xemacs:make-bit-vector (length bit)
  "Return a bit vector of LENGTH elements, each BIT."
  (record 'xemacs:bit-vector (make-bool-vector length (xemacs--flag bit))))

(defun xemacs:bvconcat (&rest sequences)
  "Return a bit vector of all the elements of SEQUENCES."
  (let ((bits (apply #'vconcat (mapcar #'xemacs--bits sequences))))
    (record 'xemacs:bit-vector (apply #'bool-vector (mapcar #'xemacs--flag bits)))))

(defun xemacs:bit-vector (&rest bits)
  "Return a bit vector of BITS."
  (xemacs:bvconcat bits))

(defun xemacs:length (sequence)
  "Return the length of SEQUENCE, which may be a bit vector."
  (length (if (xemacs:bit-vector-p sequence) (xemacs--flags sequence) sequence)))

(defun xemacs:aref (array index)
  "Return the element at INDEX of ARRAY, which may be a bit vector."
  (cond ((not (xemacs:bit-vector-p array)) (aref array index))
        ((aref (xemacs--flags array index) index) 1)
        (t 0)))

(defun xemacs:aset (array index element)
  "Store ELEMENT at INDEX of ARRAY, which may be a bit vector, and return it."
  (if (xemacs:bit-vector-p array)
      (aset (xemacs--flags array index) index (xemacs--flag element))
    (aset array index element))
  element)

(gv-define-simple-setter xemacs:aref xemacs:aset)

(defun xemacs--bit-vector-text (vector)
  "Return the printed form of the bit vector VECTOR."
  (concat "#*" (mapcar (lambda (bit) (+ ?0 bit)) (xemacs--bits vector))))

(provide 'xemacs-types-bit-vectors)
