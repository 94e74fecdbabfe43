;;; major-modes.el --- Defining and running major modes  -*- lexical-binding: t -*-

(defvar change-major-mode-after-body-hook nil "Hook run before a major mode's own hooks.")
(defvar after-change-major-mode-hook nil "Hook run after a major mode's own hooks.")

(defvar delay-mode-hooks nil "Non-nil makes `run-mode-hooks' postpone its hooks.")
(put 'delay-mode-hooks 'permanent-local t)

(defvar delayed-mode-hooks nil "The postponed mode hooks, the latest first.")
(make-variable-buffer-local 'delayed-mode-hooks)

(defvar delayed-after-hook-functions nil "Functions to call once the mode hooks have run.")
(make-variable-buffer-local 'delayed-after-hook-functions)

(defmacro delay-mode-hooks (&rest body)
  "Run BODY, postponing the hooks of the major modes that it starts."
  (declare (indent 0))
  `(progn (make-local-variable 'delay-mode-hooks)
          (let ((delay-mode-hooks t)) ,@body)))

;; Set by the code that visits files, so that a mode alone does not link it.
(defvar major-mode--file-variables-function nil)

(defun run-mode-hooks (&rest hooks)
  "Run the postponed mode hooks and then HOOKS, or postpone these too."
  (setq delayed-mode-hooks (nconc (reverse hooks) delayed-mode-hooks))
  (unless delay-mode-hooks
    (let ((due (nreverse delayed-mode-hooks)))
      (setq delayed-mode-hooks nil)
      (apply #'run-hooks 'change-major-mode-after-body-hook due))
    (when (and buffer-file-name major-mode--file-variables-function)
      (funcall major-mode--file-variables-function))
    (when syntax-propertize-function
      (setq-local parse-sexp-lookup-properties t))
    (run-hooks 'after-change-major-mode-hook)
    (let ((due (nreverse delayed-after-hook-functions)))
      (setq delayed-after-hook-functions nil)
      (mapc #'funcall due))
    nil))

(defun derived-mode-all-parents (mode &optional known-children)
  "Return MODE and the modes that it derives from, the nearest first."
  (when (memq mode known-children)
    (error "Cycle in the major mode hierarchy: %S" mode))
  (let* ((alias (symbol-function mode))
         (parent (or (get mode 'derived-mode-parent) (and (symbolp alias) alias)))
         (ancestors nil))
    ;; An ancestor that two parents share comes after both.
    (dolist (other (remq nil (cons parent (get mode 'derived-mode-extra-parents))))
      (dolist (ancestor (derived-mode-all-parents other (cons mode known-children)))
        (setq ancestors (cons ancestor (delq ancestor ancestors)))))
    (cons mode (nreverse ancestors))))

(defun derived-mode-set-parent (mode parent)
  "Declare that MODE derives from PARENT."
  (put mode 'derived-mode-parent parent))

(defun derived-mode-add-parents (mode extra-parents)
  "Declare that MODE also counts as each of EXTRA-PARENTS."
  (put mode 'derived-mode-extra-parents extra-parents))

(defun provided-mode-derived-p (mode &rest modes)
  "Return the nearest of MODES that MODE is or derives from.  MODES may be one list."
  (let ((wanted (if (consp (car modes)) (car modes) modes))
        (ancestors (and (symbolp mode) (derived-mode-all-parents mode))))
    (while (and ancestors (not (memq (car ancestors) wanted)))
      (setq ancestors (cdr ancestors)))
    (car ancestors)))

(defun derived-mode-p (&rest modes)
  "Return the nearest of MODES that the current major mode is or derives from."
  (apply #'provided-mode-derived-p major-mode modes))

(defun derived-mode-hook-name (mode) "Return the hook of MODE." (mode--symbol mode "-hook"))
(defun derived-mode-map-name (mode) "Return the keymap variable of MODE." (mode--symbol mode "-map"))

(defun derived-mode-syntax-table-name (mode)
  "Return the syntax table variable of MODE."
  (mode--symbol mode "-syntax-table"))

(defun derived-mode-abbrev-table-name (mode)
  "Return the abbrev table variable of MODE."
  (mode--symbol mode "-abbrev-table"))

(defun major-mode--enter (mode name parent map)
  "Make MODE, called NAME, the major mode, with a keymap MAP that inherits from PARENT's."
  (setq major-mode mode mode-name name)
  (when parent
    (when (get parent 'mode-class)
      (put mode 'mode-class (get parent 'mode-class)))
    (unless (or (keymap-parent map) (eq map (current-local-map)))
      (set-keymap-parent map (current-local-map))))
  (use-local-map map))

(defun major-mode--inherit-syntax (table)
  "Return TABLE, made to inherit from the current syntax table unless it has its own parent."
  (when (and (memq (char-table-parent table) (list nil (standard-syntax-table)))
             (not (eq table (syntax-table))))
    (set-char-table-parent table (syntax-table)))
  table)

(defun major-mode--inherit-abbrevs (table)
  "Return TABLE, made to inherit from the local abbrev table unless it has parents."
  (unless (or (eq table local-abbrev-table) (abbrev-table-get table :parents))
    (abbrev-table-put table :parents (list local-abbrev-table)))
  table)

(defmacro define-derived-mode (child parent name &optional docstring &rest body)
  "Define the major mode CHILD, called NAME, which starts PARENT and then runs BODY.
Keywords may precede BODY: `:group', `:syntax-table', `:abbrev-table',
`:after-hook' and `:interactive'."
  (declare (indent defun) (doc-string 4))
  (let* ((parts (mode--split-keywords (if (string-or-null-p docstring) body (cons docstring body))))
         (options (car parts))
         (parent (and (not (eq parent 'fundamental-mode)) parent))
         (hook (derived-mode-hook-name child))
         (map (derived-mode-map-name child))
         (own-syntax (and (not (plist-member options :syntax-table)) (derived-mode-syntax-table-name child)))
         (own-abbrevs (and (not (plist-member options :abbrev-table)) (derived-mode-abbrev-table-name child)))
         (syntax (if (and own-syntax parent)
                     `(major-mode--inherit-syntax ,own-syntax)
                   (or own-syntax (plist-get options :syntax-table))))
         (abbrevs (if (and own-abbrevs parent)
                      `(major-mode--inherit-abbrevs ,own-abbrevs)
                    (or own-abbrevs (plist-get options :abbrev-table))))
         (interactive (or (not (plist-member options :interactive)) (plist-get options :interactive))))
    `(progn
       (defvar ,hook nil ,(format "Hook run when `%s' starts." child))
       (defvar ,map (make-sparse-keymap))
       ,@(and own-syntax `((defvar ,own-syntax (make-syntax-table))))
       ,@(and own-abbrevs `((defvar ,own-abbrevs (abbrev--named-table ',own-abbrevs))))
       (put ',child 'derived-mode-parent ',parent)
       ,@(and (plist-get options :group) `((put ',child 'custom-mode-group ,(plist-get options :group))))
       (defun ,child ()
         ,(if (stringp docstring) docstring (format "The major mode `%s'." child))
         ,@(and interactive '((interactive)))
         (delay-mode-hooks
           (,(or parent 'kill-all-local-variables))
           (major-mode--enter ',child ,name ',parent ,map)
           ,@(and syntax `((set-syntax-table ,syntax)))
           ,@(and abbrevs `((setq local-abbrev-table ,abbrevs)))
           ,@(cdr parts))
         ,@(and (plist-get options :after-hook)
                `((push (lambda () ,(plist-get options :after-hook)) delayed-after-hook-functions)))
         (run-mode-hooks ',hook)))))

(defun fundamental-mode ()
  "The major mode that is specialized for nothing."
  (interactive)
  (kill-all-local-variables)
  (run-mode-hooks))

(defvar major-mode--suspended nil)
(make-variable-buffer-local 'major-mode--suspended)
(put 'major-mode--suspended 'permanent-local t)

(defun major-mode-suspend ()
  "Leave the major mode, remembering it for `major-mode-restore'."
  (let ((mode (or major-mode--suspended (and (not (eq major-mode 'fundamental-mode)) major-mode))))
    (kill-all-local-variables)
    (setq major-mode--suspended mode)))

(defun major-mode-restore (&optional avoided-modes)
  "Go back to the suspended major mode, or to the file's own unless it is in AVOIDED-MODES."
  (let ((mode major-mode--suspended))
    (setq major-mode--suspended nil)
    (if mode
        (funcall mode)
      (normal-mode)
      (when (memq major-mode avoided-modes)
        (fundamental-mode)))))
