;;; words.el --- Motion over words, symbols and runs of one syntax  -*- lexical-binding: t -*-

(defun backward-word (&optional arg)
  "Move back ARG words, and return t if there were that many."
  (interactive "^p")
  (forward-word (- (or arg 1))))

(defun forward-word-strictly (&optional arg)
  "Move forward ARG words, whatever `find-word-boundary-function-table' says."
  (let ((find-word-boundary-function-table nil))
    (forward-word arg)))

(defun backward-word-strictly (&optional arg)
  "Move back ARG words, whatever `find-word-boundary-function-table' says."
  (forward-word-strictly (- (or arg 1))))

(defun forward-symbol (arg)
  "Move forward over ARG symbols, or back if ARG is negative."
  (interactive "^p")
  (if (>= arg 0)
      (re-search-forward "\\(\\sw\\|\\s_\\)+" nil 'move arg)
    (dotimes (_ (- arg))
      (skip-syntax-backward "^w_")
      (skip-syntax-backward "w_"))))

(defun forward-whitespace (arg)
  "Move forward over ARG newlines or runs of blanks, or back if ARG is negative."
  (interactive "^p")
  (if (>= arg 0)
      (re-search-forward "[ \t]+\\|\n" nil 'move arg)
    (dotimes (_ (- arg))
      (when (and (re-search-backward "[ \t\n]" nil 'move) (not (eolp)))
        (skip-chars-backward " \t")))))

(defun forward-same-syntax (&optional arg)
  "Move forward over ARG runs of characters of one syntax class, or back if ARG is negative."
  (interactive "^p")
  (dotimes (_ (abs (or arg 1)))
    (if (and arg (< arg 0))
        (skip-syntax-backward (string (char-syntax (char-before))))
      (skip-syntax-forward (string (char-syntax (char-after)))))))

(defun el2js--syntax-run (classes)
  "Return the text of the syntax CLASSES that touches point, or nil."
  (let ((start (save-excursion (skip-syntax-backward classes) (point)))
        (end (save-excursion (skip-syntax-forward classes) (point))))
    (and (< start end) (buffer-substring-no-properties start end))))

(defun current-word (&optional strict really-word)
  "Return the symbol at point, or the word if REALLY-WORD.  Unless STRICT, settle for one on the same line."
  (let* ((classes (if really-word "w" "w_"))
         (others (concat "^" classes)))
    (or (el2js--syntax-run classes)
        (and (not strict)
             (save-excursion
               (skip-syntax-backward others (line-beginning-position))
               (when (bolp)
                 (skip-syntax-forward others (line-end-position)))
               (el2js--syntax-run classes))))))
