;;; lines.el --- Counting matches, and filtering lines by them  -*- lexical-binding: t -*-

(defvar search-upper-case 'not-yanks
  "If non-nil, an upper-case letter in a pattern makes the search commands mind case.")

(defun isearch-no-upper-case-p (string regexp-flag)
  "Whether STRING has no upper case.  With REGEXP-FLAG, a letter after a backslash does not count."
  (let ((case-fold-search nil))
    (not (if regexp-flag
             (string-match-p "[[:upper:]]\\|\\[:\\(?:upp\\|low\\)er:]"
                             (replace-regexp-in-string "\\\\." "" string t))
           (string-match-p "[[:upper:]]" string)))))

(defun el2js--call-on-matches (regexp start end interactive function)
  "Call FUNCTION with a marker at the end of the text to scan for REGEXP, and point at its start.
That text is from START, or point, to END; or the active region, if INTERACTIVE."
  (when (and (not start) interactive (use-region-p))
    (setq start (region-beginning) end (region-end)))
  (let ((limit (copy-marker (if (and start end) (max start end) (point-max))))
        (case-fold-search (and case-fold-search
                               (or (not search-upper-case) (isearch-no-upper-case-p regexp t)))))
    (when start
      (goto-char (min start (or end start))))
    (unwind-protect (save-excursion (funcall function limit))
      (set-marker limit nil))))

(defun how-many (regexp &optional rstart rend interactive)
  "Return the number of matches for REGEXP from RSTART, or point, to REND.  If INTERACTIVE, show it."
  (interactive "sHow many matches for regexp: \ni\ni\np")
  (let ((count 0))
    (save-excursion
      (el2js--call-on-matches regexp rstart rend interactive
                              (lambda (limit)
                                (while (and (< (point) limit) (re-search-forward regexp limit t))
                                  (setq count (1+ count))
                                  (when (and (= (match-beginning 0) (point)) (not (eobp)))
                                    (forward-char))))))
    (when interactive
      (message "%d occurrence%s" count (if (= count 1) "" "s")))
    count))

(defalias 'count-matches #'how-many)

(defun flush-lines (regexp &optional rstart rend interactive)
  "Delete the lines that match REGEXP from RSTART, or point, to REND, and return how many.
If INTERACTIVE, show that number."
  (interactive "*sFlush lines containing match for regexp: \ni\ni\np")
  (let ((count 0))
    (el2js--call-on-matches regexp rstart rend interactive
                            (lambda (limit)
                              (while (and (< (point) limit) (re-search-forward regexp limit t))
                                (let ((end (pos-bol 2)))
                                  (goto-char (match-beginning 0))
                                  (delete-region (pos-bol) end))
                                (setq count (1+ count)))))
    (when interactive
      (message "Deleted %d matching line%s" count (if (= count 1) "" "s")))
    count))

(defalias 'delete-matching-lines #'flush-lines)

(defun keep-lines (regexp &optional rstart rend interactive)
  "Delete the whole lines that do not match REGEXP from RSTART, or point, to REND.
If INTERACTIVE, work on the active region."
  (interactive "*sKeep lines containing match for regexp: \ni\ni\np")
  (el2js--call-on-matches regexp rstart rend interactive
                          (lambda (limit)
                            (save-excursion
                              (goto-char limit)
                              (unless (eobp)
                                (set-marker limit (pos-bol))))
                            (unless (bolp)
                              (forward-line))
                            (while (< (point) limit)
                              (let ((unmatched (point)))
                                (if (re-search-forward regexp limit t)
                                    (save-excursion
                                      (goto-char (match-beginning 0))
                                      (delete-region unmatched (max unmatched (pos-bol))))
                                  (delete-region unmatched limit)
                                  (set-marker limit (point)))
                                (forward-line)))))
  nil)

(defalias 'delete-non-matching-lines #'keep-lines)
