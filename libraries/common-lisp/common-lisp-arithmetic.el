;;; common-lisp-arithmetic.el --- The four operations, with contagion  -*- lexical-binding: t -*-

(require 'common-lisp-numbers)

;;;; On two numbers

(defmacro cl:%by-contagion (operator &rest cases)
  "Combine the variables `a' and `b', as the kinds of their values require.
OPERATOR serves for floats.  CASES gives a form for each of `:integers';
`:rationals', which sees a/b as an/ad and bn/bd; and `:complex', which sees ar+ai and br+bi."
  (declare (indent 1))
  `(cond ((and (integerp a) (integerp b)) ,(plist-get cases :integers))
         ((and (cl:rationalp a) (cl:rationalp b))
          (let ((an (cl:numerator a)) (ad (cl:denominator a))
                (bn (cl:numerator b)) (bd (cl:denominator b)))
            ,(plist-get cases :rationals)))
         ((and (cl:realp a) (cl:realp b)) (cl:%finite (,operator (cl:float a) (cl:float b))))
         (t (let ((ar (cl:realpart a)) (ai (cl:%imaginary a))
                  (br (cl:realpart b)) (bi (cl:%imaginary b)))
              ,(plist-get cases :complex)))))

(defun cl:%add (a b)
  (cl:%by-contagion +
    :integers (+ a b)
    :rationals (cl:%ratio (+ (* an bd) (* bn ad)) (* ad bd))
    :complex (cl:complex (cl:%add ar br) (cl:%add ai bi))))

(defun cl:%subtract (a b)
  (cl:%by-contagion -
    :integers (- a b)
    :rationals (cl:%ratio (- (* an bd) (* bn ad)) (* ad bd))
    :complex (cl:complex (cl:%subtract ar br) (cl:%subtract ai bi))))

(defun cl:%multiply (a b)
  (cl:%by-contagion *
    :integers (* a b)
    :rationals (cl:%ratio (* an bn) (* ad bd))
    :complex (cl:complex (cl:%subtract (cl:%multiply ar br) (cl:%multiply ai bi))
                         (cl:%add (cl:%multiply ar bi) (cl:%multiply ai br)))))

(defun cl:%divide (a b)
  (cl:%by-contagion /
    :integers (cl:%ratio a b)
    :rationals (cl:%ratio (* an bd) (* ad bn))
    :complex (cond ((eq bi 0) (cl:complex (cl:%divide ar br) (cl:%divide ai br)))
                   ((or (floatp ar) (floatp br)) (cl:%divide-float-complexes a b))
                   (t (let ((conjugate (cl:conjugate b)))
                        (cl:%divide (cl:%multiply a conjugate) (cl:%multiply b conjugate)))))))

(defun cl:%common-exponent (x y)
  "Return the power of 2 that the larger in magnitude of the floats X and Y is just below."
  (cdr (frexp (max (abs x) (abs y)))))

(defun cl:%divide-float-complexes (a b)
  "Return A over B.  Both are scaled first, so that only the result can overflow."
  (cl:%with-float-parts (ar ai a)
    (cl:%with-float-parts (br bi b)
      (let* ((a-scale (cl:%common-exponent ar ai))
             (b-scale (cl:%common-exponent br bi))
             (ar (ldexp ar (- a-scale))) (ai (ldexp ai (- a-scale)))
             (br (ldexp br (- b-scale))) (bi (ldexp bi (- b-scale)))
             (norm (+ (* br br) (* bi bi))))
        (cl:complex (ldexp (/ (+ (* ar br) (* ai bi)) norm) (- a-scale b-scale))
                    (ldexp (/ (- (* ai br) (* ar bi)) norm) (- a-scale b-scale)))))))

(defun cl:%negate (number)
  (cond ((numberp number) (- number))
        ((cl:%ratiop number) (cl:%reduced-ratio (- (cl:numerator number)) (cl:denominator number)))
        (t (cl:complex (cl:%negate (cl:realpart number)) (cl:%negate (cl:%imaginary number))))))

;;;; On any number of them

(defmacro cl:%fold (function first rest)
  "Combine the number FIRST with each of the list REST in turn by FUNCTION."
  `(let ((result ,first))
     (cl:%check cl:numberp result)
     (dolist (operand ,rest result)
       (setq result (,function result operand)))))

(defun cl:+ (&rest numbers)
  "Return the sum of NUMBERS."
  (if numbers (cl:%fold cl:%add (car numbers) (cdr numbers)) 0))

(defun cl:* (&rest numbers)
  "Return the product of NUMBERS."
  (if numbers (cl:%fold cl:%multiply (car numbers) (cdr numbers)) 1))

(defun cl:- (number &rest subtrahends)
  "Return NUMBER less each of SUBTRAHENDS, or with none its negation."
  (if subtrahends (cl:%fold cl:%subtract number subtrahends) (cl:%negate number)))

(defun cl:/ (number &rest divisors)
  "Return NUMBER divided by each of DIVISORS, or with none its reciprocal."
  (if divisors (cl:%fold cl:%divide number divisors) (cl:%divide 1 number)))

(defun cl:1+ (number)
  "Return NUMBER plus 1."
  (cl:%add number 1))

(defun cl:1- (number)
  "Return NUMBER minus 1."
  (cl:%subtract number 1))

(defmacro cl:%update (place function operand)
  "Set PLACE to the result of FUNCTION on its value, read last, and OPERAND."
  (gv-letplace (value store) place
    (macroexp-let2 nil operand operand
      (funcall store `(,function ,value ,operand)))))

(defmacro cl:incf (place &optional delta)
  "Add DELTA, by default 1, to PLACE and return the result."
  `(cl:%update ,place cl:%add ,(or delta 1)))

(defmacro cl:decf (place &optional delta)
  "Subtract DELTA, by default 1, from PLACE and return the result."
  `(cl:%update ,place cl:%subtract ,(or delta 1)))

;;;; Sign and magnitude

(defun cl:conjugate (number)
  "Return NUMBER with its imaginary part negated."
  (if (cl:realp number) number (cl:complex (cl:realpart number) (cl:%negate (cl:imagpart number)))))

(defun cl:%hypotenuse (x y)
  "Return the distance from the origin to the floats X and Y, without overflow on the way."
  (let* ((scale (cl:%common-exponent x y))
         (x (ldexp x (- scale)))
         (y (ldexp y (- scale))))
    (ldexp (sqrt (+ (* x x) (* y y))) scale)))

(defun cl:abs (number)
  "Return the magnitude of NUMBER, which is a float for a complex."
  (cond ((numberp number) (abs number))
        ((cl:%ratiop number) (cl:%reduced-ratio (abs (cl:numerator number)) (cl:denominator number)))
        (t (cl:%with-float-parts (x y number) (cl:%finite (cl:%hypotenuse x y))))))

(defun cl:signum (number)
  "Return NUMBER if it is zero, else the number of magnitude 1 in its direction."
  (let ((magnitude (cl:abs number)))
    (if (memql magnitude '(0 0.0)) number (cl:%divide number magnitude))))

;;;; Integers

(defun cl:gcd (&rest integers)
  "Return the greatest common divisor of INTEGERS."
  (let ((result 0))
    (dolist (integer integers result)
      (setq result (cl:%gcd result (cl:%check integerp integer))))))

(defun cl:lcm (&rest integers)
  "Return the least common multiple of INTEGERS."
  (let ((result 1))
    (dolist (integer integers result)
      (setq result (if (eq (cl:%check integerp integer) 0)
                       0
                     (* (/ result (cl:%gcd result integer)) (abs integer)))))))

(defun cl:isqrt (natural)
  "Return the greatest integer whose square is at most NATURAL."
  (if (eq (cl:%check natnump natural) 0)
      0
    ;; Newton's method, which falls steadily from a start above the root.
    (let ((root (ash 2 (/ (logb natural) 2)))
          next)
      (while (< (setq next (ash (+ root (/ natural root)) -1)) root)
        (setq root next))
      root)))

(provide 'common-lisp-arithmetic)
