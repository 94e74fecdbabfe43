;;; common-lisp-trigonometry.el --- Circular and hyperbolic functions and their inverses  -*- lexical-binding: t -*-

;;; Commentary:

;; The complex inverses are built from square roots, in Kahan's way, so that the sign of a zero
;; part chooses the side of a branch cut.  Several circular functions are their hyperbolic
;; counterparts turned a quarter, or the reverse.

;;; Code:

(require 'common-lisp-exponentials)

;;;; The real functions that Emacs lacks

(defun cl:%log1p (x)
  "Return the logarithm of 1 + X, accurately even for a tiny X."
  (let ((sum (+ 1 x)))
    (if (= sum 1) x (* (log sum) (/ x (- sum 1))))))

(defun cl:%expm1 (x)
  "Return e to the X, less 1, accurately even for a tiny X."
  (let ((power (exp x)))
    (if (= power 1) x (* (- power 1) (/ x (log power))))))

(defun cl:%half-exp (x)
  "Return half of e to the X, even if the whole would overflow."
  (if (< x 709) (/ (exp x) 2) (* (/ (exp (/ x 2)) 2) (exp (/ x 2)))))

(defun cl:%sinh (x)
  (if (< (abs x) 1)
      (/ (- (cl:%expm1 x) (cl:%expm1 (- x))) 2)
    (- (cl:%half-exp x) (cl:%half-exp (- x)))))

(defun cl:%cosh (x)
  (+ (cl:%half-exp x) (cl:%half-exp (- x))))

(defun cl:%asinh (x)
  (let ((size (abs x)))
    (copysign (if (> size 1e9)
                  (+ (log size) (log 2))
                (cl:%log1p (+ size (/ (* x x) (1+ (sqrt (1+ (* x x))))))))
              x)))

;;;; The complex functions, of the floats X and Y in X + Yi

(defun cl:%complex-sinh (x y)
  (cl:complex (* (cl:%sinh x) (cos y)) (* (cl:%cosh x) (sin y))))

(defun cl:%complex-cosh (x y)
  (cl:complex (* (cl:%cosh x) (cos y)) (* (cl:%sinh x) (sin y))))

(defun cl:%complex-tanh (x y)
  (if (> (abs x) 20)
      (cl:complex (copysign 1.0 x) (* 4 (sin y) (cos y) (exp (* -2 (abs x)))))
    (let* ((sinh (cl:%sinh x))
           (divisor (+ (* sinh sinh) (* (cos y) (cos y)))))
      (cl:complex (/ (* sinh (cl:%cosh x)) divisor) (/ (* (sin y) (cos y)) divisor)))))

(defmacro cl:%with-roots (first second &rest body)
  "Evaluate BODY with ar+ai and br+bi the square roots of FIRST and SECOND, each (REAL IMAGINARY)."
  (declare (indent 2))
  `(let ((a (cl:%complex-sqrt ,@first))
         (b (cl:%complex-sqrt ,@second)))
     (cl:%with-float-parts (ar ai a)
       (cl:%with-float-parts (br bi b) ,@body))))

(defun cl:%complex-asin (x y)
  (cl:%with-roots ((- 1 x) (- y)) ((+ 1 x) y)
    (cl:complex (atan x (- (* ar br) (* ai bi))) (cl:%asinh (- (* ar bi) (* ai br))))))

(defun cl:%complex-acos (x y)
  (cl:%with-roots ((- 1 x) (- y)) ((+ 1 x) y)
    (cl:complex (* 2 (atan ar br)) (cl:%asinh (- (* br ai) (* bi ar))))))

(defun cl:%complex-acosh (x y)
  (cl:%with-roots ((- x 1) y) ((+ x 1) y)
    (cl:complex (cl:%asinh (+ (* ar br) (* ai bi))) (* 2 (atan ai br)))))

(defun cl:%complex-atanh (x y)
  (let* ((size (abs x))
         (to-pole (cl:%hypotenuse (- 1 size) y)))
    (cl:complex (copysign (if (< to-pole 0.5)
                              (/ (- (log (cl:%hypotenuse (+ 1 size) y)) (log to-pole)) 2)
                            (/ (cl:%log1p (* 4 (/ size to-pole to-pole))) 4))
                          x)
                (/ (atan y (/ (- (* (- 1 x) (+ 1 x)) (* y y)) 2)) 2))))

(defun cl:%turned (function x y)
  "Return -i times the complex FUNCTION of i times X + Yi."
  (let ((result (funcall function (- y) x)))
    (cl:complex (cl:imagpart result) (- (cl:realpart result)))))

;;;; On any number

(defmacro cl:%real-or-complex (number domain real complex)
  "Evaluate REAL if the variable NUMBER is a real for which DOMAIN holds, else COMPLEX.
The three forms see the parts of NUMBER as the floats `x' and `y'."
  (declare (indent 2))
  `(cl:%with-float-parts (x y ,number)
     (if (and (cl:realp ,number) ,domain) (cl:%finite ,real) ,complex)))

(defun cl:sin (radians)
  "Return the sine of RADIANS."
  (cl:%real-or-complex radians t (sin x) (cl:%turned #'cl:%complex-sinh x y)))

(defun cl:cos (radians)
  "Return the cosine of RADIANS."
  (cl:%real-or-complex radians t (cos x) (cl:%complex-cosh (- y) x)))

(defun cl:tan (radians)
  "Return the tangent of RADIANS."
  (cl:%real-or-complex radians t (tan x) (cl:%turned #'cl:%complex-tanh x y)))

(defun cl:asin (number)
  "Return the principal arc sine of NUMBER."
  (cl:%real-or-complex number (<= -1 x 1) (asin x) (cl:%complex-asin x y)))

(defun cl:acos (number)
  "Return the principal arc cosine of NUMBER."
  (cl:%real-or-complex number (<= -1 x 1) (acos x) (cl:%complex-acos x y)))

(defun cl:atan (number &optional abscissa)
  "Return the principal arc tangent of NUMBER, or the angle of the point (ABSCISSA, NUMBER)."
  (if abscissa
      (atan (cl:float number) (cl:float abscissa))
    (cl:%real-or-complex number t (atan x) (cl:%turned #'cl:%complex-atanh x y))))

(defun cl:sinh (number)
  "Return the hyperbolic sine of NUMBER."
  (cl:%real-or-complex number t (cl:%sinh x) (cl:%complex-sinh x y)))

(defun cl:cosh (number)
  "Return the hyperbolic cosine of NUMBER."
  (cl:%real-or-complex number t (cl:%cosh x) (cl:%complex-cosh x y)))

(defun cl:tanh (number)
  "Return the hyperbolic tangent of NUMBER."
  (cl:%real-or-complex number t (cl:realpart (cl:%complex-tanh x y)) (cl:%complex-tanh x y)))

(defun cl:asinh (number)
  "Return the principal inverse hyperbolic sine of NUMBER."
  (cl:%real-or-complex number t (cl:%asinh x) (cl:%turned #'cl:%complex-asin x y)))

(defun cl:acosh (number)
  "Return the principal inverse hyperbolic cosine of NUMBER."
  (cl:%real-or-complex number (>= x 1) (cl:realpart (cl:%complex-acosh x y)) (cl:%complex-acosh x y)))

(defun cl:atanh (number)
  "Return the principal inverse hyperbolic tangent of NUMBER."
  (cl:%real-or-complex number (<= -1 x 1) (cl:realpart (cl:%complex-atanh x y)) (cl:%complex-atanh x y)))

(provide 'common-lisp-trigonometry)
