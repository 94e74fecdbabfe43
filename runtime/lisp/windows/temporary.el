;;; temporary.el --- Buffers that show a command's output  -*- lexical-binding: t -*-

(defvar temp-buffer-setup-hook nil "Hook run in the buffer of `with-output-to-temp-buffer' at the start.")
(defvar temp-buffer-show-hook nil "Hook run in the window of `with-output-to-temp-buffer' at the end.")
(defvar temp-buffer-show-function nil "What shows the buffer of `with-output-to-temp-buffer', if set.")
(defvar temp-buffer-window-setup-hook nil "Hook run in the buffer of `with-temp-buffer-window' at the start.")
(defvar temp-buffer-window-show-hook nil "Hook run in the window of `with-temp-buffer-window' at the end.")

(defun temp-buffer--prepare (buffer-or-name hook)
  "Return the buffer BUFFER-OR-NAME, emptied, after running HOOK in it."
  (with-current-buffer (get-buffer-create buffer-or-name)
    (kill-all-local-variables)
    (delete-all-overlays)
    (setq buffer-read-only nil buffer-file-name nil buffer-undo-list t)
    (let ((inhibit-read-only t) (inhibit-modification-hooks t))
      (erase-buffer)
      (run-hooks hook))
    (current-buffer)))

(defun temp-buffer--present (buffer action hook)
  "Show BUFFER from its start as ACTION says, run HOOK there and return the window."
  (with-current-buffer buffer
    (set-buffer-modified-p nil)
    (goto-char (point-min)))
  (let ((window (display-buffer buffer action)))
    (when window
      (with-selected-window window (run-hooks hook)))
    window))

(defun temp-buffer-window-setup (buffer-or-name)
  "Return the buffer BUFFER-OR-NAME, ready for `with-temp-buffer-window'."
  (temp-buffer--prepare buffer-or-name 'temp-buffer-window-setup-hook))

(defun temp-buffer-window-show (buffer &optional action)
  "Show BUFFER, read-only, as ACTION says; return the window."
  (with-current-buffer buffer (setq buffer-read-only t))
  (temp-buffer--present buffer action 'temp-buffer-window-show-hook))

(defun internal-temp-output-buffer-show (buffer)
  "Show BUFFER for `with-output-to-temp-buffer'."
  (if temp-buffer-show-function
      (funcall temp-buffer-show-function buffer)
    (temp-buffer--present buffer nil 'temp-buffer-show-hook))
  nil)

(defmacro with-output-to-temp-buffer (bufname &rest body)
  "Run BODY with its printed output going to the buffer BUFNAME, and show that."
  (declare (indent 1))
  `(let ((standard-output (temp-buffer--prepare ,bufname 'temp-buffer-setup-hook)))
     (prog1 (progn ,@body) (internal-temp-output-buffer-show standard-output))))

(defun temp-buffer--finish (value buffer action quit-function)
  "Show BUFFER as ACTION says; return VALUE, passed with the window through any QUIT-FUNCTION."
  (let ((window (temp-buffer-window-show buffer action)))
    (if (functionp quit-function) (funcall quit-function window value) value)))

(defmacro with-temp-buffer-window (buffer-or-name action quit-function &rest body)
  "Run BODY with its printed output going to BUFFER-OR-NAME, and show that as ACTION says."
  (declare (indent 3))
  `(let ((standard-output (temp-buffer-window-setup ,buffer-or-name)))
     (temp-buffer--finish (progn ,@body) standard-output ,action ,quit-function)))

(defmacro with-current-buffer-window (buffer-or-name action quit-function &rest body)
  "Like `with-temp-buffer-window', but BUFFER-OR-NAME is current in BODY."
  (declare (indent 3))
  `(with-temp-buffer-window ,buffer-or-name ,action ,quit-function
     (with-current-buffer standard-output ,@body)))

(defun help-window--hook (function hook)
  "Return the list HOOK with FUNCTION, a part of Help mode, if the program has Emacs's Lisp for that."
  (if (fboundp function) (cons function hook) hook))

(defmacro with-help-window (buffer-or-name &rest body)
  "Run BODY in BUFFER-OR-NAME, which takes its printed output, and show that."
  (declare (indent 1))
  `(let ((temp-buffer-window-setup-hook (help-window--hook 'help-mode-setup temp-buffer-window-setup-hook))
         (temp-buffer-window-show-hook (help-window--hook 'help-mode-finish temp-buffer-window-show-hook)))
     (with-current-buffer-window ,buffer-or-name nil nil ,@body)))
