;;; sample.el --- Uses much of what compiled code asks of the runtime  -*- lexical-binding: t -*-

(require 'cl-lib)

(defvar sample-depth 0)
(cl-defstruct sample-box (size 1.5) label)
(cl-defgeneric sample-describe (thing) (format "%S" thing))
(cl-defmethod sample-describe ((box sample-box)) (upcase (sample-box-label box)))

(defun sample-run (words &optional limit &rest others)
  (let ((sample-depth (1+ sample-depth))
        (counts (make-vector 2 0)))
    (dolist (word words)
      (cl-incf (aref counts (logand (length word) 1))))
    (list (catch 'long (mapc (lambda (word) (when (> (length word) (or limit 3)) (throw 'long word))) words))
          (condition-case problem (/ sample-depth 0) (arith-error (symbol-name (car problem))))
          (unwind-protect (* 2 (sample-box-size (make-sample-box))) (setq others nil))
          (sample-describe (make-sample-box :label "box"))
          (sample-describe '(1 . [a "é"]))
          (with-temp-buffer (insert "text") (save-excursion (goto-char 1) (char-after)))
          (pcase words (`(,first . ,_) first))
          counts)))
