;;; scrolling.el --- Commands for screen lines and scrolling  -*- lexical-binding: t -*-

(defvar other-window-scroll-buffer nil "The buffer that `scroll-other-window' scrolls, if set.")
(defvar scroll-error-top-bottom nil "Whether scrolling past an end first moves point there.")

(defun count-screen-lines (&optional beg end count-final-newline window)
  "Return how many lines of WINDOW the text between BEG and END takes."
  (let ((from (min (or beg (point-min)) (or end (point-max))))
        (to (max (or beg (point-min)) (or end (point-max)))))
    (if (= from to)
        0
      (save-excursion
        (save-restriction
          (widen)
          (narrow-to-region from (if (and (not count-final-newline) (eq (char-before to) ?\n)) (1- to) to))
          (goto-char from)
          (1+ (vertical-motion (buffer-size) window)))))))

(defun beginning-of-visual-line (&optional n)
  "Move to the start of the screen line, N - 1 lines on."
  (interactive "^p")
  (vertical-motion (1- (or n 1)))
  (point))

(defun end-of-visual-line (&optional n)
  "Move N - 1 screen lines on.  Batch mode knows no columns, so this ends at its start."
  (interactive "^p")
  (vertical-motion (1- (or n 1))))

(defun window-text-pixel-size (&optional window from to _x-limit _y-limit _mode-lines _ignore-line-at-end)
  "Return (WIDTH . HEIGHT) of the text of WINDOW between FROM and TO."
  (with-current-buffer (window-buffer window)
    (let* ((from (if (integer-or-marker-p from) from (point-min)))
           (to (if (integer-or-marker-p to) to (point-max)))
           (widths (mapcar #'string-width (split-string (buffer-substring from to) "\n"))))
      (cons (min (apply #'max widths) (window-max-chars-per-line window))
            (count-screen-lines from to nil window)))))

(defun scroll--command (scroll arg)
  "Call SCROLL with ARG; at an end of the buffer, obey `scroll-error-top-bottom'."
  (condition-case failure (funcall scroll arg)
    ((beginning-of-buffer end-of-buffer)
     (let ((end (if (eq (car failure) 'end-of-buffer) (point-max) (point-min))))
       (if (and scroll-error-top-bottom (/= (point) end))
           (goto-char end)
         (signal (car failure) (cdr failure)))))))

(defun scroll-up-command (&optional arg)
  "Scroll ARG lines on."
  (interactive "^P")
  (scroll--command #'scroll-up arg))

(defun scroll-down-command (&optional arg)
  "Scroll ARG lines back."
  (interactive "^P")
  (scroll--command #'scroll-down arg))

(defun scroll-up-line (&optional arg) "Scroll one or ARG lines on." (interactive "p") (scroll-up (or arg 1)))

(defun scroll-down-line (&optional arg)
  "Scroll one or ARG lines back."
  (interactive "p")
  (scroll-down (or arg 1)))

(defun other-window-for-scrolling ()
  "Return the window that `scroll-other-window' scrolls."
  (let ((window (if (buffer-live-p other-window-scroll-buffer)
                    (display-buffer other-window-scroll-buffer t)
                  (next-window))))
    (if (eq window (selected-window)) (error "There is no other window") window)))

(defun scroll-other-window (&optional arg)
  "Scroll the next window ARG lines on."
  (interactive "P")
  (with-selected-window (other-window-for-scrolling) (scroll-up arg)))

(defun scroll-other-window-down (&optional arg)
  "Scroll the next window ARG lines back."
  (interactive "P")
  (with-selected-window (other-window-for-scrolling) (scroll-down arg)))

(defun scroll--sideways (arg direction)
  "Scroll ARG columns, or nearly a screenful, in DIRECTION."
  (let ((columns (if arg (prefix-numeric-value arg) (- (window-body-width) 2))))
    (set-window-hscroll nil (+ (window-hscroll) (* direction columns)))))

(defun scroll-left (&optional arg _set-minimum)
  "Scroll ARG columns left."
  (interactive "^P\np")
  (scroll--sideways arg 1))

(defun scroll-right (&optional arg _set-minimum)
  "Scroll ARG columns right."
  (interactive "^P\np")
  (scroll--sideways arg -1))

(defvar recenter-last-op nil "Where the last recentering command put point.")
(defvar recenter-positions '(middle top bottom) "The places that recentering commands cycle through.")

(defun recenter--next-line ()
  "Return the window line for the next of `recenter-positions'."
  (setq recenter-last-op (car (or (and (eq this-command last-command)
                                       (cdr (member recenter-last-op recenter-positions)))
                                  recenter-positions)))
  (pcase recenter-last-op
    ('middle nil) ('top 0) ('bottom -1)
    ((pred floatp) (round (* recenter-last-op (window-height))))
    (line line)))

(defun recenter-top-bottom (&optional arg)
  "Put point on window line ARG, or at the next of `recenter-positions'."
  (interactive "P")
  (recenter (or arg (recenter--next-line))))

(defun move-to-window-line-top-bottom (&optional arg)
  "Move to window line ARG, or to the next of `recenter-positions'."
  (interactive "P")
  (move-to-window-line (or arg (recenter--next-line))))

(defun current-bidi-paragraph-direction (&optional buffer)
  "Return the direction of the paragraph at point in BUFFER: that of its first strong character."
  (with-current-buffer (or buffer (current-buffer))
    (or (and bidi-display-reordering bidi-paragraph-direction)
        (save-excursion
          (save-match-data
            (re-search-backward "\n[ \t\f]*\n." nil 'move)
            (let ((class nil))
              (while (not (or (eobp) (memq class '(L R AL))))
                (setq class (get-char-code-property (char-after) 'bidi-class))
                (forward-char))
              (if (and bidi-display-reordering (memq class '(R AL))) 'right-to-left 'left-to-right)))))))
