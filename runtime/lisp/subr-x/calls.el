;;; calls.el --- Partial application, and claims about how forms return  -*- lexical-binding: t -*-

(defun apply-partially (function &rest leading)
  "Return a function that calls FUNCTION with the arguments LEADING before its own."
  (lambda (&rest trailing) (apply function (append leading trailing))))

(defmacro noreturn (form)
  "Evaluate FORM, which should not return, and signal an error if it does."
  `(progn ,form (error "Form marked with `noreturn' did return")))

(defmacro 1value (form)
  "Evaluate FORM, which should always have the same value."
  form)
