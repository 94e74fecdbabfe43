;;; mark.el --- The mark and the region  -*- lexical-binding: t -*-

(defvar-local mark-ring nil "Earlier marks of this buffer, the latest first.")
(put 'mark-ring 'permanent-local t)
(defvar mark-ring-max 16 "The greatest length of `mark-ring'.")
(defvar global-mark-ring nil "Earlier marks in different buffers, the latest first.")
(defvar global-mark-ring-max 16 "The greatest length of `global-mark-ring'.")
(defvar activate-mark-hook nil "Run when the mark becomes active.")
(defvar deactivate-mark-hook nil "Run when the mark becomes inactive.")
(defvar use-empty-active-region nil "Whether `use-region-p' accepts an empty region.")

(defun mark (&optional force)
  "Return the position of the mark, which must be active unless FORCE."
  (when (and transient-mark-mode (not (or force mark-active mark-even-if-inactive)))
    (signal 'mark-inactive nil))
  (marker-position (mark-marker)))

(defun region-active-p ()
  "Return t if Transient Mark mode is on and the mark is active."
  (and transient-mark-mode mark-active (mark t) t))

(defun use-region-p ()
  "Return t if commands should act on the region."
  (and (region-active-p) (or use-empty-active-region (/= (region-beginning) (region-end)))))

(defun use-region-beginning ()
  "Return the start of the region if `use-region-p'."
  (when (use-region-p) (region-beginning)))

(defun use-region-end ()
  "Return the end of the region if `use-region-p'."
  (when (use-region-p) (region-end)))

(defun region-bounds ()
  "Return the pieces of the region, as a list of (START . END)."
  (funcall region-extract-function 'bounds))

(defun region-noncontiguous-p ()
  "Return non-nil if the region has several pieces."
  (cdr (region-bounds)))

(defun use-region-noncontiguous-p ()
  "Return non-nil if `use-region-p' and the region has several pieces."
  (when (use-region-p) (region-noncontiguous-p)))

(defvar region-extract-function #'el2js--extract-region
  "Returns the region's text, deleting it if its argument says so.")

(defun el2js--extract-region (method)
  "Return the text or bounds of the region, or delete it, as METHOD says."
  (let ((start (region-beginning)) (end (region-end)))
    (pcase method
      ('bounds `((,start . ,end)))
      ('delete-only (delete-region start end))
      (_ (filter-buffer-substring start end method)))))

(defun activate-mark (&optional no-tmm)
  "Activate the mark, and turn on Transient Mark mode for the while unless NO-TMM."
  (when (and (mark t) (not (region-active-p)))
    (or no-tmm transient-mark-mode (setq-local transient-mark-mode 'lambda))
    (setq mark-active t)
    (run-hooks 'activate-mark-hook)))

(defun deactivate-mark (&optional force)
  "Deactivate the mark if the region is active or FORCE."
  (when (or force (region-active-p))
    (pcase transient-mark-mode
      ('lambda (kill-local-variable 'transient-mark-mode))
      (`(only . ,earlier)
       (if (eq earlier (default-value 'transient-mark-mode))
           (kill-local-variable 'transient-mark-mode)
         (setq transient-mark-mode earlier))))
    (setq mark-active nil)
    (run-hooks 'deactivate-mark-hook)))

(defun set-mark (position)
  "Put the mark at POSITION and activate it; with nil, remove it."
  (unless position (deactivate-mark t))
  (let ((marker (set-marker (mark-marker) position)))
    (if position (activate-mark t) marker)))

(defun el2js--push-marker (marker ring limit)
  "Return RING with a copy of MARKER in front, cut to LIMIT markers."
  (let ((longer (cons (copy-marker marker) ring)))
    (dolist (dropped (nthcdr limit longer)) (set-marker dropped nil))
    (take limit longer)))

(defun push-mark (&optional location nomsg activate)
  "Save the mark on the rings and set it at LOCATION or point, quietly if NOMSG, active if ACTIVATE."
  (let ((mark (mark-marker)))
    (when (marker-buffer mark)
      (setq mark-ring (el2js--push-marker mark mark-ring mark-ring-max)))
    (set-marker mark (or location (point)))
    (unless (and global-mark-ring (eq (current-buffer) (marker-buffer (car global-mark-ring))))
      (setq global-mark-ring (el2js--push-marker mark global-mark-ring global-mark-ring-max)))
    (unless nomsg (message "Mark set"))
    (when (or activate (not transient-mark-mode)) (activate-mark t))
    nil))

(defun pop-mark ()
  "Move the mark to the first place on `mark-ring', and rotate that ring."
  (when mark-ring
    (let* ((recycled (pop mark-ring)) (position (marker-position recycled)))
      (setq mark-ring (append mark-ring (list (set-marker recycled (mark t)))))
      (set-marker (mark-marker) position)))
  (deactivate-mark))

(defun pop-to-mark-command ()
  "Jump to the mark, and take the next one from `mark-ring'."
  (interactive)
  (goto-char (or (mark t) (user-error "No mark set in this buffer")))
  (pop-mark))

(defun set-mark-command (arg)
  "Set the mark at point and activate it; with ARG, jump to it."
  (interactive "P")
  (if arg (pop-to-mark-command) (push-mark nil nil t)))

(defun exchange-point-and-mark (&optional arg)
  "Swap point and mark, and activate the mark unless ARG inverts that."
  (interactive "P")
  (let ((target (or (mark t) (user-error "No mark set in this buffer"))))
    (set-mark (point))
    (goto-char target)
    (if (eq (not arg) (not (region-active-p))) (deactivate-mark) (activate-mark))
    nil))

(defun mark-whole-buffer ()
  "Put point at the start and the mark at the end."
  (interactive)
  (push-mark)
  (push-mark (point-max) nil t)
  (goto-char (point-min)))

(defmacro save-mark-and-excursion (&rest body)
  "Like `save-excursion' around BODY, and restore the mark too."
  (declare (indent 0))
  `(el2js--call-saving-mark (lambda () (save-excursion ,@body))))

(defun el2js--call-saving-mark (function)
  "Call FUNCTION, then restore the mark and whether it is active."
  (let ((saved (copy-marker (mark-marker))) (was-active mark-active))
    (unwind-protect (funcall function)
      (let ((hook (cond (was-active (unless (equal saved (mark-marker)) 'activate-mark-hook))
                        (mark-active 'deactivate-mark-hook))))
        (set-marker (mark-marker) saved)
        (set-marker saved nil)
        (setq mark-active was-active)
        (when hook (run-hooks hook))))))

(defun mark-word (&optional n _allow-extend)
  "Set the mark N words from point, and activate it."
  (interactive "P\np")
  (push-mark (save-excursion (forward-word (prefix-numeric-value n)) (point)) nil t))

(defun pop-global-mark ()
  "Go to the latest place on `global-mark-ring', and rotate that ring."
  (interactive)
  (while (and global-mark-ring (not (marker-buffer (car global-mark-ring))))
    (pop global-mark-ring))
  (let ((marker (or (pop global-mark-ring) (error "No global mark set"))))
    (setq global-mark-ring (append global-mark-ring (list marker)))
    (switch-to-buffer (marker-buffer marker))
    (or (<= (point-min) marker (point-max)) (widen))
    (goto-char marker)))
