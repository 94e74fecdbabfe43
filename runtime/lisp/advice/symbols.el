;;; symbols.el --- Advice on named functions and macros  -*- lexical-binding: t -*-

;; While a symbol is void or autoloaded, its layers wait in the property `advice--pending'.

(defun advice--waiting-p (definition)
  "Whether DEFINITION, the contents of a function cell, is nothing to advise yet."
  (or (null definition) (autoloadp definition)))

(defun advice--symbol-function (symbol)
  "Return the function or macro expander of SYMBOL, with its advice."
  (let ((definition (symbol-function symbol)))
    (if (advice--waiting-p definition) (get symbol 'advice--pending) (advice--expander definition))))

(defun advice--expander (definition)
  "Return the expander if DEFINITION is a macro or an alias of one, and otherwise DEFINITION."
  (cond ((not (macrop definition)) definition)
        ((consp definition) (cdr definition))
        (t (lambda (&rest arguments) (apply (cdr (indirect-function definition)) arguments)))))

(defun advice--strip-macro (definition)
  "Return the expander in DEFINITION if it is a macro, and otherwise DEFINITION."
  (if (eq (car-safe definition) 'macro) (cdr definition) definition))

(defun advice--install (symbol definition function store)
  "Put FUNCTION, the advised DEFINITION, in the cell of SYMBOL by calling STORE."
  (let ((waiting (advice--waiting-p definition)))
    (when (or waiting (get symbol 'advice--pending))
      (put symbol 'advice--pending (and waiting function)))
    (funcall store symbol (cond (waiting definition)
                                ((macrop definition) (cons 'macro function))
                                (t function)))))

(defun advice--redefine (store symbol definition)
  "Give SYMBOL the new DEFINITION through STORE, or `fset', and keep its advice."
  (let ((core (and (not (advice--waiting-p definition)) (advice--cd*r (advice--expander definition)))))
    (advice--install symbol definition (advice--replace-core (advice--symbol-function symbol) core)
                     (or store #'fset))))

(defun advice-add (symbol how advice &optional properties)
  "Like `add-function' with HOW, ADVICE and PROPERTIES, for the function or macro named SYMBOL."
  (when (special-form-p (symbol-function symbol))
    (error "Advice impossible: %S is a special form" symbol))
  (advice--install symbol (symbol-function symbol)
                   (advice--with (advice--symbol-function symbol) how advice properties) #'fset)
  (add-function :around (get symbol 'defalias-fset-function) #'advice--redefine)
  nil)

(defun advice-remove (symbol designator)
  "Remove the advice DESIGNATOR, a function or a name, from SYMBOL."
  (let* ((old (advice--symbol-function symbol))
         (new (advice--remove-function old designator)))
    (unless (eq new old)
      (advice--install symbol (symbol-function symbol) new #'fset))
    (unless (advice--p new)
      (remove-function (get symbol 'defalias-fset-function) #'advice--redefine))
    nil))

(defun advice-mapc (visit symbol)
  "Call VISIT with each advice of SYMBOL and its properties."
  (advice-function-mapc visit (advice--symbol-function symbol)))

(defun advice-member-p (designator symbol)
  "Return non-nil if SYMBOL has the advice DESIGNATOR, a function or a name."
  (advice-function-member-p designator (advice--symbol-function symbol)))

(defmacro define-advice (symbol spec &rest body)
  "Advise SYMBOL with a function that runs BODY.  SPEC is (HOW PARAMETERS [NAME [DEPTH]]).
With a NAME, the function is defined as SYMBOL@NAME."
  (declare (indent 2) (doc-string 3))
  (unless (<= 2 (length spec) 4)
    (signal 'wrong-number-of-arguments (list 2 4 (length spec))))
  (pcase-let* ((`(,how ,parameters ,name ,depth) spec)
               (properties (and depth `('((depth . ,depth))))))
    (if name
        (let ((advice (intern (format "%s@%s" symbol name))))
          `(prog1 (defun ,advice ,parameters ,@body)
             (advice-add ',symbol ,how #',advice ,@properties)))
      `(advice-add ',symbol ,how (lambda ,parameters ,@body) ,@properties))))
