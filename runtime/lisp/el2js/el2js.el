;;; el2js.el --- JavaScript from Lisp  -*- lexical-binding: t -*-

(defun el2js--pass-functions (form &rest arguments)
  "Rewrite the call FORM, so that each #\\='NAME among its ARGUMENTS reaches JavaScript as a function."
  (let ((passed (mapcar (lambda (argument)
                          (pcase argument
                            (`#',(pred symbolp) `(el2js--named-function ,argument))
                            (_ argument)))
                        arguments)))
    (if (equal passed arguments) form (cons (car form) passed))))

(put 'js/get 'compiler-macro #'el2js--pass-functions)
(put 'js/set 'compiler-macro #'el2js--pass-functions)
(put 'js/call 'compiler-macro #'el2js--pass-functions)
(put 'js/new 'compiler-macro #'el2js--pass-functions)
(put 'js/object 'compiler-macro #'el2js--pass-functions)

(gv-define-setter js/get (value object &rest keys)
  `(js/set ,object ,@keys ,value))

(gv-define-setter js/global (value name)
  `(js/set (js/global) ,name ,value))

(defmacro js/import (specifier &rest bindings)
  "Define a function for each of BINDINGS, which the module SPECIFIER exports.
A binding is NAME or (EXPORT NAME); the export * is the whole module."
  (unless (stringp specifier)
    (error "The module must be a literal string, not %S" specifier))
  `(progn
     ,@(if bindings
           (mapcan (lambda (binding) (el2js--import-forms specifier binding)) bindings)
         `((ignore (el2js--import ,specifier "*"))))
     nil))

(defun el2js--import-forms (specifier binding)
  "Return the forms that define one BINDING of the module SPECIFIER."
  (pcase (if (symbolp binding) (list binding binding) binding)
    (`(,(and export (or (pred symbolp) (pred stringp))) ,(and name (pred symbolp) (pred identity)))
     (list `(defalias ',name (el2js--import ,specifier ,(if (symbolp export) (symbol-name export) export)))
           `(eval-when-compile (put ',name 'compiler-macro #'el2js--pass-functions))))
    (_ (error "An import is NAME or (EXPORT NAME), not %S" binding))))

(defun el2js--async-definition (parameters body)
  "Return (PARAMETERS . BODY) for a function that runs BODY as `js/async' does."
  (let ((parts (macroexp-parse-body body))
        ;; A dynamic parameter must be bound inside, to last beyond the first wait.
        (variables (remq '&optional (remq '&rest parameters))))
    `(,parameters
      ,@(car parts)
      (el2js--async (lambda ,variables (el2js--suspendable) ,@(cdr parts)) ,@variables))))

(defmacro js/async (&rest body)
  "Start BODY, in which `js/await' may wait, and return a promise of its value.
If BODY is a lone `lambda' or `defun', make that function asynchronous instead."
  (pcase body
    ((or `((lambda ,parameters . ,forms)) `(#'(lambda ,parameters . ,forms)))
     `(lambda ,@(el2js--async-definition parameters forms)))
    (`((defun ,name ,parameters . ,forms))
     `(defun ,name ,@(el2js--async-definition parameters forms)))
    (_ `(el2js--async (lambda () (el2js--suspendable) ,@body)))))
