;;; xemacs-types-characters.el --- Characters that are not integers  -*- lexical-binding: t -*-

(require 'xemacs-types-records)

(defvar xemacs--characters (make-hash-table :test #'eq)
  "The one character object of each code made so far.")

(defun xemacs:characterp (object)
  "Return t if OBJECT is a character object."
  (xemacs--is object 'xemacs:character))

(defun xemacs:int-char (code)
  "Return the character whose code is the integer CODE, or nil if there is none."
  (cond ((characterp code)
         (or (gethash code xemacs--characters)
             (puthash code (record 'xemacs:character code) xemacs--characters)))
        ((not (integerp code))
         (signal 'wrong-type-argument (list 'integerp code)))))

(defun xemacs:char-int (character)
  "Return the code of the character object CHARACTER."
  (aref (xemacs--check character 'xemacs:character 'xemacs:characterp) 1))

(defun xemacs--character-text (character)
  "Return the printed form of CHARACTER."
  (let ((code (xemacs:char-int character)))
    (cond ((eq code ?\t) "?\\t")
          ((eq code ?\n) "?\\n")
          ((eq code ?\r) "?\\r")
          ;; A doubled backslash, so that the text reads back.
          ((eq code ?\C-\\) "?\\^\\\\")
          ((or (< code ?\s) (eq code 127)) (string ?? ?\\ ?^ (logxor code 64)))
          ((<= 128 code 159) (string ?? ?\\ ?^ (+ code 64)))
          ((string-search (string code) " \"#'(),.;?[\\]`") (string ?? ?\\ code))
          (t (string ?? code)))))

(provide 'xemacs-types-characters)
