;;; -*- lexical-binding: t -*-

;; Point at a marked name, or click a problem below.

(defun average (numbers precision)
  (let ((total (apply #'+ numbers)))
    (/ totl (lenght numbers))))

(message "Before the error")
(print (average '(1 2 3)))
