;;; completion-tables.el --- Making and combining completion tables  -*- lexical-binding: t -*-

(defun completion--query-p (action)
  "Return non-nil if ACTION asks about a table, and not for completions."
  (or (eq action 'metadata) (eq (car-safe action) 'boundaries)))

(defun complete-with-action (action collection string predicate)
  "Complete STRING in COLLECTION under PREDICATE, in the way that ACTION names."
  (cond ((functionp collection) (funcall collection string predicate action))
        ((completion--query-p action) nil)
        ((not action) (try-completion string collection predicate))
        ((eq action t) (all-completions string collection predicate))
        (t (test-completion string collection predicate))))

(defun completion-boundaries (string collection predicate suffix)
  "Return (START . END), the part of STRING and SUFFIX that COLLECTION completes under PREDICATE."
  (pcase (complete-with-action (cons 'boundaries suffix) collection string predicate)
    (`(boundaries ,start . ,end) (cons (or start 0) (or end (length suffix))))
    (_ (cons 0 (length suffix)))))

(defun completion-metadata (string table predicate)
  "Return what TABLE says about its completions of STRING under PREDICATE."
  (let ((answer (complete-with-action 'metadata table string predicate)))
    (cons 'metadata (and (eq (car-safe answer) 'metadata) (cdr answer)))))

(defun completion-metadata-get (metadata property)
  "Return the value of PROPERTY in METADATA."
  (cdr (assq property metadata)))

(defun completion-table-dynamic (function &optional _switch-buffer)
  "Return a table that completes in whatever FUNCTION returns for the input."
  (lambda (string predicate action)
    (unless (completion--query-p action)
      (complete-with-action action (funcall function string) string predicate))))

(defun completion-table-with-cache (function &optional ignore-case)
  "Like `completion-table-dynamic', but call FUNCTION again only for input that does not extend the last.
IGNORE-CASE applies to that test."
  (let (input collection)
    (completion-table-dynamic
     (lambda (string)
       (unless (and input (string-prefix-p input string ignore-case))
         (setq collection (funcall function string)
               input string))
       collection))))

(defmacro lazy-completion-table (variable function)
  "Return a table that, when first used, stores the result of FUNCTION in VARIABLE and completes in it."
  `(completion-table-dynamic
    (lambda (_)
      (if (functionp ,variable) (setq ,variable (funcall #',function)) ,variable))))

(defun completion-table-case-fold (table &optional dont-fold)
  "Return TABLE made blind to case, or with DONT-FOLD, made to heed it."
  (lambda (string predicate action)
    (let ((completion-ignore-case (not dont-fold)))
      (complete-with-action action table string predicate))))

(defun completion-table-in-turn (&rest tables)
  "Return a table that answers as the first of TABLES that has an answer."
  (lambda (string predicate action)
    (let ((rest tables) answer)
      (while (and rest (not answer))
        (setq answer (complete-with-action action (pop rest) string predicate)))
      answer)))

(defun completion-table-merge (&rest tables)
  "Return a table with the completions of all TABLES."
  (lambda (string predicate action)
    (if (memq action '(nil t))
        (let ((found (mapcan (lambda (table)
                               (let ((answer (complete-with-action action table string predicate)))
                                 (cond (action (copy-sequence answer))
                                       ((eq answer t) (list string))
                                       (answer (list answer (concat answer "a") (concat answer "b"))))))
                             tables)))
          ;; The two extensions keep a mere common prefix from counting as a sole, exact match.
          (if action found (let (completion-regexp-list) (try-completion string found))))
      (funcall (apply #'completion-table-in-turn tables) string predicate action))))

(defun completion-table-with-context (prefix table string predicate action)
  "Do ACTION for STRING in TABLE under PREDICATE, where PREFIX comes before STRING."
  (if (eq (car-safe action) 'boundaries)
      (let ((bounds (completion-boundaries string table predicate (cdr action))))
        `(boundaries ,(+ (length prefix) (car bounds)) . ,(cdr bounds)))
    (let* ((in-context (lambda (candidate &rest _)
                         (let ((name (if (consp candidate) (car candidate) candidate)))
                           (funcall predicate (format "%s%s" prefix name)))))
           (answer (complete-with-action action table string (and predicate in-context))))
      (if (stringp answer) (concat prefix answer) answer))))

(defun completion-table-subvert (table outer inner)
  "Return a table that completes input starting with OUTER as TABLE does with INNER in its place."
  (lambda (string predicate action)
    (when (string-prefix-p outer string completion-ignore-case)
      (let* ((input (concat inner (substring string (length outer))))
             (answer (complete-with-action action table input predicate))
             (skip (length inner)))
        (cond ((stringp answer) (concat outer (substring answer skip)))
              ((eq (car-safe action) 'boundaries)
               (let ((bounds (completion-boundaries input table predicate (cdr action))))
                 `(boundaries ,(+ (length outer) (max 0 (- (car bounds) skip))) . ,(cdr bounds))))
              ((eq action t)
               (let ((shown (max 0 (- skip (car (completion-boundaries input table predicate ""))))))
                 (mapcar (lambda (completion) (substring completion shown)) answer)))
              (t answer))))))

(defun completion-table-with-terminator (terminator table string predicate action)
  "Do ACTION for STRING in TABLE under PREDICATE, adding TERMINATOR to a finished completion.
TERMINATOR is a string, or a pair of one and a regexp that matches it."
  (let ((text (if (consp terminator) (car terminator) terminator)))
    (pcase action
      ('nil (let* ((answer (try-completion string table predicate))
                   (completed (if (eq answer t) string answer)))
              (if (and answer (eq t (try-completion completed table predicate)))
                  (concat completed text)
                answer)))
      ('t (all-completions string table predicate))
      (`(boundaries . ,suffix)
       (let ((bounds (completion-boundaries string table predicate suffix))
             (end (string-match-p (if (consp terminator) (cdr terminator) (regexp-quote text)) suffix)))
         `(boundaries ,(car bounds) . ,(min (cdr bounds) (or end (length suffix)))))))))

(defun completion-table-with-predicate (table filter strict string predicate action)
  "Do ACTION for STRING in TABLE under both FILTER and PREDICATE.
If nothing passes and STRICT is nil, try again without FILTER."
  (or (and (or strict (not (eq action 'lambda)))
           (complete-with-action action table string
                                 (lambda (&rest candidate)
                                   (and (or (not filter) (apply filter candidate))
                                        (or (not predicate) (apply predicate candidate))))))
      (and (not strict) (complete-with-action action table string predicate))))
