;;; contents.el --- The table of contents of an outline  -*- lexical-binding: t -*-

(require 'slugs)

(defun table-of-contents (outline)
  "Return a Markdown list item for each heading of OUTLINE."
  (declare (ftype (function (string) (list-of string))))
  (with-temp-buffer
    (insert outline)
    (goto-char (point-min))
    (with-unique-slugs
      (let (items)
        (while (re-search-forward (rx bol (group (+ "*")) " " (group (+ nonl))) nil t)
          (let ((indent (make-string (* 2 (1- (length (match-string 1)))) ?\s))
                (title (match-string 2)))
            (push (format "%s- [%s](#%s)" indent title (slug title)) items)))
        (nreverse items)))))
