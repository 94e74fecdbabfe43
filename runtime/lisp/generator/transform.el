;;; transform.el --- From the body of a generator to code that returns suspensions  -*- lexical-binding: t -*-

;; Only the forms on the way to a yield change.  Variables stay as they are, in closures.

(defun iter--yields-p (form)
  "Whether the expanded FORM has a yield outside any function of its own."
  (and (consp form)
       (not (memq (car form) '(quote function)))
       (or (memq (car form) '(iter-yield iter-yield-from))
           (and (proper-list-p form) (cl-some #'iter--yields-p form)))))

(defun iter--with-value (form build)
  "Return code that evaluates FORM, then what BUILD makes from a form for its value.
If FORM does not yield, BUILD gets FORM itself, and must evaluate it first."
  (if (iter--yields-p form)
      (let ((value (make-symbol "value")))
        `(iter--then ,(iter--transform form) (lambda (,value) ,(funcall build value))))
    (funcall build form)))

(defun iter--with-values (forms build)
  "Like `iter--with-value' with BUILD, for the list FORMS in order."
  (if (not (cl-some #'iter--yields-p forms))
      (funcall build forms)
    (iter--with-value (car forms)
                      (lambda (value)
                        (macroexp-let2 (lambda (form) (or (macroexp-const-p form) (not (eq form (car forms)))))
                            value value
                          (iter--with-values (cdr forms) (lambda (others) (funcall build (cons value others)))))))))

(defun iter--sequence (forms)
  "Return the code for FORMS, evaluated in order."
  (let ((tail (cl-member-if #'iter--yields-p forms)))
    (macroexp-progn
     (append (cl-ldiff forms tail)
             (cond ((cdr tail) `((iter--then ,(iter--transform (car tail)) (lambda (_) ,(iter--sequence (cdr tail))))))
                   (tail (list (iter--transform (car tail)))))))))

(defun iter--let (bindings body)
  "Return the code for a `let' of BINDINGS around BODY."
  (iter--with-values
   (mapcar (lambda (binding) (car (cdr-safe binding))) bindings)
   (lambda (values)
     (let ((code (iter--sequence body))
           (step (make-symbol "step"))
           lexical)
       (dolist (binding bindings)
         (let ((variable (cl--parameter-target binding)))
           (if (named-let--lexical-p (list variable))
               (push (list variable (pop values)) lexical)
             ;; A dynamic binding ends at each yield, and is made again with the value that it had.
             (let ((kept (make-symbol "kept")))
               (push (list kept (pop values)) lexical)
               (setq code `(iter--within (lambda (,step)
                                           (let ((,variable ,kept)) (prog1 (funcall ,step) (setq ,kept ,variable))))
                                         (lambda () ,code)))))))
       `(let ,(nreverse lexical) ,code)))))

(defun iter--condition-case (variable protected handlers)
  "Return the code for a `condition-case' of VARIABLE, PROTECTED and HANDLERS."
  (let* ((step (make-symbol "step"))
         (success (assq :success handlers))
         (finished (make-symbol "finished"))
         (code `(iter--within
                 (lambda (,step)
                   (condition-case ,variable (funcall ,step)
                     ,@(mapcar (lambda (handler) (list (car handler) (iter--sequence (cdr handler))))
                               (remq success handlers))))
                 (lambda () ,(iter--transform (if success `(prog1 ,protected (setq ,finished t)) protected))))))
    (if (null success)
        code
      (let ((value (or variable (make-symbol "value"))))
        `(let (,finished)
           (iter--then ,code (lambda (,value) (if ,finished ,(iter--sequence (cdr success)) ,value))))))))

(defun iter--simplify (form)
  "Return FORM in terms of `if', `let' and `progn', or FORM itself if it has no such rule."
  (let ((value (make-symbol "value")))
    (pcase form
      (`(,(or 'and 'or) ,only) only)
      (`(and ,first . ,others) `(if ,first (and ,@others)))
      (`(or ,first . ,others) `(let ((,value ,first)) (if ,value ,value (or ,@others))))
      (`(cond (,test) . ,others) `(or ,test (cond ,@others)))
      (`(cond ,clause . ,others) `(if ,(car clause) (progn ,@(cdr clause)) (cond ,@others)))
      (`(prog1 ,first . ,others) `(let ((,value ,first)) ,@others ,value))
      (`(let* ,bindings . ,body)
       (if (cdr bindings) `(let (,(car bindings)) (let* ,(cdr bindings) ,@body)) `(let ,bindings ,@body)))
      (`(setq ,variable ,first . ,(and others (pred consp))) `(progn (setq ,variable ,first) (setq ,@others)))
      (_ form))))

(defun iter--transform (form)
  "Return code that does what the expanded FORM does, and returns a suspension at a yield."
  (pcase form
    ((pred (not iter--yields-p)) form)
    ((and (app iter--simplify simpler) (guard (not (eq simpler form)))) (iter--transform simpler))
    (`(progn . ,body) (iter--sequence body))
    (`(if ,test ,then . ,else)
     (iter--with-value test (lambda (value) `(if ,value ,(iter--transform then) ,(iter--sequence else)))))
    (`(setq ,variable ,new) (iter--with-value new (lambda (value) `(setq ,variable ,value))))
    (`(let ,bindings . ,body) (iter--let bindings body))
    (`(while ,test . ,body) `(iter--repeat (lambda () ,(iter--transform `(if ,test (progn ,@body t))))))
    (`(catch ,tag . ,body)
     (iter--with-value tag (lambda (value) `(iter--catch ,value (lambda () ,(iter--sequence body))))))
    (`(unwind-protect ,protected . ,cleanup)
     `(iter--protect (lambda () ,(iter--transform protected)) (lambda () ,(iter--sequence cleanup))))
    (`(condition-case ,variable ,protected . ,handlers) (iter--condition-case variable protected handlers))
    (`(,(pred special-form-p) . ,_) (error "Special form %S incorrect or not supported" form))
    (`(,function . ,arguments)
     (iter--with-values arguments
                        (lambda (values)
                          (cons (cl-case function (iter-yield 'iter--suspend) (iter-yield-from 'iter--delegate) (t function))
                                values))))))

(defmacro iter-make (&rest body)
  "Return an iterator over the values that BODY yields."
  (unless lexical-binding
    (error "Generators require lexical binding"))
  `(iter--iterator (lambda () ,(iter--transform (macroexp--expand-all (macroexp-progn body))))))

(defmacro iter-lambda (arguments &rest body)
  "Return a function of ARGUMENTS that returns an iterator over what BODY yields."
  (declare (indent defun))
  `(lambda ,arguments (iter-make ,@body)))

(defmacro iter-defun (name arguments &rest body)
  "Define NAME as a function of ARGUMENTS that returns an iterator over what BODY yields."
  (declare (indent defun) (doc-string 3))
  (let ((parsed (macroexp-parse-body body)))
    `(defun ,name ,arguments ,@(car parsed) (iter-make ,@(cdr parsed)))))
