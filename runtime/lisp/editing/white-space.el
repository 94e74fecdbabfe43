;;; white-space.el --- Inserting and deleting blanks and newlines  -*- lexical-binding: t -*-

(defvar-local use-hard-newlines nil "Whether `newline' marks what it inserts as hard.")
(defvar delete-trailing-lines t "Whether `delete-trailing-whitespace' removes empty lines at the end.")
(defvar delete-active-region t "Whether deleting one character removes an active region instead.")
(defvar backward-delete-char-untabify-method 'untabify "One of `untabify', `hungry', `all' and nil.")

(defun el2js--past (characters direction &optional limit)
  "Return where skipping CHARACTERS in DIRECTION, 1 or -1, would stop, within LIMIT and the field."
  (let ((origin (point)))
    (save-excursion
      (if (< direction 0) (skip-chars-backward characters limit) (skip-chars-forward characters limit))
      (constrain-to-field nil origin (> direction 0)))))

(defun el2js--blank-line-p ()
  "Return non-nil if the line has only spaces and tabs."
  (save-excursion (forward-line 0) (skip-chars-forward " \t") (eolp)))

(defun set-hard-newline-properties (start end)
  "Mark the newlines from START to END as hard, which later text does not inherit."
  (let ((nonsticky (get-text-property start 'rear-nonsticky)))
    (put-text-property start end 'hard t)
    (unless (or (nlistp nonsticky) (memq 'hard nonsticky))
      (put-text-property start end 'rear-nonsticky `(hard ,@nonsticky)))))

(defun newline (&optional arg interactive)
  "Insert ARG newlines and move to the left margin; if INTERACTIVE, run `post-self-insert-hook'."
  (interactive "*P\np")
  (barf-if-buffer-read-only)
  (let ((count (prefix-numeric-value arg)) (last-command-event ?\n))
    (when (< count 0) (error "Repetition argument has to be non-negative"))
    (insert-char ?\n count t)
    (when (and auto-fill-function (not arg))
      (backward-char)
      (funcall auto-fill-function)
      (or (eobp) (forward-char)))
    (when use-hard-newlines (set-hard-newline-properties (- (point) count) (point)))
    (when (> (current-left-margin) 0)
      (save-excursion
        (backward-char count)
        (when (el2js--blank-line-p) (delete-region (pos-bol) (point))))
      (move-to-left-margin nil t))
    (when interactive (run-hooks 'post-self-insert-hook))
    nil))

(defun newline-and-indent (&optional n)
  "Start N new lines, each indented as the mode wants."
  (interactive "*p")
  (delete-horizontal-space t)
  (dotimes (_ (or n 1))
    (let ((electric-indent-mode nil)) (newline nil t))
    (indent-according-to-mode)))

(defun reindent-then-newline-and-indent ()
  "Break the line at point, and indent both parts."
  (interactive "*")
  (newline)
  (save-excursion
    (end-of-line 0)
    (save-excursion (indent-according-to-mode))
    (end-of-line)
    (delete-horizontal-space t))
  (indent-according-to-mode))

(defun open-line (n)
  "Insert N newlines after point."
  (interactive "*p")
  (let ((prefix (and (bolp) (bound-and-true-p fill-prefix)))
        (margin (and (bolp) (> (current-left-margin) 0))))
    (save-excursion (newline n))
    (save-excursion
      (dotimes (_ (if (or prefix margin) n 0))
        (when margin (indent-to (current-left-margin)))
        (when prefix (insert-and-inherit prefix))
        (forward-line)))
    (end-of-line)))

(defun split-line (&optional _arg)
  "Move the rest of the line down, keeping its column."
  (interactive "*P")
  (skip-chars-forward " \t")
  (let ((column (current-column)))
    (save-excursion (newline 1) (indent-to column 0))
    (point)))

(defun ensure-empty-lines (&optional lines)
  "Make exactly LINES empty lines, by default one, come before point."
  (interactive "p")
  (or (bolp) (insert ?\n))
  (let ((missing (- (1+ (or lines 1)) (- (point) (el2js--past "\n" -1)))))
    (if (< missing 0) (delete-char missing) (insert-char ?\n missing))))

(defun delete-line ()
  "Delete the current line."
  (delete-region (pos-bol) (pos-bol 2)))

(defun delete-horizontal-space (&optional backward-only)
  "Delete the spaces and tabs around point, or only before it if BACKWARD-ONLY."
  (interactive "*P")
  (delete-region (el2js--past " \t" -1) (if backward-only (point) (el2js--past " \t" 1))))

(defun delete-all-space (&optional backward-only)
  "Delete all white space around point, or only before it if BACKWARD-ONLY."
  (interactive "*P")
  (delete-region (el2js--past " \t\r\n" -1) (if backward-only (point) (el2js--past " \t\r\n" 1))))

(defun just-one-space (&optional n)
  "Leave N spaces, by default one, around point; if N is negative, remove newlines too."
  (interactive "*p")
  (let* ((wanted (abs (or n 1)))
         (blanks (if (and n (< n 0)) " \t\n\r" " \t"))
         (end (el2js--past blanks 1)))
    (goto-char (el2js--past blanks -1))
    (let ((kept (skip-chars-forward " " (min end (+ (point) wanted)))))
      (delete-region (point) end)
      (insert-char ?\s (- wanted kept)))))

(defvar el2js--spacing-cycle nil "The step, text and offset of point that `cycle-spacing' last left.")

(defun cycle-spacing (&optional n _preserve-nl-back _mode)
  "Leave N spaces around point; when repeated, none, and then what was there."
  (interactive "*p")
  (let* ((blanks (if (and n (< n 0)) " \t\n\r" " \t"))
         (start (el2js--past blanks -1))
         (end (el2js--past blanks 1)))
    (pcase (and (eq last-command this-command) el2js--spacing-cycle)
      (`(none ,text ,offset)
       (insert text)
       (goto-char (+ start offset))
       (setq el2js--spacing-cycle nil))
      (`(one . ,original)
       (delete-region start end)
       (setq el2js--spacing-cycle (cons 'none original)))
      (_ (setq el2js--spacing-cycle (list 'one (buffer-substring start end) (- (point) start)))
         (just-one-space n)))
    nil))

(defun fixup-whitespace ()
  "Leave one space around point, or none at the edge of a line or list."
  (interactive "*")
  (delete-horizontal-space)
  (unless (or (bolp) (eolp) (looking-at-p "\\s)")
              (save-excursion (backward-char) (looking-at-p "\\s(\\|\\s'")))
    (save-excursion (insert ?\s))))

(defun el2js--join-to-previous-line ()
  "Join the line that starts at point to the one before."
  (let ((prefix (bound-and-true-p fill-prefix)))
    (delete-char -1)
    (when (and prefix (looking-at-p (regexp-quote prefix))) (delete-char (length prefix)))
    (fixup-whitespace)))

(defun delete-indentation (&optional arg start end)
  "Join this line to the previous one, or to the next if ARG, or else all from START to END."
  (interactive (list current-prefix-arg (use-region-beginning) (use-region-end)))
  (if (and start (not arg))
      (progn (goto-char end)
             (if (> (pos-bol) start)
                 (while (> (pos-bol) start) (forward-line 0) (el2js--join-to-previous-line))
               (ignore (goto-char start))))
    (forward-line (if arg 1 0))
    (when (eq (char-before) ?\n) (el2js--join-to-previous-line))))

(defalias 'join-line #'delete-indentation)

(defun delete-blank-lines ()
  "Reduce the blank lines around point to one, delete a lone one, or delete those after this line."
  (interactive "*")
  (let* ((first (save-excursion (forward-line 0) (skip-chars-backward " \t\n") (if (bobp) (point) (pos-bol 2))))
         (after (save-excursion (end-of-line) (skip-chars-forward " \t\n") (if (eobp) (point) (pos-bol))))
         (next (pos-bol 2)))
    (cond ((not (el2js--blank-line-p)) (delete-region next (max next after)))
          ((and (= first (pos-bol)) (= after next)) (delete-region first after))
          (t (delete-region next after)
             (delete-region first (goto-char (pos-bol)))
             (when (= (pos-eol) (1- (point-max))) (delete-line))))))

(defun delete-trailing-whitespace (&optional start end)
  "Delete white space at the ends of lines from START to END, and final empty lines if END is nil."
  (interactive (list (use-region-beginning) (use-region-end)))
  (save-excursion
    (goto-char (or start (point-min)))
    (let ((limit (copy-marker (or end (point-max)))))
      (while (and (< (point) limit) (<= (pos-eol) limit))
        (let ((line-start (if (eolp) (point) (pos-bol))) (line-end (goto-char (pos-eol))))
          (while (and (> (point) line-start) (not (eq (char-before) ?\f)) (eq (char-syntax (char-before)) ?\s))
            (backward-char))
          (unless (text-property-not-all (point) line-end 'read-only nil)
            (delete-region (point) line-end)))
        (forward-line))
      (set-marker limit nil))
    (when (and delete-trailing-lines (not end) (= (goto-char (point-max)) (1+ (buffer-size))))
      (delete-region (min (point) (1+ (el2js--past "\n" -1))) (point)))))

(defun delete-forward-char (n &optional killflag)
  "Delete N characters after point, or the active region; kill them if KILLFLAG."
  (interactive "p\nP")
  (or (integerp n) (signal 'wrong-type-argument `(integerp ,n)))
  (cond ((not (and (= (abs n) 1) delete-active-region (use-region-p))) (delete-char n killflag))
        ((eq delete-active-region 'kill) (kill-region (point) (mark) 'region))
        (t (funcall region-extract-function 'delete-only))))

(defun delete-backward-char (n &optional killflag)
  "Delete N characters before point, or the active region; kill them if KILLFLAG."
  (interactive "p\nP")
  (delete-forward-char (if (integerp n) (- n) n) killflag))

(defalias 'backward-delete-char #'delete-backward-char)

(defun backward-delete-char-untabify (n &optional killp)
  "Delete N characters before point, treating a tab as spaces; kill them if KILLP."
  (interactive "*p\nP")
  (let ((blanks (pcase backward-delete-char-untabify-method ('hungry " \t") ('all " \t\n\r"))))
    (when (eq backward-delete-char-untabify-method 'untabify)
      (dotimes (passed n)
        (let ((position (- (point) passed)))
          (when (eq (char-before position) ?\t)
            (let ((tail (- (point-max) (point))))
              (untabify (1- position) position)
              (goto-char (- (point-max) tail)))))))
    (delete-backward-char (+ n (if blanks (max 0 (- (point) (el2js--past blanks -1) 1)) 0)) killp)))

(defun el2js--respace (regexp start end)
  "Rebuild with `indent-to' each run of blanks that matches REGEXP from START to END."
  (save-excursion
    (let ((limit (copy-marker (max start end) t)))
      (goto-char (min start end))
      (while (re-search-forward regexp limit t)
        (let ((column (current-column))
              (first (save-excursion (goto-char (match-beginning 0)) (current-column))))
          (unless (= (/ first tab-width) (/ column tab-width))
            (delete-region (match-beginning 0) (point))
            (indent-to column))))
      (set-marker limit nil)
      nil)))

(defun untabify (start end &optional _arg)
  "Replace the tabs from START to END by spaces, keeping columns."
  (interactive "r\nP")
  (let ((column (current-column)) (indent-tabs-mode nil))
    (el2js--respace "\t+" start end)
    (move-to-column column)))

(defvar tabify-regexp " [ \t]+" "Matches the blanks that `tabify' rebuilds.")

(defun tabify (start end &optional _arg)
  "Replace runs of spaces from START to END by tabs, keeping columns."
  (interactive "r\nP")
  (let ((indent-tabs-mode t))
    (el2js--respace tabify-regexp start end)))
