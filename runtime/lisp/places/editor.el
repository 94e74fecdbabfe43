;;; editor.el --- Places in buffers, windows and other editor state  -*- lexical-binding: t -*-

;;; Buffers

(gv-define-simple-setter current-buffer set-buffer)
(gv-define-simple-setter point goto-char)
(gv-define-simple-setter point-marker goto-char t)
(gv-define-simple-setter mark set-mark t)
(gv-define-simple-setter mark-marker set-mark t)
(gv-define-simple-setter marker-position set-marker t)
(gv-define-simple-setter marker-insertion-type set-marker-insertion-type)
(gv-define-simple-setter current-column move-to-column t)
(gv-define-simple-setter buffer-name rename-buffer t)
(gv-define-simple-setter buffer-file-name set-visited-file-name t)
(gv-define-simple-setter visited-file-modtime set-visited-file-modtime t)
(gv-define-simple-setter match-data set-match-data t)
(gv-define-simple-setter syntax-table set-syntax-table)
(gv-define-simple-setter standard-case-table set-standard-case-table)
(gv-define-simple-setter get-register set-register)

(gv-define-setter point-min (start)
  (gv--store-returning start (lambda (start) `(narrow-to-region ,start (point-max)))))

(gv-define-setter point-max (end)
  (gv--store-returning end (lambda (end) `(narrow-to-region (point-min) ,end))))

(gv-define-setter buffer-string (text)
  `(insert (prog1 ,text (erase-buffer))))

(defun gv--set-buffer-substring (start end text)
  "Replace the region from START to END with TEXT, and return TEXT."
  (save-excursion
    (goto-char (min start end))
    (delete-region start end)
    (insert text))
  text)

(gv-define-simple-setter buffer-substring gv--set-buffer-substring)

(gv-define-setter buffer-modified-p (flag &optional buffer)
  (if buffer
      (macroexp-let2 nil flag flag `(with-current-buffer ,buffer (set-buffer-modified-p ,flag)))
    `(set-buffer-modified-p ,flag)))

(gv-define-setter buffer-local-value (value variable buffer)
  `(with-current-buffer ,buffer (set (make-local-variable ,variable) ,value)))

;;; Overlays

(gv-define-simple-setter overlay-get overlay-put)

(gv-define-setter overlay-start (start overlay)
  (gv--store-returning start (lambda (start) `(move-overlay ,overlay ,start (overlay-end ,overlay)))))

(gv-define-setter overlay-end (end overlay)
  (gv--store-returning end (lambda (end) `(move-overlay ,overlay (overlay-start ,overlay) ,end))))

;;; Keymaps and faces

(gv-define-simple-setter keymap-parent set-keymap-parent)
(gv-define-simple-setter current-global-map use-global-map t)
(gv-define-simple-setter current-local-map use-local-map t)
(gv-define-simple-setter global-key-binding global-set-key)
(gv-define-simple-setter local-key-binding local-set-key)

(gv-define-setter face-background (color face &optional frame) `(set-face-background ,face ,color ,frame))
(gv-define-setter face-foreground (color face &optional frame) `(set-face-foreground ,face ,color ,frame))
(gv-define-setter face-font (font face &optional frame) `(set-face-font ,face ,font ,frame))
(gv-define-setter face-underline-p (style face &optional frame) `(set-face-underline ,face ,style ,frame))

;;; Windows and frames

(gv-define-simple-setter selected-window select-window)
(gv-define-simple-setter selected-frame select-frame)
(gv-define-simple-setter current-window-configuration set-window-configuration t)
(gv-define-simple-setter window-parameter set-window-parameter)
(gv-define-simple-setter frame-parameter set-frame-parameter t)
(gv-define-simple-setter frame-parameters modify-frame-parameters t)
(gv-define-simple-setter terminal-parameter set-terminal-parameter)

(gv-define-setter window-buffer (buffer &optional window)
  (gv--store-returning buffer (lambda (buffer) `(set-window-buffer ,window ,buffer))))

(gv-define-setter window-point (position &optional window) `(set-window-point ,window ,position))
(gv-define-setter window-start (position &optional window) `(set-window-start ,window ,position))
(gv-define-setter window-hscroll (columns &optional window) `(set-window-hscroll ,window ,columns))
(gv-define-setter window-dedicated-p (flag &optional window) `(set-window-dedicated-p ,window ,flag))
(gv-define-setter window-display-table (table &optional window) `(set-window-display-table ,window ,table))

(gv-define-setter window-height (lines)
  (gv--store-returning lines (lambda (lines) `(enlarge-window (- ,lines (window-height))))))

(gv-define-setter window-width (columns)
  (gv--store-returning columns (lambda (columns) `(enlarge-window (- ,columns (window-width)) t))))

(gv-define-setter frame-height (lines &optional frame)
  (gv--store-returning lines (lambda (lines) `(set-frame-height ,frame ,lines))))

(gv-define-setter frame-width (columns &optional frame)
  (gv--store-returning columns (lambda (columns) `(set-frame-width ,frame ,columns))))

;;; Files and processes

(gv-define-simple-setter getenv setenv t)
(gv-define-simple-setter file-modes set-file-modes t)
(gv-define-simple-setter default-file-modes set-default-file-modes t)
(gv-define-simple-setter process-buffer set-process-buffer)
(gv-define-simple-setter process-filter set-process-filter)
(gv-define-simple-setter process-sentinel set-process-sentinel)
(gv-define-simple-setter process-get process-put)
