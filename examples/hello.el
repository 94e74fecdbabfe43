;;; hello.el --- A first program  -*- lexical-binding: t -*-

;; el2js run examples/hello.el -- Ada Grace

(defun greeting (name)
  "Return a greeting for NAME."
  (format "Hello, %s!" (capitalize name)))

(dolist (name (or command-line-args-left '("world")))
  (princ (greeting name))
  (terpri))
