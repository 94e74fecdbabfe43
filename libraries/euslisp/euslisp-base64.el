;;; euslisp-base64.el --- Base 64  -*- lexical-binding: t -*-

(require 'euslisp-strings)

(defun eus:base64encode (string)
  "Return STRING in base 64, with a newline after every 76 characters."
  (let ((text (base64-encode-string (eus--bytes string))))
    (if (= (% (length text) 77) 76) (concat text "\n") text)))

(defun eus:base64decode (string)
  "Return the bytes that STRING holds in base 64.  White space does not count."
  (base64-decode-string (string-replace "\v" "" string)))

(provide 'euslisp-base64)
