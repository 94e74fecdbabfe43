;;; blocks.el --- Named blocks and labels to jump to  -*- lexical-binding: t -*-

(defconst cl--transparent-macros
  '(\` lambda when unless dolist dotimes push pop setf prog2 declare ignore-errors condition-case-unless-debug
       if-let if-let* when-let when-let* and-let* while-let let-alist thread-first thread-last rx
       pcase pcase-let pcase-let* pcase-dolist pcase-exhaustive pcase-lambda seq-doseq seq-let
       with-temp-buffer with-current-buffer with-output-to-string save-match-data with-slots oref oset
       cl-incf cl-decf cl-pushnew cl-callf cl-rotatef cl-letf cl-letf* cl-flet cl-flet* cl-labels cl-loop
       cl-block cl-return cl-return-from cl-case cl-ecase cl-typecase cl-etypecase cl-do cl-do* cl-dolist
       cl-dotimes cl-assert cl-check-type cl-the cl-destructuring-bind cl-function)
  "Macros that leave no block and call no next method unless their arguments say so.")

(defun cl--mentions-p (symbols tree &optional or-macros)
  "Whether one of SYMBOLS occurs in TREE, outside quotations.
With OR-MACROS, also whether a macro that could expand to one does."
  (let (found)
    (unless (and (eq (car-safe tree) 'quote) (not or-macros))
      (when (and or-macros (consp tree) (symbolp (car tree)))
        (setq found (and (macrop (car tree)) (not (memq (car tree) cl--transparent-macros)))))
      (while (and (consp tree) (not found))
        (setq found (cl--mentions-p symbols (car tree) or-macros)
              tree (cdr tree))))
    (or found
        (if (vectorp tree)
            (cl--mentions-p symbols (append tree nil) or-macros)
          (and (memq tree symbols) t)))))

(defun cl--may-use-p (symbols forms)
  "Whether FORMS might use one of SYMBOLS once their macros are expanded."
  (dolist (entry macroexpand-all-environment)
    (let ((key (car entry)))
      (cond ((consp key) (when (eq (car key) 'symbol-macro) (push (cdr entry) forms)))
            ;; A local function has both kinds of entry, and hides nothing.
            ((not (assoc (list 'function key) macroexpand-all-environment)) (push key symbols)))))
  (cl--mentions-p symbols (cons nil forms) t))

(defun cl--lexical-tag (symbol)
  "Return a form for SYMBOL as a catch tag that only the enclosed code throws to."
  (put symbol 'el2js-lexical-tag t)
  (list 'quote symbol))

(defun cl--block-tag (name)
  "Return the form of the catch tag of the block NAME."
  (cl--lexical-tag (intern (concat "--cl-block-" (symbol-name name) "--"))))

(defmacro cl-block (name &rest body)
  "Evaluate BODY, which `cl-return-from' with NAME can leave."
  (declare (indent 1))
  (let ((tag (cl--block-tag name)))
    (if (cl--may-use-p `(,(nth 1 tag) cl-return-from ,@(and (null name) '(cl-return))) body)
        `(catch ,tag ,@body)
      (macroexp-progn body))))

(defmacro cl-return-from (name &optional result)
  "Make the enclosing block NAME return RESULT."
  (declare (indent 1))
  `(throw ,(cl--block-tag name) ,result))

(defmacro cl-return (&optional result)
  "Make the enclosing block named nil return RESULT."
  `(cl-return-from nil ,result))

(defalias 'cl--block-wrapper #'identity)
(defalias 'cl--block-throw #'throw)

(defmacro cl-tagbody (&rest items)
  "Evaluate the lists among ITEMS; the others are labels, to which (go LABEL) jumps."
  (let* ((position (make-symbol "position"))
         (tag (cl--lexical-tag (make-symbol "jump")))
         (outer-go (cdr (assq 'go macroexpand-all-environment)))
         (sections (list (list `(<= ,position 0))))
         labels)
    (dolist (item items)
      (if (consp item)
          (push item (car sections))
        (push (cons item (length sections)) labels)
        (push (list `(<= ,position ,(length sections))) sections)))
    (macroexpand-all
     `(let ((,position 0))
        (while (setq ,position
                     (catch ,tag
                       ,@(mapcar (lambda (section) (cons 'when (reverse section))) (reverse sections))
                       nil))))
     (cons (cons 'go (lambda (label)
                       (cond ((assq label labels) `(throw ,tag ,(cdr (assq label labels))))
                             (outer-go (funcall outer-go label))
                             (t (error "Unknown cl-tagbody go label `%S'" label)))))
           macroexpand-all-environment))))

(defmacro cl-prog (bindings &rest items)
  "Run ITEMS as a `cl-tagbody' inside a `let' of BINDINGS and a block named nil."
  `(cl-block nil (let ,bindings (cl-tagbody ,@(cl--without-declarations items)))))

(defmacro cl-prog* (bindings &rest items)
  "Like `cl-prog', but make BINDINGS one after another."
  `(cl-block nil (let* ,bindings (cl-tagbody ,@(cl--without-declarations items)))))

(defun cl--without-declarations (body)
  "Return BODY without the declarations that it starts with."
  (while (memq (car-safe (car body)) '(declare cl-declare))
    (setq body (cdr body)))
  body)
