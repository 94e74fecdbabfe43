;;; printing.el --- Showing forms  -*- lexical-binding: t -*-

(defun cl-fresh-line (&optional stream)
  "Print a newline on STREAM unless it is at the start of a line."
  (terpri stream t))

(defun cl-prettyprint (form)
  "Insert FORM, laid out for reading, on lines of its own."
  (insert "\n" (string-trim-right (pp-to-string form)) "\n"))

(defun cl-prettyexpand (form &optional _full)
  "Insert FORM with all its macros expanded, laid out for reading."
  (cl-prettyprint (macroexpand-all form)))
