;;; control.el --- Conditionals, simple loops and evaluation times  -*- lexical-binding: t -*-

;;; Conditionals

(defun cl--key-test (subject keys)
  "Return a test of whether SUBJECT is `eql' to one of KEYS."
  (let ((exact t))
    (dolist (key keys)
      (when (and (numberp key) (not (and (integerp key) (< (abs key) #x1000000000))))
        (setq exact nil)))
    (cond ((null keys) nil)
          ((cdr keys) `(,(if exact 'memq 'memql) ,subject ',keys))
          (t `(,(if exact 'eq 'eql) ,subject ,(macroexp-quote (car keys)))))))

(defun cl--dispatch (form clauses test failure)
  "Return a `cond' that chooses among CLAUSES by the value of FORM.
TEST makes a test from the value and a clause's head.  FAILURE, unless nil,
makes from the value the form to evaluate when no clause applies."
  (macroexp-let2 macroexp-copyable-p value form
    `(cond ,@(mapcar (lambda (clause)
                       (cons (or (and (memq (car clause) '(t otherwise)) t) (funcall test value (car clause)))
                             (or (cdr clause) '(nil))))
                     clauses)
           ,@(and failure `((t ,(funcall failure value)))))))

(defun cl--case (form clauses exhaustive)
  "Return the code of a `cl-case' on FORM with CLAUSES, or if EXHAUSTIVE a `cl-ecase'."
  (let (seen)
    (cl--dispatch form clauses
                  (lambda (value keys)
                    (when (and (nlistp keys) (memq keys seen))
                      (error "Duplicate key in case: %s" keys))
                    (setq keys (if (listp keys) keys (list keys))
                          seen (append keys seen))
                    (cl--key-test value keys))
                  (and exhaustive
                       (lambda (value) `(error "cl-ecase failed: %s, %s" ,value ',(reverse seen)))))))

(defmacro cl-case (form &rest clauses)
  "Evaluate the first (KEYS . BODY) of CLAUSES that has FORM's value among its KEYS."
  (declare (indent 1))
  (cl--case form clauses nil))

(defmacro cl-ecase (form &rest clauses)
  "Like `cl-case', but signal an error if none of CLAUSES fits FORM."
  (declare (indent 1))
  (cl--case form clauses t))

(defmacro cl-typecase (form &rest clauses)
  "Evaluate the first (TYPE . BODY) of CLAUSES whose TYPE FORM's value has."
  (declare (indent 1))
  (cl--dispatch form clauses #'cl--type-test nil))

(defmacro cl-etypecase (form &rest clauses)
  "Like `cl-typecase', but signal an error if none of CLAUSES fits FORM."
  (declare (indent 1))
  (cl--dispatch form clauses #'cl--type-test
                (lambda (value) `(error "cl-etypecase failed: %s, %s" ,value ',(mapcar #'car clauses)))))

;;; Loops

(defun cl--do (binder assigner variables end body)
  "Return a `cl-do' loop over VARIABLES, END and BODY that uses BINDER and ASSIGNER."
  (let ((steps (mapcan (lambda (spec) (and (cddr (and (consp spec) spec)) (list (car spec) (nth 2 spec))))
                       variables)))
    `(cl-block nil
       (,binder ,(mapcar (lambda (spec) (if (consp spec) (list (car spec) (nth 1 spec)) spec)) variables)
                (while (not ,(car end))
                  ,@(cl--without-declarations body)
                  ,@(and steps (list (cons (if (cddr steps) assigner 'setq) steps))))
                ,@(cdr end)))))

(defmacro cl-do (variables end &rest body)
  "Repeat BODY, stepping each (NAME INITIAL STEP) of VARIABLES in parallel.
END is (TEST . RESULTS)."
  (declare (indent 2))
  (cl--do 'let 'cl-psetq variables end body))

(defmacro cl-do* (variables end &rest body)
  "Like `cl-do' with END and BODY, but bind and step VARIABLES in turn."
  (declare (indent 2))
  (cl--do 'let* 'setq variables end body))

(defmacro cl-dolist (spec &rest body)
  "Like `dolist' with SPEC and BODY, inside a block named nil."
  (declare (indent 1))
  `(cl-block nil (dolist ,spec ,@(cl--without-declarations body))))

(defmacro cl-dotimes (spec &rest body)
  "Like `dotimes' with SPEC and BODY, inside a block named nil."
  (declare (indent 1))
  `(cl-block nil (dotimes ,spec ,@(cl--without-declarations body))))

(defmacro cl-do-symbols (spec &rest body)
  "Evaluate BODY for each symbol; SPEC is (VARIABLE [OBARRAY [RESULT]])."
  (declare (indent 1))
  `(cl-block nil
     (mapatoms (lambda (,(car spec)) ,@body) ,(nth 1 spec))
     ,(and (nth 2 spec) `(let (,(car spec)) (ignore ,(car spec)) ,(nth 2 spec)))))

(defmacro cl-do-all-symbols (spec &rest body)
  "Evaluate BODY for each interned symbol; SPEC is (VARIABLE [RESULT])."
  (declare (indent 1))
  `(cl-do-symbols (,(car spec) nil ,(nth 1 spec)) ,@body))

;;; Variables

(defmacro cl-progv (symbols values &rest body)
  "Evaluate BODY with the list SYMBOLS bound dynamically to the list VALUES."
  (declare (indent 2))
  `(cl--call-with-bindings ,symbols ,values (lambda () ,@body)))

;;; Multiple values, which are lists

(defalias 'cl-values #'list)
(defalias 'cl-multiple-value-call #'apply)
(defalias 'cl-nth-value #'nth)

(defun cl-values-list (list)
  "Return the elements of LIST as multiple values."
  (if (listp list) list (signal 'wrong-type-argument list)))

(defun cl-multiple-value-list (values)
  "Return the multiple VALUES as a list."
  values)

(defun cl-multiple-value-apply (function values)
  "Call FUNCTION with the multiple VALUES as arguments."
  (apply function values))

(defmacro cl-multiple-value-bind (variables form &rest body)
  "Evaluate BODY with VARIABLES bound to the values of FORM."
  (declare (indent 2))
  (let ((values (make-symbol "values")))
    `(let* ((,values ,form) ,@(mapcar (lambda (variable) `(,variable (pop ,values))) variables))
       ,@body)))

(defmacro cl-multiple-value-setq (variables form)
  "Set VARIABLES to the values of FORM, and return the first."
  (declare (indent 1))
  (let ((values (make-symbol "values")))
    `(let ((,values ,form))
       (prog1 ,(and variables `(car ,values))
         ,@(mapcar (lambda (variable) `(setq ,variable (pop ,values))) variables)))))

;;; Evaluation times and declarations

(defmacro cl-eval-when (situations &rest body)
  "Evaluate BODY if SITUATIONS has `eval', as when Emacs loads a source file."
  (declare (indent 1))
  (when (or (memq 'eval situations) (memq :execute situations))
    (macroexp-progn body)))

(defmacro cl-load-time-value (form &optional _read-only)
  "Return the value of FORM, which is evaluated only once."
  (let ((cell (make-symbol "cell")))
    `(let ((,cell ',(list nil)))
       (car (or (car ,cell) (setcar ,cell (list ,form)))))))

(defmacro cl-locally (&rest body)
  "Evaluate BODY, like `progn'."
  (cons 'progn (cl--without-declarations body)))

(defvar cl--optimize-speed 1)
(defvar cl--optimize-safety 1)

(defun cl-proclaim (declaration)
  "Take note of DECLARATION; only an `optimize' one has an effect."
  (when (eq (car-safe declaration) 'optimize)
    (setq cl--optimize-speed (or (nth 1 (assq 'speed (cdr declaration))) cl--optimize-speed)
          cl--optimize-safety (or (nth 1 (assq 'safety (cdr declaration))) cl--optimize-safety)))
  nil)

(defmacro cl-declaim (&rest declarations)
  "Proclaim each of DECLARATIONS."
  `(progn ,@(mapcar (lambda (declaration) `(cl-proclaim ',declaration)) declarations) nil))

(defmacro cl-declare (&rest _declarations)
  "Advise a byte compiler, which changes no result."
  nil)

(defalias 'cl--compiling-file #'macroexp-compiling-p)

;;; Fresh symbols, for macros

(defvar cl--gensym-counter 0)
(defvar cl--gentemp-counter 0)

(defun cl-gensym (&optional prefix)
  "Return a new uninterned symbol, named PREFIX or G and a number."
  (make-symbol (concat (if (stringp prefix) prefix "G")
                       (number-to-string
                        (if (integerp prefix) prefix (1- (setq cl--gensym-counter (1+ cl--gensym-counter))))))))

(defun cl-gentemp (&optional prefix)
  "Return a new interned symbol, named PREFIX or T and a number."
  (let (name)
    (while (intern-soft (setq name (concat (if (stringp prefix) prefix "T") (number-to-string cl--gentemp-counter))))
      (setq cl--gentemp-counter (1+ cl--gentemp-counter)))
    (intern name)))

(defmacro cl-with-gensyms (names &rest body)
  "Evaluate BODY with each of NAMES bound to a new uninterned symbol."
  (declare (indent 1))
  `(let ,(mapcar (lambda (name) `(,name (gensym ,(symbol-name name)))) names) ,@body))

(defmacro cl-once-only (names &rest body)
  "Return BODY's code, in which the forms held by NAMES are evaluated once, first."
  (declare (indent 1))
  `(macroexp-let2* ignore ,names ,@body))
