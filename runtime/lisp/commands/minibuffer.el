;;; minibuffer.el --- Asking the user  -*- lexical-binding: t -*-

;; An answer is a line of standard input, or what a running keyboard macro types.

(el2js--define-variables
 minibuffer-history (minibuffer-history-variable minibuffer-history) minibuffer-history-position
 file-name-history buffer-name-history read-expression-history extended-command-history regexp-history
 read-number-history shell-command-history (history-length 100) (history-add-new-input t)
 history-delete-duplicates minibuffer-default minibuffer-setup-hook minibuffer-exit-hook minibuffer-help-form
 minibuffer-completion-table minibuffer-completion-predicate minibuffer-completion-confirm
 minibuffer-completing-file-name minibuffer-allow-text-properties enable-recursive-minibuffers
 (minibuffer-prompt-properties (read-only t face minibuffer-prompt)) (minibuffer-message-timeout 2)
 (minibuffer-default-prompt-format " (default %s)") inhibit-interaction use-short-answers read-hide-char
 read-buffer-function read-buffer-completion-ignore-case read-file-name-function
 read-file-name-completion-ignore-case (insert-default-directory t) completion-at-point-functions
 completion-extra-properties minibuffer--prompts)

(define-error 'inhibited-interaction "User interaction while inhibited")

(defvar minibuffer-local-map
  (list 'keymap (cons ?\r #'exit-minibuffer) (cons ?\n #'exit-minibuffer) (cons ?\C-g 'abort-recursive-edit))
  "The keys of the minibuffer.")
(defvar minibuffer-local-ns-map (make-composed-keymap nil minibuffer-local-map))
(defvar minibuffer-local-completion-map (make-composed-keymap nil minibuffer-local-map))
(defvar minibuffer-local-must-match-map (make-composed-keymap nil minibuffer-local-completion-map))
(defvar minibuffer-local-filename-completion-map (make-sparse-keymap))
(defvar read-expression-map (make-composed-keymap nil minibuffer-local-map))

(defun add-to-history (history-var newelt &optional maxelt keep-all)
  "Put NEWELT first in the list HISTORY-VAR, keep at most MAXELT items and return them.
Unless KEEP-ALL, an empty string or a repeat of the first item is left out."
  (let ((items (symbol-value history-var))
        (limit (or maxelt (get history-var 'history-length) history-length)))
    (when (and (listp items) (or keep-all (not (member newelt (list "" (car items))))))
      (setq items (cons newelt (if history-delete-duplicates (delete newelt items) items)))
      (set history-var (if (integerp limit) (ntake limit items) items)))))

(defun minibuffer-depth () "Return how many minibuffers are active." (length minibuffer--prompts))
(defun minibuffer-prompt () "Return the prompt of the active minibuffer." (car minibuffer--prompts))

(defun active-minibuffer-window ()
  "Return the minibuffer's window if it is active."
  (and minibuffer--prompts (minibuffer-window)))

(defun minibuffer-window-active-p (window)
  "Return t if WINDOW is the active minibuffer's."
  (and window (eq window (active-minibuffer-window))))

(defun minibuffer-selected-window ()
  "Return the window that the minibuffer was entered from."
  (and minibuffer--prompts (get-mru-window)))

(defun minibufferp (&optional buffer live)
  "Return t if BUFFER is a minibuffer, and with LIVE an active one."
  (and (string-prefix-p " *Minibuf-" (buffer-name (and buffer (get-buffer buffer))))
       (or (not live) (consp minibuffer--prompts))))

(defun minibuffer-prompt-end ()
  "Return where the user's text starts in the current buffer."
  (if (minibufferp) (min (1+ (length (minibuffer-prompt))) (point-max)) (point-min)))

(defun minibuffer-contents ()
  "Return the user's text."
  (buffer-substring (minibuffer-prompt-end) (point-max)))

(defun minibuffer-contents-no-properties ()
  "Return the user's plain text."
  (substring-no-properties (minibuffer-contents)))

(defun delete-minibuffer-contents ()
  "Delete the user's text."
  (delete-region (minibuffer-prompt-end) (point-max)))

(defun exit-minibuffer () "Accept the minibuffer's text." (interactive) (throw 'exit nil))

(defun minibuffer-message (message &rest args)
  "Show MESSAGE, formatted with ARGS."
  (apply #'message (if args (cons message args) (list "%s" message)))
  nil)

(defmacro minibuffer-with-setup-hook (fun &rest body)
  "Run BODY with FUN, or (:append FUN), on `minibuffer-setup-hook'."
  (declare (indent 1))
  `(let ((minibuffer-setup-hook ,(if (eq (car-safe fun) :append)
                                     `(append minibuffer-setup-hook (list ,(cadr fun)))
                                   `(cons ,fun minibuffer-setup-hook))))
     ,@body))

(defun minibuffer--edit (prompt initial keymap)
  "Return the text that the running macro makes of INITIAL after PROMPT, with KEYMAP."
  (let ((minibuffer--prompts (cons prompt minibuffer--prompts))
        (this-command this-command)
        (current-prefix-arg current-prefix-arg)
        (command-loop--keys nil)
        (outer (window-buffer (minibuffer-window))))
    (set-window-buffer (minibuffer-window) (get-buffer-create (format " *Minibuf-%d*" (minibuffer-depth))))
    (unwind-protect
        (with-selected-window (minibuffer-window)
          (kill-all-local-variables)
          (erase-buffer)
          (insert (propertize prompt 'field t 'rear-nonsticky t 'front-sticky t) (or (car-safe initial) initial ""))
          (use-local-map (or keymap minibuffer-local-map))
          (run-hooks 'minibuffer-setup-hook)
          (unwind-protect (recursive-edit) (run-hooks 'minibuffer-exit-hook))
          (minibuffer-contents-no-properties))
      (set-window-buffer (minibuffer-window) outer))))

;; A plain quote, so that only a program that runs macros links the command loop.
(defvar minibuffer--editor 'minibuffer--edit)

(defun minibuffer--read (prompt &optional initial keymap history)
  "Return the user's answer to PROMPT; see `read-from-minibuffer' for INITIAL, KEYMAP and HISTORY."
  (cond (inhibit-interaction (signal 'inhibited-interaction nil))
        ((not executing-kbd-macro) (el2js--read-line prompt))
        (t (let ((answer (funcall minibuffer--editor prompt initial keymap))
                 (variable (or (car-safe history) history 'minibuffer-history)))
             (when (and history-add-new-input (not (eq variable t)) (boundp variable))
               (add-to-history variable answer))
             answer))))

(defun minibuffer--or-default (answer default)
  "Return ANSWER, or if it is empty DEFAULT, or the first of DEFAULT."
  (if (and default (equal answer "")) (if (consp default) (car default) default) answer))

(defun read-from-minibuffer (prompt &optional initial-contents keymap read hist default-value _inherit-input-method)
  "Return the user's answer to PROMPT; with READ, as a Lisp object, for which DEFAULT-VALUE stands in."
  (let ((answer (minibuffer--read prompt initial-contents keymap hist)))
    (if (not read)
        answer
      (let* ((text (minibuffer--or-default answer default-value))
             (result (read-from-string text)))
        (unless (string-blank-p (substring text (cdr result)))
          (error "Trailing garbage following expression"))
        (car result)))))

(defun read-string (prompt &optional initial-input history default-value _inherit-input-method)
  "Return the user's answer to PROMPT, or DEFAULT-VALUE if it is empty."
  (minibuffer--or-default (minibuffer--read prompt initial-input nil history) default-value))

(defun read-no-blanks-input (prompt &optional initial _inherit-input-method)
  "Return the user's answer to PROMPT, starting from INITIAL."
  (minibuffer--read prompt initial minibuffer-local-ns-map))

(defun read-passwd (prompt &optional _confirm default)
  "Return the user's answer to PROMPT, or DEFAULT, and keep it out of the history."
  (read-string prompt nil t default))

(defun read-shell-command (prompt &optional initial-contents hist &rest _args)
  "Return a shell command, asked for with PROMPT."
  (read-string prompt initial-contents (or hist 'shell-command-history)))

(defun read-minibuffer (prompt &optional initial-contents)
  "Return a Lisp object, asked for with PROMPT."
  (read-from-minibuffer prompt initial-contents nil t))

(defun eval-minibuffer (prompt &optional initial-contents)
  "Return the value of a form, asked for with PROMPT."
  (eval (read-minibuffer prompt initial-contents) t))

(defun format-prompt (prompt default &rest format-args)
  "Return PROMPT, formatted with FORMAT-ARGS, then a mention of DEFAULT and a colon."
  (concat (if format-args (apply #'format prompt format-args) prompt)
          (and default (not (equal default ""))
               (format minibuffer-default-prompt-format (if (consp default) (car default) default)))
          ": "))

(defun minibuffer--mention (prompt default)
  "Return PROMPT with a mention of any DEFAULT before its colon."
  (if default (format-prompt (string-trim-right prompt ":? *") default) prompt))

(defun read-number (prompt &optional default hist)
  "Return a number, asked for with PROMPT until one is given; an empty answer means DEFAULT."
  (let ((answer (read-string (minibuffer--mention prompt default) nil (or hist 'read-number-history) default)))
    (cond ((numberp answer) answer)
          ((string-match-p "\\` *[-+]?\\.?[0-9]" answer) (string-to-number answer))
          (t (message "Please enter a number.")
             (read-number prompt default hist)))))

(defun read-regexp (prompt &optional defaults history)
  "Return a regexp, asked for with PROMPT; an empty answer means the first of DEFAULTS."
  (let ((default (if (functionp defaults) (funcall defaults) defaults)))
    (read-string (if (string-match-p ": *\\'" prompt) prompt (format-prompt prompt default))
                 nil (or history 'regexp-history) default)))

(defvar completing-read-function #'completing-read-default "What `completing-read' calls.")

(defun completing-read-default (prompt collection &optional predicate require-match initial-input hist def _inherit)
  "Return the user's answer to PROMPT, or DEF.  Only the commands of the keymap complete it from COLLECTION."
  (let ((minibuffer-completion-table collection)
        (minibuffer-completion-predicate predicate)
        (minibuffer-completion-confirm (and (not (eq require-match t)) require-match))
        (minibuffer-default def)
        (keymap (if require-match minibuffer-local-must-match-map minibuffer-local-completion-map)))
    (minibuffer--or-default (minibuffer--read prompt initial-input keymap hist) def)))

(defun completing-read (prompt collection &optional predicate require-match initial-input hist def inherit)
  "Ask with PROMPT for one of COLLECTION, through `completing-read-function'."
  (funcall completing-read-function prompt collection predicate require-match initial-input hist def inherit))

(defun read-buffer (prompt &optional def require-match predicate)
  "Return the name of a buffer, asked for with PROMPT; an empty answer means DEF."
  (let ((default (if (bufferp def) (buffer-name def) def)))
    (if read-buffer-function
        (funcall read-buffer-function prompt default require-match predicate)
      (completing-read (minibuffer--mention prompt default) #'internal-complete-buffer predicate require-match nil
                       'buffer-name-history default))))

(defun internal-complete-buffer (string predicate flag)
  "Complete STRING among the buffer names that satisfy PREDICATE, as FLAG asks."
  (let ((entries (mapcar (lambda (buffer) (cons (buffer-name buffer) buffer)) (buffer-list))))
    (complete-with-action flag (if (equal string "")
                                   (seq-remove (lambda (entry) (string-prefix-p " " (car entry))) entries)
                                 entries)
                          string predicate)))

(defun read-command (prompt &optional default-value)
  "Return a symbol, asked for with PROMPT; an empty answer means DEFAULT-VALUE."
  (let ((answer (read-string prompt nil nil default-value)))
    (if (stringp answer) (intern answer) answer)))

(defalias 'read-variable #'read-command)

(defun read-file-name (prompt &optional dir default-filename mustmatch initial predicate)
  "Return a file name, asked for with PROMPT; an empty answer means DEFAULT-FILENAME."
  (if read-file-name-function
      (funcall read-file-name-function prompt dir default-filename mustmatch initial predicate)
    (let ((start (concat (and insert-default-directory (or dir default-directory)) initial)))
      (substitute-in-file-name
       (read-string prompt start 'file-name-history
                    (or default-filename (and (not initial) buffer-file-name) start))))))

(defun read-directory-name (prompt &optional dir default-dirname mustmatch initial)
  "Return a directory name, asked for with PROMPT; an empty answer means DEFAULT-DIRNAME."
  (read-file-name prompt dir (or default-dirname (concat (or dir default-directory) initial)) mustmatch initial
                  #'file-directory-p))

(defun read-char-choice (prompt chars &optional _inhibit-keyboard-quit)
  "Return one of CHARS, asked for with PROMPT until one is given."
  (let ((answer nil))
    (while (not (if chars (memq answer chars) answer))
      (setq answer (if (or executing-kbd-macro unread-command-events)
                       (read-char prompt)
                     (string-to-char (minibuffer--read prompt)))))
    answer))

(defun read-char-from-minibuffer (prompt &optional chars _history)
  "Return a character, asked for with PROMPT; one of CHARS if they are given."
  (read-char-choice prompt chars))

(defun y-or-n-p (prompt)
  "Ask the question PROMPT; return t for \"y\" and nil for \"n\"."
  (let* ((question (concat prompt (and (string-match-p "[^ ]\\'" prompt) " ") "(y or n) "))
         (ask (lambda (text) (if executing-kbd-macro (string (read-char text)) (minibuffer--read text))))
         (answer (funcall ask question)))
    (while (not (member answer '("y" "Y" "n" "N")))
      (setq answer (funcall ask (concat "Please answer y or n.  " question))))
    (equal (downcase answer) "y")))

(defun yes-or-no-p (prompt)
  "Ask the question PROMPT; return t for \"yes\" and nil for \"no\"."
  (if use-short-answers
      (y-or-n-p prompt)
    (let ((answer nil))
      (while (not (member (setq answer (downcase (minibuffer--read (concat prompt "(yes or no) ") nil nil t)))
                          '("yes" "no")))
        (message "Please answer yes or no."))
      (equal answer "yes"))))
