;;; windows.el --- Walking, measuring and arranging windows  -*- lexical-binding: t -*-

(defmacro save-selected-window (&rest body)
  "Run BODY, then select the same window and buffer as before."
  (declare (indent 0))
  (let ((window (make-symbol "window")))
    `(let ((,window (selected-window)))
       (save-current-buffer
         (unwind-protect (progn ,@body)
           (when (window-live-p ,window) (select-window ,window 'norecord)))))))

(defmacro with-selected-window (window &rest body)
  "Run BODY with WINDOW selected."
  (declare (indent 1))
  `(save-selected-window (select-window ,window 'norecord) ,@body))

(defmacro save-window-excursion (&rest body)
  "Run BODY, then put the windows back as they were."
  (declare (indent 0))
  (let ((configuration (make-symbol "configuration")))
    `(let ((,configuration (current-window-configuration)))
       (unwind-protect (progn ,@body) (set-window-configuration ,configuration)))))

(defun window-normalize-window (window &optional live-only)
  "Return WINDOW, or the selected window for nil; it must be valid, or live if LIVE-ONLY."
  (cond ((null window) (selected-window))
        ((if live-only (window-live-p window) (window-valid-p window)) window)
        (t (error "%s is not a %s window" window (if live-only "live" "valid")))))

(defun window-normalize-buffer (buffer-or-name)
  "Return the live buffer that BUFFER-OR-NAME means; nil means the current one."
  (let ((buffer (get-buffer (or buffer-or-name (current-buffer)))))
    (cond ((buffer-live-p buffer) buffer)
          (buffer (error "No such live buffer %s" buffer-or-name))
          (t (error "No such buffer %s" buffer-or-name)))))

(defun window-frame (&optional window)
  "Return the frame of WINDOW."
  (window-parent window)
  (selected-frame))

(defun window-configuration-frame (config)
  "Return the frame of the window configuration CONFIG."
  (compare-window-configurations config config)
  (selected-frame))

;;;; The tree

(defun window-child (window)
  "Return the first child of WINDOW."
  (or (window-top-child window) (window-left-child window)))

(defun window--children (window)
  "Return the children of WINDOW."
  (let ((children nil) (child (window-child window)))
    (while child
      (push child children)
      (setq child (window-next-sibling child)))
    (nreverse children)))

(defun window-child-count (window) "Return how many children WINDOW has." (length (window--children window)))
(defun window-last-child (window) "Return the last child of WINDOW." (car (last (window--children window))))

(defun window-right (window)
  "Return the sibling after WINDOW."
  (and window (window-parent window) (window-next-sibling window)))

(defun window-left (window)
  "Return the sibling before WINDOW."
  (and window (window-parent window) (window-prev-sibling window)))

(defun window-combined-p (&optional window horizontal)
  "Return non-nil if WINDOW has siblings above or below, or beside it if HORIZONTAL."
  (let ((parent (window-parent window)))
    (and parent (if horizontal (window-left-child parent) (window-top-child parent)))))

(defun frame-first-window (&optional _frame-or-window)
  "Return the live window at the top left."
  (next-window (minibuffer-window)))

(defun frame-root-window-p (window)
  "Return t if WINDOW is the root of its frame."
  (eq window (frame-root-window)))

(defun window--subtree (window)
  "Describe WINDOW for `window-tree'."
  (if (window-live-p window)
      window
    `(,(and (window-top-child window) t) ,(window-edges window)
      ,@(mapcar #'window--subtree (window--children window)))))

(defun window-tree (&optional _frame)
  "Return (ROOT MINIBUFFER); an internal window appears as (VERTICAL EDGES CHILD...)."
  (list (window--subtree (frame-root-window)) (minibuffer-window)))

;;;; Choosing windows

(defun one-window-p (&optional _nomini _all-frames)
  "Return t if the selected window is the only one."
  (eq (selected-window) (next-window)))

(defun count-windows (&optional minibuf all-frames)
  "Return how many live windows there are; see `next-window' for MINIBUF and ALL-FRAMES."
  (length (window-list-1 nil minibuf all-frames)))

(defun walk-windows (fun &optional minibuf all-frames)
  "Call FUN with each live window; see `next-window' for MINIBUF and ALL-FRAMES."
  (save-selected-window
    (mapc fun (window-list-1 nil minibuf all-frames))
    nil))

(defun get-window-with-predicate (predicate &optional minibuf all-frames default)
  "Return the first window after the selected one that satisfies PREDICATE, or DEFAULT."
  (seq-find predicate (window-list-1 (next-window nil minibuf) minibuf all-frames) default))

(defalias 'some-window #'get-window-with-predicate)

(defun get-buffer-window-list (&optional buffer-or-name minibuf all-frames)
  "Return the windows that show BUFFER-OR-NAME; see `next-window' for MINIBUF and ALL-FRAMES."
  (let ((buffer (window-normalize-buffer buffer-or-name)))
    (seq-filter (lambda (window) (eq (window-buffer window) buffer)) (window-list-1 nil minibuf all-frames))))

(defun window--best (score dedicated not-selected no-other)
  "Return the first window with the highest SCORE; see `get-lru-window' for the rest."
  (let ((best nil))
    (dolist (window (window-list) best)
      (unless (or (and (window-dedicated-p window) (not dedicated))
                  (and not-selected (eq window (selected-window)))
                  (and no-other (window-parameter window 'no-other-window))
                  (and best (<= (funcall score window) (funcall score best))))
        (setq best window)))))

(defun get-lru-window (&optional _all-frames dedicated not-selected no-other)
  "Return the least recently used window, by preference an unselected one of full width.
DEDICATED admits dedicated windows; NOT-SELECTED and NO-OTHER rule out the
selected window and those with a `no-other-window' parameter."
  (window--best (lambda (window)
                  (- (if (and (window-full-width-p window) (not (eq window (selected-window)))) 1e15 0)
                     (window-use-time window)))
                dedicated not-selected no-other))

(defun get-mru-window (&optional _all-frames dedicated not-selected no-other)
  "Return the most recently used window; see `get-lru-window' for the arguments."
  (window--best #'window-use-time dedicated not-selected no-other))

(defun get-largest-window (&optional _all-frames dedicated not-selected no-other)
  "Return the window with the largest area; see `get-lru-window' for the arguments."
  (window--best (lambda (window) (* (window-total-width window) (window-total-height window)))
                dedicated not-selected no-other))

(defun other-window (count &optional _all-frames _interactive)
  "Select the window COUNT steps on in the cyclic order."
  (interactive "p\ni\np")
  (let ((windows (cons (selected-window)
                       (seq-remove (lambda (window) (window-parameter window 'no-other-window))
                                   (cdr (window-list))))))
    (select-window (nth (mod count (length windows)) windows))
    nil))

;;;; Sizes and places

(defun window-edges (&optional window body _absolute _pixelwise)
  "Return (LEFT TOP RIGHT BOTTOM) of WINDOW, or of its text if BODY is non-nil."
  (let* ((window (window-normalize-window window body))
         (left (+ (window-left-column window) (or (and body (car (window-margins window))) 0)))
         (top (+ (window-top-line window)
                 (if body (+ (window-header-line-height window) (window-tab-line-height window)) 0))))
    (list left top
          (+ left (if body (window-body-width window) (window-total-width window)))
          (+ top (if body (window-body-height window) (window-total-height window))))))

(defun window-body-edges (&optional window) "Return the edges of the text of WINDOW." (window-edges window t))
(defun window-pixel-edges (&optional window) "Return the edges of WINDOW." (window-edges window))
(defalias 'window-absolute-pixel-edges #'window-pixel-edges)
(defalias 'window-inside-edges #'window-body-edges)
(defalias 'window-body-pixel-edges #'window-body-edges)
(defalias 'window-inside-pixel-edges #'window-body-edges)
(defalias 'window-absolute-body-pixel-edges #'window-body-edges)

(defun window-size (&optional window horizontal _pixelwise _round)
  "Return the height of WINDOW, or its width if HORIZONTAL."
  (if horizontal (window-total-width window) (window-total-height window)))

(defun window-total-size (&optional window horizontal _round)
  "Return the height of WINDOW, or its width if HORIZONTAL."
  (window-size window horizontal))

(defun window-body-size (&optional window horizontal _pixelwise)
  "Return the height of the text of WINDOW, or its width if HORIZONTAL."
  (if horizontal (window-body-width window) (window-body-height window)))

(defun window-full-width-p (&optional window)
  "Return t if WINDOW is as wide as the frame."
  (= (window-total-width window) (window-total-width (frame-root-window))))

(defun window-full-height-p (&optional window)
  "Return t if no window but the minibuffer is above or below WINDOW."
  (= (window-total-height window) (window-total-height (frame-root-window))))

(defun window-max-chars-per-line (&optional window _face)
  "Return how many characters fit on a line of WINDOW."
  (1- (window-body-width window)))

(defun window-screen-lines ()
  "Return how many lines fit in the selected window, as a float."
  (float (window-body-height)))

(defun coordinates-in-window-p (coordinates window)
  "Return what part of WINDOW is at COORDINATES: a place in its text, or a symbol."
  (pcase-let ((`(,left ,top ,right ,bottom) (window-edges window))
              (`(,_ ,text-top ,text-right ,text-bottom) (window-body-edges window))
              (`(,x . ,y) coordinates))
    (cond ((not (and (<= left x) (< x right) (<= top y) (< y bottom))) nil)
          ((>= y text-bottom) 'mode-line)
          ((< y text-top) 'header-line)
          ((>= x text-right) 'vertical-line)
          (t (cons (- x left) (- y top))))))

(defun window-at (x y &optional _frame)
  "Return the window at column X and line Y."
  (seq-find (lambda (window) (coordinates-in-window-p (cons x y) window)) (window-list nil t)))

(defun window-in-direction (direction &optional window _ignore _sign _wrap _minibuf)
  "Return the window next to WINDOW in DIRECTION: `above', `below', `left' or `right'."
  (pcase-let* ((`(,left ,top ,right ,bottom) (window-edges window))
               (found (pcase direction
                        ((or 'above 'up) (window-at left (1- top)))
                        ((or 'below 'down) (window-at left bottom))
                        ('left (window-at (1- left) top))
                        ('right (window-at right top))
                        (_ (error "Wrong direction %s" direction)))))
    (and found (not (window-minibuffer-p found)) found)))

(defun window-at-side-p (&optional window side)
  "Return t if WINDOW touches SIDE of the frame, by default the bottom."
  (let ((index (pcase side ('left 0) ('top 1) ('right 2) (_ 3))))
    (= (nth index (window-edges window)) (nth index (window-edges (frame-root-window))))))

(defun window-max-delta (&optional window horizontal ignore &rest _)
  "Return by how much WINDOW can grow; see `window-resize' for HORIZONTAL and IGNORE."
  (window-resizable window (window-size (frame-root-window) horizontal) horizontal ignore))

(defun window-min-delta (&optional window horizontal ignore &rest _)
  "Return by how much WINDOW can shrink; see `window-resize' for HORIZONTAL and IGNORE."
  (- (window-resizable window (- (window-size window horizontal)) horizontal ignore)))

(defun window--resize-at-most (window delta horizontal)
  "Change the size of WINDOW by DELTA, or as nearly as there is room for."
  (let ((feasible (window-resizable window delta horizontal)))
    (and (/= feasible 0) (window-resize window feasible horizontal))))

(defun enlarge-window (delta &optional horizontal)
  "Make the selected window DELTA lines taller, or columns wider if HORIZONTAL."
  (interactive "p")
  (window--resize-at-most nil delta horizontal))

(defun shrink-window (delta &optional horizontal)
  "Make the selected window DELTA lines shorter, or columns narrower if HORIZONTAL."
  (interactive "p")
  (enlarge-window (- delta) horizontal))

(defun enlarge-window-horizontally (delta)
  "Widen the window by DELTA."
  (interactive "p")
  (enlarge-window delta t))

(defun shrink-window-horizontally (delta)
  "Narrow the window by DELTA."
  (interactive "p")
  (shrink-window delta t))

(defun maximize-window (&optional window)
  "Make WINDOW as large as it can be."
  (interactive)
  (dolist (horizontal '(nil t))
    (window--resize-at-most window (window-max-delta window horizontal) horizontal)))

(defun minimize-window (&optional window)
  "Make WINDOW as small as it can be."
  (interactive)
  (dolist (horizontal '(nil t))
    (window--resize-at-most window (- (window-min-delta window horizontal)) horizontal)))

(defun fit-window-to-buffer (&optional window max-height min-height _max-width _min-width _preserve-size)
  "Make WINDOW as tall as its text, between MIN-HEIGHT and MAX-HEIGHT."
  (interactive)
  (let ((needed (+ (with-current-buffer (window-buffer window) (count-screen-lines nil nil nil window))
                   (- (window-total-height window) (window-body-height window)))))
    (window--resize-at-most
     window (- (max (min needed (or max-height needed)) (or min-height 1)) (window-total-height window)) nil)))

(defun shrink-window-if-larger-than-buffer (&optional window)
  "Make WINDOW no taller than its text."
  (interactive)
  (fit-window-to-buffer window (window-total-height window)))

(defun split-window-below (&optional size window-to-split)
  "Split the selected window or WINDOW-TO-SPLIT; the upper part has SIZE lines."
  (interactive "P")
  (split-window window-to-split (and size (prefix-numeric-value size))))

(defun split-window-right (&optional size window-to-split)
  "Split the selected window or WINDOW-TO-SPLIT; the left part has SIZE columns."
  (interactive "P")
  (split-window window-to-split (and size (prefix-numeric-value size)) t))

(defalias 'split-window-vertically #'split-window-below)
(defalias 'split-window-horizontally #'split-window-right)

(defun window-deletable-p (&optional window)
  "Return t if WINDOW is not the only one."
  (and (window-parent window) t))
