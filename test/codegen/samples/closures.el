;;; -*- lexical-binding: t -*-
(defun make-counter (&optional step &rest _ignored)
  (let ((count 0))
    (lambda () (setq count (+ count (or step 1))))))
