;;; line-breaks.el --- Where Emacs's filling may break Chinese and Japanese  -*- lexical-binding: t -*-

(defun fill--ideographic-table (value)
  "Return a char-table that has VALUE for the scripts that are written without spaces."
  (let ((table (make-char-table nil)))
    (dolist (range '((#x2e80 . #x2fdf) (#x3000 . #x312f) (#x31a0 . #x9fff) (#xf900 . #xfaff) (#xfe30 . #xfe4f)
                     (#xff00 . #xffef) (#x1aff0 . #x1b16f) (#x1f200 . #x1f2ff) (#x20000 . #x2a6df)
                     (#x2a700 . #x2ebef) (#x2f800 . #x2fa1f) (#x30000 . #x3134f))
                   table)
      (set-char-table-range table range value))))

(defvar fill-nospace-between-words-table (fill--ideographic-table t)
  "Non-nil for each character beside which joining lines leaves no space.")

(defvar fill-find-break-point-function-table (fill--ideographic-table #'kinsoku)
  "For each character, nil or the function that adjusts a line break beside it.")
