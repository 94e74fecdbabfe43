;;; -*- lexical-binding: t -*-

(defun derive (form x)
  "Return the derivative of FORM with respect to X."
  (pcase form
    ((pred (eq x)) 1)
    ((pred atom) 0)
    (`(+ ,a ,b) `(+ ,(derive a x) ,(derive b x)))
    (`(* ,a ,b) `(+ (* ,(derive a x) ,b)
                    (* ,a ,(derive b x))))))

;; The macro differentiates while the file compiles.
(defmacro derivative (x form)
  `(lambda (,x) ,(derive form x)))

(prin1 (mapcar (derivative x (+ (* x x) (* 3 x)))
               '(0 1 2 3)))
