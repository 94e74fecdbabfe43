;;; file-modes.el --- The major mode and the variables that a file asks for  -*- lexical-binding: t -*-

(defvar auto-mode-alist
  (list (cons "\\.te?xt\\'" #'text-mode)
        (cons "\\.dir-locals\\(?:-2\\)?\\.el\\'\\|\\.eld\\'" #'lisp-data-mode)
        (cons "\\.el\\'\\|/[._]emacs\\'" #'emacs-lisp-mode)
        (cons "\\.\\(?:l\\|li?sp\\|asd\\)\\'" #'lisp-mode))
  "Major modes by file name; (REGEXP MODE t) goes on with the rest of the name.")

(el2js--define-variables
 interpreter-mode-alist magic-mode-alist magic-fallback-mode-alist major-mode-remap-alist
 (enable-local-variables t) (enable-local-eval maybe) (enable-dir-local-variables t) safe-local-variable-values
 ignored-local-variables hack-local-variables-hook before-hack-local-variables-hook
 (initial-major-mode lisp-interaction-mode))

(defvar-local file-local-variables-alist nil "The variables that the file set, with their values.")
(put 'file-local-variables-alist 'permanent-local t)

(defun safe-local-variable-p (sym val)
  "Return non-nil if a file may set SYM to VAL."
  (let ((test (or (get sym 'safe-local-variable)
                  (pcase sym
                    ((or 'fill-column 'tab-width 'left-margin 'comment-column) #'integerp)
                    ((or 'lexical-binding 'indent-tabs-mode 'buffer-read-only 'truncate-lines 'no-byte-compile
                         'case-fold-search)
                     #'booleanp)))))
    (or (member (cons sym val) safe-local-variable-values)
        (and (functionp test) (ignore-errors (funcall test val))))))

(defun risky-local-variable-p (sym &optional _ignored)
  "Return non-nil if SYM could run code when a file sets it."
  (or (get sym 'risky-local-variable)
      (string-match-p "-\\(hook\\|function\\|form\\)s?\\'\\|-\\(program\\|command\\|predicate\\|map\\)\\'"
                      (symbol-name sym))))

(defun file-variables--parse (text)
  "Return an alist of the `NAME: VALUE' settings in TEXT, up to any `End:'."
  (let ((start 0) (settings nil) (case-fold-search t))
    (while (and (eq (string-match "[ \t\n;]*\\([^ \t\n:;]+\\)[ \t]*:" text start) start)
                (not (string-equal-ignore-case (match-string 1 text) "end")))
      (let* ((name (match-string 1 text))
             (value (read-from-string text (match-end 0))))
        (push (cons (if (string-equal-ignore-case name "mode") 'mode (intern name)) (car value)) settings)
        (setq start (cdr value))))
    (nreverse settings)))

(defun file-variables--first-line ()
  "Return the settings between -*- marks at the top of the buffer."
  (goto-char (point-min))
  (when (re-search-forward "-\\*-[ \t]*\\(.*?\\)[ \t]*-\\*-" (line-end-position (if (looking-at "#!") 2 1)) t)
    (let ((text (match-string-no-properties 1)))
      (file-variables--parse (if (string-match-p "\\`[^:; ]+\\'" text) (concat "mode: " text) text)))))

(defun file-variables--list ()
  "Return the settings in the list of local variables near the end of the buffer."
  (goto-char (point-max))
  (search-backward "\n\f" (max (- (point) 3000) (point-min)) 'move)
  (when (let ((case-fold-search t)) (re-search-forward "^\\(.*?\\)[ \t]*Local Variables:[ \t]*\\(.*\\)\n" nil t))
    (let ((prefix (match-string-no-properties 1)) (suffix (match-string-no-properties 2)))
      (file-variables--parse
       (mapconcat (lambda (line) (string-remove-suffix suffix (string-remove-prefix prefix line)))
                  (split-string (buffer-substring-no-properties (point) (point-max)) "\n") "\n")))))

(defun file-variables--settings ()
  "Return every setting in the buffer."
  (save-match-data
    (save-excursion
      (save-restriction
        (widen)
        (append (file-variables--first-line) (file-variables--list))))))

(defun file-variables--mode ()
  "Return the major mode that the buffer's settings name."
  (let ((name (and enable-local-variables (cdr (assq 'mode (file-variables--settings))))))
    (and name (intern (concat (downcase (format "%s" name)) "-mode")))))

(defun file-variables--allowed (settings)
  "Return the SETTINGS to apply.  Nobody can be asked, so one unsafe setting cancels the rest."
  (let ((safe (seq-filter (lambda (entry) (safe-local-variable-p (car entry) (cdr entry))) settings)))
    (cond ((eq enable-local-variables :all) settings)
          ((or (eq enable-local-variables :safe) (and (eq enable-local-variables t) (equal safe settings))) safe)
          (t (seq-filter (lambda (entry) (eq (car entry) 'lexical-binding)) safe)))))

(defun hack-local-variables (&optional handle-mode)
  "Apply the settings in the buffer; if HANDLE-MODE is t, only return the major mode that they name."
  (if (eq handle-mode t)
      (file-variables--mode)
    (setq file-local-variables-alist
          (file-variables--allowed
           (seq-remove (lambda (entry) (memq (car entry) `(mode coding ,@ignored-local-variables)))
                       (file-variables--settings))))
    (when file-local-variables-alist
      (run-hooks 'before-hack-local-variables-hook))
    (dolist (entry file-local-variables-alist)
      (if (eq (car entry) 'eval)
          (save-excursion (eval (cdr entry) t))
        (set (make-local-variable (car entry)) (cdr entry))))
    (run-hooks 'hack-local-variables-hook)))

(defun set-auto-mode--by-name (name)
  "Return the mode that `auto-mode-alist' has for the file NAME."
  (let* ((lookup (lambda (fold)
                   (let ((case-fold-search fold))
                     (cdr (seq-find (lambda (entry) (string-match (car entry) name)) auto-mode-alist)))))
         (mode (or (funcall lookup nil) (funcall lookup t))))
    (if (and (consp mode) (not (functionp mode)))
        (or (set-auto-mode--by-name (substring name 0 (match-beginning 0))) (car mode))
      mode)))

(defun set-auto-mode--by-contents (alist)
  "Return the mode that ALIST has for the start of the buffer."
  (cdr (seq-find (lambda (entry)
                   (goto-char (point-min))
                   (if (functionp (car entry)) (funcall (car entry)) (looking-at (car entry))))
                 alist)))

(defun set-auto-mode--by-interpreter ()
  "Return the mode that `interpreter-mode-alist' has for the buffer's #! line."
  (goto-char (point-min))
  (when (looking-at "#![ \t]*\\(?:[^ \t\n]*/env[ \t]+\\)?\\([^ \t\n]+\\)")
    (let ((program (file-name-nondirectory (match-string 1))))
      (cdr (seq-find (lambda (entry) (string-match-p (concat "\\`" (car entry) "\\'") program))
                     interpreter-mode-alist)))))

(defun set-auto-mode (&optional keep-mode-if-same)
  "Start the major mode that suits the buffer, unless it is on and KEEP-MODE-IF-SAME."
  (let* ((declared (file-variables--mode))
         (found (save-excursion
                  (save-match-data
                    (or (and (functionp declared) declared)
                        (set-auto-mode--by-interpreter)
                        (set-auto-mode--by-contents magic-mode-alist)
                        (and buffer-file-name (set-auto-mode--by-name (file-name-sans-versions buffer-file-name)))
                        (set-auto-mode--by-contents magic-fallback-mode-alist)))))
         (mode (alist-get found major-mode-remap-alist found)))
    (when (and mode (not (and keep-mode-if-same (eq mode major-mode))))
      (funcall mode))))

(defun set-buffer-major-mode (buffer)
  "Start the default major mode in BUFFER."
  (with-current-buffer buffer
    (funcall (if (equal (buffer-name) "*scratch*")
                 initial-major-mode
               (or (default-value 'major-mode) #'fundamental-mode)))))

(defun normal-mode (&optional _find-file)
  "Start the major mode that suits the buffer, and apply its settings."
  (interactive)
  (setq major-mode--file-variables-function
        (lambda () (with-demoted-errors "File local-variables error: %s" (hack-local-variables 'no-mode))))
  (let ((after-change-major-mode-hook nil))
    (fundamental-mode))
  (with-demoted-errors "File mode specification error: %s" (set-auto-mode))
  (cond ((not buffer-file-name) (funcall major-mode--file-variables-function))
        ((eq major-mode 'fundamental-mode) (run-hooks 'after-change-major-mode-hook))))
