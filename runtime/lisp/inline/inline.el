;;; inline.el --- A function and its compiler macro from one body  -*- lexical-binding: t -*-

;; The body of `define-inline' is expanded twice, with two meanings for the inline-* macros: once
;; as code that builds a form from argument forms, and once as code that computes from values.

(defun inline--misplaced (name)
  "Signal that the macro NAME was used on its own."
  (error "%s can only be used within define-inline" name))

(defmacro inline-quote (_template)
  "Within `define-inline', the code TEMPLATE, with commas as in a backquote."
  (inline--misplaced 'inline-quote))

(defmacro inline-letevals (_variables &rest _body)
  "Within `define-inline', run BODY with the arguments VARIABLES evaluated once."
  (declare (indent 1))
  (inline--misplaced 'inline-letevals))

(defmacro inline-const-p (_form)
  "Within `define-inline', whether the value of FORM is known."
  (inline--misplaced 'inline-const-p))

(defmacro inline-const-val (_form)
  "Within `define-inline', the value of FORM.  The call is not inlined if that is unknown."
  (inline--misplaced 'inline-const-val))

(defmacro inline-error (_format &rest _arguments)
  "Within `define-inline', signal an error made of FORMAT and ARGUMENTS when the call runs."
  (inline--misplaced 'inline-error))

;;; As a function

(defun inline--unquote (template)
  "Return the code that TEMPLATE describes, for arguments that are values."
  (pcase template
    ((pred atom) template)
    (`(,(or '\, '\,@) ,form) form)
    (`(,(or 'quote 'function) (,'\, ,form)) form)
    (`(quote ,_) template)
    (_ (let (parts)
         (while (and (consp template) (not (eq (car template) '\,)) (not (eq (car-safe (car template)) '\,@)))
           (push (inline--unquote (pop template)) parts))
         (setq parts (nreverse parts))
         (cond ((atom template) (nconc parts template))
               ((eq (car template) '\,) `(apply #',(car parts) ,@(cdr parts) ,(nth 1 template)))
               (t `(apply #',(car parts) ,@(cdr parts)
                          (append ,(nth 1 (car template)) ,(inline--unquote (cons 'list (cdr template)))))))))))

(defun inline--bind-values (variables &rest body)
  "Return the code for `inline-letevals' with VARIABLES and BODY, for arguments that are values."
  (let (bindings)
    (while (consp variables)
      (when (consp (car variables)) (push (car variables) bindings))
      (pop variables))
    (macroexp-let* (nreverse bindings) (macroexp-progn body))))

(defun inline--function-macros ()
  "Return what the inline-* macros mean in the function."
  `((inline-quote . ,#'inline--unquote)
    (inline-letevals . ,#'inline--bind-values)
    (inline-const-p . ,(lambda (_form) t))
    (inline-const-val . ,#'identity)
    (inline-error . ,(lambda (&rest arguments) (cons 'error arguments)))))

;;; As a compiler macro

(defun inline--constant-value (form)
  "Return the value of FORM, or give up inlining if it is no constant."
  (cond ((not (macroexp-const-p form)) (throw 'inline--declined nil))
        ((consp form) (nth 1 form))
        (t form)))

(defun inline--evaluate-all (forms build)
  "Call BUILD with a list of stand-ins for FORMS, and return its code with FORMS evaluated first."
  (if (null forms)
      (funcall build nil)
    (macroexp-let2 macroexp-copyable-p argument (car forms)
      (inline--evaluate-all (cdr forms) (lambda (rest) (funcall build (cons argument rest)))))))

(defun inline--bind-forms (variables &rest body)
  "Return the code for `inline-letevals' with VARIABLES and BODY, for arguments that are forms."
  (cond ((null variables) (macroexp-progn body))
        ((symbolp variables) `(inline--evaluate-all ,variables (lambda (,variables) ,@body)))
        (t `(macroexp-let2* macroexp-copyable-p (,(car variables))
              ,(apply #'inline--bind-forms (cdr variables) body)))))

(defun inline--inliner-macros ()
  "Return what the inline-* macros mean in the compiler macro."
  `((inline-quote . ,(lambda (template) (list '\` template)))
    (inline-letevals . ,#'inline--bind-forms)
    (inline-const-p . ,(lambda (form) `(macroexp-const-p ,form)))
    (inline-const-val . ,(lambda (form) `(inline--constant-value ,form)))
    (inline-error . ,(lambda (&rest _) '(throw 'inline--declined nil)))))

(defun inline--compiler-macro (build)
  "Return a compiler macro that calls BUILD with the argument forms, unless that declines."
  (lambda (call &rest arguments)
    (car (or (catch 'inline--declined
               (ignore-error wrong-number-of-arguments (list (apply build arguments))))
             (list call)))))

(defmacro define-inline (name parameters &rest body)
  "Define NAME as a function of PARAMETERS whose calls are replaced by the code that BODY builds."
  (declare (indent defun) (doc-string 3))
  (let* ((parts (macroexp-parse-body body))
         (expand (lambda (macros)
                   (macroexpand-all (macroexp-progn (cdr parts)) (append macros macroexpand-all-environment)))))
    `(progn
       (eval-and-compile
         (put ',name 'compiler-macro
              (inline--compiler-macro (lambda ,parameters ,(funcall expand (inline--inliner-macros))))))
       (defun ,name ,parameters ,@(car parts) ,(funcall expand (inline--function-macros))))))
