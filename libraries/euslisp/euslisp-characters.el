;;; euslisp-characters.el --- Characters, of which only ASCII has letters  -*- lexical-binding: t -*-

(defun eus--between-p (low character high)
  "Return t if CHARACTER, which must be an integer, lies between LOW and HIGH."
  (unless (integerp character)
    (signal 'wrong-type-argument (list 'integerp character)))
  (<= low character high))

(defun eus:digit-char-p (character)
  "Return t if CHARACTER is a decimal digit."
  (eus--between-p ?0 character ?9))

(defun eus:upper-case-p (character)
  "Return t if CHARACTER is a capital letter."
  (eus--between-p ?A character ?Z))

(defun eus:lower-case-p (character)
  "Return t if CHARACTER is a small letter."
  (eus--between-p ?a character ?z))

(defun eus:alpha-char-p (character)
  "Return t if CHARACTER is a letter."
  (or (eus:upper-case-p character) (eus:lower-case-p character)))

(defun eus:alphanumeric-p (character)
  "Return t if CHARACTER is a letter or a digit."
  (or (eus:alpha-char-p character) (eus:digit-char-p character)))

(defalias 'eus:alphanumericp #'eus:alphanumeric-p)

(defun eus:char-upcase (character)
  "Return the capital of CHARACTER if it is a small letter, else CHARACTER."
  (if (eus:lower-case-p character) (- character 32) character))

(defun eus:char-downcase (character)
  "Return the small letter of CHARACTER if it is a capital, else CHARACTER."
  (if (eus:upper-case-p character) (+ character 32) character))

(provide 'euslisp-characters)
