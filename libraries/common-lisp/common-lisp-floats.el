;;; common-lisp-floats.el --- The limits and the parts of floats  -*- lexical-binding: t -*-

(require 'common-lisp-arithmetic)
(require 'common-lisp-comparison)
(require 'common-lisp-values)

;;;; Limits

(defconst cl:most-positive-fixnum most-positive-fixnum "The greatest fixnum.")
(defconst cl:most-negative-fixnum most-negative-fixnum "The least fixnum.")

(defmacro cl:%define-float-limit (template value documentation)
  "Define a constant of VALUE and DOCUMENTATION for each float format, whose name fills TEMPLATE."
  (declare (indent 2))
  `(progn ,@(mapcar (lambda (format) `(defconst ,(intern (format template format)) ,value ,documentation))
                    '(short single double long))))

(cl:%define-float-limit "cl:most-positive-%s-float" 1.7976931348623157e308
  "The greatest float.")
(cl:%define-float-limit "cl:most-negative-%s-float" -1.7976931348623157e308
  "The least float.")
(cl:%define-float-limit "cl:least-positive-%s-float" 5e-324
  "The positive float nearest to zero.")
(cl:%define-float-limit "cl:least-negative-%s-float" -5e-324
  "The negative float nearest to zero.")
(cl:%define-float-limit "cl:%s-float-epsilon" 1.1102230246251568e-16
  "The least float that changes 1.0 when added to it.")
(cl:%define-float-limit "cl:%s-float-negative-epsilon" 5.551115123125784e-17
  "The least float that changes 1.0 when subtracted from it.")

;;;; Parts

(defun cl:float-radix (float)
  "Return the base in which FLOAT is held."
  (cl:%check floatp float)
  2)

(defun cl:float-digits (float)
  "Return the number of bits in the significand of FLOAT."
  (cl:%check floatp float)
  53)

(defun cl:float-precision (float)
  "Return the number of significant bits of FLOAT: fewer if it is subnormal, and 0 for zero."
  (if (zerop (cl:%check floatp float)) 0 (min 53 (+ (cdr (frexp float)) 1074))))

(defun cl:float-sign (float &optional magnitude)
  "Return the float MAGNITUDE, by default 1.0, with the sign of FLOAT."
  (copysign (or magnitude 1.0) float))

(defun cl:scale-float (float exponent)
  "Return FLOAT times 2 to the EXPONENT."
  ;; Beyond these bounds every float but zero overflows or vanishes.
  (cl:%finite (ldexp (cl:%check floatp float) (max -2200 (min (cl:%check integerp exponent) 2200)))))

(defun cl:decode-float (float)
  "Return the fraction of FLOAT in [0.5, 1), its exponent, and its sign as 1.0 or -1.0."
  (let ((parts (frexp (cl:%finite (cl:%check floatp float)))))
    (cl:values (abs (car parts)) (cdr parts) (cl:float-sign float))))

(defun cl:integer-decode-float (float)
  "Return the significand of FLOAT as an integer of 53 bits, its exponent, and its sign as 1 or -1."
  (let ((parts (cl:%significand (cl:%check floatp float))))
    (cl:values (abs (car parts)) (cdr parts) (truncate (cl:float-sign float)))))

;;;; The simplest rational

(defun cl:%simplest-between (low high)
  "Return the rational of least denominator from LOW to HIGH, which are positive rationals."
  ;; The two continued fractions agree up to the first term where an integer lies between them.
  (let (terms simplest)
    (while (cl:> (setq simplest (ceiling (cl:numerator low) (cl:denominator low))) high)
      (let ((whole (1- simplest)))
        (push whole terms)
        (setq high (prog1 (cl:/ (cl:- low whole))
                     (setq low (cl:/ (cl:- high whole)))))))
    (dolist (term terms simplest)
      (setq simplest (cl:+ term (cl:/ simplest))))))

(defun cl:rationalize (real)
  "Return the simplest rational that converts back to REAL."
  (let ((exact (cl:rational real)))
    (cond ((or (integerp exact) (not (floatp real))) exact)
          ((< real 0) (cl:%negate (cl:rationalize (- real))))
          (t (let* ((parts (frexp real))
                    (gap-above (- (cdr parts) (cl:float-precision real)))
                    ;; Floats are twice as dense just below a power of 2.
                    (gap-below (if (= (car parts) 0.5) (max (1- gap-above) -1074) gap-above)))
               (cl:%simplest-between (cl:- exact (cl:%scale 1 (1- gap-below)))
                                     (cl:+ exact (cl:%scale 1 (1- gap-above)))))))))

(provide 'common-lisp-floats)
