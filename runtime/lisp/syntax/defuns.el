;;; defuns.el --- Motion over top-level definitions  -*- lexical-binding: t -*-

(defvar defun-prompt-regexp nil
  "If non-nil, a regexp for what may come before the bracket that opens a definition.")

(defvar beginning-of-defun-function nil
  "If non-nil, the function that does the work of `beginning-of-defun-raw'.")

(defvar end-of-defun-function (lambda () (forward-sexp 1))
  "The function that moves from the start of a definition to its end.")

(defun el2js--defun-by-column (count)
  "Move back to the COUNTth bracket that starts a line or follows `defun-prompt-regexp'."
  (let ((regexp (concat (and open-paren-in-column-0-is-defun-start "^\\s(")
                        (and open-paren-in-column-0-is-defun-start defun-prompt-regexp "\\|")
                        (and defun-prompt-regexp (concat "\\(?:" defun-prompt-regexp "\\)\\s("))))
        found)
    (when (and (< count 0) (not (eobp)))
      (forward-char))
    (while (and (setq found (re-search-backward regexp nil 'move count))
                (save-match-data (nth 8 (syntax-ppss)))))
    (when found
      (goto-char (1- (match-end 0)))
      t)))

(defun el2js--defun-by-depth (count)
  "Move back to the COUNTth bracket that is inside no other."
  (let* ((state (syntax-ppss))
         (outermost (car (nth 9 state))))
    (goto-char (or (syntax-ppss-toplevel-pos state) (point)))
    (condition-case nil
        (let ((target (if (> count 0)
                          (scan-lists (point) (- (if outermost 1 0) count) 0)
                        (let* ((inside (or outermost (looking-at-p "\\s(")))
                               (end (scan-lists (point) (- (if inside 0 -1) count) 0)))
                          (and end (setq end (scan-lists end 1 -1)) (1- end))))))
          (goto-char (or target (buffer-end (- count))))
          (and target t))
      (scan-error (goto-char (buffer-end (- count))) nil))))

(defun beginning-of-defun-raw (&optional arg)
  "Move back to the bracket that opens the ARGth definition, and return non-nil if there is one."
  (interactive "^p")
  (setq arg (or arg 1))
  (cond ((not beginning-of-defun-function)
         (cond ((or defun-prompt-regexp open-paren-in-column-0-is-defun-start) (el2js--defun-by-column arg))
               ((/= arg 0) (el2js--defun-by-depth arg))))
        ((eq (cdr (func-arity beginning-of-defun-function)) 0)
         (dotimes (_ (abs arg))
           (funcall (if (> arg 0) beginning-of-defun-function end-of-defun-function))))
        (t (funcall beginning-of-defun-function arg))))

(defun beginning-of-defun (&optional arg)
  "Move back to the line where the ARGth definition starts, and return t if there is one."
  (interactive "^p")
  (when (beginning-of-defun-raw arg)
    (beginning-of-line)
    t))

(defun el2js--finish-defun ()
  "Move from the start of a definition to its end, or to the next line if only a comment follows.
Return the end."
  (funcall end-of-defun-function)
  (prog1 (point)
    (unless (bolp)
      (skip-chars-forward " \t")
      (when (looking-at-p "\\s<\\|\n")
        (forward-line)))))

(defun end-of-defun (&optional arg _interactive)
  "Move forward to the ARGth end of a definition, or back if ARG is negative."
  (interactive "^p\nd")
  (let* ((origin (point))
         (count (if (memq arg '(nil 0)) 1 arg))
         (start (progn (end-of-line) (beginning-of-defun-raw 1) (point)))
         (end (el2js--finish-defun)))
    (if (> count 0)
        (progn (if (> (point) origin) (setq count (1- count)) (setq end origin))
               (when (> count 0)
                 (goto-char end)
                 (beginning-of-defun-raw (- count))
                 (el2js--finish-defun)))
      (if (< (point) origin) (setq count (1+ count)) (goto-char start))
      (while (< count 0)
        (beginning-of-defun-raw (- count))
        (setq start (point))
        (el2js--finish-defun)
        (if (< (point) origin)
            (setq count 0)
          (goto-char start)
          (setq count (if (bobp) 0 -1)
                origin start))))
    nil))

(defun narrow-to-defun (&optional include-comments)
  "Narrow to the definition around or after point, with the comments before it if INCLUDE-COMMENTS."
  (interactive)
  (save-excursion
    (widen)
    (end-of-defun)
    (let ((end (point)))
      (beginning-of-defun)
      (while (and include-comments (not (bobp))
                  (save-excursion (forward-line -1) (looking-at-p "[ \t]*\\s<")))
        (forward-line -1))
      (narrow-to-region (point) end))))
