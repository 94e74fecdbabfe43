;;; keyboard-macros.el --- Recording keyboard macros  -*- lexical-binding: t -*-

;; The command loop collects the events in `command-loop--recorded', and keeps them as each command ends.

(defun start-kbd-macro (append &optional no-exec)
  "Start recording.  With APPEND, go on from `last-kbd-macro', which runs first unless NO-EXEC."
  (interactive "P")
  (when defining-kbd-macro
    (error "Already defining kbd macro"))
  (when (and append (not (or (stringp last-kbd-macro) (vectorp last-kbd-macro))))
    (signal 'wrong-type-argument (list 'arrayp last-kbd-macro)))
  (setq command-loop--recorded (and append (nreverse (listify-key-sequence last-kbd-macro)))
        command-loop--kept command-loop--recorded)
  (when (and append (not no-exec))
    (execute-kbd-macro last-kbd-macro))
  (message (if append "Appending to kbd macro..." "Defining kbd macro..."))
  (setq defining-kbd-macro t)
  nil)

(defun end-kbd-macro (&optional repeat loopfunc)
  "Make the recorded commands `last-kbd-macro', and run that until it has run REPEAT times.
See `execute-kbd-macro' for a REPEAT of zero and LOOPFUNC."
  (interactive "p")
  (unless defining-kbd-macro
    (error "Not defining kbd macro"))
  (setq defining-kbd-macro nil
        last-kbd-macro (command-loop--compact (vconcat (reverse command-loop--kept))))
  (message "Keyboard macro defined")
  (cond ((eq repeat 0) (execute-kbd-macro last-kbd-macro 0 loopfunc))
        ((and repeat (> repeat 1)) (execute-kbd-macro last-kbd-macro (1- repeat) loopfunc))))

(defun store-kbd-macro-event (event)
  "Add EVENT to the macro that is being recorded."
  (when defining-kbd-macro
    (push event command-loop--recorded))
  nil)

(defun cancel-kbd-macro-events ()
  "Leave this command's events out of the macro that is being recorded."
  (setq command-loop--recorded command-loop--kept)
  nil)
