;;; common-lisp-values.el --- Multiple values  -*- lexical-binding: t -*-

;;; Commentary:

;; A form returns its first value in the ordinary way, and leaves the list of them all in `cl:%values'.
;; Code that wants one value so needs no change.  The danger is a stale list, left by a form whose
;; values were dropped, and two things guard against it:
;;
;; - A macro that receives values rewrites its operand, so that each way out of it sets the variable.
;; - The functions that the operand calls cannot be rewritten, so the list counts only if it
;;   starts with the value that came back.

;;; Code:

(require 'common-lisp-checks)

(defvar cl:%values t
  "The values of the form that returned last, or t if it had just the one.")

(defun cl:values (&rest values)
  "Return VALUES as multiple values."
  (car (setq cl:%values values)))

(defun cl:values-list (list)
  "Return the elements of LIST as multiple values."
  (car (setq cl:%values (copy-sequence (cl:%check listp list)))))

(defun cl:%single (value)
  "Return VALUE and no other."
  (setq cl:%values t)
  value)

(defun cl:%receive (first)
  "Return a list of the values of the form that has just returned FIRST."
  (let ((values cl:%values))
    (setq cl:%values t)
    (if (and (listp values) (eql (car values) first))
        values
      (list first))))

;;;; Rewriting an operand

(eval-and-compile
  (defun cl:%rewrite (form &optional tail)
    "Return the expanded FORM with each function in it setting `cl:%values' as it returns.
With TAIL, FORM itself sets it too."
    (pcase form
      (`(,(and head (or 'progn 'save-current-buffer 'save-excursion 'save-restriction)) . ,body)
       `(,head ,@(cl:%rewrite-body body tail)))
      ;; `named-let' and `cl-labels' turn tail calls into this loop, whose last round gives the values.
      ((and `(let ((,again t) ,result) (while ,again (setq ,again nil ,result ,round)) ,result)
            (guard (and (symbolp result) (not (intern-soft result)))))
       `(let ((,again t) ,result) (while ,again (setq ,again nil ,result ,(cl:%rewrite round tail))) ,result))
      (`(,(and head (or 'let 'let*)) ,bindings . ,body)
       `(,head ,(mapcar #'cl:%rewrite-operands bindings) ,@(cl:%rewrite-body body tail)))
      (`(if ,test ,then . ,else)
       `(if ,(cl:%rewrite test) ,(cl:%rewrite then tail) ,@(cl:%rewrite-body else tail)))
      (`(cond . ,clauses)
       `(cond ,@(mapcar (lambda (clause)
                          (if (cdr clause)
                              (cons (cl:%rewrite (car clause)) (cl:%rewrite-body (cdr clause) tail))
                            (list (cl:%only-first (cl:%rewrite (car clause)) tail))))
                        clauses)
              ,@(and tail '(((cl:%single nil))))))
      (`(,(and head (or 'and 'or)) . ,(and operands (pred consp)))
       `(,head ,@(mapcar (lambda (operand) (cl:%only-first (cl:%rewrite operand) tail)) (butlast operands))
               ,@(cl:%rewrite-body (last operands) tail)))
      (`(catch ,tag . ,body) `(catch ,(cl:%rewrite tag) ,@(cl:%rewrite-body body tail)))
      (`(throw ,tag ,value) `(throw ,(cl:%rewrite tag) ,(cl:%rewrite value t)))
      (`(unwind-protect ,body . ,cleanups)
       `(unwind-protect ,(cl:%rewrite body tail)
          (let ((cl:%values t)) ,@(cl:%rewrite-body cleanups nil))))
      (`(condition-case ,variable ,body . ,handlers)
       `(condition-case ,variable ,(cl:%rewrite body tail)
          ,@(mapcar (lambda (handler) (cons (car handler) (cl:%rewrite-body (cdr handler) tail))) handlers)))
      (`(function (lambda ,parameters . ,body))
       (cl:%only-first `(function (lambda ,parameters ,@(cl:%rewrite-body body t))) tail))
      (`(interactive . ,_) form)
      (`((lambda . ,definition) . ,arguments)
       (cl:%rewrite `(funcall (function (lambda . ,definition)) ,@arguments) tail))
      ((pred cl:%inert-p) (cl:%only-first form tail))
      ((guard (and tail (cl:%may-pass-values-p (car form))))
       (cl:%call-afresh (cl:%rewrite-operands form)))
      (_ (cl:%only-first (cl:%rewrite-operands form) tail))))

  (defun cl:%rewrite-body (forms tail)
    "Rewrite FORMS, the last of which is in tail position if TAIL."
    (append (mapcar #'cl:%rewrite (butlast forms)) (list (cl:%rewrite (car (last forms)) tail))))

  (defun cl:%rewrite-operands (form)
    "Rewrite all but the head of FORM, a call or a binding."
    (if (consp form) (cons (car form) (mapcar #'cl:%rewrite (cdr form))) form))

  (defun cl:%only-first (form tail)
    "Return FORM, limited to one value if TAIL."
    (if tail `(cl:%single ,form) form))

  (defun cl:%inert-p (form)
    "Return non-nil if evaluating FORM calls nothing."
    (or (atom form) (memq (car form) '(quote function))))

  (defun cl:%may-pass-values-p (name)
    "Return non-nil unless NAME is a primitive that has one value."
    (or (memq name '(funcall apply eval funcall-interactively call-interactively))
        (not (subr-primitive-p (symbol-function name)))))

  (defun cl:%call-afresh (call)
    "Return CALL, changed to drop the values of its arguments before the function starts."
    (let ((reversed (reverse (cdr call)))
          inert)
      (while (and reversed (cl:%inert-p (car reversed)))
        (push (pop reversed) inert))
      (if reversed
          `(,(car call) ,@(reverse (cdr reversed)) (cl:%single ,(car reversed)) ,@inert)
        `(progn (setq cl:%values t) ,call)))))

;;;; Receiving

(defmacro cl:multiple-value-list (form)
  "Return a list of the values of FORM."
  `(cl:%receive ,(cl:%rewrite (macroexpand-all form macroexpand-all-environment) t)))

(defmacro cl:multiple-value-bind (variables form &rest body)
  "Evaluate BODY with VARIABLES bound to the values of FORM, and to nil when those run out."
  (declare (indent 2))
  (let ((values (make-symbol "values"))
        (index -1))
    `(let ((,values (cl:multiple-value-list ,form)))
       (let ,(mapcar (lambda (variable) `(,variable (nth ,(setq index (1+ index)) ,values))) variables)
         ,@body))))

(defmacro cl:nth-value (n form)
  "Return value number N of FORM, counting from 0."
  (macroexp-let2 nil n n
    `(nth (cl:%check natnump ,n) (cl:multiple-value-list ,form))))

(provide 'common-lisp-values)
