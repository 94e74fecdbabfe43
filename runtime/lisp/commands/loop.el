;;; loop.el --- The command loop, fed by keyboard macros  -*- lexical-binding: t -*-

;; Batch mode has no keyboard.  Events come from `unread-command-events' and from the running macro.

(defvar unread-command-events nil "Events to read before any other input.")
(defvar executing-kbd-macro nil "The keyboard macro that is running.")
(defvar executing-kbd-macro-index 0 "How many events of the running macro have been read.")
(defvar defining-kbd-macro nil "Non-nil while a keyboard macro is being recorded.")
(defvar last-kbd-macro nil "The keyboard macro that was defined last.")
(defvar kbd-macro-termination-hook nil "Hook run when a keyboard macro ends.")
(defvar last-command-event nil "The last event of the keys that ran this command.")
(defvar last-input-event nil "The last event read.")
(defvar last-nonmenu-event nil "The last event read that did not come from a menu.")
(defvar last-event-frame nil "The frame of the last event.")
(defvar num-input-keys 0 "How many key sequences have been read.")
(defvar num-nonmacro-input-events 0 "How many events have come from the keyboard.")
(defvar pre-command-hook nil "Hook run before each command.")
(defvar post-command-hook nil "Hook run after each command.")
(defvar throw-on-input nil "The tag to throw to when input arrives.")
(defvar input-method-function #'list "Turns a typed character into events.")
(defvar echo-keystrokes 1 "How long to wait before showing an unfinished key.")
(defvar help-char ?\C-h "The character that asks for help.")
(defvar help-event-list '(help f1 ??) "Other events that ask for help.")
(defvar help-form nil "A form that gives help while a character is being read.")
(defvar prefix-help-command nil "The command that gives help after a prefix key.")

(el2js--define-variables
 unread-input-method-events unread-post-input-method-events while-no-input-ignore-events command-error-function
 current-minibuffer-command delayed-warnings-list deferred-action-list deferred-action-function
 overriding-local-map-menu-flag (extra-keyboard-modifiers 0) where-is-preferred-modifier command-debug-status)

(defvar command-loop--keys nil "The events of the last key sequence, the latest first.")
(defvar command-loop--depth 0)
(defvar command-loop--recorded nil "The events of the macro that is being defined, the latest first.")
(defvar command-loop--kept nil "Those of them whose commands have ended.")

(defun command-loop--macro-event-p ()
  "Return t if the running macro has events left."
  (and (arrayp executing-kbd-macro) (< executing-kbd-macro-index (length executing-kbd-macro))))

(defun command-loop--bare-event (item)
  "Return the event in ITEM, a member of `unread-command-events'."
  (if (memq (car-safe item) '(t no-record)) (cdr item) item))

(defun command-loop--next-event ()
  "Return the next event, or nil if there is none."
  (let ((event (cond (unread-command-events
                      (when (and defining-kbd-macro (not (eq (car-safe (car unread-command-events)) 'no-record)))
                        (push (command-loop--bare-event (car unread-command-events)) command-loop--recorded))
                      (command-loop--bare-event (pop unread-command-events)))
                     ((command-loop--macro-event-p)
                      (setq executing-kbd-macro-index (1+ executing-kbd-macro-index))
                      (car (listify-key-sequence (substring executing-kbd-macro (1- executing-kbd-macro-index)
                                                            executing-kbd-macro-index)))))))
    (when event
      (push event command-loop--keys)
      (setq last-nonmenu-event event last-input-event event))))

(defun input-pending-p (&optional check-timers)
  "Return t if an event is waiting to be read; with CHECK-TIMERS, first run those that are due."
  (when (and check-timers timer--runner)
    (funcall timer--runner))
  (and unread-command-events t))

(defun current-input-mode ()
  "Return (INTERRUPT FLOW META QUIT), as for a terminal that nobody has set up."
  (list t nil t ?\C-g))

(defun discard-input ()
  "Forget the events that are waiting."
  (setq unread-command-events nil))

(defun read-event (&optional _prompt _inherit-input-method seconds)
  "Return the next event.  If there is none, wait SECONDS and return nil, or signal."
  (let ((deadline (and seconds (+ (float-time) seconds))) (event nil))
    ;; A timer may supply the event.
    (while (and (not (setq event (command-loop--next-event)))
                (let ((pause (and timer--runner (funcall timer--runner)))
                      (left (and deadline (- deadline (float-time)))))
                  (cond (unread-command-events)
                        ((not left) (error "There is no keyboard to read from"))
                        ((> left 0) (sleep-for (min left (or pause left))) t)))))
    event))

(defconst command-loop--ascii-events
  '((return . ?\r) (tab . ?\t) (escape . ?\e) (backspace . ?\d) (linefeed . ?\n) (delete . deletechar)))

(defun read-char (&optional prompt inherit-input-method seconds)
  "Like `read-event' with PROMPT, INHERIT-INPUT-METHOD and SECONDS, for a character."
  (let* ((event (read-event prompt inherit-input-method seconds))
         (character (alist-get event command-loop--ascii-events event)))
    (when (and event (not (integerp character)))
      (push event unread-command-events)
      (error "Non-character input-event"))
    character))

(defun read-char-exclusive (&optional prompt inherit-input-method seconds)
  "Like `read-char' with PROMPT, INHERIT-INPUT-METHOD and SECONDS, but skip other events."
  (let ((event t))
    (while (and event (not (integerp event)))
      (setq event (read-event prompt inherit-input-method seconds)))
    event))

(defun read-key (&optional prompt _disable-fallbacks)
  "Return the next event; see `read-event' for PROMPT."
  (read-event prompt))

(defun command-loop--fallback (event)
  "Return what stands in for EVENT when that has no binding."
  (let ((translation (lookup-key local-function-key-map (vector event))))
    (cond ((and (vectorp translation) (= (length translation) 1)) (aref translation 0))
          ((cdr (assq event command-loop--ascii-events)))
          ((memq 'shift (event-modifiers event))
           (event-convert-list (append (remq 'shift (event-modifiers event)) (list (event-basic-type event))))))))

(defun read-key-sequence-vector (prompt &optional continue-echo _keep-case _switch-frame _command-loop)
  "Read events up to a complete key, and return them; see `read-event' for PROMPT."
  (let ((keys []) (binding (current-global-map)))
    (unless continue-echo
      (setq command-loop--keys nil))
    (while (keymapp binding)
      (let* ((event (read-event prompt))
             (fallback (and (not (key-binding (vconcat keys (list event)) t t)) (command-loop--fallback event))))
        (when (and fallback (key-binding (vconcat keys (list fallback)) t t))
          (setq event (setcar command-loop--keys fallback)))
        (setq keys (vconcat keys (list event))
              binding (key-binding keys t t))))
    (setq num-input-keys (1+ num-input-keys))
    keys))

(defun command-loop--compact (keys)
  "Return the vector KEYS as a string if they are all ASCII."
  (if (seq-every-p (lambda (event) (and (integerp event) (< event 128))) keys) (concat keys) keys))

(defun read-key-sequence (prompt &optional continue-echo _keep-case _switch-frame _command-loop)
  "Like `read-key-sequence-vector' with PROMPT and CONTINUE-ECHO, but a string where possible."
  (command-loop--compact (read-key-sequence-vector prompt continue-echo)))

(defun this-command-keys-vector ()
  "Return the events that ran this command."
  (vconcat (reverse command-loop--keys)))

(defun this-command-keys ()
  "Return the keys that ran this command."
  (command-loop--compact (this-command-keys-vector)))

(defalias 'this-single-command-keys #'this-command-keys-vector)
(defalias 'this-single-command-raw-keys #'this-command-keys-vector)
(defun recent-keys (&optional _include-cmds) "Return the events of the last key." (this-command-keys-vector))

(defun clear-this-command-keys (&optional _keep-record)
  "Forget this command's keys."
  (setq command-loop--keys nil))

(defun set--this-command-keys (keys)
  "Make KEYS the ones that ran this command."
  (setq command-loop--keys (nreverse (listify-key-sequence keys)))
  nil)

(defun command-loop--run-hook (hook)
  "Run HOOK; a function that signals is reported and removed."
  (run-hook-wrapped hook (lambda (function)
                           (condition-case failure (funcall function)
                             (error (message "Error in %s (%S): %S" hook function failure)
                                    (remove-hook hook function)
                                    (remove-hook hook function t)))
                           nil)))

(defun command-loop--step ()
  "Read one key and run its command."
  (let ((keys (read-key-sequence-vector nil)))
    (setq last-command-event (aref keys (1- (length keys)))
          this-original-command (key-binding keys t t)
          this-command (key-binding keys t)
          real-this-command this-command))
  (command-loop--run-hook 'pre-command-hook)
  (undo-boundary)
  (if this-command (command-execute this-command) (setq prefix-arg nil) (undefined))
  (setq last-prefix-arg current-prefix-arg)
  (command-loop--run-hook 'post-command-hook)
  (setq last-command this-command real-last-command real-this-command last-repeatable-command real-this-command)
  (unless prefix-arg
    (setq command-loop--kept command-loop--recorded))
  (when (and deactivate-mark mark-active)
    (deactivate-mark)))

(defun command-loop--run ()
  "Run commands until the events run out."
  (while (progn (set-buffer (window-buffer))
                (setq deactivate-mark nil this-command nil real-this-command nil this-original-command nil)
                (or unread-command-events (command-loop--macro-event-p)))
    (command-loop--step)))

(defconst command-loop--basic-commands
  (list #'self-insert-command #'newline #'forward-char #'backward-char #'delete-char #'delete-backward-char
        #'move-beginning-of-line #'move-end-of-line #'next-line #'previous-line #'forward-word #'backward-word
        #'kill-line #'kill-region #'kill-word #'backward-kill-word #'kill-ring-save #'yank #'undo #'set-mark-command
        #'beginning-of-buffer #'end-of-buffer #'indent-for-tab-command #'universal-argument #'digit-argument
        #'negative-argument #'keyboard-quit #'execute-extended-command #'minibuffer--edit)
  "What a program that runs macros keeps, since the global keymap links no command.")

(defun execute-kbd-macro (macro &optional count loopfunc)
  "Run the keys of MACRO, COUNT times or until LOOPFUNC returns nil; zero means until an error."
  (ignore command-loop--basic-commands)
  (let ((keys (indirect-function macro))
        (left (prefix-numeric-value count))
        (real-this-command real-this-command))
    (unless (or (stringp keys) (vectorp keys))
      (error "Keyboard macros must be strings or vectors"))
    (unwind-protect
        (while (and (or (null loopfunc) (funcall loopfunc))
                    (let ((executing-kbd-macro keys) (executing-kbd-macro-index 0))
                      (setq prefix-arg nil)
                      (command-loop--run)
                      (and (> (length keys) 0) (/= (setq left (1- left)) 0)))))
      (setq command-loop--keys nil)
      (run-hooks 'kbd-macro-termination-hook))))

(defun call-last-kbd-macro (&optional prefix loopfunc)
  "Run `last-kbd-macro'; see `execute-kbd-macro' for PREFIX and LOOPFUNC."
  (interactive "p")
  (execute-kbd-macro (or last-kbd-macro (error "No kbd macro has been defined")) prefix loopfunc))

(defun recursion-depth () "Return how many recursive edits are under way." command-loop--depth)

(defun recursive-edit ()
  "Run commands until one throws to `exit' or the events run out."
  (interactive)
  (let* ((command-loop--depth (1+ command-loop--depth))
         (outcome (save-current-buffer (catch 'exit (command-loop--run)))))
    (cond ((eq outcome t) (signal 'quit nil))
          ((stringp outcome) (error "%s" outcome))
          ((functionp outcome) (funcall outcome)))))

(defun command-loop--exit (outcome)
  "End the innermost recursive edit with OUTCOME."
  (if (> command-loop--depth 0) (throw 'exit outcome) (user-error "No recursive edit is in progress")))

(defun exit-recursive-edit () "End the innermost recursive edit." (interactive) (command-loop--exit nil))

(defun abort-recursive-edit ()
  "End the innermost recursive edit, and quit."
  (interactive)
  (command-loop--exit t))

(defun top-level () "Leave every recursive edit." (interactive) (throw 'top-level nil))

(defun set-transient-map (map &optional keep-pred on-exit _message _timeout)
  "Let MAP outrank other keymaps for the next key, or while KEEP-PRED allows; then call ON-EXIT.
Return a function that ends this."
  (let ((check (make-symbol "clear-transient-map"))
        (entry (make-composed-keymap map)))
    (setq overriding-terminal-local-map (make-composed-keymap (cons entry (cdr overriding-terminal-local-map))))
    (let ((exit (lambda ()
                  (let ((others (remq entry (cdr overriding-terminal-local-map))))
                    (setq overriding-terminal-local-map (and others (make-composed-keymap others))))
                  (remove-hook 'pre-command-hook check)
                  (when on-exit (funcall on-exit)))))
      (fset check (lambda ()
                    (unless (if (eq keep-pred t)
                                (and this-command (eq this-command (lookup-key map (this-command-keys-vector))))
                              (and keep-pred (funcall keep-pred)))
                      (funcall exit))))
      (add-hook 'pre-command-hook check)
      exit)))

(defmacro with-local-quit (&rest body)
  "Run BODY, allowing it to quit; return nil if it does."
  (declare (indent 0))
  `(condition-case nil (let ((inhibit-quit nil)) ,@body)
     (quit (setq quit-flag t) nil)))

(defmacro while-no-input (&rest body)
  "Run BODY and return its value, or t if input is waiting."
  (declare (indent 0))
  `(or (input-pending-p) (with-local-quit ,@body)))

(defmacro track-mouse (&rest body)
  "Run BODY with mouse motion reported."
  (declare (indent 0))
  `(let ((track-mouse t)) ,@body))

;;;; Events with positions

(defun mouse-movement-p (object)
  "Return t if OBJECT is a mouse motion event."
  (eq (car-safe object) 'mouse-movement))

(defun mouse-event-p (object)
  "Return non-nil if OBJECT is a mouse click or motion event."
  (and (eventp object) (memq (event-basic-type object) '(mouse-1 mouse-2 mouse-3 mouse-movement))))

(defun event-start (event)
  "Return the position at which EVENT began; for a key, that of point."
  (or (and (consp event) (nth 1 event)) (list (selected-window) (point) '(0 . 0) 0)))

(defun event-end (event)
  "Return the position at which EVENT ended."
  (if (and (consp event) (consp (nth 2 event))) (nth 2 event) (event-start event)))

(defun event-click-count (event)
  "Return how many clicks in a row EVENT ends."
  (if (and (consp event) (integerp (nth 2 event))) (nth 2 event) 1))

(defun posnp (obj)
  "Return t if OBJ is the position of an event."
  (and (windowp (car-safe obj)) (consp (nth 2 obj))))

(defun posn-window (position) "Return the window of POSITION." (nth 0 position))
(defun posn-x-y (position) "Return the coordinates of POSITION." (nth 2 position))
(defun posn-timestamp (position) "Return the time of POSITION." (nth 3 position))
(defun posn-string (position) "Return (STRING . INDEX) if POSITION is on a string." (nth 4 position))

(defun posn-area (position)
  "Return the part of the window that POSITION is in, or nil for its text."
  (let ((area (if (consp (nth 1 position)) (car (nth 1 position)) (nth 1 position))))
    (and (symbolp area) area)))

(defun posn-point (position)
  "Return the buffer position of POSITION."
  (or (nth 5 position) (car-safe (nth 1 position)) (and (integerp (nth 1 position)) (nth 1 position))))

(defun posn-set-point (position)
  "Select the window of POSITION and move there."
  (select-window (posn-window position))
  (when (numberp (posn-point position))
    (goto-char (posn-point position))))
