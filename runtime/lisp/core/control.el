;;; control.el --- Conditionals, loops and error handling  -*- lexical-binding: t -*-

(defmacro when (condition &rest body)
  "Run BODY if CONDITION holds."
  (declare (indent 1))
  (list 'if condition (cons 'progn body)))

(defmacro unless (condition &rest body)
  "Run BODY if CONDITION is nil."
  (declare (indent 1))
  `(if ,condition nil ,@body))

(defmacro prog2 (first second &rest others)
  "Run all the forms and return the value of SECOND."
  (declare (indent 2))
  `(progn ,first (prog1 ,second ,@others)))

(defun el2js--check-loop-header (header)
  (unless (consp header)
    (signal 'wrong-type-argument (list 'consp header)))
  (unless (<= 2 (length header) 3)
    (signal 'wrong-number-of-arguments (list '(2 . 3) (length header)))))

(defmacro dolist (header &rest body)
  "Run BODY for each element.  HEADER is (VARIABLE LIST [RESULT])."
  (declare (indent 1))
  (el2js--check-loop-header header)
  (let ((rest (make-symbol "rest"))
        (variable (car header))
        (result (nthcdr 2 header)))
    `(let ((,rest ,(nth 1 header)))
       (while ,rest
         (let ((,variable (car ,rest)))
           ,@body
           (setq ,rest (cdr ,rest))))
       ,@(if (and result (not lexical-binding)) `((let (,variable) ,@result)) result))))

(defmacro dotimes (header &rest body)
  "Run BODY for each integer from 0.  HEADER is (VARIABLE COUNT [RESULT])."
  (declare (indent 1))
  (let ((limit (make-symbol "limit"))
        (index (make-symbol "index"))
        (variable (car header))
        (result (nthcdr 2 header)))
    (if lexical-binding
        `(let ((,limit ,(nth 1 header)) (,index 0))
           (while (< ,index ,limit)
             (let ((,variable ,index)) ,@body)
             (setq ,index (1+ ,index)))
           ,@(when result `((let ((,variable ,index)) ,@result))))
      ;; Without lexical binding, BODY can move the counter.
      `(let ((,limit ,(nth 1 header)) (,variable 0))
         (while (< ,variable ,limit)
           ,@body
           (setq ,variable (1+ ,variable)))
         ,@result))))

(defmacro ignore-errors (&rest body)
  "Run BODY; return nil if it signals an error."
  (declare (indent 0))
  `(condition-case nil (progn ,@body) (error nil)))

(defmacro ignore-error (condition &rest body)
  "Run BODY; return nil if it signals CONDITION."
  (declare (indent 1))
  `(condition-case nil (progn ,@body) (,condition nil)))

(defmacro condition-case-unless-debug (variable form &rest handlers)
  "Like `condition-case', since there is no debugger to enter."
  (declare (indent 2))
  `(condition-case ,variable ,form ,@handlers))

(defmacro handler-bind (handlers &rest body)
  "Run BODY; each of HANDLERS, (CONDITIONS FUNCTION), sees an error before the stack unwinds."
  (declare (indent 1))
  `(handler-bind-1 (lambda () ,@body)
                   ,@(mapcan (lambda (handler) (list `',(car handler) (nth 1 handler))) handlers)))

(defmacro setq-default (&rest pairs)
  "Set the default values of variables.  PAIRS holds names and values in turns."
  (let (assignments)
    (while pairs
      (setq assignments (cons `(set-default ',(car pairs) ,(nth 1 pairs)) assignments)
            pairs (nthcdr 2 pairs)))
    `(progn ,@(nreverse assignments))))

(defmacro bound-and-true-p (variable)
  "Return the value of VARIABLE, or nil if it is void."
  `(and (boundp ',variable) ,variable))

(defmacro el2js--define-variables (&rest entries)
  "Declare variables; each of ENTRIES is a name, or (NAME VALUE) with a constant VALUE."
  `(progn ,@(mapcar (lambda (entry) `(defvar ,(or (car-safe entry) entry) ',(car (cdr-safe entry)))) entries)))
