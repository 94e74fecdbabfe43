;;; -*- lexical-binding: t -*-
(defun total (numbers)
  (let ((sum 0))
    (dolist (n numbers sum)
      (setq sum (+ sum n)))))

(defun clear (vector)
  (dotimes (i (length vector))
    (aset vector i 0)))

(defun drain (stack visit)
  (while stack
    (funcall visit (pop stack))))
