;;; versions.el --- Version strings and their order  -*- lexical-binding: t -*-

(defconst version-separator "."
  "What stands between the numbers of a version.")

(defvar version-regexp-alist
  (mapcar (lambda (entry) (cons (concat "^[-._+ ]" (car entry) "$") (cdr entry)))
          '(("?snapshot" . -4) ("" . -4) ("?\\(cvs\\|git\\|bzr\\|svn\\|hg\\|darcs\\)" . -4)
            ("?unknown" . -4) ("?alpha" . -3) ("?beta" . -2) ("?\\(pre\\|rc\\)" . -1)))
  "Regexps for the words in a version, each with the number that it counts as.")

(defun version--word-value (word last version)
  "Return the number for WORD of VERSION.  LAST says that nothing follows it."
  (let ((case-fold-search t))
    (cond ((cdr (assoc word version-regexp-alist #'string-match-p)))
          ((and last (string-match-p "\\`[-._+ ]?[a-z]\\'" word))
           (- (downcase (aref word (1- (length word)))) (1- ?a)))
          (t (error "Invalid version syntax: `%s'" version)))))

(defun version-to-list (version)
  "Return the integers that the string VERSION stands for."
  (unless (stringp version)
    (error "Version must be a string"))
  (when (string-prefix-p version-separator version)
    (setq version (concat "0" version)))
  (unless (string-match-p "\\`[0-9]" version)
    (error "Invalid version syntax: `%s' (must start with a number)" version))
  (let ((start 0)
        (size (length version))
        parts)
    (while (< start size)
      (let* ((word-start (or (string-match-p "[^0-9]" version start) size))
             (end (or (string-match-p "[0-9]" version word-start) size))
             (word (substring version word-start end)))
        (push (string-to-number (substring version start word-start)) parts)
        (unless (member word (list "" version-separator))
          (push (version--word-value word (= end size) version) parts))
        (setq start end)))
    (nreverse parts)))

(defun version--order (a b)
  "Return a number whose sign compares the lists A and B, padded with zeros."
  (let ((difference 0))
    (while (and (= difference 0) (or a b))
      (setq difference (- (or (pop a) 0) (or (pop b) 0))))
    difference))

(defun version-list-not-zero (numbers)
  "Return the first of NUMBERS that is not zero, or else zero."
  (version--order numbers nil))

(defun version-list-< (a b)
  "Return t if the version list A is older than B."
  (< (version--order a b) 0))

(defun version-list-= (a b)
  "Return t if the version lists A and B mean the same."
  (= (version--order a b) 0))

(defun version-list-<= (a b)
  "Return t unless the version list A is newer than B."
  (<= (version--order a b) 0))

(defun version< (a b)
  "Return t if the version string A is older than B."
  (version-list-< (version-to-list a) (version-to-list b)))

(defun version= (a b)
  "Return t if the version strings A and B mean the same."
  (version-list-= (version-to-list a) (version-to-list b)))

(defun version<= (a b)
  "Return t unless the version string A is newer than B."
  (version-list-<= (version-to-list a) (version-to-list b)))
