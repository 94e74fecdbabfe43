;;; lists.el --- Motion over balanced expressions  -*- lexical-binding: t -*-

(defvar forward-sexp-function nil
  "If non-nil, the function that does the work of `forward-sexp'.")

(defun el2js--call-motion (interactive unit direction motion)
  "Call MOTION.  If INTERACTIVE, report a scan error as the lack of a UNIT in DIRECTION."
  (if (not interactive)
      (funcall motion)
    (condition-case nil (funcall motion)
      (scan-error (if unit
                      (user-error "No %s %s" (if (> direction 0) "next" "previous") unit)
                    (user-error "At bottom level"))))))

(defun forward-sexp-default-function (&optional arg)
  "Move forward over ARG expressions as the syntax table has them."
  (setq arg (or arg 1))
  (goto-char (or (scan-sexps (point) arg) (buffer-end arg)))
  (when (< arg 0)
    (backward-prefix-chars)))

(defun forward-sexp (&optional arg interactive)
  "Move forward over ARG expressions.  If INTERACTIVE, a failure is a user error."
  (interactive "^p\nd")
  (setq arg (or arg 1))
  (el2js--call-motion interactive "sexp" arg
                      (lambda () (funcall (or forward-sexp-function #'forward-sexp-default-function) arg))))

(defun backward-sexp (&optional arg interactive)
  "Move back over ARG expressions.  If INTERACTIVE, a failure is a user error."
  (interactive "^p\nd")
  (forward-sexp (- (or arg 1)) interactive))

(defun forward-list (&optional arg interactive)
  "Move forward over ARG lists.  If INTERACTIVE, a failure is a user error."
  (interactive "^p\nd")
  (setq arg (or arg 1))
  (el2js--call-motion interactive "group" arg
                      (lambda () (goto-char (or (scan-lists (point) arg 0) (buffer-end arg))))))

(defun backward-list (&optional arg interactive)
  "Move back over ARG lists.  If INTERACTIVE, a failure is a user error."
  (interactive "^p\nd")
  (forward-list (- (or arg 1)) interactive))

(defun down-list (&optional arg interactive)
  "Move forward into ARG levels of lists.  If INTERACTIVE, a failure is a user error."
  (interactive "^p\nd")
  (let ((step (if (and arg (< arg 0)) -1 1)))
    (el2js--call-motion interactive nil step
                        (lambda ()
                          (dotimes (_ (abs (or arg 1)))
                            (goto-char (or (scan-lists (point) step -1) (buffer-end step))))))))

(defun el2js--literal-end (state)
  "Return the end of the string or comment that point is in, where the parser's state is STATE."
  (save-excursion
    (parse-partial-sexp (point) (point-max) nil nil state 'syntax-table)
    (point)))

(defun el2js--leave-list (step)
  "Move out of the list around point, forward if STEP is 1 and backward if it is -1."
  (if (not forward-sexp-function)
      (goto-char (or (scan-lists (point) step 1) (buffer-end step)))
    (let (before)
      (condition-case failure
          (while (not (eq before (setq before (point))))
            (forward-sexp step))
        (scan-error (goto-char (nth (if (> step 0) 3 2) failure))))
      (when (= (point) before)
        (signal 'scan-error (list "Unbalanced parentheses" before before))))))

(defun up-list (&optional arg escape-strings no-syntax-crossing)
  "Move forward out of ARG levels of lists, or of strings too if ESCAPE-STRINGS.
With NO-SYNTAX-CROSSING, look for a list only inside the string or comment around point."
  (interactive "^p\nd\nd")
  (let ((step (if (and arg (< arg 0)) -1 1)))
    (dotimes (_ (abs (or arg 1)))
      (let* ((state (and (or escape-strings no-syntax-crossing) (syntax-ppss)))
             (start (nth 8 state)))
        (condition-case failure
            (save-restriction
              (when (and start no-syntax-crossing)
                (narrow-to-region start (el2js--literal-end state)))
              (el2js--leave-list step))
          (scan-error
           (cond ((and escape-strings (nth 3 state))
                  (goto-char start)
                  (when (> step 0)
                    (forward-sexp)))
                 ((and no-syntax-crossing (nth 4 state))
                  (goto-char start)
                  (when (> step 0)
                    (forward-comment 1))
                  (up-list step escape-strings no-syntax-crossing))
                 (no-syntax-crossing (user-error "At top level"))
                 (t (signal (car failure) (cdr failure))))))))))

(defun backward-up-list (&optional arg escape-strings no-syntax-crossing)
  "Like `up-list' with ARG, ESCAPE-STRINGS and NO-SYNTAX-CROSSING, but backward."
  (interactive "^p\nd\nd")
  (up-list (- (or arg 1)) escape-strings no-syntax-crossing))

(defun kill-sexp (&optional arg interactive)
  "Kill the next ARG expressions.  If INTERACTIVE, a failure is a user error."
  (interactive "p\nd")
  (kill-region (point) (progn (forward-sexp arg interactive) (point))))

(defun backward-kill-sexp (&optional arg interactive)
  "Kill the previous ARG expressions.  If INTERACTIVE, a failure is a user error."
  (interactive "p\nd")
  (kill-sexp (- (or arg 1)) interactive))

(defun check-parens ()
  "Signal a user error, with point at the culprit, if brackets or quotes are unbalanced."
  (interactive)
  (condition-case failure
      (scan-sexps (point-min) (point-max))
    (scan-error (push-mark)
                (goto-char (nth 2 failure))
                (user-error "Unmatched bracket or quote"))))
