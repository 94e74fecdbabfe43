;;; tasks.el --- Tasks, with no page in sight  -*- lexical-binding: t -*-

(require 'subr-x)

(defun task-label (text)
  "Return TEXT as a task is shown, with its #tag in front."
  (declare (ftype (function (string) string)))
  (if (string-match " *#\\([[:alnum:]]+\\)" text)
      (format "%s: %s" (capitalize (match-string 1 text)) (string-trim (replace-match "" t t text)))
    (string-trim text)))

(defun task-summary (count)
  "Say that COUNT tasks are left."
  (declare (ftype (function (integer) string)))
  (pcase count
    (0 "Nothing to do")
    (1 "One task left")
    (_ (format "%d tasks left" count))))

(provide 'tasks)
