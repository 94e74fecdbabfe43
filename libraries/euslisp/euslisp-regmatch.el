;;; euslisp-regmatch.el --- POSIX extended regular expressions  -*- lexical-binding: t -*-

(require 'euslisp-strings)

(defconst eus--ere-token
  "\\\\\\(?:.\\|\n\\)\\|\\[\\^?]?\\(?:\\[:[a-z]+:]\\|[^]]\\)*]\\|{[0-9]*,?[0-9]*}\\|[.^$()|]"
  "Matches the parts of an extended regular expression that Emacs writes differently.")

(defun eus--translate-token (token)
  "Return Emacs's way to write TOKEN of an extended regular expression."
  (pcase (aref token 0)
    (?\\ (if (<= ?1 (aref token 1) ?9) token (regexp-quote (substring token 1))))
    (?\[ token)
    (?{ (concat "\\{" (substring token 1 -1) "\\}"))
    (?. "[^z-a]")
    (?^ "\\`")
    (?$ "\\'")
    (_ (concat "\\" token))))

(defun eus:regmatch (pattern string)
  "Return (START END) for the leftmost, longest match in STRING, or nil.
PATTERN is a POSIX extended regular expression."
  (let ((case-fold-search nil))
    (save-match-data
      (and (posix-string-match (replace-regexp-in-string eus--ere-token #'eus--translate-token
                                                         (eus--bytes pattern) t t)
                               (eus--bytes string))
           (list (match-beginning 0) (match-end 0))))))

(provide 'euslisp-regmatch)
