;;; -*- lexical-binding: t -*-

(defconst date-pattern
  (rx (group (= 2 digit)) "/" (group (= 2 digit)) "/"
      (group (= 4 digit))))

(defun tidy-log (text)
  "Return TEXT with ISO dates, and its lines in order."
  (with-temp-buffer
    (insert text)
    (goto-char (point-min))
    (while (re-search-forward date-pattern nil t)
      (replace-match "\\3-\\2-\\1"))
    (sort-lines nil (point-min) (point-max))
    (buffer-string)))

(princ (tidy-log "24/12/2024 wrap presents
01/03/2023 plant beans
15/08/2024 pick plums
"))
