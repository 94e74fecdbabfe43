;;; patterns.el --- From a pattern to the steps that match it  -*- lexical-binding: t -*-

;; A pattern becomes a match, (STEPS . VARIABLES).  A step is one of
;;
;;   (test FORM)               go on if FORM is true
;;   (is SUBJECT CONSTANTS)    go on if SUBJECT is `eq' to one of CONSTANTS
;;   (bind TEMPORARY FORM)     name a value
;;
;; VARIABLES holds (NAME FORM) for each variable of the pattern.  They are bound only around the
;; user's own code, so that steps can be shared and moved without capturing anything.

(defvar pcase--steps nil "The steps found so far, last first.")
(defvar pcase--variables nil "The variables found so far, last first.")
(defvar pcase--goals nil "What is left to match, as (PATTERN . SUBJECT).")
(defvar pcase--assume nil "Whether the pattern is taken to match, so that only its variables matter.")
(defvar pcase--temporaries nil "The temporaries of this form, by name and rank within a clause.")
(defvar pcase--rank 0 "How many temporaries this clause has used.")

(defun pcase--match (pattern subject &optional assume)
  "Return the match of PATTERN against the form SUBJECT.  With ASSUME, it cannot fail."
  (let ((pcase--rank 0))
    (pcase--solve (list (cons pattern subject)) nil assume)))

(defun pcase--solve (goals variables assume)
  "Return the match of GOALS, given VARIABLES.  With ASSUME, it cannot fail."
  (let ((pcase--steps nil) (pcase--variables variables) (pcase--goals goals) (pcase--assume assume))
    (while pcase--goals
      (let ((goal (pop pcase--goals)))
        (pcase--visit (car goal) (cdr goal))))
    (cons (nreverse pcase--steps) pcase--variables)))

(defun pcase--visit (pattern subject)
  "Record the steps, variables and further goals of matching PATTERN against SUBJECT."
  (cond ((memq pattern '(_ t pcase--dontcare)))
        ((or (keywordp pattern) (integerp pattern) (stringp pattern)) (pcase--constant pattern subject))
        ((and pattern (symbolp pattern)) (pcase--variable pattern subject))
        ((not (and (consp pattern) (symbolp (car pattern)))) (error "Unknown pattern `%S'" pattern))
        (t (let ((kind (car pattern)) (operand (nth 1 pattern)))
             (cond ((eq kind '\`) (pcase--template operand subject))
                   ((eq kind 'quote) (pcase--constant operand subject))
                   ((eq kind 'pred) (pcase--condition (pcase--call operand subject)))
                   ((eq kind 'guard) (pcase--condition (pcase--in-scope operand)))
                   ((eq kind 'app) (pcase--computed (nth 2 pattern) (pcase--call operand subject)))
                   ((eq kind 'let) (pcase--computed operand (pcase--in-scope (nth 2 pattern))))
                   ((eq kind 'and) (pcase--all (cdr pattern) subject))
                   ((eq kind 'or) (pcase--any (cdr pattern) subject))
                   (t (pcase--visit (apply (or (get kind 'pcase-macroexpander)
                                               (error "Unknown %s pattern: %S" kind pattern))
                                           (cdr pattern))
                                    subject)))))))

;;; Steps

(defun pcase--bind (name form)
  "Add a step that binds a temporary called NAME to FORM, and return the temporary.
Clauses that start alike get the same temporaries, and so `equal' steps."
  (let* ((key (cons (setq pcase--rank (1+ pcase--rank)) name))
         (temporary (or (cdr (assoc key pcase--temporaries))
                        (cdr (car (push (cons key (make-symbol name)) pcase--temporaries))))))
    (push (list 'bind temporary form) pcase--steps)
    temporary))

(defun pcase--named (subject)
  "Return SUBJECT in a form that is free to repeat."
  (if (macroexp-copyable-p subject)
      subject
    (pcase--bind (if (memq (car subject) '(cdr cdr-safe)) "tail" "item") subject)))

(defun pcase--require (&rest step)
  "Add STEP, a test without side effects, unless the match is assumed."
  (unless pcase--assume
    (push step pcase--steps)))

(defun pcase--condition (form)
  "Add the user's test FORM.  An assumed match still runs it, as it may set the match data."
  (if pcase--assume
      (pcase--bind "_" form)
    (push (list 'test form) pcase--steps)))

(defun pcase--step-test (step)
  "Return the form that decides the `test' or `is' STEP."
  (let ((subject (nth 1 step)) (constants (nth 2 step)))
    (cond ((eq (car step) 'test) subject)
          ((cdr constants) `(memq ,subject ',constants))
          ((car constants) `(eq ,subject ,(macroexp-quote (car constants))))
          (t `(null ,subject)))))

(defun pcase--join (operator first second)
  "Return (OPERATOR FIRST SECOND), flat if SECOND has the same OPERATOR."
  (if (eq (car-safe second) operator)
      `(,operator ,first ,@(cdr second))
    (list operator first second)))

(defun pcase--steps-test (steps result)
  "Return a form that gives RESULT's value if STEPS succeed, else nil."
  (dolist (step (reverse steps) result)
    (setq result (cond ((eq (car step) 'bind) (macroexp-let* (list (cdr step)) result))
                       ((eq result t) (pcase--step-test step))
                       (t (pcase--join 'and (pcase--step-test step) result))))))

;;; The user's code

(defun pcase--in-scope (form)
  "Return FORM with the pattern variables that it mentions bound."
  (let ((used (macroexp--fgrep pcase--variables form)))
    (if used `(let ,used ,form) form)))

(defun pcase--application (function argument)
  "Return the call of FUNCTION, as `pred' and `app' write it, with ARGUMENT."
  (cond ((symbolp function) (list function argument))
        ((memq (car function) '(lambda closure)) `(funcall #',function ,argument))
        ((eq (car function) 'not) `(not ,(pcase--application (nth 1 function) argument)))
        ((memq '_ function) (mapcar (lambda (part) (if (eq part '_) argument part)) function))
        (t (append function (list argument)))))

(defun pcase--call (function subject)
  "Return the call of FUNCTION with SUBJECT, in the scope of the pattern variables."
  (let ((used (and (consp function) (macroexp--fgrep pcase--variables function))))
    (if (null used)
        (pcase--application function subject)
      ;; SUBJECT may mention an outer variable that one of the pattern's hides.
      (let ((argument (make-symbol "subject")))
        `(let ((,argument ,subject) ,@used) ,(pcase--application function argument))))))

;;; Kinds of pattern

(defun pcase--constant (value subject)
  "Match SUBJECT against the constant VALUE."
  (if (or (symbolp value) (and (integerp value) (< (abs value) #x20000000000000)))
      (pcase--require 'is subject (list value))
    (pcase--require 'test `(equal ,subject ,(macroexp-quote value)))))

(defun pcase--variable (name subject)
  "Bind NAME to SUBJECT, or compare them if NAME was seen before."
  (let ((earlier (assq name pcase--variables)))
    (if earlier
        (pcase--require 'test `(eql ,subject ,(nth 1 earlier)))
      (push (list name subject) pcase--variables))))

(defun pcase--computed (pattern form)
  "Match PATTERN against the value of FORM, evaluated now."
  (pcase--visit pattern (if (macroexp-const-p form) form (pcase--bind "value" form))))

(defun pcase--template (template subject)
  "Match SUBJECT against TEMPLATE, the inside of a backquote."
  (cond ((eq (car-safe template) '\,) (pcase--visit (nth 1 template) subject))
        ((consp template)
         (setq subject (pcase--named subject))
         (pcase--require 'test `(consp ,subject))
         (push (cons (list '\` (cdr template)) (list (if pcase--assume 'cdr-safe 'cdr) subject))
               pcase--goals)
         (pcase--template (car template) (list (if pcase--assume 'car-safe 'car) subject)))
        ((vectorp template)
         (setq subject (pcase--named subject))
         (pcase--require 'test `(vectorp ,subject))
         (pcase--require 'is `(length ,subject) (list (length template)))
         (let ((index (length template)))
           (while (>= (setq index (1- index)) 0)
             (push (cons (list '\` (aref template index)) `(aref ,subject ,index)) pcase--goals))))
        (t (pcase--constant template subject))))

(defun pcase--all (patterns subject)
  "Match SUBJECT against each of PATTERNS."
  (setq subject (pcase--named subject))
  (dolist (pattern (reverse patterns))
    (push (cons pattern subject) pcase--goals)))

(defun pcase--alternatives (patterns subject goals)
  "Return for each of PATTERNS its match against SUBJECT, followed by GOALS."
  (let (matches)
    (while patterns
      (let ((goal (cons (pop patterns) subject)))
        (push (pcase--solve (cons goal goals) pcase--variables (and pcase--assume (null patterns)))
              matches)))
    (nreverse matches)))

(defun pcase--new-variables (matches)
  "Return an alist whose keys are the variables that MATCHES add."
  (let (new)
    (dolist (match matches new)
      (dolist (variable (cdr match))
        (unless (or (assq (car variable) pcase--variables) (assq (car variable) new))
          (push (list (car variable)) new))))))

(defun pcase--constants-of (matches subject)
  "Return the constants that MATCHES compare SUBJECT with, if that is all they do."
  (let (constants step)
    (while (and matches
                (setq step (car (car (car matches))))
                (null (cdr (car (car matches))))
                (eq (car step) 'is)
                (eq (nth 1 step) subject))
      (setq constants (append constants (nth 2 step)))
      (pop matches))
    (and (null matches) constants)))

(defun pcase--any (patterns subject)
  "Match SUBJECT against the first of PATTERNS that fits."
  (setq subject (pcase--named subject))
  (let* ((matches (pcase--alternatives patterns subject nil))
         (new (pcase--new-variables matches))
         (constants (and (null new) (pcase--constants-of matches subject))))
    ;; If what follows depends on the variables, its failure must lead to the next alternative.
    (when (macroexp--fgrep new (mapcar #'car pcase--goals))
      (setq matches (pcase--alternatives patterns subject pcase--goals)
            new (pcase--new-variables matches)
            pcase--goals nil))
    (dolist (variable new)
      (setcdr variable (list (pcase--bind (symbol-name (car variable)) nil))))
    (if constants
        (pcase--require 'is subject constants)
      (pcase--condition (cons 'or (mapcar (lambda (match) (pcase--alternative-test match new)) matches))))
    (setq pcase--variables (append new pcase--variables))))

(defun pcase--alternative-test (match shared)
  "Return the test for MATCH, which on success sets the temporaries of the variables SHARED."
  (let (assignments)
    (dolist (variable shared)
      (let ((own (assq (car variable) (cdr match))))
        (when own
          (push `(setq ,(nth 1 variable) ,(nth 1 own)) assignments))))
    (pcase--steps-test (car match) (if assignments `(progn ,@assignments t) t))))
