;;; macros.el --- The pcase family  -*- lexical-binding: t -*-

(defun pcase--clause (pattern body)
  "Return the clause for `pcase--compile' that runs BODY with the variables of PATTERN."
  (cons pattern (lambda (bindings) (if bindings `(let ,bindings ,@(or body '(nil))) (macroexp-progn body)))))

(defun pcase--plain-variable-p (pattern)
  "Whether PATTERN does nothing but bind a variable."
  (and (symbolp pattern) (not (eq pattern '_)) (not (macroexp--const-symbol-p pattern))))

(defmacro pcase (form &rest clauses)
  "Run the body of the first of CLAUSES, each (PATTERN BODY...), that FORM's value matches."
  (declare (indent 1))
  (pcase--compile form (mapcar (lambda (clause) (pcase--clause (car clause) (cdr clause))) clauses)))

(defmacro pcase-exhaustive (form &rest clauses)
  "Like `pcase', but signal an error if FORM's value matches none of CLAUSES."
  (declare (indent 1))
  (let ((value (make-symbol "value")))
    `(pcase ,form ,@clauses (,value (error "No clause matching `%S'" ,value)))))

(defun pcase-compile-patterns (form clauses)
  "Return code that matches FORM against CLAUSES, each (PATTERN . BUILD).
BUILD gets the list of (VARIABLE VALUE) and the number of its uses, and returns the body."
  (pcase--compile form (mapcar (lambda (clause)
                                 (cons (car clause) (lambda (bindings) (funcall (cdr clause) bindings 1))))
                               clauses)))

(defmacro pcase-let* (bindings &rest body)
  "Like `let*', but each of BINDINGS destructures its value by a pattern, then run BODY."
  (declare (indent 1))
  (let ((code (macroexp-progn body)))
    (dolist (binding (reverse bindings) code)
      (setq code (if (pcase--plain-variable-p (car binding))
                     (macroexp-let* (list binding) code)
                   (pcase--compile (nth 1 binding)
                                   (list (pcase--clause (car binding) (macroexp-unprogn code)))
                                   t))))))

(defun pcase--split-bindings (patterns)
  "Return (VARIABLES . BINDINGS): a variable for each of PATTERNS, and how to destructure those."
  (let* ((bindings nil)
         (variables (mapcar (lambda (pattern)
                              (if (symbolp pattern)
                                  pattern
                                (push (list pattern (make-symbol "value")) bindings)
                                (nth 1 (car bindings))))
                            patterns)))
    (cons variables (nreverse bindings))))

(defmacro pcase-let (bindings &rest body)
  "Like `let', but each of BINDINGS destructures its value by a pattern, then run BODY."
  (declare (indent 1))
  (if (null (cdr bindings))
      `(pcase-let* ,bindings ,@body)
    (let* ((split (pcase--split-bindings (mapcar #'car bindings)))
           (variables (car split)))
      `(let ,(mapcar (lambda (binding) (cons (pop variables) (cdr binding))) bindings)
         (pcase-let* ,(cdr split) ,@body)))))

(defmacro pcase-lambda (parameters &rest body)
  "Like `lambda' with BODY, but each of PARAMETERS may be a pattern."
  (declare (indent defun) (doc-string 2))
  (let ((split (pcase--split-bindings parameters))
        (parts (macroexp-parse-body body)))
    `(lambda ,(car split) ,@(car parts) (pcase-let* ,(cdr split) ,@(cdr parts)))))

(defmacro pcase-dolist (spec &rest body)
  "Like `dolist' with BODY, but SPEC is (PATTERN LIST)."
  (declare (indent 1))
  (let ((split (pcase--split-bindings (list (car spec)))))
    `(dolist (,(car (car split)) ,@(cdr spec))
       (pcase-let* ,(cdr split) ,@body))))

(defmacro pcase-setq (pattern value &rest more)
  "Assign the variables of PATTERN the parts of VALUE, then do the same for each pair of MORE."
  (cond (more
         (unless (= (% (length more) 2) 0)
           (signal 'wrong-number-of-arguments (list 'pcase-setq (+ 2 (length more)))))
         `(progn (pcase-setq ,pattern ,value) (pcase-setq ,@more)))
        ((pcase--plain-variable-p pattern) `(setq ,pattern ,value))
        ;; VALUE may be one of the variables that are about to change.
        (t (macroexp-let2 nil value value
             (pcase--compile value
                             (list (cons pattern (lambda (bindings) (cons 'setq (apply #'append bindings)))))
                             t)))))

(defmacro pcase-defmacro (name parameters &rest body)
  "Make (NAME . PARAMETERS) a pattern that stands for the one that BODY returns."
  (declare (indent 2) (doc-string 3))
  `(eval-and-compile
     (put ',name 'pcase-macroexpander (lambda ,parameters ,@(cdr (macroexp-parse-body body))))))

(defmacro pcase--flip (function first second)
  "Call FUNCTION with SECOND and FIRST, so that a pattern's subject comes first."
  (list function second first))
