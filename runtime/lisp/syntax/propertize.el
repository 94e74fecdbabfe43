;;; propertize.el --- Applying syntax-table properties on demand  -*- lexical-binding: t -*-

(defvar syntax-propertize-chunk-size 500
  "The least number of characters that `syntax-propertize' handles at a time.")

(defvar-local syntax-propertize-extend-region-functions (list #'syntax-propertize-wholelines)
  "Functions that take the START and END to be propertized, and return a wider (START . END) or nil.")

(defun syntax-propertize-wholelines (start end)
  "Widen START and END to whole lines."
  (save-excursion
    (cons (progn (goto-char start) (pos-bol))
          (progn (goto-char end) (if (bolp) end (pos-bol 2))))))

(defun syntax-propertize-multiline (beg end)
  "Widen BEG and END over text with the property `syntax-multiline'."
  (cons (if (and (> beg (point-min)) (get-text-property (1- beg) 'syntax-multiline))
            (previous-single-property-change beg 'syntax-multiline nil (point-min))
          beg)
        (or (text-property-any end (point-max) 'syntax-multiline nil) (point-max))))

(defun el2js--propertize-region (start end)
  "Return (START . END), widened until no extending function asks for more."
  (let ((region (cons start end))
        (before nil))
    (while (not (equal before region))
      (setq before region)
      (run-hook-wrapped 'syntax-propertize-extend-region-functions
                        (lambda (extend)
                          (let ((wider (funcall extend (car region) (cdr region))))
                            (when wider
                              (setq region (cons (min (car region) (car wider))
                                                 (max (cdr region) (cdr wider))))))
                          nil)))
    region))

(defun syntax-propertize (pos)
  "Make sure that `syntax-propertize-function' has handled the text before POS."
  (cond ((>= syntax-propertize--done pos) nil)
        ((not syntax-propertize-function) (setq syntax-propertize--done (max (point-max) pos)))
        (t (setq-local parse-sexp-lookup-properties t)
           (el2js--watch-syntax)
           (save-excursion
             (save-match-data
               (with-silent-modifications
                 (with-syntax-table (or syntax-ppss-table (syntax-table))
                   (let* ((start (min (max syntax-propertize--done (point-min)) (point-max)))
                          (region (el2js--propertize-region
                                   start (min (point-max) (max pos (+ start syntax-propertize-chunk-size))))))
                     (el2js--forget-ppss (car region))
                     (setq syntax-propertize--done (cdr region))
                     (remove-text-properties (car region) (cdr region)
                                             '(syntax-table nil syntax-multiline nil))
                     ;; The function may itself scan ahead, which must not start another round.
                     (let ((syntax-propertize--done most-positive-fixnum))
                       (funcall syntax-propertize-function (car region) (cdr region)))))))))))

(defun el2js--renumbering-code (offset count)
  "Return code that makes the COUNT groups after OFFSET the only ones of the match, numbered from 1."
  `(set-match-data
    (list ,@(mapcan (lambda (group) `((match-beginning ,group) (match-end ,group)))
                    (cons 0 (number-sequence (1+ offset) (+ offset count))))
          (current-buffer))))

(defun el2js--shift-back-references (regexp offset)
  "Return REGEXP with OFFSET added to its back references and explicit group numbers."
  (replace-regexp-in-string
   "\\\\\\(?:\\((\\?\\)\\([0-9]+\\):\\|\\([1-9]\\)\\|.\\)"
   (lambda (escape)
     (let ((group (string-to-number (or (match-string 2 escape) (match-string 3 escape) "0"))))
       (cond ((= group 0) escape)
             ((match-beginning 1) (format "\\(?%d:" (+ group offset)))
             ((> (+ group offset) 9) (error "There may be at most nine back-references in the rules"))
             (t (format "\\%d" (+ group offset))))))
   regexp t t))

(defun el2js--highlight-code (group syntax)
  "Return code that gives the text of GROUP the property that the form SYNTAX computes."
  (pcase syntax
    ((pred stringp)
     `(put-text-property (match-beginning ,group) (match-end ,group)
                         'syntax-table ',(string-to-syntax syntax)))
    (`(prog1 ,first . ,rest) `(progn ,(el2js--highlight-code group first) ,@rest))
    (_ (let ((start (make-symbol "start"))
             (end (make-symbol "end"))
             (value (make-symbol "syntax")))
         `(let* ((,start (match-beginning ,group))
                 (,end (match-end ,group))
                 (,value ,syntax))
            (when ,value
              (put-text-property ,start ,end 'syntax-table ,value)))))))

(defun el2js--flatten-rules (rules)
  "Return RULES with their regexps evaluated, and the rules of each symbol in its place."
  (mapcan (lambda (rule)
            (if (symbolp rule)
                (el2js--flatten-rules (symbol-value rule))
              (list (cons (eval (car rule) t) (cdr rule)))))
          rules))

(defmacro syntax-propertize-precompile-rules (&rest rules)
  "Return RULES in a form that a variable can hold for `syntax-propertize-rules'."
  (list 'quote rules))

(defmacro syntax-propertize-rules (&rest rules)
  "Return a `syntax-propertize-function' that applies RULES, each (REGEXP (GROUP SYNTAX)...), in one pass."
  (let ((offset 0)
        regexps clauses)
    (pcase-dolist (`(,regexp . ,highlights) (el2js--flatten-rules rules))
      ;; A rule is told from the others by a group of its own, unless its only highlight has one.
      (let* ((own-group (and (null (cdr highlights)) (not (memq (caar highlights) '(0 nil)))))
             (base (if own-group offset (1+ offset)))
             (shifted (el2js--shift-back-references regexp base))
             (depth (regexp-opt-depth regexp))
             ;; A rule's code, and whatever that calls, sees the groups as its own regexp numbers them.
             (renumbers (and (> base 0) (not (seq-every-p #'stringp (mapcar #'cadr highlights))))))
        (push (if own-group shifted (concat "\\(" shifted "\\)")) regexps)
        (push `((match-beginning ,(if own-group (+ base (caar highlights)) base))
                ,@(and renumbers (list (el2js--renumbering-code base depth)))
                ,@(mapcar (lambda (highlight)
                            (let ((group (+ (car highlight) (if (or renumbers (eq (car highlight) 0)) 0 base))))
                              `(when (match-beginning ,group)
                                 ,(el2js--highlight-code group (cadr highlight)))))
                          highlights))
              clauses)
        (setq offset (+ base depth))))
    `(lambda (start end)
       (goto-char start)
       (while (and (< (point) end) (re-search-forward ,(mapconcat #'identity (nreverse regexps) "\\|") end t))
         (cond ,@(nreverse clauses))))))
