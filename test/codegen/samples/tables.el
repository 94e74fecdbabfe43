;;; -*- lexical-binding: t -*-

(defun first-set (flags)
  (let ((index 0))
    (while (not (aref flags index))
      (setq index (1+ index)))
    index))

(defun first-of-ten ()
  (first-set (make-bool-vector 10 t)))
