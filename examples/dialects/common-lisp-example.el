;;; common-lisp-example.el --- Exact arithmetic on a matrix, and roots that are complex  -*- lexical-binding: t -*-

;; el2js run examples/dialects/common-lisp-example.el

(require 'common-lisp)

(defun hilbert-matrix (size)
  "Return the Hilbert matrix of SIZE rows, whose elements are ratios."
  (let ((matrix (cl:make-array (list size size))))
    (dotimes (row size)
      (dotimes (column size)
        (setf (cl:aref matrix row column) (cl:/ (+ row column 1)))))
    matrix))

(defun matrix-trace (matrix)
  "Return the sum of the diagonal of MATRIX."
  (let ((sum 0))
    (dotimes (index (cl:array-dimension matrix 0))
      (cl:incf sum (cl:aref matrix index index)))
    sum))

(defun quadratic-roots (a b c)
  "Return as two values the roots of Ax^2 + Bx + C."
  (let ((root (cl:sqrt (cl:- (cl:* b b) (cl:* 4 a c)))))
    (cl:values (cl:/ (cl:- root b) 2 a) (cl:/ (cl:+ root b) -2 a))))

(defun show (object)
  (princ (cl:prin1-to-string object))
  (terpri))

(show (hilbert-matrix 3))
(cl:multiple-value-bind (whole fraction) (cl:floor (matrix-trace (hilbert-matrix 3)))
  (show (list whole fraction)))
(show (cl:multiple-value-list (quadratic-roots 1 2 5)))
(show (cl:merge-pathnames "out/roots" "/srv/data/input.txt"))
