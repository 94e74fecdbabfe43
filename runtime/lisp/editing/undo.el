;;; undo.el --- Undoing and grouping changes  -*- lexical-binding: t -*-

(defvar undo-in-progress nil "Non-nil while `undo-more' is at work.")
(defvar pending-undo-list nil "What the present run of undos has yet to undo, or t if nothing.")
(defvar undo-no-redo nil "Whether `undo' skips changes that were themselves undos.")

(defvar undo-equiv-table (make-hash-table :test 'eq :weakness t)
  "Maps the undo list after an undo to the earlier list for the same text.")

(defun undo-start (&optional _start _end)
  "Begin a run of undos at the latest change."
  (unless (listp buffer-undo-list) (user-error "No undo information in this buffer"))
  (setq pending-undo-list buffer-undo-list))

(defun undo-more (n)
  "Undo N more groups of changes in the present run."
  (when (eq pending-undo-list t) (user-error "No further undo information"))
  (let ((undo-in-progress t))
    (setq pending-undo-list (or (primitive-undo n pending-undo-list) t))
    (eq pending-undo-list t)))

(defun el2js--latest-change ()
  "Return the undo list without the boundaries at its front."
  (let ((tail buffer-undo-list))
    (while (and (consp tail) (not (car tail))) (pop tail))
    tail))

(defun undo (&optional arg)
  "Undo ARG groups of changes, going further back if the last command was an undo too."
  (interactive "*P")
  (unless (and (eq last-command 'undo) (gethash (el2js--latest-change) undo-equiv-table))
    (undo-start)
    (undo-more 1))
  (setq this-command 'undo)
  (let ((redo (gethash pending-undo-list undo-equiv-table)))
    (while (and undo-no-redo (gethash pending-undo-list undo-equiv-table))
      (setq pending-undo-list (gethash pending-undo-list undo-equiv-table) redo nil))
    (undo-more (if (numberp arg) arg 1))
    (puthash (el2js--latest-change) pending-undo-list undo-equiv-table)
    (message (if redo "Redo" "Undo"))))

(defun undo-only (&optional arg)
  "Undo ARG groups of changes, never redoing one."
  (interactive "*p")
  (let ((undo-no-redo t)) (undo arg)))

(defun undo-redo (&optional arg)
  "Take back the last ARG undos."
  (interactive "*p")
  (let ((undos (el2js--latest-change)) (undo-in-progress t))
    (or (gethash undos undo-equiv-table) (user-error "No undone changes to redo"))
    (setq buffer-undo-list (primitive-undo (or arg 1) undos))
    (setq pending-undo-list (or (gethash (el2js--latest-change) undo-equiv-table) (el2js--latest-change)))))

(defun prepare-change-group (&optional buffer)
  "Return a handle for the changes to come in BUFFER."
  (let ((buffer (if buffer (get-buffer buffer) (current-buffer))))
    `((,buffer . ,(buffer-local-value 'buffer-undo-list buffer)))))

(defun el2js--each-group-buffer (handle function)
  "Call FUNCTION in each buffer of HANDLE, with the undo list that it had."
  (pcase-dolist (`(,buffer . ,earlier) handle)
    (with-current-buffer buffer (funcall function earlier))))

(defun activate-change-group (handle)
  "Start recording the changes of the group HANDLE."
  (el2js--each-group-buffer
   handle
   (lambda (_)
     (buffer-enable-undo)
     ;; An insertion next to the last one would otherwise merge with its entry.
     (let ((start (car-safe (car buffer-undo-list))))
       (when (numberp start) (push (cons start start) buffer-undo-list))))))

(defun accept-change-group (handle)
  "Keep the changes of the group HANDLE."
  (el2js--each-group-buffer handle (lambda (earlier) (when (eq earlier t) (buffer-disable-undo)))))

(defun el2js--changes-since (earlier)
  "Return the entries, without boundaries, that the undo list has gained since it was EARLIER."
  (let ((tail buffer-undo-list) entries)
    (while (and (consp tail) (not (eq tail earlier)))
      (when (car tail) (push (car tail) entries))
      (pop tail))
    (nreverse entries)))

(defun cancel-change-group (handle)
  "Undo the changes of the group HANDLE."
  (el2js--each-group-buffer
   handle
   (lambda (earlier)
     (let ((undo-in-progress t))
       (save-excursion (without-restriction (primitive-undo 1 (el2js--changes-since earlier)))))
     (setq buffer-undo-list earlier))))

(defun undo-amalgamate-change-group (handle)
  "Make the changes of the group HANDLE a single step for undo."
  (el2js--each-group-buffer
   handle
   (lambda (earlier)
     (when (consp buffer-undo-list)
       (setq buffer-undo-list (nconc (el2js--changes-since earlier) (and (listp earlier) earlier)))))))

(defun el2js--call-in-change-group (function on-return on-exit)
  "Call FUNCTION in a change group, whose handle goes to ON-RETURN, or to ON-EXIT after a non-local exit."
  (let ((handle (prepare-change-group)) (finish on-exit))
    (activate-change-group handle)
    (unwind-protect (prog1 (funcall function) (setq finish on-return))
      (funcall finish handle))))

(defmacro atomic-change-group (&rest body)
  "Run BODY, and undo its changes to this buffer if it does not return."
  (declare (indent 0))
  `(el2js--call-in-change-group (lambda () ,@body) #'accept-change-group #'cancel-change-group))

(defun el2js--accept-as-one-change (handle)
  "Keep the changes of the group HANDLE as a single step for undo."
  (accept-change-group handle)
  (undo-amalgamate-change-group handle))

(defmacro with-undo-amalgamate (&rest body)
  "Run BODY, whose changes become a single step for undo."
  (declare (indent 0))
  `(el2js--call-in-change-group (lambda () ,@body) #'el2js--accept-as-one-change #'el2js--accept-as-one-change))

(defmacro combine-after-change-calls (&rest body)
  "Run BODY, and tell `after-change-functions' of its changes once, if that is safe."
  (declare (indent 0))
  `(unwind-protect (let ((combine-after-change-calls t)) ,@body) (combine-after-change-execute)))

(defmacro combine-change-calls (start end &rest body)
  "Run BODY, which changes only the text from START to END, as one change for the hooks and undo."
  (declare (indent 2))
  `(combine-change-calls-1 ,start ,end (lambda () ,@body)))

(defun el2js--run-change-hook (hook &rest args)
  "Run HOOK with ARGS as a change would."
  (or inhibit-modification-hooks
      (let ((inhibit-modification-hooks t)) (apply #'run-hook-with-args hook args))))

(defun combine-change-calls-1 (start end function)
  "Call FUNCTION for `combine-change-calls' on the text from START to END."
  (let ((from (+ start 0)) (to (+ end 0)) (size (buffer-size)) (earlier buffer-undo-list))
    (el2js--run-change-hook 'before-change-functions from to)
    (prog1 (let ((before-change-functions (and (memq 'syntax-ppss-flush-cache before-change-functions)
                                               '(syntax-ppss-flush-cache)))
                 after-change-functions)
             (funcall function))
      (let ((new-end (+ to (- (buffer-size) size))))
        (unless (or (eq buffer-undo-list earlier) (eq earlier t))
          (setq buffer-undo-list
                `((apply ,(- to new-end) ,from ,new-end ,#'undo--wrap-and-run-primitive-undo
                         ,from ,new-end ,(el2js--changes-since earlier))
                  . ,earlier)))
        (el2js--run-change-hook 'after-change-functions from new-end (- to from))))))

(defun undo--wrap-and-run-primitive-undo (start end entries)
  "Undo ENTRIES as one change of the text from START to END."
  (combine-change-calls-1 start end (lambda () (primitive-undo 1 entries))))
