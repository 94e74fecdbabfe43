;;; common-lisp-characters.el --- The names of characters  -*- lexical-binding: t -*-

(require 'common-lisp-checks)

(defconst cl:%character-names
  '(("Backspace" . 8) ("Tab" . 9) ("Newline" . 10) ("Linefeed" . 10) ("Page" . 12) ("Return" . 13)
    ("Space" . 32) ("Rubout" . 127))
  "The standard names of characters, the preferred one first.")

(defun cl:char-name (code)
  "Return the name of the character CODE: a standard one, or else one like \"U+0041\"."
  (or (car (rassq (cl:%check characterp code) cl:%character-names))
      (format "U+%04X" code)))

(defun cl:name-char (name)
  "Return the character called NAME, a string or a symbol in any case, or nil if there is none."
  (let ((name (if (symbolp name) (symbol-name name) (cl:%check stringp name))))
    (or (cdr (assoc-string name cl:%character-names t))
        (and (string-match-p "\\`[Uu]\\+[[:xdigit:]]+\\'" name)
             (let ((code (string-to-number (substring name 2) 16)))
               (and (characterp code) code))))))

(provide 'common-lisp-characters)
