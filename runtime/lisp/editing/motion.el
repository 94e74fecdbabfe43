;;; motion.el --- Moving over and counting lines  -*- lexical-binding: t -*-

(defvar-local goal-column nil "The column that `next-line' goes to, or nil.")
(defvar temporary-goal-column 0 "The column where the present run of `next-line' commands began.")

(defun el2js--line-end-hidden-p ()
  "Return non-nil if point is before an invisible newline."
  (and (not (eobp)) (invisible-p (point))))

(defun end-of-visible-line ()
  "Move to the next newline that is not invisible."
  (while (progn (end-of-line) (el2js--line-end-hidden-p))
    (forward-char)))

(defun forward-visible-line (n)
  "Move to the start of the Nth line on, not counting invisible newlines."
  (dotimes (_ n)
    (end-of-visible-line)
    (forward-line))
  (dotimes (step (- 1 n))
    (unless (or (= step 0) (bobp)) (backward-char))
    (while (progn (forward-line 0) (and (not (bobp)) (invisible-p (1- (point)))))
      (backward-char))))

(defun move-beginning-of-line (n)
  "Move to the start of the visible line N - 1 lines on, within the field."
  (interactive "^p")
  (let ((origin (point)))
    (forward-visible-line (1- (or n 1)))
    (forward-visible-line 0)
    (constrain-to-field nil origin (not (memq n '(nil 1))) t)))

(defun move-end-of-line (n)
  "Move to the end of the visible line N - 1 lines on."
  (interactive "^p")
  (dotimes (_ (- 1 (or n 1)))
    (forward-visible-line 0)
    (or (bobp) (backward-char)))
  (when (>= (or n 1) 1)
    (unless (memq n '(nil 1)) (forward-visible-line (1- n)))
    (end-of-visible-line)))

(defun line-move (n &optional noerror _to-end _try-vscroll)
  "Move N lines down in the same column; at an edge, signal unless NOERROR."
  (unless (memq last-command '(next-line previous-line))
    (setq temporary-goal-column (current-column)))
  (let ((left (abs n)) (forward (> n 0)))
    (while (and (> left 0)
                (progn (if forward (end-of-visible-line) (forward-visible-line 0))
                       (not (if forward (eobp) (bobp)))))
      (forward-visible-line (if forward 1 -1))
      (setq left (1- left)))
    (cond ((= left 0) (move-to-column (or goal-column temporary-goal-column)) t)
          ((not noerror) (signal (if forward 'end-of-buffer 'beginning-of-buffer) nil)))))

(defun next-line (&optional n _try-vscroll)
  "Move N lines down in the same column."
  (interactive "^p\np")
  (line-move (or n 1))
  nil)

(defun previous-line (&optional n _try-vscroll)
  "Move N lines up in the same column."
  (interactive "^p\np")
  (next-line (- (or n 1))))

(defun el2js--jump-by-tenths (arg origin direction)
  "Set the mark, and go ARG tenths of the way from ORIGIN in DIRECTION."
  (unless (or (consp arg) (region-active-p)) (push-mark))
  (goto-char origin)
  (when (and arg (atom arg))
    (let ((distance (* (prefix-numeric-value arg) (- (point-max) (point-min)))))
      (goto-char (if (> direction 0) (+ origin 1 (/ distance 10)) (- origin (/ distance 10))))
      (forward-line))))

(defun beginning-of-buffer (&optional arg)
  "Set the mark and move to the start, or ARG tenths of the way from it."
  (interactive "^P")
  (el2js--jump-by-tenths arg (point-min) 1))

(defun end-of-buffer (&optional arg)
  "Set the mark and move to the end, or ARG tenths of the way from it."
  (interactive "^P")
  (el2js--jump-by-tenths arg (point-max) -1))

(defun goto-line (line &optional buffer relative)
  "Set the mark and move to LINE of BUFFER, counted in the accessible part if RELATIVE."
  (interactive "NGoto line: ")
  (when buffer (set-buffer buffer))
  (unless (region-active-p) (push-mark))
  (let ((target (save-restriction
                  (or relative (widen))
                  (goto-char (point-min))
                  (forward-line (1- line))
                  (point))))
    (or (<= (point-min) target (point-max)) (widen))
    (goto-char target)))

(defun back-to-indentation ()
  "Move to the first character of the line that is not white space."
  (interactive "^")
  (let ((end (line-end-position)))
    (beginning-of-line)
    (skip-syntax-forward " " end)
    (backward-prefix-chars)))

(defun forward-to-indentation (&optional n)
  "Move to the indentation N lines down."
  (interactive "^p")
  (forward-line n)
  (skip-chars-forward " \t"))

(defun backward-to-indentation (&optional n)
  "Move to the indentation N lines up."
  (interactive "^p")
  (forward-to-indentation (- (or n 1))))

(defun count-words (start end &optional _totals)
  "Return the number of words between START and END."
  (let ((words 0) (inhibit-field-text-motion t))
    (save-excursion
      (with-restriction start end
        (goto-char (point-min))
        (while (forward-word-strictly) (setq words (1+ words)))))
    words))

(defun count-words-region (start end &optional _arg)
  "Return the number of words between START and END."
  (interactive "r\nP")
  (count-words start end))

(defun what-line ()
  "Show the number of the current line."
  (interactive)
  (if (= (point-min) 1)
      (message "Line %d" (line-number-at-pos))
    (message "line %d (narrowed line %d)" (line-number-at-pos nil t) (line-number-at-pos))))
