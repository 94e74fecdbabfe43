;;; quoting.el --- Lists of strings as one string, with Lisp's quotes  -*- lexical-binding: t -*-

(defun combine-and-quote-strings (strings &optional separator)
  "Join STRINGS with SEPARATOR, by default a space, quoting those that need it."
  (let ((separator (or separator " ")))
    (mapconcat (lambda (string)
                 (let ((escaped (string-replace "\"" "\\\"" (string-replace "\\" "\\\\" string))))
                   (if (and (string= escaped string) (not (string-search separator string)))
                       string
                     (concat "\"" escaped "\""))))
               strings
               separator)))

(defun split-string-and-unquote (string &optional separator)
  "Split STRING at the regexp SEPARATOR, by default white space, keeping each quoted part whole."
  (let ((start 0) groups)
    (while start
      (let ((opening (string-search "\"" string start)))
        (push (split-string (substring string start opening) (or separator "\\s-+") t) groups)
        (setq start (and opening
                         (let ((literal (read-from-string string opening)))
                           (push (list (car literal)) groups)
                           (cdr literal))))))
    (apply #'nconc (nreverse groups))))
