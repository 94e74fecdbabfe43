;;; versions.el --- Parsing and comparing version numbers  -*- lexical-binding: t -*-

(defvar version-separator "." "What stands between the numbers of a version.")

(defvar version-regexp-alist
  (cons '("^[-._+]$" . -4)
        (mapcar (lambda (stage) (cons (concat "^[-._+ ]?" (car stage) "$") (cdr stage)))
                '(("\\(pre\\|rc\\)" . -1) ("beta" . -2) ("alpha" . -3)
                  ("\\(bzr\\|cvs\\|darcs\\|git\\|hg\\|snapshot\\|svn\\|unknown\\)" . -4))))
  "The number that each kind of word in a version counts as, by regexp.")

(defun version--word-value (word last)
  "Return the number that WORD counts as, or nil.  If LAST, it ends the version, and may be a letter."
  (let ((case-fold-search t))
    (cond ((cdr (assoc word version-regexp-alist #'string-match-p)))
          ((and last (string-match-p "\\`[-._+ ]?[a-z]\\'" word))
           (- (downcase (aref word (1- (length word)))) ?a -1)))))

(defun version-to-list (version)
  "Return the string VERSION as a list of integers, with negative ones for words such as \"beta\"."
  (unless (stringp version)
    (error "Version must be a string"))
  (when (string-prefix-p version-separator version)
    (setq version (concat "0" version)))
  (unless (string-match-p "\\`[0-9]" version)
    (error "Invalid version syntax: `%s' (must start with a number)" version))
  (save-match-data
    (let ((start 0) numbers)
      (while (string-match "\\([0-9]+\\)\\([^0-9]*\\)" version start)
        (setq start (match-end 0))
        (push (string-to-number (match-string 1 version)) numbers)
        (let ((word (match-string 2 version)))
          (unless (member word (list "" version-separator))
            (push (or (version--word-value word (= start (length version)))
                      (error "Invalid version syntax: `%s'" version))
                  numbers))))
      (nreverse numbers))))

(defun version--difference (left right)
  "Return the first nonzero difference between the version lists LEFT and RIGHT, or 0."
  (let ((difference 0))
    (while (and (= difference 0) (or left right))
      (setq difference (- (or (pop left) 0) (or (pop right) 0))))
    difference))

(defun version-list-not-zero (version)
  "Return the first number of the list VERSION that is not 0, or 0."
  (version--difference version nil))

(defun version-list-< (left right)
  "Whether the version list LEFT is older than RIGHT."
  (< (version--difference left right) 0))

(defun version-list-= (left right)
  "Whether the version lists LEFT and RIGHT differ only in trailing zeros."
  (= (version--difference left right) 0))

(defun version-list-<= (left right)
  "Whether the version list LEFT is no newer than RIGHT."
  (<= (version--difference left right) 0))

(defun version< (left right)
  "Whether the version string LEFT is older than RIGHT."
  (version-list-< (version-to-list left) (version-to-list right)))

(defun version= (left right)
  "Whether the strings LEFT and RIGHT name the same version."
  (version-list-= (version-to-list left) (version-to-list right)))

(defun version<= (left right)
  "Whether the version string LEFT is no newer than RIGHT."
  (version-list-<= (version-to-list left) (version-to-list right)))
