;;; definitions.el --- defun, defmacro and declare  -*- lexical-binding: t -*-

;; This file loads first, so it makes do with special forms and primitives.

(defalias '\` (cons 'macro #'el2js--expand-backquote))
(defalias 'backquote (cons 'macro #'el2js--expand-backquote))
(defalias 'lambda (cons 'macro #'(lambda (&rest tail) (list 'function (cons 'lambda tail)))))

(defalias 'el2js--declare-property
  (lambda (key property)
    "Return the entry that makes the declaration KEY set PROPERTY."
    (list key (lambda (name _parameters &optional value &rest _)
                `(function-put ',name ',property ',value)))))

(defalias 'el2js--declare-compiler-macro
  (lambda (name parameters expander)
    `(function-put ',name 'compiler-macro
                   ,(if (eq (car-safe expander) 'lambda)
                        `(lambda (,@(car (cdr expander)) ,@parameters) ,@(cdr (cdr expander)))
                      `#',expander))))

(defalias 'el2js--declare-gv-setter
  (lambda (name parameters setter)
    (if (symbolp setter)
        `(gv-define-simple-setter ,name ,setter)
      `(gv-define-setter ,name (,@(car (cdr setter)) ,@parameters) ,@(cdr (cdr setter))))))

(defalias 'el2js--declare-gv-expander
  (lambda (name parameters expander)
    `(gv-define-expander ,name
       ,(if (symbolp expander)
            `#',expander
          `(lambda (,@(car (cdr expander)) ,@parameters) ,@(cdr (cdr expander)))))))

(defvar defun-declarations-alist
  (list (el2js--declare-property 'indent 'lisp-indent-function)
        (el2js--declare-property 'doc-string 'doc-string-elt)
        (el2js--declare-property 'pure 'pure)
        (el2js--declare-property 'side-effect-free 'side-effect-free)
        (el2js--declare-property 'interactive-only 'interactive-only)
        (el2js--declare-property 'ftype 'function-type)
        (list 'obsolete (lambda (name _parameters current when) `(make-obsolete ',name ',current ,when)))
        (list 'compiler-macro #'el2js--declare-compiler-macro)
        (list 'gv-setter #'el2js--declare-gv-setter)
        (list 'gv-expander #'el2js--declare-gv-expander))
  "Each entry is a `declare' property and a function that makes the form to apply it.")

(defvar macro-declarations-alist
  (cons (el2js--declare-property 'debug 'edebug-form-spec) defun-declarations-alist)
  "Like `defun-declarations-alist', for `defmacro'.")

(defalias 'el2js--definition
  (lambda (name parameters body handlers wrap)
    "Return the expansion of a definition; WRAP makes the cell's contents of the function."
    (if (not (and name (symbolp name)))
        (error "Cannot define `%S' as a function" name))
    (if (not (listp parameters))
        (error "Malformed arglist: %s" parameters))
    (let (preamble effects)
      (while (or (and (stringp (car body)) (cdr body) (not preamble))
                 (memq (car-safe (car body)) '(declare interactive :documentation)))
        (if (eq (car-safe (car body)) 'declare)
            (mapc (lambda (clause)
                    (let* ((handler (car (cdr (assq (car-safe clause) handlers))))
                           (effect (and handler (apply handler name parameters (cdr clause)))))
                      (if effect (setq effects (cons effect effects)))))
                  (cdr (car body)))
          (setq preamble (cons (car body) preamble)))
        (setq body (cdr body)))
      (let ((definition
             `(defalias ',name
                ,(funcall wrap `#'(lambda ,parameters ,@(nreverse preamble) ,@(or body '(nil)))))))
        (if effects `(prog1 ,definition ,@(nreverse effects)) definition)))))

(defalias 'defmacro
  (cons 'macro
        (lambda (name parameters &rest body)
          (el2js--definition name parameters body macro-declarations-alist
                             (lambda (function) `(cons 'macro ,function))))))

(defmacro defun (name parameters &rest body)
  "Define the function NAME."
  (el2js--definition name parameters body defun-declarations-alist #'identity))

(defmacro defsubst (name parameters &rest body)
  "Define the function NAME.  JavaScript engines inline it without being told."
  `(defun ,name ,parameters ,@body))

(defmacro declare (&rest _clauses)
  "Outside a definition, do nothing."
  nil)
