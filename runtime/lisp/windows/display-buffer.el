;;; display-buffer.el --- Choosing a window for a buffer, and leaving it  -*- lexical-binding: t -*-

(defvar display-buffer-overriding-action '(nil) "The display action that outranks all others.")
(defvar display-buffer-alist nil "Display actions by condition on the buffer.")
(defvar display-buffer-base-action '(nil) "The user's default display action.")
(defvar display-buffer-fallback-action
  (list (list #'display-buffer-reuse-window #'display-buffer-pop-up-window #'display-buffer-use-some-window))
  "The display action of last resort.")
(defvar display-buffer--same-window-action (list #'display-buffer-same-window '(inhibit-same-window)))
(defvar pop-up-windows t "Whether showing a buffer may split a window.")
(defvar pop-up-frames nil "Whether showing a buffer would make a frame.")
(defvar same-window-buffer-names nil)
(defvar same-window-regexps nil)
(defvar split-height-threshold 80 "The least height at which a window is split to show a buffer.")
(defvar split-width-threshold 160 "The least width at which a window is split to show a buffer.")
(defvar split-window-preferred-function #'split-window-sensibly "Splits a window to show a buffer.")
(defvar quit-window-hook nil "Hook run before `quit-window' acts.")

(defun window-splittable-p (window &optional horizontal)
  "Return non-nil if WINDOW is large enough to split, side by side if HORIZONTAL."
  (let ((threshold (if horizontal split-width-threshold split-height-threshold)))
    (and (window-live-p window) threshold
         (>= (window-size window horizontal) (max threshold (* 2 (window-min-size window horizontal)))))))

(defun window--split-if-possible (window side)
  "Return a new window on SIDE of WINDOW, or nil if there is no room."
  (ignore-errors (split-window window nil side)))

(defun split-window-sensibly (&optional window)
  "Split WINDOW if it is large or alone; return the new window."
  (let ((window (or window (selected-window))))
    (cond ((window-splittable-p window) (split-window window))
          ((window-splittable-p window t) (split-window window nil t))
          ((seq-every-p #'window-dedicated-p (remq window (window-list))) (window--split-if-possible window nil)))))

(defun window--display-buffer (buffer window type &optional alist)
  "Show BUFFER in WINDOW as ALIST asks.  TYPE is `window' if that is new, else `reuse'."
  (when (window-live-p window)
    (let ((old (window-buffer window))
          (height (cdr (assq 'window-height alist))))
      (cond ((eq type 'window)
             (set-window-parameter window 'quit-restore (list 'window 'window (selected-window) buffer)))
            ((not (eq old buffer))
             (set-window-parameter
              window 'quit-restore
              (list 'other (list old (window-start window) (set-marker (make-marker) (window-point window) old)
                                 (window-total-height window))
                    (selected-window) buffer))))
      (unless (eq old buffer)
        (set-window-dedicated-p window nil)
        (set-window-buffer window buffer))
      (when (eq type 'window)
        (set-window-prev-buffers window nil)
        (when (floatp height)
          (setq height (round (* height (window-total-height (frame-root-window))))))
        (cond ((integerp height) (window--resize-at-most window (- height (window-total-height window)) nil))
              ((functionp height) (funcall height window)))))
    (when (cdr (assq 'dedicated alist))
      (set-window-dedicated-p window (cdr (assq 'dedicated alist))))
    (dolist (parameter (cdr (assq 'window-parameters alist)))
      (set-window-parameter window (car parameter) (cdr parameter)))
    (when (cdr (assq 'body-function alist))
      (let ((inhibit-read-only t) (inhibit-modification-hooks t))
        (funcall (cdr (assq 'body-function alist)) window)))
    window))

(defun display-buffer--candidates (windows alist)
  "Return WINDOWS without the selected one if ALIST rules it out."
  (if (cdr (assq 'inhibit-same-window alist)) (remq (selected-window) windows) windows))

(defun display-buffer-same-window (buffer alist)
  "Show BUFFER in the selected window, unless that is dedicated or ALIST rules it out."
  (and (not (window-dedicated-p)) (not (window-minibuffer-p))
       (window--display-buffer buffer (car (display-buffer--candidates (list (selected-window)) alist))
                               'reuse alist)))

(defun display-buffer-reuse-window (buffer alist)
  "Return a window that already shows BUFFER, as ALIST allows."
  (window--display-buffer buffer (car (display-buffer--candidates (get-buffer-window-list buffer) alist))
                          'reuse alist))

(defun display-buffer-in-previous-window (buffer alist)
  "Show BUFFER in a window that showed it before, as ALIST allows."
  (window--display-buffer buffer
                          (or (cdr (assq 'previous-window alist))
                              (seq-find (lambda (window) (assq buffer (window-prev-buffers window)))
                                        (display-buffer--candidates (window-list) alist)))
                          'reuse alist))

(defun display-buffer-pop-up-window (buffer alist)
  "Show BUFFER in a new window, as ALIST asks."
  (and pop-up-windows
       (window--display-buffer buffer (or (funcall split-window-preferred-function (get-largest-window nil t))
                                          (funcall split-window-preferred-function (get-lru-window nil t)))
                               'window alist)))

(defun display-buffer-use-some-window (buffer alist)
  "Show BUFFER in the least recently used window, as ALIST allows."
  (window--display-buffer buffer (get-lru-window nil nil (cdr (assq 'inhibit-same-window alist))) 'reuse alist))

(defun display-buffer-below-selected (buffer alist)
  "Show BUFFER under the selected window, as ALIST asks."
  (let ((below (window-in-direction 'below)))
    (or (and below (eq (window-buffer below) buffer) below)
        (window--display-buffer buffer (window--split-if-possible nil nil) 'window alist)
        (window--display-buffer buffer below 'reuse alist))))

(defun display-buffer-at-bottom (buffer alist)
  "Show BUFFER at the bottom of the frame, as ALIST asks."
  (or (seq-find #'window-at-side-p (get-buffer-window-list buffer))
      (window--display-buffer buffer (window--split-if-possible (frame-root-window) nil) 'window alist)))

(defun display-buffer-no-window (_buffer alist)
  "Leave the buffer unshown, if ALIST allows that."
  (and (cdr (assq 'allow-no-window alist)) 'fail))

(defun display-buffer (buffer-or-name &optional action _frame)
  "Show BUFFER-OR-NAME in some window, without selecting it, and return that window.
ACTION is (FUNCTIONS . ALIST), or t to avoid the selected window."
  (interactive "bDisplay buffer: ")
  (let* ((buffer (or (get-buffer buffer-or-name) (error "Invalid buffer")))
         (actions (list display-buffer-overriding-action
                        (cdr (seq-find (lambda (entry) (buffer-match-p (car entry) (buffer-name buffer) action))
                                       display-buffer-alist))
                        (if (listp action) action '(nil (inhibit-same-window . t)))
                        display-buffer-base-action display-buffer-fallback-action))
         (functions (mapcan (lambda (action)
                              (if (functionp (car action)) (list (car action)) (copy-sequence (car action))))
                            actions))
         (alist (apply #'append (mapcar #'cdr actions)))
         (window (seq-some (lambda (function) (funcall function buffer alist)) functions)))
    (and (windowp window) window)))

(defun window-normalize-buffer-to-switch-to (buffer-or-name)
  "Return the buffer BUFFER-OR-NAME, made if need be; nil means `other-buffer'."
  (if buffer-or-name (get-buffer-create buffer-or-name) (other-buffer)))

(defun pop-to-buffer (buffer-or-name &optional action norecord)
  "Show BUFFER-OR-NAME as ACTION says, select its window and return the buffer."
  (interactive "BPop to buffer: ")
  (let* ((buffer (window-normalize-buffer-to-switch-to buffer-or-name))
         (window (display-buffer buffer action)))
    (when window
      (select-window window norecord))
    (set-buffer buffer)))

(defun pop-to-buffer-same-window (buffer &optional norecord)
  "Like `pop-to-buffer' for BUFFER and NORECORD, but prefer the selected window."
  (pop-to-buffer buffer display-buffer--same-window-action norecord))

(defun switch-to-buffer-other-window (buffer-or-name &optional norecord)
  "Like `pop-to-buffer' for BUFFER-OR-NAME and NORECORD, but avoid the selected window."
  (interactive "BSwitch to buffer in other window: ")
  (let ((pop-up-windows t))
    (pop-to-buffer buffer-or-name t norecord)))

(defun window--show-again (window buffer)
  "Show BUFFER in WINDOW, from where it was last shown there."
  (let ((entry (assq buffer (window-prev-buffers window))))
    (set-window-buffer window buffer)
    (when entry
      (set-window-start window (nth 1 entry) t)
      (set-window-point window (nth 2 entry)))
    buffer))

(defvar switch-to-buffer-preserve-window-point t "Whether a window goes back to its old point in a buffer.")

(defun switch-to-buffer (buffer-or-name &optional norecord force-same-window)
  "Show BUFFER-OR-NAME in the selected window, make it current and return it."
  (interactive "BSwitch to buffer: ")
  (let ((buffer (window-normalize-buffer-to-switch-to buffer-or-name)))
    (cond ((eq buffer (window-buffer)))
          ((and (not (eq (window-dedicated-p) t)) (not (window-minibuffer-p)))
           (if switch-to-buffer-preserve-window-point (window--show-again nil buffer) (set-window-buffer nil buffer)))
          (force-same-window (user-error "Cannot switch buffers in a dedicated window"))
          (t (pop-to-buffer buffer nil norecord)))
    (unless norecord
      (select-window (selected-window)))
    (set-buffer buffer)))

(defun switch-to-prev-buffer (&optional window bury-or-kill)
  "Show in WINDOW the buffer that it showed before; BURY-OR-KILL forgets the present one."
  (interactive)
  (let* ((old (window-buffer window))
         (ahead (window-next-buffers window))
         (new (or (seq-find (lambda (buffer) (and (not (eq buffer old)) (not (memq buffer ahead))))
                            (mapcar #'car (window-prev-buffers window)))
                  (other-buffer old t))))
    (unless (eq new old)
      (set-window-dedicated-p window nil)
      (window--show-again window new)
      (if bury-or-kill
          (set-window-prev-buffers window (assq-delete-all old (window-prev-buffers window)))
        (set-window-next-buffers window (cons old ahead)))
      new)))

(defun switch-to-next-buffer (&optional window)
  "Undo `switch-to-prev-buffer' in WINDOW."
  (interactive)
  (let ((ahead (seq-filter #'buffer-live-p (window-next-buffers window))))
    (prog1 (window--show-again window (or (car ahead) (other-buffer (window-buffer window) t)))
      (set-window-next-buffers window (cdr ahead)))))

(defun previous-buffer (&optional arg _interactive)
  "Go back ARG buffers in the selected window."
  (interactive "p\np")
  (dotimes (_ (or arg 1)) (switch-to-prev-buffer))
  (set-buffer (window-buffer)))

(defun next-buffer (&optional arg _interactive)
  "Go on ARG buffers in the selected window."
  (interactive "p\np")
  (dotimes (_ (or arg 1)) (switch-to-next-buffer))
  (set-buffer (window-buffer)))

(defun window--vacate (window delete)
  "Stop showing the buffer of WINDOW; delete WINDOW if it is dedicated or DELETE, where that can be done."
  (if (and (or delete (window-dedicated-p window)) (window-deletable-p window))
      (delete-window window)
    (switch-to-prev-buffer window 'bury)))

(defun replace-buffer-in-windows (&optional buffer-or-name)
  "Show another buffer wherever BUFFER-OR-NAME is shown."
  (dolist (window (get-buffer-window-list buffer-or-name))
    (window--vacate window nil)))

(defun delete-windows-on (&optional buffer-or-name _frame)
  "Delete the windows that show BUFFER-OR-NAME."
  (dolist (window (get-buffer-window-list buffer-or-name))
    (window--vacate window t)))

(defun bury-buffer (&optional buffer-or-name)
  "Put BUFFER-OR-NAME last in the buffer list.  Nil means the current buffer, and stops showing it."
  (interactive)
  (let ((buffer (window-normalize-buffer buffer-or-name)))
    (bury-buffer-internal buffer)
    (when (and (not buffer-or-name) (eq buffer (window-buffer)))
      (window--vacate nil nil)
      (set-buffer (window-buffer)))
    nil))

(defun last-buffer (&optional buffer _visible-ok _frame)
  "Return the last buffer of the buffer list, other than BUFFER, that is not internal."
  (seq-find (lambda (other) (and (not (eq other buffer)) (not (string-prefix-p " " (buffer-name other)))))
            (reverse (buffer-list)) (other-buffer buffer)))

(defun quit-restore-window (&optional window bury-or-kill)
  "Put WINDOW back as it was before it showed its buffer; then do BURY-OR-KILL to that."
  (let* ((window (window-normalize-window window t))
         (buffer (window-buffer window))
         (record (window-parameter window 'quit-restore))
         (applies (eq (nth 3 record) buffer)))
    (set-window-parameter window 'quit-restore nil)
    (window--vacate window (and applies (eq (nth 1 record) 'window)))
    (when (and applies (window-live-p (nth 2 record)))
      (select-window (nth 2 record)))
    (pcase bury-or-kill
      ('bury (bury-buffer-internal buffer))
      ('kill (kill-buffer buffer)))))

(defun quit-window (&optional kill window)
  "Leave WINDOW and bury its buffer, or KILL it."
  (interactive "P")
  (with-current-buffer (window-buffer window)
    (run-hooks 'quit-window-hook))
  (quit-restore-window window (if kill 'kill 'bury)))

(defun quit-windows-on (&optional buffer-or-name kill _frame)
  "Leave every window that shows BUFFER-OR-NAME; see `quit-window' for KILL."
  (dolist (window (get-buffer-window-list buffer-or-name))
    (when (window-live-p window)
      (quit-window kill window))))

(defun kill-buffer-and-window ()
  "Kill the current buffer and delete the selected window."
  (interactive)
  (when (and (kill-buffer) (window-deletable-p))
    (delete-window)))
