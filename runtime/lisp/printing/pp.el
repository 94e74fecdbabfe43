;;; pp.el --- Pretty-printing  -*- lexical-binding: t -*-

(defvar pp-escape-newlines t
  "The value of `print-escape-newlines' while pretty-printing.")

(defun pp-to-string (object &optional _pp-function)
  "Return OBJECT printed over several indented lines."
  (let ((print-escape-newlines pp-escape-newlines)
        (print-quoted t))
    (el2js--lay-out-lisp (prin1-to-string object))))

(defun pp (object &optional stream)
  "Print OBJECT to STREAM over several indented lines."
  (princ (pp-to-string object) stream))

(defun pp-buffer ()
  "Lay out the printed Lisp in the current buffer over indented lines."
  (interactive)
  (insert (el2js--lay-out-lisp (delete-and-extract-region (point-min) (point-max))))
  (goto-char (point-min))
  nil)

(defun pp-display-expression (expression buffer-name &optional _lisp)
  "Replace the text of the buffer BUFFER-NAME with EXPRESSION, pretty-printed."
  (with-current-buffer (get-buffer-create buffer-name)
    (let ((inhibit-read-only t))
      (erase-buffer)
      (pp expression (current-buffer))
      (goto-char (point-min)))))
