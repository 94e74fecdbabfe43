;;; common-lisp-division.el --- Quotients and remainders  -*- lexical-binding: t -*-

(require 'common-lisp-arithmetic)
(require 'common-lisp-values)

(defun cl:%quotient (rounding real divisor)
  "Return REAL over DIVISOR, made an integer by ROUNDING: Emacs's `floor' or one of its kin."
  (cl:%check cl:realp real)
  (cl:%check cl:realp divisor)
  (if (or (floatp real) (floatp divisor))
      (funcall rounding (cl:%divide real divisor))
    (funcall rounding
             (* (cl:numerator real) (cl:denominator divisor))
             (* (cl:denominator real) (cl:numerator divisor)))))

(defun cl:%remainder (quotient real divisor)
  "Return what is left of REAL after QUOTIENT times DIVISOR."
  ;; If floats divided evenly, multiplying back could only add a rounding error, of either sign.
  (if (and (or (floatp real) (floatp divisor)) (/= quotient 0) (= quotient (cl:%divide real divisor)))
      0.0
    (cl:%subtract real (cl:%multiply quotient divisor))))

(defun cl:%divide-rounding (rounding real divisor &optional as-float)
  "Return the quotient by ROUNDING of REAL and DIVISOR, a float if AS-FLOAT, and the remainder."
  (let* ((divisor (or divisor 1))
         (quotient (cl:%quotient rounding real divisor)))
    (cl:values (if as-float (cl:float quotient) quotient) (cl:%remainder quotient real divisor))))

(defun cl:floor (real &optional divisor)
  "Return REAL over DIVISOR rounded down, and the remainder."
  (cl:%divide-rounding #'floor real divisor))

(defun cl:ceiling (real &optional divisor)
  "Return REAL over DIVISOR rounded up, and the remainder."
  (cl:%divide-rounding #'ceiling real divisor))

(defun cl:truncate (real &optional divisor)
  "Return REAL over DIVISOR rounded toward zero, and the remainder."
  (cl:%divide-rounding #'truncate real divisor))

(defun cl:round (real &optional divisor)
  "Return REAL over DIVISOR rounded to the nearest integer, halves to even, and the remainder."
  (cl:%divide-rounding #'round real divisor))

(defun cl:ffloor (real &optional divisor)
  "Like `cl:floor' of REAL and DIVISOR, with a float quotient."
  (cl:%divide-rounding #'floor real divisor t))

(defun cl:fceiling (real &optional divisor)
  "Like `cl:ceiling' of REAL and DIVISOR, with a float quotient."
  (cl:%divide-rounding #'ceiling real divisor t))

(defun cl:ftruncate (real &optional divisor)
  "Like `cl:truncate' of REAL and DIVISOR, with a float quotient."
  (cl:%divide-rounding #'truncate real divisor t))

(defun cl:fround (real &optional divisor)
  "Like `cl:round' of REAL and DIVISOR, with a float quotient."
  (cl:%divide-rounding #'round real divisor t))

(defun cl:mod (real divisor)
  "Return the remainder of `cl:floor' of REAL and DIVISOR."
  (cl:%remainder (cl:%quotient #'floor real divisor) real divisor))

(defun cl:rem (real divisor)
  "Return the remainder of `cl:truncate' of REAL and DIVISOR."
  (cl:%remainder (cl:%quotient #'truncate real divisor) real divisor))

(provide 'common-lisp-division)
