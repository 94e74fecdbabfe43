;;; strings.el --- Joining, padding, shortening and wrapping strings  -*- lexical-binding: t -*-

(defun string-empty-p (string)
  "Whether STRING has no characters."
  (string= string ""))

(defun string-blank-p (string)
  "Return 0 if STRING has only spaces, tabs, newlines and returns, and otherwise nil."
  (string-match-p "\\`[ \t\n\r]*\\'" string))

(defun string-join (strings &optional separator)
  "Concatenate STRINGS, with SEPARATOR between them."
  (mapconcat #'identity strings separator))

(defalias 'string-reverse #'reverse)

(defun string-remove-prefix (prefix string)
  "Return STRING without PREFIX, if it starts with that."
  (if (string-prefix-p prefix string) (substring string (length prefix)) string))

(defun string-remove-suffix (suffix string)
  "Return STRING without SUFFIX, if it ends with that."
  (if (string-suffix-p suffix string) (substring string 0 (- (length string) (length suffix))) string))

(defun string-chop-newline (string)
  "Return STRING without its final newline, if it has one."
  (string-remove-suffix "\n" string))

(defun string-clean-whitespace (string)
  "Return STRING with one space for each run of whitespace, and none at the ends."
  (string-join (split-string string "[[:blank:]\r\n]+" t) " "))

(defun string-lines (string &optional omit-empty keep-newlines)
  "Return a list of the lines of STRING, without the empty ones if OMIT-EMPTY.
With KEEP-NEWLINES, each line includes the newline that ends it."
  (let ((start 0) lines)
    (while start
      (let* ((newline (string-search "\n" string start))
             (end (or newline (length string))))
        (unless (and (= start end) (or omit-empty (and keep-newlines (not newline) lines)))
          (push (substring string start (if (and newline keep-newlines) (1+ end) end)) lines))
        (setq start (and newline (1+ newline)))))
    (nreverse lines)))

(defun subr-x--check-length (length)
  "Signal unless LENGTH is a natural number."
  (unless (natnump length)
    (signal 'wrong-type-argument (list 'natnump length))))

(defun string-pad (string length &optional padding start)
  "Lengthen STRING to LENGTH with the character PADDING or spaces, in front if START."
  (subr-x--check-length length)
  (if (> (length string) length)
      string
    (let ((filler (make-string (- length (length string)) (or padding ?\s))))
      (if start (concat filler string) (concat string filler)))))

(defun string-truncate-left (string length)
  "Return STRING, with \"...\" for its start if it is longer than LENGTH."
  (if (> (length string) length)
      ;; Like Emacs 28, this keeps one character more than fits.
      (concat "..." (substring string (- (max 1 (- length 2)))))
    string))

(defun subr-x--limit-bytes (string length end coding-system)
  "Encode by CODING-SYSTEM as many characters of STRING as fit in LENGTH bytes, the last ones if END."
  (let ((signature (- (* 2 (length (encode-coding-string "a" coding-system)))
                      (length (encode-coding-string "aa" coding-system))))
        (characters (append (if end (reverse string) string) nil))
        pieces)
    (while-let ((characters)
                (bytes (substring (encode-coding-string (string (pop characters)) coding-system) signature))
                ((>= (setq length (- length (length bytes))) 0)))
      (push bytes pieces))
    (apply #'concat (if end pieces (nreverse pieces)))))

(defun string-limit (string length &optional end coding-system)
  "Return at most LENGTH characters of STRING, the last ones if END.
With CODING-SYSTEM, return whole encoded characters in at most LENGTH bytes."
  (subr-x--check-length length)
  (cond (coding-system (subr-x--limit-bytes string length end coding-system))
        ((<= (length string) length) string)
        (end (substring string (- (length string) length)))
        (t (substring string 0 length))))

(defun subr-x--unbreakable-runs (text)
  "Return the parts of TEXT that stay on one line, each as (GAP . PART) with the spaces before it."
  (let ((start 0) previous runs)
    (while (string-match "\\([ \t\n]*\\)\\([^ \t\n]+\\)" text start)
      (setq start (match-end 0))
      (let ((gap (match-string 1 text)) (word (match-string 2 text)))
        (cond ((null previous) (push (cons gap word) runs))
              ;; A break after a period and one space would look like the end of a sentence.
              ((and (equal gap " ") (string-suffix-p "." previous))
               (setcdr (car runs) (concat (cdar runs) gap word)))
              ((and (not (equal gap " ")) (string-match-p "[.?!…‽][]\"'”’)}»›]*\\'" previous))
               (push (cons "  " word) runs))
              (t (push (cons " " word) runs)))
        (setq previous word)))
    (nreverse runs)))

(defun subr-x--fill-paragraph (text width)
  "Return the paragraph TEXT, broken into lines of at most WIDTH columns."
  (let (column)
    (mapconcat (pcase-lambda (`(,gap . ,part))
                 (let ((end (+ (or column 0) (string-width gap) (string-width part))))
                   (if (and column (> end width))
                       (setq gap "\n" column (string-width part))
                     (setq column end))
                   (concat gap part)))
               (save-match-data (subr-x--unbreakable-runs text))
               "")))

(defun string-fill (string width)
  "Return STRING with each paragraph broken at whitespace into lines of at most WIDTH columns."
  (replace-regexp-in-string "^[ \t]*[^ \t\n].*\\(?:\n[ \t]*[^ \t\n].*\\)*"
                            (lambda (paragraph) (subr-x--fill-paragraph paragraph width))
                            string t t))
