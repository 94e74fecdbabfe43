;;; arguments.el --- Argument lists with defaults, keywords and patterns  -*- lexical-binding: t -*-

;;; What the expansions call

(defun cl--check-count (arguments least most name &optional earlier)
  "Return ARGUMENTS if there are LEAST to MOST of them; a nil MOST is no limit.
Otherwise blame NAME, which took EARLIER arguments before these."
  (if (if most (<= least (length arguments) most) (nthcdr (1- least) arguments))
      arguments
    (signal 'wrong-number-of-arguments (list name (+ (length arguments) (or earlier 0))))))

(defun cl--unknown-key (plist keys)
  "Return the tail of PLIST that starts with a key outside KEYS, unless PLIST allows that."
  (let ((tail plist))
    (while (and tail (or (memq (car tail) keys) (eq (car tail) :allow-other-keys)))
      (setq tail (cdr (cdr tail))))
    (and tail (not (plist-get plist :allow-other-keys)) tail)))

(defun cl--check-keys (plist keys)
  "Return PLIST if it has no keys but KEYS."
  (let ((unknown (cl--unknown-key plist keys)))
    (if unknown
        (error "Keyword argument %s not one of %s" (car unknown) keys)
      plist)))

(defun cl--key-value (plist key default)
  "Return the value of KEY in PLIST, or DEFAULT if it is absent."
  (let ((tail (plist-member plist key)))
    (if tail (car (cdr tail)) default)))

;;; Taking a lambda list apart

(defconst cl--lambda-list-keywords
  '(&optional &rest &key &allow-other-keys &aux &whole &body &environment))

(defun cl--lambda-sections (lambda-list)
  "Return an alist from each keyword of LAMBDA-LIST to its parameters.
The key of the required ones is nil; `&body' and a dotted tail count as `&rest'."
  (let* ((current (list nil))
         (sections (list current)))
    (while (consp lambda-list)
      (let ((item (pop lambda-list)))
        (cond ((memq item '(&whole &environment)) (push (list item (pop lambda-list)) sections))
              ((memq item cl--lambda-list-keywords)
               (let ((keyword (if (eq item '&body) '&rest item)))
                 (setq current (or (assq keyword sections) (car (push (list keyword) sections))))))
              (t (setcdr (last current) (list item))))))
    (when lambda-list
      (push (list '&rest lambda-list) sections))
    sections))

(defun cl--parameter-target (parameter)
  "Return the variable or pattern of an optional or keyword PARAMETER."
  (if (consp parameter) (car parameter) parameter))

(defun cl--key-target (parameter)
  "Return the variable or pattern that the keyword PARAMETER binds."
  (let ((head (cl--parameter-target parameter)))
    (if (consp head) (nth 1 head) head)))

(defun cl--parameter-key (parameter)
  "Return the key by which callers pass the keyword PARAMETER."
  (let ((head (cl--parameter-target parameter)))
    (if (consp head)
        (car head)
      (let ((name (symbol-name head)))
        (intern (concat ":" (if (eq (aref name 0) ?_) (substring name 1) name)))))))

(defun cl--arglist-args (lambda-list)
  "Return the variables that LAMBDA-LIST binds, in order."
  (if (not (listp lambda-list))
      (list lambda-list)
    (let (variables)
      (dolist (section (reverse (cl--lambda-sections lambda-list)) variables)
        (dolist (parameter (cdr section))
          (setq variables
                (append variables
                        (if (memq (car section) '(&optional &key &aux))
                            (append (cl--arglist-args (if (eq (car section) '&key)
                                                          (cl--key-target parameter)
                                                        (cl--parameter-target parameter)))
                                    (cdr-safe (cdr-safe parameter)))
                          (cl--arglist-args parameter)))))))))

;;; From parameters to bindings for `let*'

(defun cl--pattern-bindings (pattern form name)
  "Return the bindings that match PATTERN to FORM's value.  Errors blame NAME."
  (if (listp pattern)
      (cl--section-bindings (cl--lambda-sections pattern) form name nil)
    (list (list pattern form))))

(defun cl--element-form (index list)
  "Return the form for element INDEX of the form LIST."
  (if (= index 0) `(car ,list) `(nth ,index ,list)))

(defun cl--tail-form (index list)
  "Return the form for the tail at INDEX of the form LIST."
  (cond ((= index 0) list) ((= index 1) `(cdr ,list)) (t `(nthcdr ,index ,list))))

(defun cl--optional-bindings (parameter index source name)
  "Return the bindings that take the optional PARAMETER from INDEX of the variable SOURCE."
  (let ((default (car (cdr-safe parameter)))
        (supplied (nth 1 (cdr-safe parameter)))
        (present (cl--tail-form index source))
        (value (cl--element-form index source)))
    (append (and supplied `((,supplied (and ,present t))))
            (cl--pattern-bindings (cl--parameter-target parameter)
                                  (if default `(if ,present ,value ,default) value)
                                  name))))

(defun cl--key-bindings (parameter source name)
  "Return the bindings that find the keyword PARAMETER in the form SOURCE."
  (let ((key (macroexp-quote (cl--parameter-key parameter)))
        (target (cl--key-target parameter))
        (default (car (cdr-safe parameter)))
        (supplied (nth 1 (cdr-safe parameter))))
    (append (and supplied `((,supplied (and (plist-member ,source ,key) t))))
            (cl--pattern-bindings
             target
             (cond ((null default) `(plist-get ,source ,key))
                   ((macroexp-const-p default) `(cl--key-value ,source ,key ,default))
                   (t `(if ,(or supplied `(plist-member ,source ,key)) (plist-get ,source ,key) ,default)))
             name))))

(defun cl--auxiliary-bindings (sections name)
  "Return the bindings for the `&environment' and `&aux' parameters of SECTIONS."
  (append (mapcar (lambda (variable) (list variable 'macroexpand-all-environment))
                  (cdr (assq '&environment sections)))
          (mapcan (lambda (parameter)
                    (cl--pattern-bindings (cl--parameter-target parameter) (car (cdr-safe parameter)) name))
                  (cdr (assq '&aux sections)))))

(defun cl--section-bindings (sections form name earlier)
  "Return the bindings that match SECTIONS to the list that FORM returns.
For a function, EARLIER counts the arguments before those.  Errors blame NAME."
  (let* ((required (cdr (assq nil sections)))
         (optional (cdr (assq '&optional sections)))
         (rest (cdr (assq '&rest sections)))
         (keys (assq '&key sections))
         (most (and (not rest) (not keys) (+ (length required) (length optional))))
         ;; A function's list of arguments is in a variable that nothing else can name.
         (source (if (and earlier (not most)) form (make-symbol "list")))
         (index -1)
         parts)
    (when (cdr rest)
      (error "Malformed argument list ends with: %S" (cdr rest)))
    (unless (eq source form)
      (push `((,source ,(if (or required most)
                            `(cl--check-count ,form ,(length required) ,most ',name
                                              ,@(and earlier (> earlier 0) (list earlier)))
                          form)))
            parts))
    (dolist (whole (cdr (assq '&whole sections)))
      (push (cl--pattern-bindings whole source name) parts))
    (dolist (parameter required)
      (push (cl--pattern-bindings parameter (cl--element-form (setq index (1+ index)) source) name) parts))
    (dolist (parameter optional)
      (push (cl--optional-bindings parameter (setq index (1+ index)) source name) parts))
    (setq source (cl--tail-form (1+ index) source))
    (when rest
      (push (cl--pattern-bindings (car rest) source name) parts))
    (when (and keys (not (assq '&allow-other-keys sections)))
      (let ((checked (make-symbol "keys")))
        (push `((,checked (cl--check-keys ,source ',(mapcar #'cl--parameter-key (cdr keys))))) parts)
        (setq source checked)))
    (dolist (parameter (cdr keys))
      (push (cl--key-bindings parameter source name) parts))
    (push (cl--auxiliary-bindings sections name) parts)
    (apply #'append (nreverse parts))))

(defun cl--split-lambda-list (lambda-list name)
  "Return (ARGUMENTS . BINDINGS): a plain argument list, and what LAMBDA-LIST binds besides."
  (let* ((sections (cl--lambda-sections lambda-list))
         (optional (assq '&optional sections))
         (rest (cdr (assq '&rest sections)))
         arguments bindings)
    (when (assq '&whole sections)
      (error "&whole not currently implemented"))
    (dolist (parameter (cdr (assq nil sections)))
      (let ((variable (if (listp parameter) (make-symbol "argument") parameter)))
        (push variable arguments)
        (when (listp parameter)
          (setq bindings (append bindings (cl--pattern-bindings parameter variable name))))))
    (setcdr (assq nil sections) nil)
    (let ((count (length arguments)))
      ;; A parameter whose default is nil need not know whether it was passed.
      (while (and (cdr optional)
                  (let ((parameter (nth 1 optional)))
                    (or (symbolp parameter) (and (symbolp (car parameter)) (member (cdr parameter) '(nil (nil)))))))
        (unless (memq '&optional arguments)
          (push '&optional arguments))
        (push (cl--parameter-target (pop (cdr optional))) arguments)
        (setq count (1+ count)))
      (if (or (cdr optional) (assq '&key sections) (cdr rest) (consp (car rest)))
          (let ((variable (make-symbol "arguments")))
            (cons (nreverse `(,variable &rest ,@arguments))
                  (append bindings (cl--section-bindings sections variable name count))))
        (cons (nreverse (if rest `(,(car rest) &rest ,@arguments) arguments))
              (append bindings (cl--auxiliary-bindings sections name)))))))

(defun cl--usage (lambda-list)
  "Return LAMBDA-LIST as documentation shows it, with its variables in capitals."
  (if (not (listp lambda-list))
      (let ((name (symbol-name lambda-list)))
        (intern (upcase (if (string-prefix-p "_" name) (substring name 1) name))))
    (let (section shown)
      (while (and (consp lambda-list) (not (eq (car lambda-list) '&aux)))
        (let ((item (pop lambda-list)))
          (push (cond ((memq item cl--lambda-list-keywords) (setq section item))
                      ((not (and (consp item) (memq section '(&optional &key)))) (cl--usage item))
                      ((and (eq section '&key) (consp (car item)))
                       (cons (list (caar item) (cl--usage (cl--key-target item))) (cdr item)))
                      (t (cons (cl--usage (car item)) (cdr item))))
                shown)))
      (nconc (nreverse shown) (and (nlistp lambda-list) (cl--usage lambda-list))))))

(defun cl--transform-lambda (definition name)
  "Turn DEFINITION, a (LAMBDA-LIST . BODY), into one with a plain argument list.
The body is in a block called NAME, unless that is `cl-none'."
  (let* ((split (cl--split-lambda-list (car definition) (and (not (eq name 'cl-none)) name)))
         (parsed (macroexp-parse-body (cdr definition)))
         (header (car parsed))
         (body (if (eq name 'cl-none) (cdr parsed) `((cl-block ,name ,@(cdr parsed))))))
    (when (and (cdr split) (stringp (car header)) (not (string-search "\n\n(fn" (car header))))
      (setq header (cons (format "%s\n\n%S" (car header) (cons 'fn (cl--usage (car definition))))
                         (cdr header))))
    `(,(car split) ,@header ,@(if (cdr split) `((let* ,(cdr split) ,@body)) body))))

;;; The macros

(defmacro cl-defun (name lambda-list &rest body)
  "Define the function NAME with a Common Lisp LAMBDA-LIST and a block around BODY."
  (declare (indent 2) (doc-string 3))
  `(defun ,name ,@(cl--transform-lambda (cons lambda-list body) name)))

(defmacro cl-defsubst (name lambda-list &rest body)
  "Like `cl-defun', for a function that may be inlined."
  (declare (indent 2) (doc-string 3))
  `(defsubst ,name ,@(cl--transform-lambda (cons lambda-list body) name)))

(defmacro cl-iter-defun (name lambda-list &rest body)
  "Like `cl-defun', for a generator."
  (declare (indent 2) (doc-string 3))
  (require 'generator)
  `(iter-defun ,name ,@(cl--transform-lambda (cons lambda-list body) name)))

(defmacro cl-defmacro (name lambda-list &rest body)
  "Define the macro NAME with a Common Lisp LAMBDA-LIST and a block around BODY."
  (declare (indent 2) (doc-string 3))
  `(defmacro ,name ,@(cl--transform-lambda (cons lambda-list body) name)))

(defmacro cl-function (function)
  "Like `function', but a lambda in FUNCTION has a Common Lisp argument list."
  (list 'function (if (eq (car-safe function) 'lambda)
                      (cons 'lambda (cl--transform-lambda (cdr function) 'cl-none))
                    function)))

(defmacro cl-destructuring-bind (pattern form &rest body)
  "Evaluate BODY with the variables of PATTERN bound to the parts of FORM's value."
  (declare (indent 2))
  `(let* ,(cl--pattern-bindings pattern form pattern) ,@(or (cl--without-declarations body) '(nil))))

(defmacro cl-define-compiler-macro (name lambda-list &rest body)
  "Let BODY rewrite calls to the function NAME, whose arguments match LAMBDA-LIST."
  (declare (indent 2))
  (let ((whole (and (proper-list-p lambda-list) (memq '&whole lambda-list))))
    `(eval-and-compile
       (put ',name 'compiler-macro
            (lambda ,@(cl--transform-lambda
                       (cons (if whole
                                 (cons (nth 1 whole) (append (cl-ldiff lambda-list whole) (cddr whole)))
                               (cons (make-symbol "_call") lambda-list))
                             body)
                       name))))))

(defun cl-compiler-macroexpand (form)
  "Apply compiler macros to FORM for as long as they change it."
  (let* ((expander (and (consp form) (symbolp (car form)) (function-get (car form) 'compiler-macro t)))
         (expansion (if expander (apply expander form (cdr form)) form)))
    (if (eq expansion form) form (cl-compiler-macroexpand expansion))))
