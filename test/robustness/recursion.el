;;; -*- lexical-binding: t -*-
;; Prints each kind of runaway recursion that leaves any trace behind.

(defvar level 0)
(defvar-local local 0)
(defvar buffers (mapcar #'generate-new-buffer '("a" "b" "c")))

(defun nested () (let (list) (dotimes (_ 100000 list) (setq list (list list)))))

(defun binding () (let ((level (1+ level)) (local 1)) (1+ (binding))))
(defun narrowing () (save-excursion (save-restriction (narrow-to-region 1 2) (1+ (narrowing)))))
(defun cleaning () (unwind-protect (let ((local 2)) (1+ (cleaning))) (ignore)))
(defun handling () (condition-case nil (let ((local 3)) (1+ (handling))) (error (car level))))
(defun evaluating () (eval '(let ((local 4)) (save-excursion (goto-char 1) (evaluating))) t))
(defun comparing () (equal (nested) (nested)))
(defun printing () (prin1-to-string (nested)))
(defun copying () (copy-tree (nested)))
(defun matching () (string-match "\\`\\(a\\|ab\\)*c" (make-string 3000000 ?a)))

;; Each level undoes its own changes, so the stack fills up while they are being made or undone.
(defun visiting ()
  (dolist (buffer buffers)
    (with-current-buffer buffer
      (let ((local 5)) (save-excursion (save-restriction (narrow-to-region 1 2))))))
  (1+ (visiting)))

(defun state ()
  (list level (current-buffer)
        (mapcar (lambda (buffer) (with-current-buffer buffer (list local (point) (buffer-string)))) buffers)))

(defun at-depth (frames function)
  (if (= frames 0) (funcall function) (list (at-depth (1- frames) function))))

(dolist (buffer buffers)
  (set-buffer buffer)
  (insert "text")
  (setq local 0))

(let ((before (state)))
  (dolist (function '(visiting binding narrowing cleaning handling evaluating comparing printing copying matching))
    (dotimes (frames (if (memq function '(comparing printing copying matching)) 1 3))
      (unless (and (condition-case nil (ignore (at-depth frames function)) (error t))
                   (equal (state) before))
        (print (list function (state)))))))
(princ "done")
