;;; thunk.el --- Values computed when first needed  -*- lexical-binding: t -*-

(defun thunk--make (compute)
  "Return a thunk for the result of COMPUTE, a function that is dropped once it has returned."
  (let (value)
    (lambda (&optional ask)
      (cond (ask (null compute))
            (compute (setq value (funcall compute) compute nil) value)
            (t value)))))

(defmacro thunk-delay (&rest body)
  "Return a thunk that runs BODY the first time it is forced."
  `(thunk--make (lambda () nil ,@body)))

(defun thunk-force (thunk)
  "Return the value of THUNK, computing it if need be."
  (funcall thunk))

(defun thunk-evaluated-p (thunk)
  "Whether THUNK has computed its value."
  (funcall thunk t))

(defmacro thunk-let (bindings &rest body)
  "Like `let' with BODY, but each of BINDINGS is evaluated when its variable is first read."
  (declare (indent 1))
  (let ((environment macroexpand-all-environment) thunks)
    (dolist (binding bindings)
      (unless (and (consp binding) (symbolp (car binding)) (length= binding 2))
        (signal 'error (list "Bad binding in thunk-let" binding)))
      (let ((thunk (make-symbol (symbol-name (car binding)))))
        (push `(,thunk (thunk-delay ,(nth 1 binding))) thunks)
        (push `((symbol-macro ,(car binding)) thunk-force ,thunk) environment)))
    `(let ,(nreverse thunks) ,(macroexpand-all (macroexp-progn body) environment))))

(defmacro thunk-let* (bindings &rest body)
  "Like `thunk-let' with BODY, but each of BINDINGS sees those before it."
  (declare (indent 1))
  (el2js--nest-bindings 'thunk-let bindings body))
