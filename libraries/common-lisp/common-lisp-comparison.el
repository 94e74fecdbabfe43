;;; common-lisp-comparison.el --- Exact comparison of numbers  -*- lexical-binding: t -*-

(require 'common-lisp-numbers)

(defun cl:%excess (a b)
  "Return an Emacs number with the sign of A minus B, which are reals."
  (cond ((and (floatp a) (not (cl:%finitep a))) a)
        ((and (floatp b) (not (cl:%finitep b))) (- b))
        (t (let ((a (cl:rational a))
                 (b (cl:rational b)))
             (- (* (cl:numerator a) (cl:denominator b)) (* (cl:numerator b) (cl:denominator a)))))))

(defmacro cl:%compare (operator a b)
  "Apply the Emacs comparison OPERATOR to the reals in the variables A and B."
  `(if (and (numberp ,a) (numberp ,b))
       (,operator ,a ,b)
     (,operator (cl:%excess ,a ,b) 0)))

(defun cl:%same-value-p (a b)
  "Return t if the numbers A and B are mathematically equal."
  (if (and (cl:realp a) (cl:realp b))
      (cl:%compare = a b)
    (and (cl:%same-value-p (cl:realpart a) (cl:realpart b))
         (cl:%same-value-p (cl:%imaginary a) (cl:%imaginary b)))))

(defmacro cl:%chain (predicate test first rest)
  "Return t if the form TEST holds of each `a' and the `b' after it among FIRST and the list REST.
All must satisfy PREDICATE, even once the answer is known."
  `(let ((a (cl:%check ,predicate ,first))
         (holds t))
     (dolist (b ,rest holds)
       (cl:%check ,predicate b)
       (setq holds (and holds ,test)
             a b))))

(defun cl:= (number &rest numbers)
  "Return t if NUMBER and NUMBERS all have one value."
  (cl:%chain cl:numberp (cl:%same-value-p a b) number numbers))

(defun cl:/= (number &rest numbers)
  "Return t if no two of NUMBER and NUMBERS have the same value."
  (let ((seen (list (cl:%check cl:numberp number)))
        (distinct t))
    (dolist (next numbers distinct)
      (dolist (earlier seen)
        (when (cl:%same-value-p earlier next) (setq distinct nil)))
      (push next seen))))

(defun cl:< (real &rest reals)
  "Return t if REAL and REALS rise."
  (cl:%chain cl:realp (cl:%compare < a b) real reals))

(defun cl:<= (real &rest reals)
  "Return t if REAL and REALS never fall."
  (cl:%chain cl:realp (cl:%compare <= a b) real reals))

(defun cl:> (real &rest reals)
  "Return t if REAL and REALS fall."
  (cl:%chain cl:realp (cl:%compare > a b) real reals))

(defun cl:>= (real &rest reals)
  "Return t if REAL and REALS never rise."
  (cl:%chain cl:realp (cl:%compare >= a b) real reals))

(defun cl:max (real &rest reals)
  "Return the first of the greatest among REAL and REALS, unconverted."
  (dolist (next reals (cl:%check cl:realp real))
    (when (cl:> next real) (setq real next))))

(defun cl:min (real &rest reals)
  "Return the first of the least among REAL and REALS, unconverted."
  (dolist (next reals (cl:%check cl:realp real))
    (when (cl:< next real) (setq real next))))

(defun cl:zerop (number)
  "Return t if NUMBER is zero."
  (cl:%same-value-p number 0))

(defun cl:plusp (real)
  "Return t if REAL is above zero."
  (cl:%compare > real 0))

(defun cl:minusp (real)
  "Return t if REAL is below zero."
  (cl:%compare < real 0))

(defun cl:evenp (integer)
  "Return t if INTEGER is even."
  (eq (logand (cl:%check integerp integer) 1) 0))

(defun cl:oddp (integer)
  "Return t if INTEGER is odd."
  (not (cl:evenp integer)))

(defun cl:eql (a b)
  "Return t if A and B are one object, or numbers of the same type and value."
  (if (cl:numberp a) (equal a b) (eq a b)))

(provide 'common-lisp-comparison)
