;;; debug.el --- What packages use of the debuggers  -*- lexical-binding: t -*-

;; There is no debugger here.  Commands that would enter one are left void.

(defvar edebug-active nil "Whether Edebug has stopped the program, so always nil.")
(defvar edebug-all-defs nil "Non-nil asks Edebug to instrument every definition.")
(defvar edebug-all-forms nil "Non-nil asks Edebug to instrument every form.")

(defun edebug-get-spec (symbol)
  "Return the syntax that was declared for the macro SYMBOL, following references."
  (let ((spec (function-get symbol 'edebug-form-spec)))
    (or (and spec (symbolp spec) (not (eq spec symbol)) (edebug-get-spec spec)) spec)))

(defalias 'get-edebug-spec #'edebug-get-spec)

;; Calls are JavaScript's and leave no Lisp frames, so any frame that is asked for is past the last.

(defun backtrace-frame (_index &optional _base)
  "Return nil, as for any INDEX beyond the backtrace, which here is always empty."
  nil)
