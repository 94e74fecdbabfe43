;;; euslisp-passwords.el --- Traditional Unix passwords  -*- lexical-binding: t -*-

;;; Commentary:

;; DES crypt is here to check old password files.  It is far too weak for new
;; passwords, and `random' is not fit to make secrets.

;;; Code:

(require 'el2js)
(require 'euslisp-strings)

(js/import "unix-crypt-td-js" (default eus--des-crypt))

(defconst eus--salt-alphabet "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789./"
  "The characters that a salt can have.")

(defvar eus:*safe-salt-string*
  (cl-remove-if (lambda (character) (cl-find character "iIl1oO0")) eus--salt-alphabet)
  "The characters of a salt that cannot be mistaken for each other.")

(defun eus:random-string (length &optional alphabet)
  "Return LENGTH random bytes of ALPHABET, by default the characters of a salt."
  (let ((choices (eus--bytes (or alphabet eus--salt-alphabet)))
        (result (make-string length 0)))
    (dotimes (index length result)
      (aset result index (aref choices (random (max 1 (length choices))))))))

(defun eus:crypt (password salt)
  "Return the DES hash of the first 8 bytes of PASSWORD, after the first 2 characters of SALT."
  (unless (let ((case-fold-search nil)) (string-match-p "\\`[A-Za-z0-9./]\\{2\\}" salt))
    (error "Invalid salt: %S" salt))
  (eus--des-crypt (vconcat (eus--bytes password)) (substring salt 0 2)))

(defun eus:rcrypt (password &optional salt)
  "Like `eus:crypt' for PASSWORD, but SALT is random by default."
  (eus:crypt password (or salt (eus:random-string 2))))

(defun eus:compcrypt (password hash)
  "Return t if HASH is what `eus:crypt' makes of PASSWORD."
  (string= (eus:crypt password hash) hash))

(provide 'euslisp-passwords)
