;;; fixtures.el --- Buffers, files, commands and strings for tests  -*- lexical-binding: t -*-

;;; Buffers

(defvar ert--test-buffers nil "The test buffers that failed tests have left for inspection.")

(defun ert--in-test-buffer (name body)
  "Call BODY in a new buffer whose name includes NAME, and kill that unless BODY fails."
  (let* ((test (ert-running-test))
         (buffer (generate-new-buffer (format "*Test buffer (%s)%s*"
                                              (or (and test (ert-test-name test)) "<anonymous test>")
                                              (if name (format ": %s" name) "")))))
    (push buffer ert--test-buffers)
    (prog1 (with-current-buffer buffer (funcall body))
      (setq ert--test-buffers (delq buffer ert--test-buffers))
      (kill-buffer buffer))))

(defmacro ert-with-test-buffer (options &rest body)
  "Run BODY in a new buffer, which is kept if BODY fails.  OPTIONS may give a `:name'."
  (declare (indent 1))
  `(ert--in-test-buffer ,(plist-get options :name) (lambda () nil ,@body)))

(defmacro ert-with-test-buffer-selected (options &rest body)
  "Like `ert-with-test-buffer' with OPTIONS and BODY, but show the buffer in the selected window."
  (declare (indent 1))
  `(ert-with-test-buffer ,options
     (save-window-excursion (set-window-buffer nil (current-buffer)) ,@body)))

(defun ert-kill-all-test-buffers ()
  "Kill the test buffers that failed tests have left."
  (while ert--test-buffers
    (kill-buffer (pop ert--test-buffers))))

(defun ert-call-with-buffer-renamed (name body)
  "Call BODY with any buffer called NAME out of the way.  Kill the one that BODY makes in its place."
  (let ((original (get-buffer name)))
    (when original
      (with-current-buffer original (rename-buffer (format "%s orig buffer" name) t)))
    (unwind-protect
        (funcall body)
      (when (get-buffer name)
        (kill-buffer name))
      (when (buffer-live-p original)
        (with-current-buffer original (rename-buffer name))))))

(defmacro ert-with-buffer-renamed (spec &rest body)
  "Run BODY as `ert-call-with-buffer-renamed' does.  SPEC is (NAME)."
  (declare (indent 1))
  `(ert-call-with-buffer-renamed ,(car spec) (lambda () nil ,@body)))

(defun ert-buffer-string-reindented (&optional buffer)
  "Return the text of BUFFER as it would be after indenting it all."
  (with-current-buffer (or buffer (current-buffer))
    (let ((mode major-mode) (text (buffer-string)))
      (with-temp-buffer
        (insert text)
        (funcall mode)
        (let ((inhibit-read-only t))
          (indent-region (point-min) (point-max)))
        (buffer-string)))))

;;; Commands and messages

(defun ert-simulate-command (call)
  "Apply the command in CALL, (COMMAND ARGUMENTS...), with the hooks and variables of the command loop."
  (setq deactivate-mark nil
        this-original-command (car call)
        this-command (or (command-remapping (car call)) (car call)))
  (run-hooks 'pre-command-hook)
  (prog1 (apply this-command (cdr call))
    (run-hooks 'post-command-hook)
    (setq real-last-command (car call) last-command this-command)
    (when (and deactivate-mark transient-mark-mode)
      (deactivate-mark))))

(defmacro ert-simulate-keys (keys &rest body)
  "Run BODY with KEYS as the pending input."
  (declare (indent 1))
  `(let ((unread-command-events (append ,keys '(?\C-g))) (executing-kbd-macro t))
     ,@body))

(defun ert--capturing-messages (collect body)
  "Call BODY, passing the text of each message meanwhile to COLLECT."
  (let ((spy (lambda (text) (when text (funcall collect text)) text)))
    (advice-add 'message :filter-return spy)
    (unwind-protect (funcall body)
      (advice-remove 'message spy))))

(defmacro ert-with-message-capture (variable &rest body)
  "Run BODY with VARIABLE bound to a string that gains a line for each message."
  (declare (indent 1))
  (let ((text (make-symbol "text")))
    `(let ((,variable ""))
       (ert--capturing-messages (lambda (,text) (setq ,variable (concat ,variable ,text "\n")))
                                (lambda () nil ,@body)))))

;;; Strings

(defun ert-filter-string (string &rest filters)
  "Return STRING without the matches of FILTERS, each a regexp or (REGEXP GROUP)."
  (dolist (filter filters string)
    (pcase-let ((`(,regexp ,group) (ensure-list filter)))
      (setq string (replace-regexp-in-string regexp "" string t t group)))))

(defun ert-propertized-string (&rest parts)
  "Concatenate the strings among PARTS, each with the last plist before it as its properties."
  (let (properties)
    (mapconcat (lambda (part)
                 (if (stringp part)
                     (apply #'propertize (substring-no-properties part) properties)
                   (setq properties part)
                   ""))
               parts "")))

;;; Files

(defvar ert-resource-directory-format "%s-resources/" "Makes a resource folder's name from a test file's.")
(defvar ert-resource-directory-trim-left-regexp "" "What to drop from the start of a test file's name.")
(defvar ert-resource-directory-trim-right-regexp "\\(-tests?\\)?\\.el"
  "What to drop from the end of a test file's name.")

(defun ert--resource-directory (test-file)
  "Return the folder that has the data for TEST-FILE."
  (let ((shared (expand-file-name "resources/" (file-name-directory test-file))))
    (if (file-directory-p shared)
        shared
      (expand-file-name (format ert-resource-directory-format
                                (string-trim test-file ert-resource-directory-trim-left-regexp
                                             ert-resource-directory-trim-right-regexp))))))

(defmacro ert-resource-directory ()
  "Return the folder that has the data for the test file in which this appears."
  `(ert--resource-directory ,(or (macroexp-file-name) 'buffer-file-name)))

(defmacro ert-resource-file (name)
  "Return the file NAME in the folder that `ert-resource-directory' gives."
  `(expand-file-name ,name (ert-resource-directory)))

(defmacro ert-with-temp-file (variable &rest body)
  "Run BODY with VARIABLE bound to the name of a new file, which is deleted afterwards.
BODY may start with the options `:prefix', `:suffix', `:text', `:directory', `:buffer' and `:coding'."
  (declare (indent 1))
  (let ((file (make-symbol "file")) options)
    (while (keywordp (car body))
      (setq options (plist-put options (pop body) (pop body))))
    (map-let (:prefix :suffix :text :directory :buffer :coding) options
      `(let* ((,file (let ((coding-system-for-write ,coding))
                       (make-temp-file ,(or prefix "emacs-test-") ,directory ,suffix ,text)))
              (,variable ,(if directory `(file-name-as-directory ,file) file))
              ,@(and buffer `((,buffer (find-file-noselect ,file t t)))))
         (unwind-protect (progn ,@body)
           ,@(and buffer `((kill-buffer ,buffer)))
           (ignore-errors ,(if directory `(delete-directory ,file t) `(delete-file ,file))))))))

(defmacro ert-with-temp-directory (variable &rest body)
  "Like `ert-with-temp-file' with VARIABLE and BODY, for a new folder."
  (declare (indent 1))
  `(ert-with-temp-file ,variable :directory t ,@body))
