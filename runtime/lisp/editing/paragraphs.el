;;; paragraphs.el --- Moving over paragraphs, pages and sentences  -*- lexical-binding: t -*-

(defvar page-delimiter "^\f" "Matches what separates pages.")
(defvar paragraph-start "\f\\|[ \t]*$" "Matches at the start of a line that starts or separates paragraphs.")
(defvar paragraph-separate "[ \t\f]*$" "Matches at the start of a line that separates paragraphs.")
(defvar paragraph-ignore-fill-prefix nil "Whether paragraph motion disregards `fill-prefix'.")

(defun el2js--paragraph-prefix ()
  "Return a regexp for the fill prefix that the lines of a paragraph have, or nil."
  (and (> (length fill-prefix) 0) (not paragraph-ignore-fill-prefix) (regexp-quote fill-prefix)))

(defun el2js--line-matches-p (regexp)
  "Return non-nil if REGEXP, less any leading anchor, matches at the left margin of this line."
  (save-excursion
    (move-to-left-margin)
    (looking-at-p (if (string-prefix-p "^" regexp) (substring regexp 1) regexp))))

(defun el2js--separator-line-p ()
  "Return non-nil if this line separates paragraphs."
  (let ((prefix (el2js--paragraph-prefix)))
    (or (el2js--line-matches-p paragraph-separate)
        (and prefix (el2js--line-matches-p (concat prefix "[ \t]*$"))))))

(defun el2js--continuation-line-p ()
  "Return non-nil if this line would continue a paragraph that the line before is part of."
  (let ((prefix (el2js--paragraph-prefix)))
    (cond ((el2js--separator-line-p) nil)
          (prefix (el2js--line-matches-p prefix))
          ((and use-hard-newlines (> (pos-bol) (point-min)) (not (get-text-property (1- (pos-bol)) 'hard))))
          (t (not (el2js--line-matches-p paragraph-start))))))

(defun el2js--to-paragraph-end ()
  "Move to the end of this paragraph or the next; return nil if there is none."
  (while (and (not (eobp)) (el2js--separator-line-p)) (forward-line))
  (unless (eobp)
    (while (progn (forward-line) (and (not (eobp)) (el2js--continuation-line-p))))
    t))

(defun el2js--to-paragraph-start ()
  "Move to the start of this paragraph or the previous; return nil if there is none."
  (forward-line (if (bolp) -1 0))
  (while (and (not (bobp)) (el2js--separator-line-p)) (forward-line -1))
  (unless (bobp)
    (while (and (not (bobp)) (el2js--continuation-line-p)
                (save-excursion (forward-line -1) (not (el2js--separator-line-p))))
      (forward-line -1))
    ;; An empty line just before a paragraph counts as part of it.
    (when (and (eq (char-before) ?\n) (memq (char-before (1- (point))) '(nil ?\n)))
      (backward-char))
    t))

(defun forward-paragraph (&optional n)
  "Move to the end of the Nth paragraph, and return how many were lacking."
  (interactive "^p")
  (let ((left (or n 1)) (origin (point)))
    (while (and (> left 0) (el2js--to-paragraph-end)) (setq left (1- left)))
    (while (and (< left 0) (el2js--to-paragraph-start)) (setq left (1+ left)))
    (constrain-to-field nil origin t)
    left))

(defun backward-paragraph (&optional n)
  "Move to the start of the Nth paragraph back, and return how many were lacking."
  (interactive "^p")
  (forward-paragraph (- (or n 1))))

(defun kill-paragraph (n)
  "Kill up to the end of the Nth paragraph."
  (interactive "p")
  (el2js--kill-over #'forward-paragraph n))

(defun forward-page (&optional n)
  "Move past the Nth page delimiter, or back to the start of the Nth page."
  (interactive "p")
  (dotimes (_ (or n 1))
    (re-search-forward page-delimiter nil 'move))
  (dotimes (_ (- (or n 1)))
    (let ((origin (point)))
      (while (and (re-search-backward page-delimiter nil 'move) (>= (goto-char (match-end 0)) origin) (not (bobp)))
        (goto-char (max (point-min) (min (match-beginning 0) (1- origin))))))))

(defun backward-page (&optional n)
  "Move back to the start of the Nth page."
  (interactive "p")
  (forward-page (- (or n 1))))

(defvar sentence-end nil "Matches the end of a sentence and the space after it; nil means the usual rule.")
(defvar sentence-end-double-space t "Whether a sentence ends only before two spaces or a newline.")
(defvar sentence-end-without-period nil "Whether a word followed by two spaces ends a sentence.")
(defvar sentence-end-without-space "。．？！" "The characters that end a sentence with no space after them.")
(defvar sentence-end-base "[.?!…‽][]\"'”’)}»›]*" "Matches the punctuation that ends a sentence.")

(defun sentence-end ()
  "Return the regexp for the end of a sentence and the space after it."
  (or sentence-end
      (format "\\(%s%s\\(%s\\)\\|[%s]+\\)[ \u00a0\t\n]*"
              (if sentence-end-without-period "\\w[ \u00a0][ \u00a0]\\|" "")
              sentence-end-base
              (if sentence-end-double-space "$\\|[ \u00a0]$\\|\t\\|[ \u00a0][ \u00a0]" "$\\|[\t \u00a0]")
              sentence-end-without-space)))

(defun el2js--paragraph-text-edge (direction)
  "Return where the text of the paragraph ends, or starts if DIRECTION is -1."
  (save-excursion
    (let ((origin (point)))
      (when (and (> direction 0) (eobp)) (signal 'end-of-buffer nil))
      (if (> direction 0) (skip-chars-forward " \t\n") (skip-chars-backward " \t\n"))
      (forward-paragraph direction)
      (let* ((edge (point))
             (text (cond ((< direction 0) (+ edge (skip-chars-forward " \t\n")))
                         ((eq (char-before) ?\n) (1- edge))
                         (t edge))))
        (if (> (* direction (- text origin)) 0) text edge)))))

(defun forward-sentence (&optional n)
  "Move to the end of the Nth sentence, or back to its start if N is negative."
  (interactive "^p")
  (let ((origin (point)) (regexp (sentence-end)))
    (dotimes (_ (or n 1))
      (when (re-search-forward regexp (el2js--paragraph-text-edge 1) 'move)
        (skip-chars-backward " \t\n")))
    (dotimes (_ (- (or n 1)))
      (when (re-search-backward (concat "\\(?:" regexp "\\)[^ \t\n]") (el2js--paragraph-text-edge -1) 'move)
        (goto-char (1- (match-end 0)))))
    (constrain-to-field nil origin t)))

(defun backward-sentence (&optional n)
  "Move back to the start of the Nth sentence."
  (interactive "^p")
  (forward-sentence (- (or n 1))))

(defun kill-sentence (&optional n)
  "Kill up to the end of the Nth sentence."
  (interactive "p")
  (el2js--kill-over #'forward-sentence n))
