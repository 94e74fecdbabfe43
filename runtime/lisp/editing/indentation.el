;;; indentation.el --- Indenting lines, margins and tab stops  -*- lexical-binding: t -*-

(defvar standard-indent 4 "The columns that one step of a margin takes.")
(defvar indent-line-function #'indent-relative "Indents the current line.")
(defvar indent-region-function #'indent-region-line-by-line "Indents the lines between two positions.")
(defvar tab-always-indent t "Whether TAB indents the line wherever point is.")
(defvar tab-stop-list nil "The columns of the tab stops; the last interval repeats.")
(defvar-local fill-prefix nil "The text that starts each line of a filled paragraph.")

(defvar indent-line-ignored-functions '(indent-relative indent-relative-maybe indent-relative-first-indent-point)
  "Values of `indent-line-function' that only move to a next stop.")

(defalias 'indent-to-column #'indent-to)

(defun indent-line-to (column)
  "Give the line an indentation of COLUMN, and move to its end."
  (beginning-of-line)
  (let* ((start (point))
         (end (+ start (skip-chars-forward " \t")))
         (present (current-column)))
    (cond ((> present column)
           (move-to-column column)
           (when (> (current-column) column) (backward-char))
           (delete-region (point) end)
           (when (< (current-column) column) (indent-to column) nil))
          ((< present column)
           ;; Spaces since the last tab stop are better covered by the tab that is about to come.
           (when (and indent-tabs-mode (>= column (* tab-width (1+ (/ present tab-width)))))
             (delete-region (el2js--past " " -1) end))
           (indent-to column)))))

(defun el2js--each-line (start end function)
  "Call FUNCTION at the start of each line that begins at or after START and before END."
  (save-excursion
    (let ((limit (copy-marker end)))
      (goto-char start)
      (or (bolp) (forward-line))
      (while (and (< (point) limit) (not (eobp)))
        (funcall function)
        (forward-line))
      (set-marker limit nil)
      nil)))

(defun indent-rigidly (start end arg &optional _interactive)
  "Shift the lines that begin between START and END by ARG columns."
  (interactive "r\nP\np")
  (el2js--each-line start end
                    (lambda ()
                      (let ((column (+ (current-indentation) (prefix-numeric-value arg))))
                        (or (el2js--blank-line-p) (indent-to (max column 0) 0))
                        (delete-region (point) (el2js--past " \t" 1))))))

(defun el2js--previous-indentation ()
  "Return the indentation of the last line before this one that is not blank."
  (save-excursion
    (forward-line 0)
    (skip-chars-backward " \t\n")
    (if (bobp) 0 (current-indentation))))

(defun indent-according-to-mode (&optional inhibit-widen)
  "Indent the line as the major mode wants, seeing the whole buffer unless INHIBIT-WIDEN."
  (interactive)
  (save-restriction
    (or inhibit-widen (widen))
    (syntax-propertize (pos-eol))
    (cond ((not (memq indent-line-function indent-line-ignored-functions)) (funcall indent-line-function))
          ((> (current-column) (current-indentation)) (save-excursion (indent-line-to (el2js--previous-indentation))))
          (t (indent-line-to (el2js--previous-indentation))))))

(defun indent-region-line-by-line (start end)
  "Indent each line from START to END that is not empty."
  (el2js--each-line (if (< start end) (save-excursion (goto-char start) (pos-bol)) start) end
                    (lambda () (or (eolp) (indent-according-to-mode t)))))

(defun indent-region (start end &optional column)
  "Indent the lines from START to END to COLUMN, by `fill-prefix', or as the mode wants."
  (interactive "r\nP")
  (let ((first (save-excursion (goto-char start) (pos-bol))))
    (cond (column
           (el2js--each-line start end
                             (lambda ()
                               (delete-horizontal-space)
                               (or (eolp) (indent-to (prefix-numeric-value column) 0)))))
          (fill-prefix
           (el2js--each-line first end
                             (lambda () (or (eolp) (looking-at-p (regexp-quote fill-prefix)) (insert fill-prefix)))))
          (t (without-restriction (funcall (or indent-region-function #'indent-region-line-by-line) start end)))))
  (setq deactivate-mark t))

(defun insert-tab (&optional arg)
  "Insert ARG tabs, or the spaces that stand for them."
  (let ((count (prefix-numeric-value arg)))
    (if indent-tabs-mode
        (insert-char ?\t count)
      (indent-to (* (+ (/ (current-column) tab-width) count) tab-width)))))

(defun indent-for-tab-command (&optional arg)
  "Indent the region or the line, or insert ARG tabs, as `tab-always-indent' says."
  (interactive "P")
  (cond ((use-region-p) (indent-region (region-beginning) (region-end)))
        ((and (not tab-always-indent) (> (current-column) (current-indentation))) (insert-tab arg))
        (t (without-restriction (funcall indent-line-function)) nil)))

(defun el2js--next-indent-point (column first-only)
  "Return the column after COLUMN where a word starts on the last non-empty line, its first if FIRST-ONLY."
  (save-excursion
    (forward-line 0)
    (skip-chars-backward "\n")
    (unless (bobp)
      (let ((end (1+ (point))))
        (when (> (move-to-column column) column) (backward-char))
        (or first-only (skip-chars-forward "^ \t" end))
        (skip-chars-forward " \t" end)
        (and (< (point) end) (current-column))))))

(defun indent-relative (&optional first-only unindented-ok)
  "Indent to the next word of the line above, its first if FIRST-ONLY, else a tab stop unless UNINDENTED-OK."
  (interactive "P")
  (let ((column (el2js--next-indent-point (current-column) first-only)))
    (cond (column (indent-to column 0) nil)
          ((not unindented-ok) (tab-to-tab-stop)))))

(defun indent-relative-first-indent-point ()
  "Indent like the line above, if point is not past that column."
  (interactive)
  (indent-relative t t))

(defalias 'indent-relative-maybe #'indent-relative-first-indent-point)

(defun indent-next-tab-stop (column &optional previous)
  "Return the tab stop after COLUMN, or the one before it if PREVIOUS."
  (let* ((stops (reverse tab-stop-list))
         (last (or (car stops) 0))
         (step (if (cdr stops) (- last (nth 1 stops)) tab-width))
         (found (cond ((and previous (> column last)) (+ last (* step (/ (- column last 1) step))))
                      (previous (if stops 0 (- step)))
                      ((>= column last) (+ last (* step (1+ (/ (- column last) step))))))))
    (dolist (stop (if previous tab-stop-list stops) found)
      (when (if previous (and (< stop column) (> stop found)) (> stop column))
        (setq found stop)))))

(defun tab-to-tab-stop ()
  "Insert blanks up to the next tab stop."
  (interactive)
  (let ((stop (indent-next-tab-stop (current-column))))
    (delete-horizontal-space t)
    (indent-to stop)))

(defun move-to-tab-stop ()
  "Move to the next tab stop, adding blanks if the line is too short."
  (interactive)
  (let ((stop (indent-next-tab-stop (current-column))))
    (when (< (move-to-column stop) stop)
      (when indent-tabs-mode (delete-region (el2js--past " " -1) (point)))
      (indent-to stop))
    nil))

(defun current-left-margin ()
  "Return the left margin at point, from the variable and the text property."
  (let ((position (max (point-min) (min (point) (1- (point-max))))))
    (max 0 (+ left-margin (or (get-text-property position 'left-margin) 0)))))

(defun indent-to-left-margin ()
  "Indent the line to the left margin."
  (indent-line-to (current-left-margin)))

(defun move-to-left-margin (&optional n force)
  "Move to the left margin N - 1 lines on, indenting up to it if FORCE."
  (interactive (list (prefix-numeric-value current-prefix-arg) t))
  (beginning-of-line n)
  (skip-chars-forward " \t")
  (let ((margin (current-left-margin)))
    (cond ((> (current-column) margin)
           (when (> (move-to-column margin force) margin) (backward-char)))
          ((and force (< (current-column) margin)) (indent-to-left-margin)))))

(defun delete-to-left-margin (&optional start end)
  "Delete the indentation up to the left margin on the lines from START to END."
  (el2js--each-line (or start (pos-bol)) (or end (pos-eol))
                    (lambda () (delete-region (point) (progn (move-to-left-margin nil t) (point))))))

(defun beginning-of-line-text (&optional n)
  "Move past the indentation and the fill prefix of the line N - 1 lines on."
  (interactive "^p")
  (beginning-of-line n)
  (skip-chars-forward " \t")
  (when (and fill-prefix (looking-at-p (regexp-quote fill-prefix))) (forward-char (length fill-prefix))))
