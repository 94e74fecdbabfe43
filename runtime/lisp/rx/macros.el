;;; macros.el --- The rx macros and its pcase pattern  -*- lexical-binding: t -*-

(defun rx--lexical-scope ()
  "Return the definitions of the `rx-let' forms around the macro call being expanded."
  (cdr (assq :rx-locals macroexpand-all-environment)))

(defun rx--code (form)
  "Return the regexp for the rx FORM, or code that makes it."
  (let ((rx--scope (rx--lexical-scope))
        (rx--lazy nil)
        (rx--allows-code t)
        (merged nil))
    (dolist (piece (cdr (rx--fragment form)))
      (push (if (and (stringp piece) (stringp (car merged))) (concat (pop merged) piece) piece) merged))
    (if (cdr merged) (cons 'concat (nreverse merged)) (or (car merged) ""))))

(defmacro rx (&rest regexps)
  "Return the regexp that matches the rx forms REGEXPS one after the other."
  (rx--code (cons 'seq regexps)))

(defmacro rx-define (name &rest definition)
  "Define NAME for rx everywhere.  DEFINITION is an rx form, after a parameter list if NAME takes any."
  (declare (indent defun))
  `(eval-and-compile
     (put ',name 'rx-definition ',(cdr (rx--check-definition name definition)))
     ',name))

(defmacro rx-let (bindings &rest body)
  "Run BODY, whose `rx' calls know BINDINGS, each (NAME [PARAMETERS] RX)."
  (declare (indent 1))
  (macroexpand-all (cons 'progn body)
                   (cons (cons :rx-locals (rx--extend-scope bindings (rx--lexical-scope)))
                         macroexpand-all-environment)))

(defmacro rx-let-eval (bindings &rest body)
  "Run BODY while `rx-to-string' knows the value of BINDINGS, a list as for `rx-let'."
  (declare (indent 1))
  `(let ((rx--scope (rx--extend-scope ,bindings rx--scope)))
     ,@body))

(defun rx--number-variables (form variables)
  "Return FORM with a numbered group for each `let', adding its variable to the end of VARIABLES.
The first element of VARIABLES is a placeholder, so that a variable's index is its group."
  (let ((number (lambda (name)
                  (and (memq name variables) (- (length variables) (length (memq name variables)))))))
    (pcase form
      (`(let ,name . ,body)
       (unless (funcall number name)
         (nconc variables (list name)))
       `(group-n ,(funcall number name) ,@(cdr (rx--number-variables (cons 'seq body) variables))))
      (`(backref ,(and (pred symbolp) name))
       (list 'backref (or (funcall number name)
                          (error "rx `backref' variable must be one of: %s"
                                 (mapconcat #'symbol-name (cdr variables) " ")))))
      ((guard (or (atom form) (memq (rx--operator form) '(any literal regexp eval)))) form)
      (_ (cons (car form) (mapcar (lambda (part) (rx--number-variables part variables)) (cdr form)))))))

(defun rx--captures (regexp count string)
  "Return a list of the text of the first COUNT groups if REGEXP matches STRING."
  (and (string-match regexp string)
       (mapcar (lambda (group) (match-string group string)) (number-sequence 1 count))))

(pcase-defmacro rx (&rest regexps)
  "Match a string against REGEXPS, where (let NAME RX...) binds NAME and (backref NAME) repeats it."
  (let* ((variables (list 0))
         (regexp (rx--code (rx--number-variables (cons 'seq regexps) variables)))
         (names (cdr variables)))
    `(and (pred stringp)
          ,(if names
               `(app (rx--captures ,regexp ,(length names))
                     ,(list '\` (mapcar (lambda (name) (list '\, name)) names)))
             `(pred (string-match ,regexp))))))
