;;; common-lisp-numbers.el --- Ratios, complex numbers and conversions between the kinds of number  -*- lexical-binding: t -*-

(require 'common-lisp-checks)

;;;; Kinds

(defsubst cl:%ratiop (object) (cl:%is object 'cl:ratio))

(defun cl:rationalp (object)
  "Return t if OBJECT is an integer or a ratio."
  (or (integerp object) (cl:%ratiop object)))

(defun cl:realp (object)
  "Return t if OBJECT is a rational or a float."
  (or (numberp object) (cl:%ratiop object)))

(defun cl:complexp (object)
  "Return t if OBJECT is a complex number."
  (cl:%is object 'cl:complex))

(defun cl:numberp (object)
  "Return t if OBJECT is a real or a complex number."
  (or (cl:realp object) (cl:complexp object)))

;;;; Ratios

(defun cl:%division-by-zero ()
  (signal 'arith-error nil))

(defun cl:%gcd (a b)
  "Return the greatest common divisor of the integers A and B."
  (while (not (eq b 0))
    (setq b (prog1 (% a b) (setq a b))))
  (abs a))

(defun cl:%reduced-ratio (numerator denominator)
  "Return NUMERATOR over DENOMINATOR, which is positive and has no factor in common with it."
  (if (eq denominator 1) numerator (record 'cl:ratio numerator denominator)))

(defun cl:%ratio (numerator denominator)
  "Return the canonical quotient of the integers NUMERATOR and DENOMINATOR."
  (when (eq denominator 0) (cl:%division-by-zero))
  (let ((common (* (cl:%gcd numerator denominator) (if (< denominator 0) -1 1))))
    (cl:%reduced-ratio (/ numerator common) (/ denominator common))))

(defun cl:numerator (rational)
  "Return the numerator of RATIONAL in lowest terms."
  (if (integerp rational) rational (aref (cl:%check cl:rationalp rational) 1)))

(defun cl:denominator (rational)
  "Return the denominator of RATIONAL in lowest terms, which is positive."
  (if (integerp rational) 1 (aref (cl:%check cl:rationalp rational) 2)))

;;;; Conversions

(defsubst cl:%finitep (float) (< -1.0e+INF float 1.0e+INF))

(defun cl:%finite (float)
  "Return FLOAT, unless it is the result of an overflow."
  (if (cl:%finitep float) float (signal 'arith-error nil)))

(defun cl:%binary-exponent (rational)
  "Return the floor of the base 2 logarithm of the magnitude of RATIONAL, which is not 0."
  (let* ((top (abs (cl:numerator rational)))
         (bottom (cl:denominator rational))
         (guess (- (logb top) (logb bottom))))
    (if (< (ash top (- guess)) bottom) (1- guess) guess)))

(defun cl:%ratio-to-float (ratio)
  "Return the float nearest to RATIO."
  (let ((top (cl:numerator ratio))
        (bottom (cl:denominator ratio)))
    (if (< (max (abs top) bottom) (ash 1 53))
        (/ (float top) bottom)
      ;; Round once only, in integers, to a multiple of the result's last bit.
      (let ((last-bit (max (- (cl:%binary-exponent ratio) 52) -1074)))
        (copysign (ldexp (float (round (ash top (max (- last-bit) 0)) (ash bottom (max last-bit 0)))) last-bit)
                  (if (< top 0) -1.0 1.0))))))

(defun cl:float (real &optional prototype)
  "Return the float nearest to REAL.  PROTOTYPE, if given, must be a float."
  (when prototype (cl:%check floatp prototype))
  (cond ((floatp real) real)
        ((integerp real) (cl:%finite (float real)))
        (t (cl:%finite (cl:%ratio-to-float (cl:%check cl:realp real))))))

(defun cl:%significand (float)
  "Return (INTEGER . EXPONENT), where FLOAT is INTEGER, of 53 bits or 0, times 2 to the EXPONENT."
  (let ((parts (frexp (cl:%finite float))))
    (cons (truncate (ldexp (car parts) 53))
          (if (zerop float) 0 (- (cdr parts) 53)))))

(defun cl:%scale (integer exponent)
  "Return the rational that is INTEGER times 2 to the EXPONENT."
  (if (< exponent 0) (cl:%ratio integer (ash 1 (- exponent))) (ash integer exponent)))

(defun cl:rational (real)
  "Return the rational that is exactly REAL."
  (if (floatp real)
      (let ((parts (cl:%significand real)))
        (cl:%scale (car parts) (cdr parts)))
    (cl:%check cl:realp real)))

;;;; Complex numbers

(defun cl:complex (real &optional imaginary)
  "Return the canonical number with the parts REAL and IMAGINARY, by default 0."
  (let ((imaginary (or imaginary 0)))
    (cond ((or (floatp real) (floatp imaginary))
           (record 'cl:complex (cl:%finite (cl:float real)) (cl:%finite (cl:float imaginary))))
          ((eq imaginary 0) (cl:%check cl:realp real))
          (t (record 'cl:complex (cl:%check cl:realp real) (cl:%check cl:realp imaginary))))))

(defun cl:realpart (number)
  "Return the real part of NUMBER."
  (if (cl:complexp number) (aref number 1) (cl:%check cl:numberp number)))

(defun cl:%imaginary (number)
  "Return the imaginary part that NUMBER has in arithmetic: the integer 0 for any real."
  (cond ((cl:complexp number) (aref number 2))
        ((cl:%check cl:numberp number) 0)))

(defun cl:imagpart (number)
  "Return the imaginary part of NUMBER."
  (if (floatp number) (* 0.0 number) (cl:%imaginary number)))

(defmacro cl:%with-float-parts (spec &rest body)
  "Evaluate BODY with X and Y bound to the parts of the variable NUMBER as floats.
SPEC is (X Y NUMBER)."
  (declare (indent 1))
  (pcase-let ((`(,x ,y ,number) spec))
    `(let ((,x (cl:float (cl:realpart ,number)))
           (,y (cl:float (cl:%imaginary ,number))))
       ,@body)))

(provide 'common-lisp-numbers)
