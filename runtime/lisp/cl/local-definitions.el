;;; local-definitions.el --- Local functions, macros and symbol macros  -*- lexical-binding: t -*-

(defun cl--expand-body (body environment)
  "Return the forms of BODY with all their macros expanded in ENVIRONMENT."
  (mapcar (lambda (form) (macroexpand-all form environment)) (cl--without-declarations body)))

(defun cl--function-symbol (name)
  "Return the symbol for the function NAME, which may be (setf SYMBOL)."
  (if (eq (car-safe name) 'setf) (gv-setter (nth 1 name)) name))

(defun cl--function-variable (definition)
  "Return a new variable to hold the local function of DEFINITION."
  (make-symbol (symbol-name (cl--function-symbol (car definition)))))

(defun cl--function-environment (definitions variables)
  "Return the current environment, with the functions of DEFINITIONS found in VARIABLES."
  (let ((environment macroexpand-all-environment))
    (dolist (definition definitions environment)
      (let ((name (cl--function-symbol (car definition)))
            (variable (pop variables)))
        (push (cons name (lambda (&rest arguments) `(funcall ,variable ,@arguments))) environment)
        (push (cons (list 'function name) variable) environment)))))

(defun cl--function-form (definition)
  "Return the form for DEFINITION, a (NAME FORM) or (NAME LAMBDA-LIST . BODY)."
  (if (cddr definition) `(cl-function (lambda ,@(cdr definition))) (nth 1 definition)))

(defmacro cl-flet (definitions &rest body)
  "Evaluate BODY with the local functions DEFINITIONS, which do not see each other."
  (declare (indent 1))
  (let ((variables (mapcar #'cl--function-variable definitions)))
    `(let ,(cl-mapcar #'list variables (mapcar #'cl--function-form definitions))
       ,@(cl--expand-body body (cl--function-environment definitions variables)))))

(defmacro cl-flet* (definitions &rest body)
  "Like `cl-flet', but each of DEFINITIONS sees those before it."
  (declare (indent 1))
  (el2js--nest-bindings 'cl-flet definitions body))

(defun cl--loop-tail-calls (self function)
  "Return the expanded FUNCTION form, looping where it calls the variable SELF last."
  (let* ((parameters (nth 1 (nth 1 function)))
         (variables (remq '&optional parameters))
         (inputs (mapcar (lambda (variable) (make-symbol (concat "next-" (symbol-name variable)))) variables))
         (round `(let ,(cl-mapcar #'list variables inputs) ,@(cdr (macroexp-parse-body (cddr (nth 1 function))))))
         (loop (if (and lexical-binding (not (memq '&rest parameters))) (named-let--loop self inputs round) round)))
    (if (eq loop round)
        function
      `#'(lambda ,(mapcar (lambda (parameter) (if (eq parameter '&optional) parameter (pop inputs))) parameters)
           ,loop))))

(defmacro cl-labels (definitions &rest body)
  "Evaluate BODY with the local functions DEFINITIONS, which all see each other."
  (declare (indent 1))
  (let* ((variables (mapcar #'cl--function-variable definitions))
         (environment (cl--function-environment definitions variables)))
    `(let ,variables
       ,@(cl-mapcar (lambda (variable definition)
                      (let ((function (macroexpand-all (cl--function-form definition) environment)))
                        `(setq ,variable ,(if (cddr definition) (cl--loop-tail-calls variable function) function))))
                    variables definitions)
       ,@(or (cl--expand-body body environment) '(nil)))))

(defmacro cl-macrolet (definitions &rest body)
  "Evaluate BODY with the local macros DEFINITIONS, each a (NAME LAMBDA-LIST . BODY)."
  (declare (indent 1))
  (let ((environment macroexpand-all-environment))
    (dolist (definition definitions)
      (let ((expander `#'(lambda ,@(cl--transform-lambda (cdr definition) (car definition)))))
        (push (cons (car definition) (eval (macroexpand-all expander environment) t)) environment)))
    (macroexp-progn (cl--expand-body body environment))))

(defmacro cl-symbol-macrolet (definitions &rest body)
  "Evaluate BODY with each (NAME FORM) of DEFINITIONS making NAME stand for FORM."
  (declare (indent 1))
  (let ((environment macroexpand-all-environment))
    (dolist (definition definitions)
      (push (cons (list 'symbol-macro (car definition)) (nth 1 definition)) environment))
    (macroexp-progn (cl--expand-body body environment))))
