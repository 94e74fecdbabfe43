;;; processes.el --- Running other programs  -*- lexical-binding: t -*-

(defvar shell-file-name (or (getenv "SHELL") "/bin/sh") "The shell that runs commands.")
(defvar shell-command-switch "-c" "The option that gives the shell a command.")
(defvar process-connection-type t "Whether a subprocess would get a terminal.")
(defvar process-adaptive-read-buffering t)
(defvar delete-exited-processes t)
(defvar read-process-output-max 4096)

(defmacro with-environment-variables (variables &rest body)
  "Run BODY with VARIABLES, each (NAME VALUE), in the environment."
  (declare (indent 1))
  (unless (consp variables)
    (error "Invalid VARIABLES: %s" variables))
  `(let ((process-environment (copy-sequence process-environment)))
     ,@(mapcar (lambda (entry) `(setenv ,(car entry) ,(cadr entry))) variables)
     ,@body))

(defun shell-quote-argument (argument &optional _posix)
  "Return ARGUMENT quoted for a POSIX shell."
  (if (equal argument "")
      "''"
    (mapconcat (lambda (char)
                 (cond ((eq char ?\n) "'\n'")
                       ((or (<= ?a char ?z) (<= ?A char ?Z) (<= ?- char ?9) (eq char ?_)) (string char))
                       (t (string ?\\ char))))
               argument "")))

(defalias 'process-file #'call-process)

(defun call-process-shell-command (command &optional infile buffer display &rest args)
  "Run the shell COMMAND, with ARGS; see `call-process' for INFILE, BUFFER and DISPLAY."
  (call-process shell-file-name infile buffer display shell-command-switch (string-join (cons command args) " ")))

(defalias 'process-file-shell-command #'call-process-shell-command)

(defun call-shell-region (start end command &optional delete buffer)
  "Give the text between START and END to the shell COMMAND; see `call-process-region'."
  (call-process-region start end shell-file-name delete buffer nil shell-command-switch command))

(defun shell-command-to-string (command)
  "Return the output of the shell COMMAND."
  (with-temp-buffer
    (call-process-shell-command command nil t)
    (buffer-string)))

(defun shell-command-on-region (start end command &optional output-buffer replace _error-buffer _display _region)
  "Give the text between START and END to the shell COMMAND, and return its status.
The output replaces that text if REPLACE; else it goes to OUTPUT-BUFFER, or after point for t."
  (interactive "r\nsShell command on region: ")
  (if (or replace (eq output-buffer t))
      (save-excursion
        (when replace (goto-char start))
        (call-shell-region start end command replace t))
    (let ((input (if (stringp start) start (buffer-substring start end)))
          (directory default-directory))
      (with-current-buffer (get-buffer-create (or output-buffer "*Shell Command Output*"))
        (setq default-directory directory buffer-read-only nil)
        (erase-buffer)
        (call-shell-region input nil command nil t)))))

(defun shell-command (command &optional output-buffer error-buffer)
  "Run the shell COMMAND; see `shell-command-on-region' for OUTPUT-BUFFER and ERROR-BUFFER."
  (interactive "sShell command: ")
  (shell-command-on-region "" nil command output-buffer nil error-buffer))

(defun process-lines-handling-status (program status-handler &rest args)
  "Return the lines that PROGRAM prints given ARGS; STATUS-HANDLER, if any, judges its status."
  (with-temp-buffer
    (let ((status (apply #'call-process program nil t nil args)))
      (cond (status-handler (funcall status-handler status))
            ((not (eq status 0)) (error "%s exited with status %s" program status))))
    (and (> (buffer-size) 0) (split-string (string-remove-suffix "\n" (buffer-string)) "\n"))))

(defun process-lines (program &rest args)
  "Return the lines that PROGRAM prints given ARGS; signal if it fails."
  (apply #'process-lines-handling-status program nil args))

(defun process-lines-ignore-status (program &rest args)
  "Return the lines that PROGRAM prints given ARGS, even if it fails."
  (apply #'process-lines-handling-status program #'ignore args))

;;;; No process object can be made, so no object is one.

(defun make-process (&rest _args)
  "Signal an error: a subprocess can only be waited for, with `call-process'."
  (error "Asynchronous subprocesses are not supported"))

(defalias 'make-pipe-process #'make-process)
(defalias 'make-serial-process #'make-process)
(defalias 'start-process #'make-process)
(defalias 'start-file-process #'make-process)
(defalias 'start-process-shell-command #'make-process)
(defalias 'start-file-process-shell-command #'make-process)

(defun make-network-process (&rest _args)
  "Signal an error: use JavaScript for the network."
  (error "Network connections are not supported"))

(defalias 'open-network-stream #'make-network-process)

(defun processp (_object) "Return nil: no object is a process." nil)
(defalias 'process-live-p #'processp)
(defun process-list () "Return every subprocess, of which there are none." nil)
(defun get-process (_name) "Return nil: no process has that name." nil)
(defun get-buffer-process (_buffer) "Return nil: no buffer has a process." nil)

(defun accept-process-output (&optional process seconds millisec _just-this-one)
  "Wait SECONDS and MILLISEC, running timers.  PROCESS must be nil."
  (when process
    (signal 'wrong-type-argument (list 'processp process)))
  (when timer--runner
    (funcall timer--runner))
  (sleep-for (or seconds 0) millisec))

(defun process--reject (process &rest _)
  "Signal that PROCESS is not a process, as is true of every object."
  (if (stringp process)
      (error "Process %s does not exist" process)
    (signal 'wrong-type-argument (list 'processp process))))

(defmacro process--define-operations (&rest names)
  "Define each of NAMES as a function whose first argument must be a process."
  `(progn ,@(mapcar (lambda (name) `(defalias ',name #'process--reject)) names)))

(process--define-operations
 process-buffer process-coding-system process-command process-contact process-exit-status process-filter
 process-id process-mark process-name process-plist process-query-on-exit-flag process-sentinel process-tty-name
 process-type process-get process-put process-send-eof process-send-region process-send-string delete-process
 interrupt-process kill-process quit-process stop-process continue-process set-process-buffer
 set-process-coding-system set-process-filter set-process-plist set-process-query-on-exit-flag
 set-process-sentinel set-process-window-size)

(defun process-status (process)
  "Return nil for the name PROCESS, which no process has."
  (unless (stringp process)
    (process--reject process)))
