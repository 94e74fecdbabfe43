;;; visiting.el --- Buffers that hold files  -*- lexical-binding: t -*-

(el2js--define-variables
 find-file-hook find-file-not-found-functions before-save-hook after-save-hook write-file-functions
 before-revert-hook after-revert-hook after-set-visited-file-name-hook require-final-newline
 (mode-require-final-newline t) find-file-visit-truename (find-file-existing-other-name t)
 (large-file-warning-threshold 10000000) (make-backup-files t) backup-inhibited backup-directory-alist
 version-control (auto-save-default t) (create-lockfiles t) (write-region-inhibit-fsync t) save-silently
 (auto-save-interval 300) (auto-save-timeout 30) auto-save-visited-file-name
 auto-save-list-file-name buffer-stale-function revert-buffer-in-progress-p)

(defvar-local write-contents-functions nil "Functions that may save this buffer in place of `save-buffer'.")
(defvar-local buffer-offer-save nil "Whether to offer to save this buffer although it has no file.")
(defvar-local buffer-file-number nil "The inode and device of the visited file.")
(put 'buffer-file-number 'permanent-local t)
(defvar-local find-file-literally nil "Non-nil if the file was visited without decoding.")
(put 'find-file-literally 'permanent-local t)

(defmacro with-temp-file (file &rest body)
  "Run BODY in a temporary buffer, and then write that to FILE."
  (declare (indent 1))
  (let ((name (make-symbol "file")) (buffer (make-symbol "buffer")))
    `(let ((,name ,file))
       (with-temp-buffer
         (let ((,buffer (current-buffer)))
           (prog1 (progn ,@body)
             (with-current-buffer ,buffer (write-region nil nil ,name nil 0))))))))

(defun insert-file-contents-literally (filename &optional visit beg end replace)
  "Like `insert-file-contents' for FILENAME, VISIT, BEG, END and REPLACE, with no decoding."
  (let ((coding-system-for-read 'no-conversion) (after-insert-file-functions nil))
    (insert-file-contents filename visit beg end replace)))

(defun insert-file (filename)
  "Insert FILENAME after point, and set the mark at its end."
  (interactive "*fInsert file: ")
  (push-mark (+ (point) (cadr (insert-file-contents filename)))))

(defun append-to-file (start end filename)
  "Add the text between START and END to FILENAME."
  (interactive "r\nFAppend to file: ")
  (write-region start end filename t))

(defun get-file-buffer (filename)
  "Return the buffer that visits FILENAME under that very name."
  (let ((name (expand-file-name filename)))
    (seq-find (lambda (buffer) (equal (buffer-file-name buffer) name)) (buffer-list))))

(defun find-buffer-visiting (filename &optional predicate)
  "Return a buffer that visits FILENAME under any name and satisfies PREDICATE."
  (let ((truename (file-truename filename)))
    (seq-find (lambda (buffer)
                (and (buffer-file-name buffer)
                     (equal (file-truename (buffer-file-name buffer)) truename)
                     (or (null predicate) (funcall predicate buffer))))
              (buffer-list))))

(defun create-file-buffer (filename)
  "Return a new buffer named after FILENAME."
  (let ((name (file-name-nondirectory (directory-file-name filename))))
    (generate-new-buffer (if (string-prefix-p " " name) (concat "|" name) name))))

(defun file--note-identity ()
  "Record which file, and in which directory, the buffer visits."
  (setq buffer-file-truename (abbreviate-file-name (file-truename buffer-file-name))
        buffer-file-number (file-attribute-file-identifier (file-attributes buffer-file-name))
        default-directory (file-name-directory buffer-file-name)))

(defun after-find-file (&optional _error _warn _noauto _after-revert nomodes)
  "Finish visiting a file: choose its major mode and run `find-file-hook', unless NOMODES."
  (setq buffer-read-only (and (file-exists-p buffer-file-name) (not (file-writable-p buffer-file-name))))
  (unless nomodes
    (normal-mode t)
    (run-hooks 'find-file-hook)))

(defun find-file--visit (name rawfile)
  "Return a new buffer that visits the file NAME, undecoded if RAWFILE."
  (with-current-buffer (create-file-buffer name)
    (when rawfile
      (set-buffer-multibyte nil)
      (setq find-file-literally t))
    (condition-case failure
        (funcall (if rawfile #'insert-file-contents-literally #'insert-file-contents) name t)
      (file-missing (run-hook-with-args-until-success 'find-file-not-found-functions))
      (file-error (kill-buffer) (signal (car failure) (cdr failure))))
    (file--note-identity)
    (after-find-file nil nil nil nil rawfile)
    (current-buffer)))

(defun find-file-noselect (filename &optional nowarn rawfile wildcards)
  "Return a buffer that visits FILENAME, or with WILDCARDS a list for the files that it matches."
  (let* ((name (expand-file-name filename))
         (matches (and wildcards (string-match-p "[[*?]" name) (file-expand-wildcards name t)))
         (buffer (or (get-file-buffer name) (and find-file-existing-other-name (find-buffer-visiting name)))))
    (cond (matches (mapcar (lambda (file) (find-file-noselect file nowarn rawfile)) matches))
          ((file-directory-p name) (error "%s is a directory" name))
          ((null buffer) (find-file--visit (if find-file-visit-truename (file-truename name) name) rawfile))
          (t (when (and (not nowarn) (not (verify-visited-file-modtime buffer)) (file-exists-p name)
                        (yes-or-no-p (format "File %s changed on disk.  Reread from disk? "
                                             (file-name-nondirectory name))))
               (with-current-buffer buffer (revert-buffer t t)))
             buffer))))

(defun find-file (filename &optional wildcards)
  "Visit FILENAME in the selected window; see `find-file-noselect' for WILDCARDS."
  (interactive "FFind file: \np")
  (let ((found (find-file-noselect filename nil nil wildcards)))
    (if (listp found) (mapcar #'pop-to-buffer-same-window (nreverse found)) (pop-to-buffer-same-window found))))

(defun find-file-other-window (filename &optional _wildcards)
  "Visit FILENAME in another window."
  (interactive "FFind file in other window: ")
  (switch-to-buffer-other-window (find-file-noselect filename)))

(defun find-file-literally (filename)
  "Visit FILENAME as bytes, in Fundamental mode."
  (interactive "FFind file literally: ")
  (switch-to-buffer (find-file-noselect filename nil t)))

(defun find-file-read-only (filename &optional _wildcards)
  "Visit FILENAME without allowing changes."
  (interactive "fFind file read-only: ")
  (prog1 (find-file filename) (setq buffer-read-only t)))

(defun set-visited-file-name (filename &optional _no-query along-with-file)
  "Make the buffer visit FILENAME, or no file; it counts as modified unless ALONG-WITH-FILE."
  (interactive "FSet visited file name: ")
  (setq buffer-file-name (and (not (member filename '(nil ""))) (expand-file-name filename))
        buffer-file-truename nil)
  (when buffer-file-name
    (rename-buffer (file-name-nondirectory buffer-file-name) t)
    (file--note-identity)
    (unless along-with-file
      (clear-visited-file-modtime)
      (set-buffer-modified-p t))
    (set-auto-mode t))
  (run-hooks 'after-set-visited-file-name-hook))

(defun clear-visited-file-modtime ()
  "Forget when the visited file was last changed."
  (set-visited-file-modtime 0))

(defun basic-save-buffer (&optional _called-interactively)
  "Write the buffer to its file if it is modified, with the hooks for saving."
  (interactive)
  (with-current-buffer (or (buffer-base-buffer) (current-buffer))
    (when (or (buffer-modified-p) (and buffer-file-name (not (file-exists-p buffer-file-name))))
      (save-restriction
        (widen)
        (when (and (memq require-final-newline '(t visit-save)) (not find-file-literally)
                   (not (memq (char-before (point-max)) '(nil ?\n))))
          (save-excursion (goto-char (point-max)) (insert ?\n)))
        (with-demoted-errors "Before-save hook error: %S" (run-hooks 'before-save-hook))
        (unless (run-hook-with-args-until-success 'write-contents-functions)
          (unless buffer-file-name
            (set-visited-file-name (read-file-name "File to save in: ")))
          (unless (run-hook-with-args-until-success 'write-file-functions)
            (write-region nil nil buffer-file-name nil t))))
      (run-hooks 'after-save-hook))))

(defun save-buffer (&optional _arg)
  "Write the buffer to its file if it is modified."
  (interactive "p")
  (basic-save-buffer))

(defun save-some-buffers (&optional arg pred)
  "Save the modified buffers with files that satisfy PRED; ask about each unless ARG."
  (interactive "P")
  (dolist (buffer (buffer-list))
    (with-current-buffer buffer
      (when (and buffer-file-name (buffer-modified-p) (or (not (functionp pred)) (funcall pred))
                 (or arg (y-or-n-p (format "Save file %s? " buffer-file-name))))
        (save-buffer)))))

(defun write-file (filename &optional confirm)
  "Save the buffer as FILENAME, and visit that; with CONFIRM, ask before replacing it."
  (interactive "FWrite file: \np")
  (let ((name (if (directory-name-p filename)
                  (concat filename (file-name-nondirectory (or buffer-file-name (buffer-name))))
                filename)))
    (when (and confirm (file-exists-p name) (not (y-or-n-p (format-message "File `%s' exists; overwrite? " name))))
      (user-error "Canceled"))
    (set-visited-file-name name)
    (save-buffer)))

(defun not-modified (&optional arg)
  "Mark the buffer as unmodified, or as modified if ARG."
  (interactive "P")
  (set-buffer-modified-p arg))

(defvar revert-buffer-function #'revert-buffer--default "What `revert-buffer' calls.")

(defun revert-buffer--default (_ignore-auto noconfirm &optional preserve-modes)
  "Replace the text with that of the visited file; ask first unless NOCONFIRM."
  (unless buffer-file-name
    (error "Buffer does not seem to be associated with any file"))
  (when (or noconfirm (yes-or-no-p (format "Revert buffer from file %s? " buffer-file-name)))
    (run-hooks 'before-revert-hook)
    (widen)
    (let ((inhibit-read-only t))
      (insert-file-contents buffer-file-name t nil nil t))
    (after-find-file nil nil nil nil preserve-modes)
    (run-hooks 'after-revert-hook)
    t))

(defun revert-buffer (&optional ignore-auto noconfirm preserve-modes)
  "Bring the buffer up to date with its source, through `revert-buffer-function'."
  (interactive (list (not current-prefix-arg)))
  (let ((revert-buffer-in-progress-p t))
    (if (memq revert-buffer-function (list nil #'revert-buffer--default))
        (revert-buffer--default ignore-auto noconfirm preserve-modes)
      (funcall revert-buffer-function ignore-auto noconfirm))))

;;;; Locks

(defun make-lock-file-name (filename)
  "Return the name of the link that locks FILENAME."
  (expand-file-name (concat ".#" (file-name-nondirectory filename)) (file-name-directory filename)))

(defun file-lock--signature ()
  "Return what this process writes in a lock."
  (format "%s@%s.%d" (user-login-name) (system-name) (emacs-pid)))

(defun file-locked-p (filename)
  "Return t if this process has locked FILENAME, or the user who has, or nil."
  (let ((owner (file-symlink-p (make-lock-file-name filename))))
    (and owner (or (equal owner (file-lock--signature)) (car (split-string owner "@"))))))

(defun lock-file (file)
  "Lock FILE, unless it is locked already."
  (when (and create-lockfiles (not (file-locked-p file)))
    (ignore-error file-error (make-symbolic-link (file-lock--signature) (make-lock-file-name file)))))

(defun unlock-file (file)
  "Remove this process's lock on FILE."
  (when (eq (file-locked-p file) t)
    (delete-file (make-lock-file-name file))))

(defun lock-buffer (&optional file)
  "Lock FILE, by default the visited one, if the buffer is modified."
  (when (and (or file buffer-file-name) (buffer-modified-p))
    (lock-file (or file buffer-file-name))))

(defun unlock-buffer ()
  "Remove this process's lock on the visited file."
  (when buffer-file-name
    (unlock-file buffer-file-name)))
