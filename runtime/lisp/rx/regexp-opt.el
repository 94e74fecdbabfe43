;;; regexp-opt.el --- Regexps that match any of several strings  -*- lexical-binding: t -*-

;; A part of the result is (TEXT . TIGHT), where TIGHT says that TEXT needs no group around it.

(defun regexp-opt--enclose (part)
  "Return the text of PART, in a shy group unless it is tight."
  (if (cdr part) (car part) (concat "\\(?:" (car part) "\\)")))

(defun regexp-opt--shared-length (strings from-end)
  "Return how many characters STRINGS share at the start, or at the end if FROM-END."
  (let* ((model (car strings))
         (shared (length model)))
    (dolist (string (cdr strings) shared)
      (let ((most (min shared (length string))))
        (setq shared 0)
        (while (and (< shared most)
                    (if from-end
                        (eq (aref model (- (length model) shared 1))
                            (aref string (- (length string) shared 1)))
                      (eq (aref model shared) (aref string shared))))
          (setq shared (1+ shared)))))))

(defun regexp-opt--trimmed (strings from to)
  "Return the enclosed regexp for the substrings of STRINGS between FROM and TO."
  (regexp-opt--enclose
   (regexp-opt--part (sort (mapcar (lambda (string) (substring string from to)) strings) #'string<))))

(defun regexp-opt--factor (strings)
  "Return a regexp for STRINGS with their common start or end written once, or nil."
  (let ((shared (regexp-opt--shared-length strings nil)))
    (if (> shared 0)
        (concat (regexp-quote (substring (car strings) 0 shared)) (regexp-opt--trimmed strings shared nil))
      (setq shared (regexp-opt--shared-length strings t))
      (and (> shared 0)
           (concat (regexp-opt--trimmed strings 0 (- shared))
                   (regexp-quote (substring (car strings) (- shared))))))))

(defun regexp-opt--character-p (string)
  "Whether STRING is a single character."
  (= (length string) 1))

(defun regexp-opt--alternatives (strings)
  "Return a regexp for the sorted, non-empty STRINGS with a branch for each first character.
Single characters share a last branch."
  (let (branches characters)
    (while strings
      (when (and (regexp-opt--character-p (car strings))
                 (memq t (mapcar #'regexp-opt--character-p (cdr strings))))
        (setq strings (mapcan (lambda (string)
                                (if (regexp-opt--character-p string)
                                    (ignore (push (aref string 0) characters))
                                  (list string)))
                              strings)))
      (let ((whole (if (cdr strings) (regexp-opt--factor strings) (and strings (regexp-quote (car strings)))))
            (alike nil))
        (cond (whole (push whole branches)
                     (setq strings nil))
              (strings (while (and strings (or (null alike) (eq (aref (car strings) 0) (aref (car alike) 0))))
                         (push (pop strings) alike))
                       (push (regexp-opt--alternatives (nreverse alike)) branches)))))
    (mapconcat #'identity
               (nreverse (if characters (cons (regexp-opt-charset characters) branches) branches))
               "\\|")))

(defun regexp-opt--part (strings)
  "Return the part that matches the longest of STRINGS, which are sorted and distinct."
  (cond ((equal strings '("")) (list ""))
        ((equal (car strings) "")
         (cons (concat (regexp-opt--enclose (regexp-opt--part (cdr strings))) "?") t))
        (t (cons (regexp-opt--alternatives strings)
                 (not (memq nil (mapcar #'regexp-opt--character-p strings)))))))

(defun regexp-opt (strings &optional paren)
  "Return a regexp that matches the longest of STRINGS.
PAREN is `words', `symbols', the text that opens a group, or non-nil for a plain group."
  (declare (pure t) (side-effect-free t))
  (let* ((sorted (delete-consecutive-dups (sort (mapcar #'substring-no-properties strings) #'string<)))
         (part (if sorted (regexp-opt--part sorted) (list regexp-unmatchable))))
    (cond ((null paren) (regexp-opt--enclose part))
          ((eq paren 'words) (concat "\\<\\(" (car part) "\\)\\>"))
          ((eq paren 'symbols) (concat "\\_<\\(" (car part) "\\)\\_>"))
          (t (concat (if (stringp paren) paren "\\(") (car part) "\\)")))))

(defun regexp-opt-charset (chars)
  "Return a regexp that matches any one of the characters CHARS."
  (let* ((distinct (delete-consecutive-dups (sort (copy-sequence chars) #'<)))
         (plain (remq ?\] (remq ?^ (remq ?- distinct))))
         (members nil))
    (while plain
      (let* ((first (pop plain))
             (last first))
        (while (eq (car plain) (1+ last))
          (setq last (pop plain)))
        (push (if (> last (+ first 2)) (string first ?- last) (apply #'string (number-sequence first last)))
              members)))
    (cond ((null distinct) regexp-unmatchable)
          ((null (cdr distinct)) (regexp-quote (string (car distinct))))
          ((equal distinct '(?- ?^)) "[-^]")
          (t (concat "[" (and (memq ?\] distinct) "]") (apply #'concat (nreverse members))
                     (and (memq ?^ distinct) "^") (and (memq ?- distinct) "-") "]")))))

(defun regexp-opt-depth (regexp)
  "Return the number of groups in REGEXP that are numbered implicitly."
  (string-match-p regexp "")
  (let ((count 0)
        (index 0))
    (while (setq index (string-match-p "\\\\(\\(?:[^?]\\|\\'\\)" regexp index))
      (when (subregexp-context-p regexp index)
        (setq count (1+ count)))
      (setq index (+ index 2)))
    count))

(defun subregexp-context-p (regexp pos &optional start)
  "Whether a subexpression may start at POS of REGEXP, looking from START on.
It may not inside brackets or braces, or after a backslash."
  (condition-case failure
      (progn (string-match-p (substring regexp (or start 0) pos) "") t)
    (invalid-regexp
     (not (member (cadr failure) '("Unmatched [ or [^" "Unmatched \\{" "Trailing backslash"))))))
