;;; -*- lexical-binding: t -*-
(defvar depth 0)

(defun guarded (thunk)
  (let ((depth (1+ depth)))
    (condition-case problem
        (catch 'done (funcall thunk))
      (arith-error 0)
      (error (cdr problem)))))

(defun always-reset (thunk)
  (unwind-protect (funcall thunk)
    (setq depth 0)))
