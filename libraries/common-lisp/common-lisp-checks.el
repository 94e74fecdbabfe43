;;; common-lisp-checks.el --- Tests and checks on arguments  -*- lexical-binding: t -*-

(defsubst cl:%is (object tag)
  "Return t if OBJECT is a record of type TAG."
  (and (recordp object) (eq (aref object 0) tag)))

(defun cl:%refuse (expected object)
  "Signal that OBJECT is not what EXPECTED, a predicate or a type, asks for."
  (signal 'wrong-type-argument (list expected object)))

(defmacro cl:%check (predicate variable)
  "Return the value of VARIABLE, which must satisfy PREDICATE."
  `(if (,predicate ,variable) ,variable (cl:%refuse ',predicate ,variable)))

(provide 'common-lisp-checks)
