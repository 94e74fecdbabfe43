;;; slugs.el --- Names for anchors  -*- lexical-binding: t -*-

(defvar slugs--taken nil
  "The slugs given out so far, before numbering.")

(defmacro with-unique-slugs (&rest body)
  "Run BODY, in which `slug' numbers the titles that it meets again."
  (declare (indent 0))
  `(let ((slugs--taken nil))
     ,@body))

(defun slug (title)
  "Return the name of an anchor for TITLE."
  (let* ((stem (mapconcat #'downcase (split-string title "[^[:alnum:]]+" t) "-"))
         (earlier (seq-count (lambda (taken) (equal taken stem)) slugs--taken)))
    (push stem slugs--taken)
    (if (zerop earlier) stem (format "%s-%d" stem earlier))))

(provide 'slugs)
