;;; abbrevs.el --- Abbrev tables and expansion  -*- lexical-binding: t -*-

;; A table is an obarray.  Its properties are those of its symbol with the empty name.

(defvar abbrev-table-name-list (list 'fundamental-mode-abbrev-table 'global-abbrev-table)
  "The variables whose values are abbrev tables.")
(defvar abbrev-minor-mode-table-alist nil "Abbrev tables by the variable that activates them.")
(defvar abbrevs-changed nil "Non-nil once an abbrev other than a system one has changed.")
(defvar abbrev-all-caps nil "Non-nil means an abbrev in capitals expands wholly to capitals.")
(defvar abbrev-start-location nil "Where the next abbrev to expand starts, if not at a word.")
(defvar abbrev-start-location-buffer nil "The buffer of `abbrev-start-location'.")
(defvar abbrev-expand-function #'abbrev--default-expand "What `expand-abbrev' calls.")
(defvar last-abbrev nil "The symbol of the last abbrev expanded.")
(defvar last-abbrev-text nil "The text that the last expansion replaced.")
(defvar last-abbrev-location 0 "Where the last expansion starts.")
(defvar save-abbrevs t "Whether abbrevs are meant to be saved.")

(defun abbrev-get (abbrev prop) "Return property PROP of ABBREV." (get abbrev prop))
(defun abbrev-put (abbrev prop val) "Set property PROP of ABBREV to VAL." (put abbrev prop val))

(defun abbrev-table-get (table prop)
  "Return property PROP of the abbrev TABLE."
  (get (obarray-get table "") prop))

(defun abbrev-table-put (table prop val)
  "Set property PROP of the abbrev TABLE to VAL."
  (let ((holder (obarray-put table "")))
    (set holder nil)
    (put holder prop val)))

(defun abbrev--put-all (setter target props)
  "Call SETTER with TARGET and each property and value of PROPS."
  (while props
    (funcall setter target (pop props) (pop props))))

(defun make-abbrev-table (&optional props)
  "Return an empty abbrev table with the properties PROPS."
  (let ((table (obarray-make)))
    (abbrev--put-all #'abbrev-table-put table (append '(:abbrev-table-modiff 0) props))
    table))

(defun abbrev--named-table (name)
  "Return a new abbrev table for the variable NAME."
  (unless (memq name abbrev-table-name-list)
    (push name abbrev-table-name-list))
  (make-abbrev-table))

(defvar global-abbrev-table (make-abbrev-table) "The abbrevs of every buffer.")
(defvar fundamental-mode-abbrev-table (make-abbrev-table) "The abbrevs of Fundamental mode.")

(defvar-local local-abbrev-table fundamental-mode-abbrev-table "The abbrevs of the major mode.")

(defun abbrev-table-p (object)
  "Return non-nil if OBJECT is an abbrev table."
  (and (obarrayp object) (numberp (abbrev-table-get object :abbrev-table-modiff))))

(defun abbrev-table-name (table)
  "Return the variable whose value is the abbrev TABLE."
  (seq-find (lambda (name) (eq (symbol-value name) table)) abbrev-table-name-list))

(defun abbrev--symbols (table)
  "Return the abbrevs that TABLE itself defines."
  (let ((symbols nil))
    (obarray-map (lambda (symbol) (when (symbol-value symbol) (push symbol symbols))) table)
    symbols))

(defun abbrev-table-empty-p (object &optional ignore-system)
  "Return t if the table OBJECT has no abbrevs, or with IGNORE-SYSTEM only system ones."
  (unless (abbrev-table-p object)
    (error "Non abbrev table object"))
  (seq-every-p (lambda (symbol) (and ignore-system (get symbol :system) t)) (abbrev--symbols object)))

(defun abbrev--touch (table)
  "Count a change to TABLE."
  (abbrev-table-put table :abbrev-table-modiff (1+ (abbrev-table-get table :abbrev-table-modiff))))

(defun clear-abbrev-table (table)
  "Remove every abbrev from TABLE."
  (dolist (symbol (abbrev--symbols table))
    (unintern symbol table))
  (setq abbrevs-changed t)
  (abbrev--touch table)
  nil)

(defun copy-abbrev-table (table)
  "Return a new table with the abbrevs of TABLE."
  (let ((copy (make-abbrev-table)))
    (dolist (symbol (abbrev--symbols table) copy)
      (define-abbrev copy (symbol-name symbol) (symbol-value symbol) (symbol-function symbol)))))

(defun define-abbrev (table name expansion &optional hook &rest props)
  "Make NAME expand to EXPANSION in TABLE and then call HOOK; return NAME."
  (let* ((props (if (and props (not (keywordp (car props))))
                    `(:count ,(car props) ,@(and (cadr props) (list :system (cadr props))))
                  (copy-sequence props)))
         (system (plist-get props :system))
         (symbol (obarray-put table name))
         (old (and (boundp symbol) (symbol-value symbol))))
    ;; The user's own definition outranks a mode's.
    (when (or (memq system '(nil force)) (null old) (get symbol :system))
      (unless (or system (and (equal old expansion) (equal (symbol-function symbol) hook)))
        (setq abbrevs-changed t))
      (set symbol expansion)
      (fset symbol hook)
      (setplist symbol props)
      (put symbol :count (or (get symbol :count) 0))
      (when (eq system 'force) (put symbol :system t))
      (put symbol :abbrev-table-modiff (abbrev-table-get table :abbrev-table-modiff))
      (abbrev--touch table))
    name))

(defun define-abbrev-table (tablename definitions &optional docstring &rest props)
  "Make TABLENAME an abbrev table with DEFINITIONS, each arguments for `define-abbrev'."
  (when (keywordp docstring)
    (setq props (cons docstring props) docstring nil))
  (internal--define-uninitialized-variable tablename docstring)
  (unless (and (boundp tablename) (symbol-value tablename))
    (set tablename (abbrev--named-table tablename)))
  (abbrev--put-all #'abbrev-table-put (symbol-value tablename) props)
  (dolist (definition definitions)
    (apply #'define-abbrev (symbol-value tablename) definition)))

(defun define-global-abbrev (abbrev expansion)
  "Make ABBREV expand to EXPANSION in every buffer."
  (interactive "sAbbrev: \nsExpansion: ")
  (define-abbrev global-abbrev-table (downcase abbrev) expansion))

(defun define-mode-abbrev (abbrev expansion)
  "Make ABBREV expand to EXPANSION in the current major mode."
  (interactive "sAbbrev: \nsExpansion: ")
  (define-abbrev local-abbrev-table (downcase abbrev) expansion))

(defun abbrev--active-tables (&optional tables)
  "Return TABLES as a list, or else the tables of the current buffer."
  (if tables
      (ensure-list tables)
    (append (mapcan (lambda (entry)
                      (and (boundp (car entry)) (symbol-value (car entry))
                           (copy-sequence (ensure-list (cdr entry)))))
                    abbrev-minor-mode-table-alist)
            (ensure-list local-abbrev-table)
            (list global-abbrev-table))))

(defun abbrev--with-parents (tables)
  "Return TABLES, each followed by its ancestors."
  (mapcan (lambda (table) (cons table (abbrev--with-parents (abbrev-table-get table :parents)))) tables))

(defun abbrev--symbol (name table)
  "Return the abbrev for NAME that TABLE itself defines."
  (let* ((folded (and (not (abbrev-table-get table :case-fixed)) (obarray-get table (downcase name))))
         (symbol (or (obarray-get table name) (and (not (get folded :case-fixed)) folded))))
    (and (symbol-value symbol) symbol)))

(defun abbrev-symbol (abbrev &optional table)
  "Return the symbol for ABBREV in TABLE, or in the tables of the current buffer."
  (seq-some (lambda (table) (abbrev--symbol abbrev table))
            (abbrev--with-parents (abbrev--active-tables table))))

(defun abbrev-expansion (abbrev &optional table)
  "Return the text that ABBREV expands to; see `abbrev-symbol' for TABLE."
  (symbol-value (abbrev-symbol abbrev table)))

(defun abbrev--bounds (table)
  "Return (START . END) of the text before point that could be an abbrev of TABLE."
  (let ((regexp (abbrev-table-get table :regexp))
        (origin (point)))
    (save-excursion
      (cond ((and abbrev-start-location (eq abbrev-start-location-buffer (current-buffer)))
             (goto-char abbrev-start-location)
             (cons (point) origin))
            (regexp (and (looking-back regexp (line-beginning-position))
                         (cons (match-beginning 1) (match-end 1))))
            (t (forward-word -1)
               (cons (point) (progn (forward-word 1) (min (point) origin))))))))

(defun abbrev--enabled-p (predicate)
  "Return non-nil if PREDICATE, an `:enable-function', allows expansion."
  (or (null predicate) (funcall predicate)))

(defun abbrev--before-point ()
  "Return (SYMBOL NAME START END) for the abbrev before point."
  (when (and abbrev-start-location (eq (char-after abbrev-start-location) ?-))
    (delete-region abbrev-start-location (1+ abbrev-start-location)))
  (prog1 (seq-some
          (lambda (table)
            (let* ((bounds (and (abbrev--enabled-p (abbrev-table-get table :enable-function))
                                (abbrev--bounds table)))
                   (name (and bounds (buffer-substring (car bounds) (cdr bounds))))
                   (symbol (and name (abbrev--symbol name table))))
              (and symbol (abbrev--enabled-p (get symbol :enable-function))
                   (list symbol name (car bounds) (cdr bounds)))))
          (abbrev--with-parents (abbrev--active-tables)))
    (setq abbrev-start-location nil)))

(defun abbrev--match-case (expansion name)
  "Return EXPANSION capitalized like NAME, the text that was typed."
  (let ((first-word (string-match "\\w" expansion)))
    (cond ((or (null first-word) (equal name (downcase name))) expansion)
          ((not (equal name (upcase name)))
           (concat (upcase (substring expansion 0 (1+ first-word))) (substring expansion (1+ first-word))))
          ((and (not abbrev-all-caps) (string-match "\\w\\W+\\w" expansion)) (upcase-initials expansion))
          (t (upcase expansion)))))

(defun abbrev-insert (abbrev &optional name wordstart wordend)
  "Replace NAME, between WORDSTART and WORDEND, with the expansion of ABBREV."
  (let* ((name (or name (symbol-name abbrev)))
         (start (or wordstart (point)))
         (expansion (symbol-value abbrev))
         (hook (symbol-function abbrev)))
    (put abbrev :count (1+ (or (get abbrev :count) 0)))
    (when (stringp expansion)
      (goto-char start)
      (insert (if (equal name (symbol-name abbrev))
                  expansion
                (save-match-data (abbrev--match-case expansion name))))
      (delete-char (- (or wordend start) start)))
    (and (or (null hook) (funcall hook) (not (and (symbolp hook) (get hook 'no-self-insert))))
         abbrev)))

(defun abbrev--default-expand ()
  "Expand the abbrev before point, and return its symbol."
  (let ((found (abbrev--before-point)))
    (when found
      (setq last-abbrev (car found) last-abbrev-text (nth 1 found) last-abbrev-location (nth 2 found))
      (let ((trailing (- (point) (nth 3 found))))
        (prog1 (apply #'abbrev-insert found)
          (when (> trailing 0)
            (goto-char (+ (point) trailing))))))))

(defun expand-abbrev ()
  "Expand the abbrev before point, if any, and return its symbol."
  (interactive)
  (funcall abbrev-expand-function))

(defun unexpand-abbrev ()
  "Put back the text of the last abbrev expanded."
  (interactive)
  (when (and last-abbrev-text (<= (point-min) last-abbrev-location (point-max)))
    (save-excursion
      (goto-char last-abbrev-location)
      (insert last-abbrev-text)
      (delete-char (length (symbol-value last-abbrev)))
      (setq last-abbrev-text nil))))

(defun abbrev-prefix-mark (&optional arg)
  "Mark point as the start of an abbrev; first expand the one before, unless ARG."
  (interactive "P")
  (unless arg (expand-abbrev))
  (setq abbrev-start-location (point-marker) abbrev-start-location-buffer (current-buffer))
  (insert "-"))

(define-minor-mode abbrev-mode
  "Expand abbrevs as they are typed."
  :variable abbrev-mode :lighter " Abbrev")
