;;; protocol.el --- How a place is described and taken apart  -*- lexical-binding: t -*-

;; A place's `gv-expander' property is a function of (USE . ARGUMENTS).  It calls USE with a form
;; that reads the place and a function from a value form to a form that stores it, and wraps what
;; USE returns in whatever evaluates ARGUMENTS once.

(define-error 'gv-invalid-place "Invalid place expression")

(defun gv-setter (name)
  "Return the symbol that names the function (setf NAME)."
  (intern (concat "(setf " (symbol-name name) ")")))

(defun gv-get (place use)
  "Return the code that USE builds from the getter and the setter of PLACE."
  (let ((expander (and (consp place) (symbolp (car place))
                       (function-get (car place) 'gv-expander 'autoload))))
    (if expander
        (apply expander use (cdr place))
      (let ((meaning (gv--rewrite place)))
        (cond ((not (eq meaning place)) (gv-get meaning use))
              ((symbolp place) (funcall use place (lambda (value) (list 'setq place value))))
              (t (gv--call-place use (car place) (cdr place)
                                 (lambda (&rest operands) (cons (gv-setter (car place)) operands)))))))))

(defun gv--rewrite (place)
  "Return PLACE with one macro, compiler macro or alias resolved, or PLACE itself."
  (unless (symbolp (if (consp place) (car place) place))
    (signal 'gv-invalid-place (list place)))
  (let ((expansion (cond ((consp place) (macroexpand-1 place macroexpand-all-environment))
                         ((eq (macroexp--expand-all place) place) place)
                         (t (cdr (assoc (list 'symbol-macro place) macroexpand-all-environment))))))
    (if (or (symbolp place) (not (eq expansion place)))
        expansion
      (let ((inliner (function-get (car place) 'compiler-macro))
            (definition (symbol-function (car place))))
        (cond ((and inliner (not (eq place (setq expansion (apply inliner place (cdr place))))))
               expansion)
              ((and definition (symbolp definition)) (cons definition (cdr place)))
              (t place))))))

(defun gv--call-place (use name arguments store)
  "Give USE the place (NAME . ARGUMENTS), whose arguments are all evaluated.
STORE makes the setting form from the value and the arguments."
  (let* ((bindings nil)
         (operands (mapcar (lambda (argument)
                             (if (macroexp-const-p argument)
                                 argument
                               (push (list (make-symbol (if (symbolp argument) (symbol-name argument) "place"))
                                           argument)
                                     bindings)
                               (car (car bindings))))
                           arguments)))
    (macroexp-let* (nreverse bindings)
                   (funcall use (cons name operands) (lambda (value) (apply store value operands))))))

(defmacro gv-letplace (variables place &rest body)
  "Return BODY's code, built with VARIABLES bound to PLACE's getter and setter."
  (declare (indent 2))
  (list 'gv-get place (cons 'lambda (cons variables body))))

(defmacro gv-define-expander (name expander)
  "Make the function EXPANDER handle places that start with NAME."
  (declare (indent 1))
  `(eval-and-compile (put ',name 'gv-expander ,expander)))

(defmacro gv-define-setter (name parameters &rest body)
  "Make calls to NAME places.  BODY returns the form that sets one.
PARAMETERS receive the form of the value, then those of the arguments."
  (declare (indent 2))
  (let ((use (make-symbol "use")) (arguments (make-symbol "arguments")))
    `(gv-define-expander ,name
       (lambda (,use &rest ,arguments)
         (gv--call-place ,use ',name ,arguments (lambda ,parameters ,@body))))))

(defun gv--store-returning (value store)
  "Return the form that STORE makes of VALUE, changed to return the value."
  (macroexp-let2 nil value value
    (macroexp-progn (append (macroexp-unprogn (funcall store value)) (list value)))))

(defun gv--simple-expander (name setter return-value)
  "Return the expander for NAME that `gv-define-simple-setter' describes.
SETTER and RETURN-VALUE are as there."
  (lambda (use &rest arguments)
    (gv--call-place use name arguments
                    (lambda (value &rest operands)
                      (let ((store (lambda (value) `(,setter ,@operands ,value))))
                        (if return-value (gv--store-returning value store) (funcall store value)))))))

(defmacro gv-define-simple-setter (name setter &optional return-value)
  "Make calls to NAME places, set by calling SETTER with the arguments and the value.
With RETURN-VALUE, `setf' returns the value, whatever SETTER returns."
  `(gv-define-expander ,name (gv--simple-expander ',name ',setter ,(and return-value t))))
