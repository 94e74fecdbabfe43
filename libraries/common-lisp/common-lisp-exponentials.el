;;; common-lisp-exponentials.el --- Powers, roots and logarithms  -*- lexical-binding: t -*-

;;; Commentary:

;; On a branch cut the sign of the zero part chooses the side, and a real has the imaginary part +0.0.

;;; Code:

(require 'common-lisp-arithmetic)
(require 'common-lisp-comparison)

(defconst cl:pi float-pi "The ratio of a circle's circumference to its diameter.")

(defun cl:phase (number)
  "Return the angle of NUMBER from the positive real axis, from -pi to pi."
  (if (cl:realp number)
      (if (cl:minusp number) cl:pi 0.0)
    (cl:%with-float-parts (x y number) (atan y x))))

(defun cl:exp (number)
  "Return e to the power NUMBER."
  (cl:%with-float-parts (x y number)
    (if (cl:realp number)
        (cl:%finite (exp x))
      (cl:complex (* (exp x) (cos y)) (* (exp x) (sin y))))))

(defun cl:cis (radians)
  "Return e to the power i times RADIANS."
  (cl:%with-float-parts (x y radians) (cl:exp (cl:complex (- y) x))))

;;;; Logarithms

(defun cl:%log-magnitude (number)
  "Return the natural logarithm of the magnitude of NUMBER, which may be beyond the range of floats."
  (cond ((cl:zerop number) (cl:%division-by-zero))
        ((cl:complexp number)
         (cl:%with-float-parts (x y number)
           (if (< (max (abs x) (abs y)) 1e308)
               (log (cl:%hypotenuse x y))
             (+ (log (cl:%hypotenuse (/ x 2) (/ y 2))) (log 2)))))
        ((or (floatp number) (< (abs (cl:%binary-exponent number)) 1000))
         (log (abs (cl:float number))))
        (t (let ((exponent (cl:%binary-exponent number)))
             (+ (cl:%log-magnitude (cl:* number (cl:%scale 1 (- exponent)))) (* exponent (log 2)))))))

(defun cl:log (number &optional base)
  "Return the principal logarithm of NUMBER to BASE, by default e."
  (cond (base (cl:%divide (cl:log number) (cl:log base)))
        ((and (cl:realp number) (cl:plusp number)) (cl:%log-magnitude number))
        (t (cl:complex (cl:%log-magnitude number) (cl:phase number)))))

;;;; Roots and powers

(defun cl:%complex-sqrt (x y)
  "Return the principal square root of X + Yi, from floats, as a complex."
  (let* ((half-scale (/ (cl:%common-exponent x y) 2))
         (scaled-x (ldexp x (* -2 half-scale)))
         (scaled-y (ldexp y (* -2 half-scale)))
         ;; Finding the larger part first, and the other from it, avoids cancellation.
         (larger (ldexp (sqrt (/ (+ (abs scaled-x) (cl:%hypotenuse scaled-x scaled-y)) 2)) half-scale))
         (smaller (if (zerop larger) 0.0 (/ (abs y) (* 2 larger)))))
    (if (< x 0)
        (cl:complex smaller (copysign larger y))
      (cl:complex larger (copysign smaller y)))))

(defun cl:sqrt (number)
  "Return the principal square root of NUMBER."
  (cl:%with-float-parts (x y number)
    (if (and (cl:realp number) (>= x 0)) (sqrt x) (cl:%complex-sqrt x y))))

(defun cl:%integer-power (base power)
  "Return BASE to the integer POWER, exactly if BASE is exact."
  (cond ((floatp base) (cl:%finite (expt base (cl:float power))))
        ((< power 0) (cl:%integer-power (cl:/ base) (- power)))
        ((cl:rationalp base)
         (cl:%reduced-ratio (expt (cl:numerator base) power) (expt (cl:denominator base) power)))
        (t (let ((result (if (floatp (cl:realpart base)) (cl:complex 1.0) 1)))
             (while (> power 0)
               (when (cl:oddp power) (setq result (cl:%multiply result base)))
               (setq power (ash power -1))
               (when (> power 0) (setq base (cl:%multiply base base))))
             result))))

(defun cl:expt (base power)
  "Return the principal value of BASE to the POWER: exact for an exact BASE and an integer POWER."
  (cond ((integerp power) (cl:%integer-power base power))
        ((cl:zerop power) (cl:1+ (cl:* base power)))
        ((cl:zerop base)
         (if (cl:plusp (cl:realpart power)) (cl:* base power) (cl:%division-by-zero)))
        ((and (cl:realp base) (cl:realp power)
              (or (cl:plusp base) (integerp (cl:rational power))))
         (cl:%finite (expt (cl:float base) (cl:float power))))
        (t (cl:exp (cl:* power (cl:log base))))))

(provide 'common-lisp-exponentials)
