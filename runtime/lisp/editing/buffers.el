;;; buffers.el --- Working in buffers and with their variables  -*- lexical-binding: t -*-

(defmacro with-current-buffer (buffer-or-name &rest body)
  "Run BODY with BUFFER-OR-NAME current."
  (declare (indent 1))
  `(save-current-buffer (set-buffer ,buffer-or-name) ,@body))

(defun el2js--discard-buffer (buffer)
  "Kill BUFFER unless it is dead already."
  (when (buffer-live-p buffer) (kill-buffer buffer)))

(defmacro with-temp-buffer (&rest body)
  "Run BODY in a new buffer that is killed afterwards."
  (declare (indent 0))
  (let ((buffer (make-symbol "buffer")))
    `(save-current-buffer
       (let ((,buffer (set-buffer (generate-new-buffer " *temp*" t))))
         (unwind-protect (progn ,@body) (el2js--discard-buffer ,buffer))))))

(defmacro setq-local (&rest pairs)
  "Give each variable in PAIRS the value after it, in the current buffer only."
  (let (forms)
    (when (= (% (length pairs) 2) 1)
      (error "PAIRS must have an even number of variable/value members"))
    (while pairs
      (let ((variable (car pairs)))
        (or (symbolp variable) (error "Attempting to set a non-symbol: %s" variable))
        (setq forms (cons `(set (make-local-variable ',variable) ,(car (cdr pairs))) forms)
              pairs (cdr (cdr pairs)))))
    (if (cdr forms) (cons 'progn (nreverse forms)) (car forms))))

(defmacro defvar-local (symbol &rest value-and-documentation)
  "Define SYMBOL like `defvar', as a variable that becomes buffer-local when set."
  (declare (indent defun))
  `(progn (defvar ,symbol ,@value-and-documentation) (make-variable-buffer-local ',symbol)))

(defmacro buffer-local-set-state (&rest pairs)
  "Set PAIRS like `setq-local', and return what `buffer-local-restore-state' needs."
  (let ((rest pairs) variables)
    (while rest
      (setq variables (cons (car rest) variables) rest (cdr (cdr rest))))
    `(prog1 (mapcar #'el2js--local-state ',(nreverse variables)) (setq-local ,@pairs))))

(defun el2js--local-state (variable)
  "Return VARIABLE, whether it is local, and its value."
  (let ((bound (boundp variable)))
    (list variable (and bound (local-variable-p variable)) (and bound (symbol-value variable)))))

(defun buffer-local-restore-state (states)
  "Undo the `buffer-local-set-state' that returned STATES."
  (dolist (state states)
    (if (nth 1 state) (set (car state) (nth 2 state)) (kill-local-variable (car state)))))

(defmacro with-restriction (start end &rest body)
  "Run BODY narrowed to START and END, which `widen' respects if BODY starts with :label LABEL."
  (declare (indent 2))
  `(save-restriction
     (narrow-to-region ,start ,end)
     ,@(if (eq (car body) :label)
           `((el2js--call-with-labeled-restriction ,(nth 1 body) (lambda () ,@(nthcdr 2 body))))
         (or body '(nil)))))

(defmacro without-restriction (&rest body)
  "Run BODY widened, also past the restriction named if BODY starts with :label LABEL."
  (declare (indent 0))
  `(save-restriction
     ,@(if (eq (car body) :label)
           `((el2js--call-without-labeled-restriction ,(nth 1 body) (lambda () ,@(nthcdr 2 body))))
         (cons '(widen) body))))

(defmacro with-silent-modifications (&rest body)
  "Run BODY, whose changes run no hooks, cannot be undone and leave the buffer unmodified."
  (declare (indent 0))
  (let ((clean (make-symbol "clean")))
    `(let ((,clean (not (buffer-modified-p)))
           (inhibit-modification-hooks t)
           (inhibit-read-only t)
           (buffer-undo-list t))
       (unwind-protect (progn ,@body) (if ,clean (restore-buffer-modified-p nil))))))

(defmacro with-buffer-unmodified-if-unchanged (&rest body)
  "Run BODY, and keep the buffer unmodified if its text ends up the same."
  (declare (indent 0))
  `(el2js--call-unmodified-if-unchanged (lambda () ,@body)))

(defun el2js--call-unmodified-if-unchanged (function)
  "Call FUNCTION for `with-buffer-unmodified-if-unchanged'."
  (let* ((buffer (current-buffer))
         (contents (lambda () (with-current-buffer buffer (without-restriction (buffer-string)))))
         (before (and (not (buffer-modified-p)) (funcall contents))))
    (prog1 (funcall function)
      (when (and before (buffer-live-p buffer) (equal before (funcall contents)))
        (with-current-buffer buffer (restore-buffer-modified-p nil))))))

(defun kill-current-buffer ()
  "Kill the current buffer."
  (interactive)
  (kill-buffer))

(defun insert-into-buffer (buffer &optional start end)
  "Insert the text between START and END into BUFFER, at its point."
  (let ((source (current-buffer)))
    (set-buffer buffer)
    (unwind-protect (insert-buffer-substring source start end) (set-buffer source))))

(defun insert-buffer (buffer)
  "Insert the text of BUFFER after point, and set the mark at its end."
  (interactive "*bInsert buffer: ")
  (let ((start (point)))
    (insert-buffer-substring buffer)
    (push-mark)
    (goto-char start)
    nil))

(defun append-to-buffer (buffer start end)
  "Insert the text between START and END before point in BUFFER."
  (interactive "BAppend to buffer: \nr")
  (insert-into-buffer (get-buffer-create buffer) start end))

(defun el2js--copy-after-point (buffer start end erase)
  "Insert the text between START and END after point in BUFFER, emptied first if ERASE."
  (let ((text (buffer-substring start end)))
    (set-buffer (get-buffer-create buffer))
    (barf-if-buffer-read-only)
    (when erase (erase-buffer))
    (save-excursion (insert text))))

(defun prepend-to-buffer (buffer start end)
  "Insert the text between START and END after point in BUFFER."
  (interactive "BPrepend to buffer: \nr")
  (save-current-buffer (el2js--copy-after-point buffer start end nil)))

(defun copy-to-buffer (buffer start end)
  "Make the text between START and END the whole of BUFFER."
  (interactive "BCopy to buffer: \nr")
  (save-current-buffer (el2js--copy-after-point buffer start end t)))

(defun el2js--name-without-number (name)
  "Return the buffer name NAME without a final <N>."
  (substring name 0 (string-match-p "<[0-9]+>\\'" name)))

(defun clone-indirect-buffer (newname display-flag &optional norecord)
  "Return an indirect buffer named like NEWNAME with the state of this one, shown if DISPLAY-FLAG."
  (interactive (list nil t))
  (let* ((stem (el2js--name-without-number (or newname (buffer-name))))
         (clone (make-indirect-buffer (current-buffer) (generate-new-buffer-name stem) t)))
    (when display-flag (pop-to-buffer clone nil norecord))
    clone))

(defun get-scratch-buffer-create ()
  "Return the *scratch* buffer, creating it if need be."
  (get-buffer-create "*scratch*"))

(defun buffer-match-p (condition buffer-or-name &rest args)
  "Return non-nil if BUFFER-OR-NAME meets CONDITION, whose functions also get ARGS."
  (let* ((buffer (get-buffer buffer-or-name))
         (meets (lambda (part) (apply #'buffer-match-p part buffer-or-name args)))
         (mode (buffer-local-value 'major-mode buffer)))
    (pcase condition
      ((or 'nil 't) condition)
      ((pred stringp) (and (string-match-p condition (buffer-name buffer)) t))
      ((pred functionp) (and (apply condition buffer-or-name args) t))
      (`(major-mode . ,wanted) (eq mode wanted))
      (`(derived-mode . ,parent) (and (provided-mode-derived-p mode parent) t))
      (`(not . ,parts) (not (funcall meets (cons 'or parts))))
      (`(or . ,parts) (and (memq t (mapcar meets parts)) t))
      (`(and . ,parts) (not (memq nil (mapcar meets parts)))))))

(defun match-buffers (condition &optional buffers &rest args)
  "Return, last first, those of BUFFERS or of all buffers that meet CONDITION given ARGS."
  (let (found)
    (dolist (buffer (or buffers (buffer-list)) found)
      (when (apply #'buffer-match-p condition buffer args) (push buffer found)))))

(defvar clone-buffer-hook nil "Run in the new buffer by `clone-buffer'.")

(defun clone-buffer (&optional newname display-flag)
  "Return a copy of this buffer, named like NEWNAME and shown if DISPLAY-FLAG."
  (interactive (list nil t))
  (when buffer-file-name (error "Cannot clone a file-visiting buffer"))
  (let ((text (without-restriction (buffer-string)))
        (variables (buffer-local-variables))
        (mode major-mode)
        (places (list (point-min) (point-max) (point) (mark t)))
        (modified (buffer-modified-p))
        (clone (generate-new-buffer (el2js--name-without-number (or newname (buffer-name))))))
    (with-current-buffer clone
      (insert text)
      (narrow-to-region (nth 0 places) (nth 1 places))
      (goto-char (nth 2 places))
      (set-marker (mark-marker) (nth 3 places))
      (set-buffer-modified-p modified)
      (funcall mode)
      (dolist (entry variables)
        (cond ((symbolp entry) (makunbound (make-local-variable entry)))
              ((not (eq (car entry) 'enable-multibyte-characters))
               (set (make-local-variable (car entry)) (cdr entry)))))
      (run-hooks 'clone-buffer-hook))
    (when display-flag (pop-to-buffer clone))
    clone))
