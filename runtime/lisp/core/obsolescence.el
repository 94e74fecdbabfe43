;;; obsolescence.el --- Marking names as obsolete  -*- lexical-binding: t -*-

(defun make-obsolete (name current &optional when)
  "Record that CURRENT replaces the function NAME since WHEN."
  (put name 'byte-obsolete-info (list current nil when))
  name)

(defun make-obsolete-variable (name current &optional when access)
  "Record that CURRENT replaces the variable NAME since WHEN."
  (put name 'byte-obsolete-variable (list current access when))
  name)

(defmacro define-obsolete-function-alias (name current &optional when docstring)
  "Make NAME an obsolete alias of the function CURRENT."
  `(progn (defalias ,name ,current ,@(and docstring (list docstring)))
          (make-obsolete ,name ,current ,when)))

(defmacro define-obsolete-variable-alias (name current &optional when docstring)
  "Make NAME an obsolete alias of the variable CURRENT."
  `(progn (defvaralias ,name ,current ,docstring)
          (make-obsolete-variable ,name ,current ,when)))

(defun set-advertised-calling-convention (name parameters _when)
  "Record that callers of NAME should use only PARAMETERS."
  (put name 'advertised-calling-convention parameters)
  parameters)
