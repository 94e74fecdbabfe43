;;; definitions.el --- The macros cl-defgeneric and cl-defmethod  -*- lexical-binding: t -*-

(defun cl--generic-restart (name)
  "Forget the methods of NAME if its function cell is void."
  (when (and (not (fboundp name)) (or (get name 'cl--generic) (get name 'cl--generic-default)))
    (dolist (property '(cl--generic cl--generic-default cl--generic-merge))
      (put name property nil))))

(defun cl--generic-adopt (name)
  "Make the function just defined as NAME the default method of a generic function.
Until NAME has another method, it stays a plain function."
  (let ((merge (get name 'cl--generic-merge)))
    (put name 'cl--generic-default (funcall advice--stripper (symbol-function name)))
    (when merge
      (funcall merge name))
    name))

(defun cl--generic-declarations (name arguments declarations)
  "Return the forms that carry out DECLARATIONS for the function NAME of ARGUMENTS."
  (mapcan (lambda (declaration)
            (let ((handler (nth 1 (assq (car declaration) defun-declarations-alist))))
              (and handler (list (apply handler name arguments (cdr declaration))))))
          declarations))

(defun cl--generic-specialized-p (arguments)
  "Whether ARGUMENTS have a context or a required argument with a specializer."
  (while (and arguments (atom (car arguments)) (not (memq (car arguments) (cons '&context cl--lambda-list-keywords))))
    (pop arguments))
  (or (consp (car arguments)) (memq '&context arguments)))

(defmacro cl-defgeneric (name arguments &rest body)
  "Define NAME as a generic function of ARGUMENTS.
BODY is a docstring, options such as (:method ...), and the default method."
  (declare (indent 2) (doc-string 3))
  (let ((symbol (cl--function-symbol name))
        (docstring (and (stringp (car body)) (pop body)))
        declarations methods options)
    (while (or (keywordp (car-safe (car body))) (eq (car-safe (car body)) 'declare))
      (let ((option (pop body)))
        (cond ((eq (car option) :documentation) (setq docstring (nth 1 option)))
              ((eq (car option) 'declare) (setq declarations (append declarations (cdr option))))
              ((eq (car option) :method) (push `(cl-defmethod ,name ,@(cdr option)) methods))
              (t (push option options)))))
    `(progn
       ,@(if (and body (null options) (not (cl--generic-specialized-p arguments))
                  (not (cl--mentions-p '(cl-call-next-method cl-next-method-p) (cons nil body))))
             `((cl--generic-restart ',symbol)
               (cl-defun ,symbol ,arguments ,@(and docstring (list docstring)) ,@body)
               (cl--generic-adopt ',symbol))
           `((defalias ',symbol (cl-generic-define ',symbol ',arguments ',(nreverse options)) ,docstring)
             ,@(and body `((cl-defmethod ,name ,arguments ,@body)))))
       ,@(cl--generic-declarations symbol arguments declarations)
       ,@(nreverse methods)
       ',symbol)))

;;; The arguments of a method

(defmacro cl-generic-define-context-rewriter (name arguments &rest body)
  "Make (NAME . ARGUMENTS) after `&context' stand for the (FORM SPECIALIZER) that BODY returns."
  (declare (indent defun))
  `(eval-and-compile (put ',name 'cl-generic--context-rewriter (lambda ,arguments ,@body))))

(defun cl--generic-context (context)
  "Return CONTEXT, what follows `&context', as a (FORM SPECIALIZER)."
  (let ((rewriter (and (symbolp (car context)) (get (car context) 'cl-generic--context-rewriter))))
    (cond (rewriter (apply rewriter (cdr context)))
          ((and (eq (car context) 'major-mode) (symbolp (nth 1 context)))
           `(major-mode (derived-mode ,(nth 1 context))))
          ((and (eq (car context) 'window-system) (symbolp (nth 1 context)))
           `(window-system (eql ',(nth 1 context))))
          (t context))))

(defun cl--generic-specializer-form (specializer)
  "Return the form for SPECIALIZER, in which the operand of `eql' is evaluated."
  (let ((operand (car-safe (cdr-safe specializer))))
    (cond ((not (eq (car-safe specializer) 'eql)) (macroexp-quote specializer))
          ((symbolp operand) `'(eql ,(macroexp-quote operand)))
          ((eq (car-safe operand) 'quote) `'(eql ,(macroexp-quote (nth 1 operand))))
          ((atom operand) `',specializer)
          (t `(list 'eql (macroexp-quote ,operand))))))

(defun cl--generic-list-form (forms)
  "Return a form for the list of the values of FORMS, quoted if they are constants."
  (if (memq nil (mapcar #'macroexp-const-p forms))
      (cons 'list forms)
    (macroexp-quote (mapcar (lambda (form) (if (consp form) (nth 1 form) form)) forms))))

(defun cl--generic-parse-arguments (arguments)
  "Return (PLAIN . SIGNATURE) for the specialized ARGUMENTS of a method.
PLAIN is a lambda list, SIGNATURE the form that `cl-generic-define-method' needs."
  (let (required contexts signature)
    (while (and arguments (not (memq (car arguments) (cons '&context cl--lambda-list-keywords))))
      (let ((argument (pop arguments)))
        (push (if (consp argument) (car argument) argument) required)
        (push (if (cdr-safe argument)
                  (cl--generic-list-form (list `',(car argument) (cl--generic-specializer-form (nth 1 argument))))
                `',(car required))
              signature)))
    (when (memq '&context arguments)
      (let ((tail (cdr (memq '&context arguments))))
        (while (consp (car tail))
          (let ((context (cl--generic-context (pop tail))))
            (push `(list ',(car context) ,(cl--generic-specializer-form (nth 1 context)) (lambda () ,(car context)))
                  contexts)))
        (setq arguments (append (cl-ldiff arguments (memq '&context arguments)) tail))))
    (cons (append (nreverse required) arguments)
          (cl--generic-list-form (append (nreverse signature)
                                         (and contexts (cons ''&context (nreverse contexts)))
                                         (and arguments (list ''&rest)))))))

;;; The body of a method

(defmacro cl--generic-chained (method)
  "Return a function that makes METHOD, a lambda form, from the next method.
Its second argument says whether that is a real method.  So a chain of methods
is put together once, and running it allocates nothing."
  (let* ((next (make-symbol "next"))
         (has-next (make-symbol "has-next"))
         (new (make-symbol "new"))
         (fixed (not (or (memq '&optional (nth 1 method)) (memq '&rest (nth 1 method)))))
         ;; The next method gets the original arguments, even if this one assigns to its own.
         (originals (if fixed
                        (mapcar (lambda (argument) (make-symbol (symbol-name argument))) (nth 1 method))
                      (list (make-symbol "arguments"))))
         (forward `(,(if fixed 'funcall 'apply) ,next ,@originals))
         (parameters (if fixed originals (cons '&rest originals)))
         (body (if fixed
                   `(let ,(cl-mapcar #'list (nth 1 method) originals) ,@(cdr (macroexp-parse-body (cddr method))))
                 `(apply ,method ,@originals))))
    (macroexpand-all
     (if lexical-binding
         `(lambda (,next ,has-next) (lambda ,parameters ,body))
       `(apply-partially #'apply-partially (lambda (,next ,has-next ,@parameters) ,body)))
     `((cl-call-next-method . ,(lambda (&rest forms) (if forms `(funcall ,next ,@forms) forward)))
       (cl-next-method-p . ,(lambda () has-next))
       (#'cl-call-next-method . #'(lambda (&rest ,new) (if ,new (apply ,next ,new) ,forward)))
       (#'cl-next-method-p . #'(lambda () ,has-next))
       ,@macroexpand-all-environment))))

(defun cl--generic-docstring-index ()
  "Return the index of the docstring in the `cl-defmethod' form whose first word ends at point."
  (save-excursion
    (let ((index 3))
      (ignore-errors
        (forward-sexp)
        (while (progn (forward-comment (buffer-size))
                      (looking-at-p "[:\"]"))
          (forward-sexp)
          (setq index (1+ index))))
      index)))

(defmacro cl-defmethod (name &rest definition)
  "Add a method to the generic function NAME.
A required argument may be (VARIABLE SPECIALIZER).

\(fn NAME [QUALIFIER...] ARGUMENTS [DOCSTRING] BODY...)"
  (declare (indent defun) (doc-string cl--generic-docstring-index))
  (let ((symbol (cl--function-symbol name))
        qualifiers)
    (while (nlistp (car definition))
      (push (pop definition) qualifiers))
    (let* ((parsed (cl--generic-parse-arguments (pop definition)))
           (method `(lambda ,@(cl--transform-lambda (cons (car parsed) definition) symbol)))
           (chained (cl--may-use-p '(cl-call-next-method cl-next-method-p) definition)))
      `(cl-generic-define-method ',symbol ,(macroexp-quote (nreverse qualifiers)) ,(cdr parsed)
                                 ,(and chained ''chained)
                                 ,(if chained `(cl--generic-chained ,method) method)))))

(defun cl-call-next-method (&rest _arguments)
  "In a method, call the next one with the given or the original arguments."
  (error "cl-call-next-method only allowed inside primary and around methods"))

(defun cl-next-method-p ()
  "In a method, say whether there is a next one."
  (error "cl-next-method-p only allowed inside primary and around methods"))
