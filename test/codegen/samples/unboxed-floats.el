;;; -*- lexical-binding: t -*-
(defun norm (numbers)
  (let ((sum 0.0))
    (dolist (x numbers)
      (setq sum (+ sum (* 1.0 x x))))
    (sqrt sum)))
