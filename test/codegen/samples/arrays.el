;;; -*- lexical-binding: t -*-

(defun swap-ends (vector)
  (let ((last (1- (length vector))))
    (dotimes (low 2)
      (aset vector low (prog1 (aref vector last) (aset vector last (aref vector low)))))))
