;;; -*- lexical-binding: t -*-
(defun common-divisor (a b)
  (if (zerop b)
      a
    (common-divisor b (% a b))))
