;;; kill-ring.el --- Killing and yanking  -*- lexical-binding: t -*-

(defvar kill-ring nil "Killed texts, the latest first.")
(defvar kill-ring-max 60 "The greatest length of `kill-ring'.")
(defvar kill-ring-yank-pointer nil "The tail of `kill-ring' that starts with the text to yank.")
(defvar kill-do-not-save-duplicates nil "Whether a kill that repeats the last one replaces it.")
(defvar kill-read-only-ok nil "Whether killing read-only text just copies it, with no error.")
(defvar kill-transform-function nil "Rewrites a text that is to be killed, or returns nil to drop it.")
(defvar kill-whole-line nil "Whether `kill-line' at the start of a line takes the newline too.")
(defvar interprogram-cut-function nil "Is given each killed text.")
(defvar interprogram-paste-function nil "Returns text from elsewhere to yank, or nil.")
(defvar save-interprogram-paste-before-kill nil "Whether text from elsewhere is saved before a kill.")
(defvar filter-buffer-substring-function #'el2js--plain-substring "Does the work of `filter-buffer-substring'.")
(defvar yank-undo-function nil "Removes the last yank for `yank-pop'; nil means `delete-region'.")
(defvar yank-transform-functions nil "Each rewrites in turn a text that is to be yanked.")

(defvar yank-excluded-properties
  '(category field follow-link fontified font-lock-face help-echo intangible invisible keymap local-map
             mouse-face read-only yank-handler)
  "The properties that yanking drops, or t for all.")

(defvar yank-handled-properties
  `((font-lock-face . ,#'yank-handle-font-lock-face-property) (category . ,#'yank-handle-category-property))
  "Properties, each with a function to call on its value, start and end in yanked text.")

(defun el2js--plain-substring (start end &optional delete)
  "Return the text between START and END, and remove it if DELETE."
  (if delete
      ;; Undo puts point where it was at the deletion.
      (save-excursion (goto-char start) (delete-and-extract-region start end))
    (buffer-substring start end)))

(defun filter-buffer-substring (start end &optional delete)
  "Return the text between START and END as it should be copied, and remove it if DELETE."
  (funcall filter-buffer-substring-function start end delete))

(defun el2js--pasted-texts ()
  "Return what `interprogram-paste-function' offers, the oldest first."
  (let ((offer (and interprogram-paste-function (funcall interprogram-paste-function))))
    (if (listp offer) (reverse offer) (list offer))))

(defun el2js--remember-kill (text replace)
  "Put TEXT in front of the kill ring, in the place of the first entry if REPLACE."
  (if (and kill-ring
           (or replace (and kill-do-not-save-duplicates (equal-including-properties text (car kill-ring)))))
      (setcar kill-ring text)
    (setq kill-ring (take kill-ring-max (cons text kill-ring))))
  (setq kill-ring-yank-pointer kill-ring))

(defun kill-new (string &optional replace)
  "Make STRING the latest kill, instead of the present one if REPLACE."
  (let ((text (if kill-transform-function (funcall kill-transform-function string) string)))
    (when text
      (dolist (pasted (and save-interprogram-paste-before-kill (el2js--pasted-texts)))
        (el2js--remember-kill pasted nil))
      (el2js--remember-kill text replace)
      (and interprogram-cut-function (funcall interprogram-cut-function text)))))

(defun kill-append (string before-p)
  "Add STRING to the end of the latest kill, or to its start if BEFORE-P."
  (let ((latest (or (car kill-ring) "")))
    (kill-new (apply #'concat (if before-p (list string latest) (list latest string)))
              (not (get-text-property 0 'yank-handler latest)))
    nil))

(defun current-kill (n &optional do-not-move)
  "Return the kill N places on from the yank pointer, and move that there unless DO-NOT-MOVE."
  (dolist (pasted (and (zerop n) (el2js--pasted-texts)))
    (el2js--remember-kill pasted nil))
  (let* ((size (length (or kill-ring (error "Kill ring is empty"))))
         (index (- size (length kill-ring-yank-pointer)))
         (tail (nthcdr (mod (+ index n) size) kill-ring)))
    (or do-not-move (setq kill-ring-yank-pointer tail))
    (car tail)))

(defun rotate-yank-pointer (n)
  "Move the yank pointer N kills on."
  (interactive "p")
  (current-kill n))

(defun el2js--kill-text (start end region delete)
  "Put the text from START to END, or else the REGION, on the kill ring, and remove it if DELETE."
  (let* ((backward (< end start))
         (text (if region (funcall region-extract-function delete) (filter-buffer-substring start end delete))))
    (cond ((not text))
          ((eq last-command 'kill-region) (kill-append text backward))
          (t (kill-new text)))
    (setq deactivate-mark t)
    nil))

(defun copy-region-as-kill (start end &optional region)
  "Copy the text from START to END, or else the REGION, to the kill ring."
  (interactive (list (mark) (point) 'region))
  (el2js--kill-text start end region nil))

(defun kill-ring-save (start end &optional region)
  "Copy the text from START to END, or else the REGION, to the kill ring."
  (interactive (list (mark) (point) 'region))
  (copy-region-as-kill start end region))

(defun kill-region (start end &optional region)
  "Move the text from START to END, or else the REGION, to the kill ring."
  (interactive (list (mark) (point) 'region))
  (or (and start end) (user-error "The mark is not set now, so there is no region"))
  (let ((refusal (condition-case failure (el2js--kill-text start end region 'delete)
                   (buffer-read-only (copy-region-as-kill start end region) failure))))
    (setq this-command 'kill-region)
    (cond ((not refusal) nil)
          (kill-read-only-ok (message "Read only text copied to kill ring") nil)
          (t (barf-if-buffer-read-only) (signal 'text-read-only (list (current-buffer)))))))

(defun append-next-kill (&optional _interactive)
  "Make the next kill join the latest one."
  (interactive "p")
  (setq last-command 'kill-region this-command 'kill-region))

(defun el2js--kill-over (motion &rest args)
  "Kill the text that MOTION, called with ARGS, moves over."
  (let ((start (point)))
    (apply motion args)
    (kill-region start (point))))

(defun kill-forward-chars (n)
  "Kill the next N characters."
  (kill-region (point) (+ (point) (prefix-numeric-value n))))

(defun kill-backward-chars (n)
  "Kill the last N characters."
  (kill-forward-chars (- (prefix-numeric-value n))))

(defun kill-word (n)
  "Kill up to the end of the Nth word."
  (interactive "p")
  (el2js--kill-over #'forward-word n))

(defun backward-kill-word (n)
  "Kill back to the start of the Nth word."
  (interactive "p")
  (kill-word (- n)))

(defun zap-to-char (n char)
  "Kill up to and including the Nth CHAR."
  (interactive "p\ncZap to char: ")
  (el2js--kill-over #'search-forward (string char) nil nil n))

(defun zap-up-to-char (n char)
  "Kill up to, but not including, the Nth CHAR."
  (interactive "p\ncZap up to char: ")
  (let ((step (if (< n 0) -1 1)))
    (kill-region (point) (save-excursion (forward-char step) (- (search-forward (string char) nil nil n) step)))))

(defun kill-line (&optional arg)
  "Kill the rest of the line, or its newline if that is blank; with ARG, that many lines."
  (interactive "P")
  (when (and (not arg) (eobp)) (signal 'end-of-buffer nil))
  (let* ((end (save-excursion (end-of-visible-line) (point)))
         (blank (save-excursion (or show-trailing-whitespace (skip-chars-forward " \t" end)) (= (point) end))))
    (if (or arg blank (and kill-whole-line (bolp)))
        (el2js--kill-over #'forward-visible-line (prefix-numeric-value arg))
      (kill-region (point) end))))

(defun kill-whole-line (&optional arg)
  "Kill ARG whole lines from this one on, or back if negative; with 0, all of it but the newline."
  (interactive "p")
  (let* ((count (or arg 1))
         (backward (< count 0))
         (start (save-excursion (forward-visible-line (if backward (1+ count) 0)) (point)))
         (end (save-excursion (if (> count 0) (forward-visible-line count) (end-of-visible-line)) (point))))
    (when (and (= start end) (/= count 0) (if backward (bobp) (eobp)))
      (signal (if backward 'beginning-of-buffer 'end-of-buffer) nil))
    (if backward (kill-region end (max (1- start) (point-min))) (kill-region start end))))

(defun el2js--each-property-run (property start end function &optional object)
  "Call FUNCTION with the value, start and end of each run of PROPERTY from START to END in OBJECT."
  (while (< start end)
    (let ((stop (next-single-property-change start property object end)))
      (funcall function (get-text-property start property object) start stop)
      (setq start stop))))

(defun yank-handle-font-lock-face-property (face start end)
  "Make FACE the face from START to END, unless the buffer is fontified."
  (and face (not (bound-and-true-p font-lock-defaults)) (put-text-property start end 'face face)))

(defun yank-handle-category-property (category start end)
  "Give the text from START to END those properties of CATEGORY that it lacks."
  (while (and category (< start end))
    (let ((stop (next-property-change start nil end)) (own (text-properties-at start)))
      (dolist (plist (list (symbol-plist category) own)) (add-text-properties start stop plist))
      (setq start stop))))

(defun remove-yank-excluded-properties (start end)
  "Treat the properties from START to END as yanking does."
  (let ((inhibit-read-only t))
    (dolist (entry yank-handled-properties)
      (el2js--each-property-run (car entry) start end (cdr entry)))
    (with-silent-modifications
      (if (listp yank-excluded-properties)
          (remove-list-of-text-properties start end yank-excluded-properties)
        (set-text-properties start end nil)))))

(defun el2js--yank-piece (text handler)
  "Insert TEXT as its `yank-handler' property HANDLER says."
  (pcase-let ((`(,function ,parameter ,keep-properties ,undo ,command) handler) (start (point)))
    (setq yank-undo-function t)
    (funcall (or function #'insert) (or parameter text))
    (unless keep-properties (remove-yank-excluded-properties start (point)))
    (when (and (< start (point)) (text-properties-at (1- (point))))
      (let ((inhibit-read-only t)) (put-text-property (1- (point)) (point) 'rear-nonsticky t)))
    (when (eq yank-undo-function t) (setq yank-undo-function undo))
    (when command (setq this-command command))))

(defun insert-for-yank (string)
  "Insert STRING, obeying its `yank-handler' and dropping the properties that yanking drops."
  (run-hook-wrapped 'yank-transform-functions (lambda (transform) (setq string (funcall transform string)) nil))
  (el2js--each-property-run 'yank-handler 0 (length string)
                            (lambda (handler start end) (el2js--yank-piece (substring string start end) handler))
                            string))

(defun insert-buffer-substring-as-yank (buffer &optional start end)
  "Insert the text of BUFFER from START to END without the properties that yanking drops."
  (remove-yank-excluded-properties (point) (progn (insert-buffer-substring buffer start end) (point))))

(defun el2js--yank (n point-first)
  "Insert the kill N places on between mark and point, leaving point at its start if POINT-FIRST."
  (let ((start (point)))
    (insert-for-yank (current-kill n))
    (set-marker (mark-marker) (if point-first (point) start))
    (when point-first (goto-char start))
    nil))

(defun yank (&optional arg)
  "Insert the latest kill, or the ARGth; if ARG is a list, leave point before it."
  (interactive "*P")
  (push-mark)
  (setq this-command 'yank)
  (el2js--yank (pcase arg ((pred listp) 0) ('- -2) (_ (1- arg))) (consp arg)))

(defun yank-pop (&optional n)
  "Replace the text just yanked by the kill N places earlier."
  (interactive "*p")
  (or (eq last-command 'yank) (user-error "Previous command was not a yank"))
  (let ((point-first (< (point) (mark t))) (inhibit-read-only t))
    (funcall (or yank-undo-function #'delete-region) (region-beginning) (region-end))
    (setq this-command 'yank yank-undo-function nil)
    (el2js--yank (or n 1) point-first)))
