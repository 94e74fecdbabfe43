;;; macroexp.el --- Tools for writing macros  -*- lexical-binding: t -*-

;;; Questions about forms

(defun macroexp--const-symbol-p (symbol &optional any-value)
  "Whether SYMBOL evaluates to itself or, with ANY-VALUE, cannot be set."
  (cond ((or (null symbol) (eq symbol t) (keywordp symbol)))
        (any-value (and (memq symbol '(most-positive-fixnum most-negative-fixnum)) t))))

(defun macroexp-const-p (form)
  "Whether FORM has the same value whenever it is evaluated."
  (cond ((symbolp form) (macroexp--const-symbol-p form))
        ((atom form))
        ((eq (car form) 'function) (symbolp (car (cdr form))))
        (t (eq (car form) 'quote))))

(defun macroexp-copyable-p (form)
  "Whether FORM is a variable or a constant, and so free to repeat."
  (or (atom form) (macroexp-const-p form)))

(defun macroexp-small-p (form)
  "Whether FORM is short enough to repeat."
  (or (macroexp-copyable-p form)
      (let ((budget 10) (pending (list form)))
        (while (and pending (> budget 0))
          (let ((next (pop pending)))
            (setq budget (1- budget))
            (unless (macroexp-copyable-p next)
              (setq pending (append (cdr next) pending)))))
        (null pending))))

(defun macroexp--fgrep (bindings form)
  "Return the elements of the alist BINDINGS whose keys occur in FORM."
  (let ((pending (and bindings (list form)))
        (budget 2000)
        visited found)
    (while pending
      (let ((next (pop pending)))
        ;; Only a huge form can be circular, so only then is it worth remembering the way.
        (when (= (setq budget (1- budget)) 0)
          (setq visited (make-hash-table :test 'eq)))
        (cond ((symbolp next)
               (let ((binding (assq next bindings)))
                 (when (and binding (not (memq binding found)))
                   (push binding found))))
              ((and visited (gethash next visited)))
              (t (when visited (puthash next t visited))
                 (cond ((consp next) (setq pending (cons (car next) (cons (cdr next) pending))))
                       ((vectorp next) (setq pending (append next pending))))))))
    found))

;;; Building forms

(defun macroexp-quote (value)
  "Return a form that evaluates to VALUE."
  (if (if (symbolp value) (macroexp--const-symbol-p value) (atom value))
      value
    (list 'quote value)))

(defun macroexp-unprogn (form)
  "Return a nonempty list of forms that does what FORM does."
  (cond ((not (eq (car-safe form) 'progn)) (list form))
        ((cdr form))
        (t (list nil))))

(defun el2js--nest-bindings (binder bindings body)
  "Return BODY inside one call of the macro BINDER for each of BINDINGS."
  (if (cdr bindings)
      `(,binder (,(car bindings)) ,(el2js--nest-bindings binder (cdr bindings) body))
    `(,binder ,bindings ,@body)))

(defun macroexp-let* (bindings form)
  "Return FORM inside a `let*' of BINDINGS, without needless nesting."
  (cond ((null bindings) form)
        ((eq (car-safe form) 'let*) (cons 'let* (cons (append bindings (nth 1 form)) (nthcdr 2 form))))
        (t (list 'let* bindings form))))

(defun macroexp-if (test then else)
  "Return a form for (if TEST THEN ELSE), as a `cond' where ELSE tests further."
  (let ((further (cond ((eq (car-safe else) 'cond) (cdr else))
                       ((eq (car-safe else) 'if)
                        (cons (cons (nth 1 else) (macroexp-unprogn (nth 2 else)))
                              (and (nthcdr 3 else) (list (cons t (nthcdr 3 else)))))))))
    (cond (further `(cond (,test ,@(macroexp-unprogn then)) ,@further))
          (else `(if ,test ,then ,@(macroexp-unprogn else)))
          (t `(if ,test ,then)))))

(defun macroexp--evaluate-once (reusable-p name form build)
  "Call BUILD with a stand-in for FORM, and return its code with FORM evaluated first.
The stand-in is FORM if that satisfies REUSABLE-P, else a variable called NAME."
  (if (funcall reusable-p form)
      (funcall build form)
    (let ((variable (make-symbol name)))
      (macroexp-let* (list (list variable form)) (funcall build variable)))))

(defmacro macroexp-let2 (test symbol form &rest body)
  "Run BODY with SYMBOL bound to a form that gives FORM's value without repeating its work.
FORM stands for itself if it satisfies TEST, by default `macroexp-const-p'."
  (declare (indent 3))
  `(macroexp--evaluate-once #',(or test 'macroexp-const-p) ,(symbol-name symbol) ,form
                            (lambda (,symbol) ,@body)))

(defmacro macroexp-let2* (test bindings &rest body)
  "Like `macroexp-let2' for each (SYMBOL FORM) or SYMBOL of BINDINGS in turn."
  (declare (indent 2))
  (let ((code (macroexp-progn body)))
    (dolist (binding (reverse bindings) code)
      (setq code (if (symbolp binding)
                     `(macroexp-let2 ,test ,binding ,binding ,code)
                   `(macroexp-let2 ,test ,(car binding) ,(car (last binding)) ,code))))))

;;; The expansion in progress

(defun macroexp--expand-all (form)
  "Expand every macro in FORM, in the environment of the current expansion."
  (macroexpand-all form macroexpand-all-environment))

(defun macroexp-macroexpand (form environment)
  "Expand FORM in ENVIRONMENT until it is no macro call."
  (macroexpand form environment))

(defun macroexp--compiler-macro (handler form)
  "Return what the compiler macro HANDLER makes of FORM, or FORM if it signals."
  (condition-case nil
      (apply handler form (cdr form))
    (error form)))

(defun macroexp-compiling-p ()
  "Whether the byte compiler is expanding, which it never is here."
  nil)

(defun macroexp-file-name ()
  "Return the name of the file whose code is being expanded, or nil."
  (let ((file (car (last current-load-list))))
    (if (stringp file) file (or (bound-and-true-p byte-compile-current-file) load-file-name))))

(defun macroexp-warn-and-return (warning form &optional _category compile-only _culprit)
  "Show WARNING, unless it is nil or COMPILE-ONLY, and return FORM."
  (when (and warning (not compile-only))
    (message "Warning: %s" warning))
  form)

(defalias 'macroexp--warn-and-return #'macroexp-warn-and-return)

(defun internal-macroexpand-for-load (form full)
  "Expand FORM, through and through if FULL, or return it as it is if that fails."
  (condition-case nil
      (if full (macroexpand-all form) (macroexpand form))
    (error form)))

(defun backquote-list* (first &rest others)
  "Return FIRST and OTHERS as a list whose tail is the last of them."
  (apply #'el2js--list* first others))
