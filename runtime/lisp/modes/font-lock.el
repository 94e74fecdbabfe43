;;; font-lock.el --- What modes tell Font Lock  -*- lexical-binding: t -*-

;; Modes declare their highlighting here.  Batch mode never highlights of its own accord.

(defvar font-lock-comment-face 'font-lock-comment-face)
(defvar font-lock-comment-delimiter-face 'font-lock-comment-delimiter-face)
(defvar font-lock-string-face 'font-lock-string-face)
(defvar font-lock-doc-face 'font-lock-doc-face)
(defvar font-lock-doc-markup-face 'font-lock-doc-markup-face)
(defvar font-lock-keyword-face 'font-lock-keyword-face)
(defvar font-lock-builtin-face 'font-lock-builtin-face)
(defvar font-lock-function-name-face 'font-lock-function-name-face)
(defvar font-lock-variable-name-face 'font-lock-variable-name-face)
(defvar font-lock-type-face 'font-lock-type-face)
(defvar font-lock-constant-face 'font-lock-constant-face)
(defvar font-lock-warning-face 'font-lock-warning-face)
(defvar font-lock-negation-char-face 'font-lock-negation-char-face)
(defvar font-lock-preprocessor-face 'font-lock-preprocessor-face)

(defvar-local font-lock-defaults nil "How the major mode wants its text highlighted.")
(defvar-local font-lock-set-defaults nil "Non-nil once `font-lock-defaults' has been applied.")
(defvar-local font-lock-major-mode nil "The major mode whose defaults were applied.")
(defvar-local font-lock-fontified nil "Non-nil if the buffer has been highlighted.")
(defvar-local font-lock-multiline nil "Whether keywords may span lines.")
(defvar-local font-lock-keywords-case-fold-search nil "Whether keywords ignore case.")
(defvar-local font-lock-extend-after-change-region-function nil
  "Widens the text to highlight after a change.")
(defvar-local font-lock-extend-region-functions
    '(font-lock-extend-region-wholelines font-lock-extend-region-multiline)
  "Functions that widen the text about to be highlighted.")
(defvar font-lock-keywords nil "The patterns to highlight.")
(defvar font-lock-keywords-only nil "Non-nil leaves strings and comments alone.")
(defvar font-lock-keywords-alist nil "Keywords added to major modes.")
(defvar font-lock-removed-keywords-alist nil "Keywords removed from major modes.")
(defvar font-lock-syntax-table nil "The syntax table for highlighting, if not the buffer's.")
(defvar font-lock-syntactic-keywords nil "Patterns that give text a syntax.")
(defvar font-lock-extra-managed-props nil "Properties to remove along with `face'.")
(defvar font-lock-maximum-decoration t "How much to highlight, where a mode has levels.")
(defvar font-lock-verbose nil "Whether to report progress.")
(defvar font-lock-support-mode 'jit-lock-mode "What highlights text on demand.")
(defvar font-lock-global-modes t "The major modes that are highlighted.")
(defvar font-lock-mark-block-function nil "Marks the text that a command highlights again.")
(defvar font-lock-comment-start-skip nil "Overrides `comment-start-skip'.")
(defvar font-lock-comment-end-skip nil "Overrides `comment-end-skip'.")
(defvar font-lock-dont-widen nil "Non-nil keeps the restriction while highlighting.")
(defvar font-lock-function 'font-lock-default-function "Turns highlighting on or off.")
(defvar font-lock-fontify-buffer-function 'font-lock-default-fontify-buffer)
(defvar font-lock-unfontify-buffer-function 'font-lock-default-unfontify-buffer)
(defvar font-lock-fontify-region-function 'font-lock-default-fontify-region)
(defvar font-lock-unfontify-region-function 'font-lock-default-unfontify-region)
(defvar font-lock-flush-function 'font-lock-after-change-function)
(defvar font-lock-syntactic-face-function
  (lambda (state) (if (nth 3 state) font-lock-string-face font-lock-comment-face))
  "Chooses the face of a string or comment from the parser's state.")

(define-minor-mode font-lock-mode
  "Highlight text as it is shown.  In batch mode none is, so the mode stays off."
  :init-value nil
  (when (or noninteractive (string-prefix-p " " (buffer-name)))
    (setq font-lock-mode nil)))

(define-minor-mode global-font-lock-mode
  "Ask for `font-lock-mode' in every buffer."
  :global t)

(defun turn-on-font-lock ()
  "Turn on `font-lock-mode'."
  (font-lock-mode 1))

(defun font-lock-flush (&optional beg end)
  "Declare the highlighting between BEG and END out of date."
  (when (and font-lock-mode font-lock-fontified)
    (funcall font-lock-flush-function (or beg (point-min)) (or end (point-max)))))

(defun font-lock-eval-keywords (keywords)
  "Return the list that KEYWORDS is, or names as a function or variable."
  (cond ((listp keywords) keywords)
        ((functionp keywords) (font-lock-eval-keywords (funcall keywords)))
        (t (font-lock-eval-keywords (symbol-value keywords)))))

(defun font-lock-value-in-major-mode (values)
  "Return what VALUES, perhaps an alist by major mode, holds for this buffer."
  (if (consp values) (cdr (or (assq major-mode values) (assq t values))) values))

(defun font-lock-choose-keywords (keywords level)
  "Return the member of KEYWORDS for LEVEL, if it is a list of names."
  (cond ((not (and (consp keywords) (symbolp (car keywords)))) keywords)
        ((null level) (car keywords))
        (t (or (and (numberp level) (nth level keywords)) (car (last keywords))))))

(defun font-lock-compile-keyword (keyword)
  "Return KEYWORD in the form (MATCHER HIGHLIGHT...)."
  (let ((action (cdr-safe keyword)))
    (cond ((or (atom keyword) (functionp keyword)) (list keyword '(0 font-lock-keyword-face)))
          ((eq (car keyword) 'eval) (font-lock-compile-keyword (custom--value action)))
          ((numberp action) (list (car keyword) (list action 'font-lock-keyword-face)))
          ((eq (car-safe action) 'quote)
           (list (car keyword) (if (symbolp (cadr action)) (list 0 action) (cadr action))))
          ((symbolp action) (list (car keyword) (list 0 action)))
          ((atom (car action)) (list (car keyword) action))
          (t keyword))))

(defun font-lock--source (keywords)
  "Return KEYWORDS as they were before any compiling."
  (if (eq (car keywords) t) (cadr keywords) keywords))

(defun font-lock-compile-keywords (keywords &optional _syntactic-keywords)
  "Return (t KEYWORDS COMPILED...)."
  (let ((source (font-lock--source keywords)))
    `(t ,source ,@(mapcar #'font-lock-compile-keyword source))))

(defun font-lock--syntax-table (entries)
  "Return a copy of the syntax table changed by ENTRIES, each (CHARACTERS . SYNTAX)."
  (let ((table (copy-syntax-table (syntax-table))))
    (dolist (entry entries table)
      (mapc (lambda (character) (modify-syntax-entry character (cdr entry) table))
            (if (numberp (car entry)) (list (car entry)) (car entry))))))

(defun font-lock-set-defaults ()
  "Set the variables that `font-lock-defaults' describes, once for each major mode."
  (unless (and font-lock-set-defaults (eq font-lock-major-mode major-mode))
    (setq font-lock-set-defaults t font-lock-major-mode major-mode)
    (let ((defaults font-lock-defaults)
          (level (font-lock-value-in-major-mode font-lock-maximum-decoration)))
      (setq-local font-lock-keywords-only (nth 1 defaults))
      (setq font-lock-keywords-case-fold-search (nth 2 defaults))
      (setq-local font-lock-syntax-table (and (nth 3 defaults) (font-lock--syntax-table (nth 3 defaults))))
      (dolist (setting (nthcdr 4 defaults))
        (when (consp setting)
          (set (make-local-variable (car setting)) (cdr setting))))
      (setq-local font-lock-keywords
                  (font-lock-compile-keywords
                   (font-lock-eval-keywords (font-lock-choose-keywords (car defaults) level))))
      (dolist (addition (cdr (assq major-mode font-lock-keywords-alist)))
        (font-lock-add-keywords nil (car addition) (cdr addition)))
      (font-lock-remove-keywords nil (cdr (assq major-mode font-lock-removed-keywords-alist))))))

(defun font-lock--without (keywords unwanted)
  "Return a copy of KEYWORDS that lacks those in UNWANTED."
  (mapcan (lambda (keyword) (and (not (member keyword unwanted)) (list keyword))) keywords))

(defun font-lock--with-entry (alist mode items)
  "Return ALIST with ITEMS as the entry for MODE, or with no entry if there are none."
  (append (and items (list (cons mode items))) (remq (assq mode alist) alist)))

(defun font-lock-add-keywords (mode keywords &optional how)
  "Highlight KEYWORDS too in the major MODE, or in this buffer if it is nil.
They go first; or last if HOW is non-nil; or replace the others if it is `set'."
  (if (null mode)
      (let ((others (progn (font-lock-set-defaults)
                           (and (not (eq how 'set))
                                (font-lock--without (font-lock--source font-lock-keywords) keywords)))))
        (setq font-lock-keywords
              (font-lock-compile-keywords (if how (append others keywords) (append keywords others)))))
    (let ((earlier (and (not (eq how 'set)) (cdr (assq mode font-lock-keywords-alist))))
          (removed (cdr (assq mode font-lock-removed-keywords-alist))))
      (setq font-lock-keywords-alist
            (font-lock--with-entry font-lock-keywords-alist mode (append earlier (list (cons keywords how))))
            font-lock-removed-keywords-alist
            (font-lock--with-entry font-lock-removed-keywords-alist mode (font-lock--without removed keywords)))
      nil)))

(defun font-lock-remove-keywords (mode keywords)
  "Stop highlighting KEYWORDS in the major MODE, or in this buffer if it is nil."
  (if (null mode)
      (progn (font-lock-set-defaults)
             (setq font-lock-keywords
                   (font-lock-compile-keywords (font-lock--without (font-lock--source font-lock-keywords) keywords))))
    (let ((additions (mapcan (lambda (addition)
                               (let ((kept (font-lock--without (car addition) keywords)))
                                 (and (or kept (eq (cdr addition) 'set)) (list (cons kept (cdr addition))))))
                             (cdr (assq mode font-lock-keywords-alist))))
          (removed (cdr (assq mode font-lock-removed-keywords-alist))))
      (setq font-lock-keywords-alist (font-lock--with-entry font-lock-keywords-alist mode additions)
            font-lock-removed-keywords-alist
            (font-lock--with-entry font-lock-removed-keywords-alist mode
                                   (append (font-lock--without removed keywords) keywords)))
      nil)))
