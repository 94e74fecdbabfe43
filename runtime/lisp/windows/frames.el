;;; frames.el --- The one frame and its terminal  -*- lexical-binding: t -*-

(defvar frame--parameters
  '((tab-bar-lines . 0) (menu-bar-lines . 1) (unsplittable) (modeline . t) (width . 80) (height . 25)
    (name . "F1") (font . "tty") (background-color . "unspecified-bg") (foreground-color . "unspecified-fg")
    (background-mode . dark) (display-type . mono) (minibuffer . t)))
(defvar terminal--parameters nil)
(defvar terminal-frame (selected-frame) "The initial frame.")

(defun frame-parameters (&optional frame)
  "Return the parameters of FRAME as an alist."
  (window-normalize-frame frame)
  (copy-alist frame--parameters))

(defun frame-parameter (frame parameter)
  "Return the PARAMETER of FRAME."
  (unless (or (null frame) (framep frame))
    (signal 'wrong-type-argument (list 'framep frame)))
  (cdr (assq parameter frame--parameters)))

(defun modify-frame-parameters (frame alist)
  "Give FRAME the parameters in ALIST."
  (setq frame--parameters (frame-parameters frame))
  (dolist (entry (reverse alist))
    (setf (alist-get (car entry) frame--parameters) (cdr entry))))

(defun set-frame-parameter (frame parameter value)
  "Set the PARAMETER of FRAME to VALUE."
  (modify-frame-parameters frame (list (cons parameter value))))

(defun modify-all-frames-parameters (alist)
  "Give every frame the parameters in ALIST."
  (modify-frame-parameters nil alist))

(defun frame-width (&optional frame) "Return the columns of FRAME." (frame-parameter frame 'width))
(defun frame-height (&optional frame) "Return the lines of FRAME." (frame-parameter frame 'height))

(defalias 'frame-text-cols #'frame-width)
(defalias 'frame-total-cols #'frame-width)
(defalias 'frame-text-width #'frame-width)
(defalias 'frame-native-width #'frame-width)
(defalias 'frame-pixel-width #'frame-width)
(defalias 'display-pixel-width #'frame-width)
(defalias 'frame-text-lines #'frame-height)
(defalias 'frame-total-lines #'frame-height)
(defalias 'frame-text-height #'frame-height)
(defalias 'frame-native-height #'frame-height)
(defalias 'frame-pixel-height #'frame-height)
(defalias 'display-pixel-height #'frame-height)

(defun frame-list () "Return every frame." (list (selected-frame)))
(defalias 'visible-frame-list #'frame-list)

(defun filtered-frame-list (predicate)
  "Return the frames that satisfy PREDICATE."
  (seq-filter predicate (frame-list)))

(defun next-frame (&optional frame _miniframe)
  "Return the frame after FRAME, which is itself."
  (window-normalize-frame frame))

(defalias 'previous-frame #'next-frame)
(defalias 'make-frame-visible #'next-frame)

(defun frame-visible-p (frame) "Return t, as for any terminal FRAME." (framep (window-normalize-frame frame)))
(defun frame-position (&optional frame) "Return where FRAME is." (window-normalize-frame frame) (cons 0 0))
(defun frame-scale-factor (&optional frame) "Return the scale of FRAME." (window-normalize-frame frame) 1.0)

(defun mouse-position ()
  "Return (FRAME X . Y); there is no mouse, so X and Y are nil."
  (list (selected-frame) nil))

(defalias 'mouse-pixel-position #'mouse-position)

(defun select-frame (frame &optional norecord)
  "Select FRAME and return it; see `select-window' for NORECORD."
  (prog1 (window-normalize-frame frame)
    (select-window (selected-window) norecord)))

(defalias 'select-frame-set-input-focus #'select-frame)

(defmacro with-selected-frame (frame &rest body)
  "Run BODY with FRAME selected."
  (declare (indent 1))
  `(save-current-buffer (select-frame ,frame 'norecord) ,@body))

(defun frame-selected-window (&optional _frame-or-window) "Return the selected window." (selected-window))

(defun set-frame-selected-window (frame window &optional norecord)
  "Select WINDOW of FRAME; see `select-window' for NORECORD."
  (window-normalize-frame frame)
  (select-window window norecord))

(defun make-frame (&optional _parameters)
  "Signal an error: batch mode has no terminal to make a frame on."
  (interactive)
  (error "Unknown terminal type"))

(defalias 'make-terminal-frame #'make-frame)

(defun delete-frame (&optional frame _force)
  "Signal an error: FRAME is the only one."
  (interactive)
  (window-normalize-frame frame)
  (error "Attempt to delete the sole visible or iconified frame"))

(defun terminal-list () "Return every terminal." (list (frame-terminal)))
(defun terminal-name (&optional _terminal) "Return the name of the terminal." "initial_terminal")

(defun terminal-parameters (&optional _terminal)
  "Return the terminal's parameters."
  (copy-alist terminal--parameters))

(defun terminal-parameter (_terminal parameter)
  "Return the terminal's PARAMETER."
  (cdr (assq parameter terminal--parameters)))

(defun set-terminal-parameter (terminal parameter value)
  "Set the PARAMETER of TERMINAL to VALUE, and return its old value."
  (prog1 (terminal-parameter terminal parameter)
    (setf (alist-get parameter terminal--parameters) value)))

;;;; Display tables and colours

(put 'display-table 'char-table-extra-slots 6)

(defun make-display-table () "Return an empty display table." (make-char-table 'display-table))

(defun display-table--index (slot)
  "Return the number of the extra SLOT, which may be a name."
  (or (if (symbolp slot) (seq-position '(truncation wrap escape control selective-display vertical-border) slot) slot)
      (error "Invalid display-table slot name: %s" slot)))

(defun display-table-slot (display-table slot)
  "Return the extra SLOT of DISPLAY-TABLE."
  (char-table-extra-slot display-table (display-table--index slot)))

(defun set-display-table-slot (display-table slot value)
  "Set the extra SLOT of DISPLAY-TABLE to VALUE."
  (set-char-table-extra-slot display-table (display-table--index slot) value))

(defun make-glyph-code (char &optional face)
  "Return the glyph for CHAR in FACE."
  (let ((id (if face (face-id face) 0)))
    (if (< id 64) (logior char (ash id 22)) (cons char id))))

(defun glyph-char (glyph)
  "Return the character of GLYPH."
  (if (consp glyph) (car glyph) (logand glyph #x3fffff)))

(defconst color--terminal
  '(("black" 0 0 0) ("red" 65535 0 0) ("green" 0 65535 0) ("yellow" 65535 65535 0) ("blue" 0 0 65535)
    ("magenta" 65535 0 65535) ("cyan" 0 65535 65535) ("white" 65535 65535 65535)))

(defun defined-colors (&optional _frame)
  "Return the names of the terminal's colours."
  (mapcar #'car color--terminal))

(defun color--intensities (text)
  "Return the red, green and blue of TEXT, three numbers from 0 to 1 between slashes."
  (let ((parts (mapcar (lambda (part)
                         (and (string-match-p "\\` *[-+]?[0-9]*\\.?[0-9]*\\(?:[eE][-+]?[0-9]+\\)?\\'" part)
                              (string-to-number part)))
                       (split-string text "/"))))
    (and (= (length parts) 3)
         (seq-every-p (lambda (part) (and part (<= 0 part 1))) parts)
         (mapcar (lambda (part) (round (* part 65535))) parts))))

(defun color-values-from-color-spec (spec)
  "Return the red, green and blue of SPEC, such as \"#RGB\" or \"rgbi:R/G/B\", each up to 65535."
  (if (string-prefix-p "rgbi:" spec) (color--intensities (substring spec 5)) (color--hexadecimal spec)))

(defun color--hexadecimal (spec)
  "Return the red, green and blue of SPEC, such as \"#RGB\" or \"rgb:R/G/B\", each up to 65535."
  (let* ((width (/ (1- (length spec)) 3))
         (parts (cond ((string-prefix-p "rgb:" spec) (split-string (substring spec 4) "/"))
                      ((and (string-prefix-p "#" spec) (> width 0)) (seq-partition (substring spec 1) width)))))
    (and (= (length parts) 3)
         (seq-every-p (lambda (part) (string-match-p "\\`[[:xdigit:]]\\{1,4\\}\\'" part)) parts)
         (mapcar (lambda (part) (/ (* 65535 (string-to-number part 16)) (1- (expt 16 (length part))))) parts))))

(defun color-values (color &optional _frame)
  "Return the red, green and blue of the terminal's colour nearest to COLOR."
  (let ((exact (or (color-values-from-color-spec color)
                   ;; The other names are in Emacs's own Lisp.
                   (and (not (assoc-string color color--terminal t))
                        (fboundp 'tty-color-standard-values)
                        (tty-color-standard-values (downcase (string-replace " " "" color)))))))
    (if exact
        (let ((dark (seq-every-p (lambda (value) (< value 32768)) exact))
              (grey (apply #'= exact)))
          ;; A tint is not rounded to black or white.
          (mapcar (lambda (value)
                    (if (if (and dark (not grey)) (= value (apply #'max exact)) (>= value 32768)) 65535 0))
                  exact))
      (copy-sequence (cdr (assoc-string color color--terminal t))))))

(defun color-defined-p (color &optional frame)
  "Return t if FRAME knows COLOR."
  (and (color-values color frame) t))

(defun color-distance (color1 color2 &optional frame metric)
  "Return how far apart COLOR1 and COLOR2 look on FRAME, or what METRIC makes of their values."
  (pcase-let* ((values (lambda (color)
                         (or (if (consp color) color (color-values color frame))
                             (signal 'error (list "Invalid color" color)))))
               (`(,first ,second) (mapcar values (list color1 color2)))
               (`(,red ,green ,blue) (seq-mapn (lambda (a b) (* (- a b) (- a b))) first second))
               (redness (ash (+ (car first) (car second)) -1)))
    (if metric
        (funcall metric first second)
      ;; The "redmean" approximation.
      (ash (+ (ash (* (+ 131072 redness) red) -16) (* 4 green) (ash (* (- 196607 redness) blue) -16)) -16))))

(defun define-fringe-bitmap (_bitmap _bits &optional _height _width _align)
  "Do nothing, as in an Emacs without a window system: there are no fringes."
  nil)
