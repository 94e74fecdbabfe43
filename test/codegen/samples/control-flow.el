;;; -*- lexical-binding: t -*-
(defun sign-name (n)
  (cond ((< n 0) "negative")
        ((= n 0) "zero")
        (t "positive")))

(defun first-of (a b)
  (let ((choice (if (and a (not b)) a (or b 'neither))))
    (list choice choice)))
