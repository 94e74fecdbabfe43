;;; common-lisp-arrays.el --- Arrays of any rank, specialised arrays and fill pointers  -*- lexical-binding: t -*-

(eval-when-compile (require 'cl-lib))
(require 'common-lisp-element-types)

;;;; The record

(defun cl:%make-array (elements dimensions type &optional fill-pointer adjustable)
  (record 'cl:array elements dimensions type (cl:%integer-range type) fill-pointer adjustable))

(defmacro cl:%elements (array) "The Emacs array of the elements, in row-major order." `(aref ,array 1))
(defmacro cl:%dimensions (array) `(aref ,array 2))
(defmacro cl:%element-type (array) `(aref ,array 3))
(defmacro cl:%element-range (array) "The range of the element type, if it is of integers." `(aref ,array 4))
(defmacro cl:%fill-pointer (array) `(aref ,array 5))
(defmacro cl:%adjustable (array) `(aref ,array 6))

(defun cl:arrayp (object)
  "Return t if OBJECT is an array from `cl:make-array', an Emacs vector or a string."
  (or (cl:%is object 'cl:array) (vectorp object) (stringp object)))

(defun cl:%array (array)
  "Return the record of ARRAY.  That of an Emacs vector or a string is a view of it."
  (if (cl:%is array 'cl:array)
      array
    (cl:%make-array (cl:%check cl:arrayp array) (list (length array)) (if (stringp array) 'character t))))

(defun cl:%element (array object)
  "Return OBJECT, which must be of the element type of the record ARRAY."
  (if (pcase (cl:%element-type array)
        ('t t)
        ('double-float (floatp object))
        ('character (characterp object))
        (_ (cl:%in-range-p object (cl:%element-range array))))
      object
    (cl:%refuse (cl:%element-type array) object)))

;;;; Making one

(defun cl:%active-elements (sequence)
  "Return a list of the elements of SEQUENCE, up to its fill pointer if it has one."
  (if (recordp sequence)
      (append (substring (cl:%elements sequence) 0 (cl:length sequence)) nil)
    (append sequence nil)))

(defun cl:%fill (array contents dimensions start)
  "Store CONTENTS, sequences nested as DIMENSIONS, into ARRAY from START; return where they end."
  (cond ((null dimensions)
         (aset (cl:%elements array) start (cl:%element array contents))
         (1+ start))
        ((/= (cl:length contents) (car dimensions))
         (error "Initial contents do not have the dimensions %S" (cl:%dimensions array)))
        (t (dolist (part (cl:%active-elements contents) start)
             (setq start (cl:%fill array part (cdr dimensions) start))))))

(cl-defun cl:make-array (dimensions &key (element-type t) (initial-element nil has-element)
                                    (initial-contents nil has-contents) fill-pointer adjustable)
  "Return an array of DIMENSIONS, which is a list of lengths or one length.
It holds INITIAL-ELEMENT throughout, or the nested sequences INITIAL-CONTENTS, and only ever
objects of ELEMENT-TYPE.  A vector may have a FILL-POINTER, t meaning its length, and can
then grow if it is ADJUSTABLE."
  (let* ((dimensions (mapcar (lambda (length) (cl:%check natnump length)) (ensure-list dimensions)))
         (type (cl:%upgraded-type element-type))
         (array (cl:%make-array nil dimensions type nil adjustable)))
    (cond ((> (length dimensions) 64) (error "An array has at most 64 dimensions"))
          ((and has-element has-contents) (error "Both an initial element and initial contents"))
          ((and fill-pointer (/= (length dimensions) 1)) (error "Only a vector can have a fill pointer")))
    (setf (cl:%elements array)
          (make-vector (apply #'* dimensions)
                       (if has-element (cl:%element array initial-element) (cl:%blank-element array))))
    (when has-contents (cl:%fill array initial-contents dimensions 0))
    (when fill-pointer
      (setf (cl:%fill-pointer array) (car dimensions))
      (unless (eq fill-pointer t) (cl:%set-fill-pointer array fill-pointer)))
    array))

(defun cl:%blank-element (array)
  "Return what the record ARRAY holds where nothing has been stored."
  (pcase (cl:%element-type array)
    ('t nil)
    ('double-float 0.0)
    (_ 0)))

;;;; Shape

(defun cl:array-rank (array)
  "Return the number of dimensions of ARRAY."
  (length (cl:%dimensions (cl:%array array))))

(defun cl:array-dimensions (array)
  "Return a list of the dimensions of ARRAY."
  (copy-sequence (cl:%dimensions (cl:%array array))))

(defun cl:array-dimension (array axis)
  "Return dimension number AXIS of ARRAY."
  (or (nth (cl:%check natnump axis) (cl:%dimensions (cl:%array array)))
      (signal 'args-out-of-range (list array axis))))

(defun cl:array-total-size (array)
  "Return the number of elements of ARRAY, whatever its fill pointer."
  (length (cl:%elements (cl:%array array))))

(defun cl:array-element-type (array)
  "Return the type of the objects that ARRAY can hold."
  (cl:%element-type (cl:%array array)))

(defun cl:length (sequence)
  "Return the length of SEQUENCE, or its fill pointer if it has one."
  (cond ((not (cl:%is sequence 'cl:array)) (length (cl:%check sequencep sequence)))
        ((cl:%fill-pointer sequence))
        ((= (cl:array-rank sequence) 1) (cl:array-total-size sequence))
        (t (cl:%refuse 'sequencep sequence))))

;;;; Elements

(defun cl:%index-or-nil (array subscripts)
  "Return the row-major index of SUBSCRIPTS in ARRAY, or nil if one is out of bounds."
  (let ((dimensions (cl:%dimensions (cl:%array array)))
        (index 0))
    (unless (= (length subscripts) (length dimensions))
      (error "Subscripts %S for an array of rank %d" subscripts (length dimensions)))
    (dolist (subscript subscripts index)
      (let ((dimension (pop dimensions)))
        (setq index (and (< -1 (cl:%check integerp subscript) dimension)
                         index
                         (+ (* index dimension) subscript)))))))

(defun cl:%index (array subscripts)
  (or (cl:%index-or-nil array subscripts) (signal 'args-out-of-range (cons array subscripts))))

(defun cl:array-in-bounds-p (array &rest subscripts)
  "Return t if ARRAY has an element at SUBSCRIPTS."
  (and (cl:%index-or-nil array subscripts) t))

(defun cl:array-row-major-index (array &rest subscripts)
  "Return the position in row-major order of the element of ARRAY at SUBSCRIPTS."
  (cl:%index array subscripts))

(defun cl:row-major-aref (array index)
  "Return the element of ARRAY at INDEX in row-major order."
  (aref (cl:%elements (cl:%array array)) index))

(defun cl:%set-row-major-aref (array index element)
  (let ((array (cl:%array array)))
    (aset (cl:%elements array) index (cl:%element array element))))

(gv-define-simple-setter cl:row-major-aref cl:%set-row-major-aref)

(defun cl:aref (array &rest subscripts)
  "Return the element of ARRAY at SUBSCRIPTS, whatever its fill pointer."
  (cl:row-major-aref array (cl:%index array subscripts)))

(defun cl:%set-aref (array subscripts element)
  (cl:%set-row-major-aref array (cl:%index array subscripts) element))

(gv-define-setter cl:aref (element array &rest subscripts)
  `(cl:%set-aref ,array (list ,@subscripts) ,element))

;;;; Fill pointers

(defun cl:array-has-fill-pointer-p (array)
  "Return t if ARRAY has a fill pointer."
  (and (cl:%fill-pointer (cl:%array array)) t))

(defun cl:fill-pointer (vector)
  "Return the fill pointer of VECTOR."
  (cl:%fill-pointer (cl:%check cl:array-has-fill-pointer-p vector)))

(defun cl:%set-fill-pointer (vector position)
  (cl:%check cl:array-has-fill-pointer-p vector)
  (unless (<= 0 (cl:%check integerp position) (cl:array-total-size vector))
    (signal 'args-out-of-range (list vector position)))
  (setf (cl:%fill-pointer vector) position))

(gv-define-simple-setter cl:fill-pointer cl:%set-fill-pointer)

(defun cl:vector-push (element vector)
  "Store ELEMENT at the fill pointer of VECTOR and advance it.
Return the index used, or nil if VECTOR is full."
  (let ((index (cl:fill-pointer vector)))
    (when (< index (cl:array-total-size vector))
      (cl:%set-row-major-aref vector index element)
      (setf (cl:%fill-pointer vector) (1+ index))
      index)))

(defun cl:vector-push-extend (element vector &optional extension)
  "Like `cl:vector-push' of ELEMENT, but first lengthen a full VECTOR, by at least EXTENSION."
  (or (cl:vector-push element vector)
      (let ((added (max (cl:array-total-size vector) (or extension 1) 1)))
        (unless (cl:%adjustable vector) (error "The vector is full and not adjustable"))
        (cl:%element vector element)
        (setf (cl:%elements vector)
              (vconcat (cl:%elements vector) (make-vector added (cl:%blank-element vector))))
        (setf (cl:%dimensions vector) (list (cl:array-total-size vector)))
        (cl:vector-push element vector))))

(defun cl:vector-pop (vector)
  "Move the fill pointer of VECTOR back, and return the element that it passes."
  (cl:row-major-aref vector (cl:%set-fill-pointer vector (1- (cl:fill-pointer vector)))))

(provide 'common-lisp-arrays)
