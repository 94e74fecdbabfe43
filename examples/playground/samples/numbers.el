;;; -*- lexical-binding: t -*-

(require 'cl-lib)

(defun fibonacci (n)
  "Return the Nth Fibonacci number, exactly."
  (let ((a 0) (b 1))
    (cl-loop repeat n
             do (cl-psetq a b b (+ a b))
             finally return a)))

(dolist (n '(10 100 250))
  (princ (format "F(%d) = %d\n" n (fibonacci n))))

;; Integers and floats stay apart, as in Emacs.
(print (list (/ 7 2) (/ 7 2.0) (expt 2 64)))
