;;; common-lisp-read.el --- Reading numbers in Common Lisp's syntax  -*- lexical-binding: t -*-

(require 'common-lisp-numbers)
(require 'common-lisp-values)

(defun cl:%not-a-number (text)
  (signal 'invalid-read-syntax (list text)))

(defun cl:%parse-digits (digits radix)
  "Return the natural number that the string DIGITS, of ASCII letters and digits, is in RADIX."
  (let ((value 0))
    (dolist (character (append (downcase digits) nil) value)
      (let ((digit (if (<= character ?9) (- character ?0) (+ (- character ?a) 10))))
        (unless (< digit radix) (cl:%not-a-number digits))
        (setq value (+ (* value radix) digit))))))

(defun cl:%parse-rational (token radix)
  "Return the integer or ratio that TOKEN is in RADIX."
  (unless (and (<= 2 radix 36)
               (string-match "\\`\\(?:\\+\\|\\(-\\)\\)?\\([0-9a-z]+\\)\\(?:/\\([0-9a-z]+\\)\\)?\\'" token))
    (cl:%not-a-number token))
  (cl:%ratio (* (if (match-beginning 1) -1 1) (cl:%parse-digits (match-string 2 token) radix))
             (cl:%parse-digits (or (match-string 3 token) "1") radix)))

(defun cl:%parse-real (token)
  "Return the real that the lower-case TOKEN is."
  (cond ((string-match "\\`#\\(?:\\([box]\\)\\|\\([0-9]+\\)r\\)" token)
         (cl:%parse-rational (substring token (match-end 0))
                             (pcase (match-string 1 token)
                               ("b" 2)
                               ("o" 8)
                               ("x" 16)
                               (_ (string-to-number (match-string 2 token))))))
        ((string-match "\\`\\([-+]?[0-9]+\\)\\.?\\'" token) (string-to-number (match-string 1 token)))
        ((string-match "\\`\\([-+]?\\(?:[0-9]*\\.[0-9]+\\|[0-9]+\\.?\\)\\)\\(?:[defls]\\([-+]?[0-9]+\\)\\)?\\'"
                       token)
         (cl:%finite (string-to-number (concat (match-string 1 token) "e" (or (match-string 2 token) "0")))))
        (t (cl:%parse-rational token 10))))

(defconst cl:%number-regexp
  (eval-when-compile
    (let ((space "[ \t\n\r\f]")
          (token "\\([^ \t\n\r\f()\"';`,]+\\)"))
      (concat "\\`" space "*\\(?:#c" space "*(" space "*" token space "+" token space "*)\\|" token "\\)"
              space "?")))
  "Matches the two parts of a complex as groups 1 and 2, or else any token as group 3.")

(defun cl:read-from-string (string)
  "Return the number that STRING starts with, and the position of the first character not read."
  (let ((text (downcase (cl:%check stringp string))))
    (save-match-data
      (unless (string-match cl:%number-regexp text)
        (if (string-match-p "[^ \t\n\r\f]" text) (cl:%not-a-number string) (signal 'end-of-file nil)))
      (let ((end (match-end 0))
            (real (or (match-string 1 text) (match-string 3 text)))
            (imaginary (match-string 2 text)))
        (cl:values (if imaginary
                       (cl:complex (cl:%parse-real real) (cl:%parse-real imaginary))
                     (cl:%parse-real real))
                   end)))))

(provide 'common-lisp-read)
