;;; matching.el --- Saving match data, and searches built on the primitives  -*- lexical-binding: t -*-

(defmacro save-match-data (&rest body)
  "Run BODY, then restore the match data."
  (declare (indent 0))
  (let ((saved (make-symbol "saved")))
    `(let ((,saved (match-data)))
       (unwind-protect (progn ,@body)
         (set-match-data ,saved t)))))

(defun looking-back (regexp &optional limit greedy)
  "Whether text that ends at point, and starts no earlier than LIMIT, matches REGEXP.
If GREEDY, extend the match backward a character at a time while it still matches."
  (let ((end (point)))
    (save-excursion
      (when (re-search-backward (concat "\\(?:" regexp "\\)\\=") limit t)
        (when greedy
          (save-restriction
            (narrow-to-region (point-min) end)
            (let ((to-end (concat "\\(?:" regexp "\\)\\'")))
              (while (and (not (bobp)) (progn (backward-char) (looking-at to-end)))))))
        t))))

(defun word-search-regexp (string &optional lax)
  "Return a regexp for the words of STRING with any punctuation between them.
If LAX, STRING may end inside a word."
  (let ((words (split-string string "\\W+" t)))
    (cond (words (concat (if (string-match-p "\\`\\W" string) "\\W+" "\\<")
                         (mapconcat #'regexp-quote words "\\W+")
                         (if (string-match-p "\\W\\'" string) "\\W+" (unless lax "\\>"))))
          ((equal string "") "")
          (t "\\W+"))))

(defun word-search-forward (string &optional bound noerror count)
  "Search forward for the words of STRING.  BOUND, NOERROR and COUNT are as in `search-forward'."
  (interactive "sWord search: ")
  (re-search-forward (word-search-regexp string) bound noerror count))

(defun word-search-backward (string &optional bound noerror count)
  "Search backward for the words of STRING.  BOUND, NOERROR and COUNT are as in `search-backward'."
  (interactive "sWord search backward: ")
  (re-search-backward (word-search-regexp string) bound noerror count))

(defun word-search-forward-lax (string &optional bound noerror count)
  "Like `word-search-forward' with STRING, BOUND, NOERROR and COUNT, but it may end inside a word."
  (interactive "sWord search: ")
  (re-search-forward (word-search-regexp string t) bound noerror count))

(defun word-search-backward-lax (string &optional bound noerror count)
  "Like `word-search-backward' with STRING, BOUND, NOERROR and COUNT, but it may end inside a word."
  (interactive "sWord search backward: ")
  (re-search-backward (word-search-regexp string t) bound noerror count))

(defun el2js--replace-in-region (search pattern replacement literal start end)
  "Replace what SEARCH finds for PATTERN between START and END, and return the count or nil.
REPLACEMENT and LITERAL are as in `replace-match'."
  (cond ((and start (< start (point-min))) (error "Start before start of buffer"))
        ((and end (> end (point-max))) (error "End after end of buffer")))
  (save-excursion
    (goto-char (or start (point)))
    (let ((case-fold-search nil)
          (limit (or end (point-max)))
          (count 0))
      (while (and limit (funcall search pattern limit t))
        (let ((empty (= (match-beginning 0) (point))))
          (replace-match replacement t literal)
          (setq count (1+ count))
          (when empty
            (if (< (point) (min limit (point-max))) (forward-char) (setq limit nil)))))
      (and (> count 0) count))))

(defun replace-string-in-region (string replacement &optional start end)
  "Replace STRING by REPLACEMENT from START, or point, to END.  Return how often, or nil."
  (el2js--replace-in-region #'search-forward string replacement t start end))

(defun replace-regexp-in-region (regexp replacement &optional start end)
  "Replace matches of REGEXP by REPLACEMENT from START, or point, to END.  Return how many, or nil."
  (el2js--replace-in-region #'re-search-forward regexp replacement nil start end))
