;;; bindings.el --- Recursive and dynamic bindings, and named loops  -*- lexical-binding: t -*-

(defmacro letrec (bindings &rest body)
  "Like `let*' with BODY, but every variable of BINDINGS is bound before any value is computed."
  (declare (indent 1))
  `(let ,(mapcar (lambda (binding) (or (car-safe binding) binding)) bindings)
     ,@(mapcan (lambda (binding) (and (cdr-safe binding) (list (cons 'setq binding)))) bindings)
     ,@(or body '(nil))))

(defmacro dlet (bindings &rest body)
  "Like `let' with BODY, but BINDINGS are dynamic."
  (declare (indent 1))
  ;; The outer `let' limits the scope of the declarations.
  `(let (_)
     ,@(mapcar (lambda (binding) (list 'defvar (or (car-safe binding) binding))) bindings)
     (let ,bindings ,@body)))

;;; named-let

(defun named-let--lexical-p (bindings)
  "Whether leaving the scope of BINDINGS early changes nothing."
  (let ((lexical t))
    (dolist (binding bindings lexical)
      (let ((variable (or (car-safe binding) binding)))
        (when (or (special-variable-p variable) (memq variable macroexp--dynvars))
          (setq lexical nil))))))

(defun named-let--rewrite (form tail tags rewrite)
  "Return the expanded FORM with REWRITE applied to each call that gives the value of the loop.
TAIL is whether FORM itself gives it, and TAGS lists the lexical catch tags that do."
  (if (or (atom form) (not (or tail tags)))
      form
    (let ((body (lambda (forms) (named-let--rewrite-body forms tail tags rewrite))))
      (pcase form
        (`(,(or 'progn 'and 'or) . ,forms) (cons (car form) (funcall body forms)))
        (`(if ,test ,then . ,else) `(if ,test ,@(funcall body (list then)) ,@(funcall body else)))
        (`(cond . ,clauses)
         (cons 'cond (mapcar (lambda (clause) (and clause (cons (car clause) (funcall body (cdr clause)))))
                             clauses)))
        (`(,(or 'let 'let*) ,(and bindings (pred named-let--lexical-p)) . ,forms)
         `(,(car form) ,bindings ,@(funcall body forms)))
        (`(condition-case ,variable ,protected . ,handlers)
         `(condition-case ,variable ,protected
            ,@(mapcar (lambda (handler) (cons (car handler) (funcall body (cdr handler)))) handlers)))
        ((and `(catch ',tag . ,forms) (guard (and tail (symbolp tag) (get tag 'el2js-lexical-tag))))
         `(catch ',tag ,@(named-let--rewrite-body forms t (cons tag tags) rewrite)))
        ((and `(throw ',tag ,value) (guard (memq tag tags)))
         `(throw ',tag ,(named-let--rewrite value t tags rewrite)))
        (_ (if tail (funcall rewrite form) form))))))

(defun named-let--rewrite-body (forms tail tags rewrite)
  "Apply `named-let--rewrite' to FORMS with TAGS and REWRITE.  TAIL is for the last."
  (let (rewritten)
    (while forms
      (push (named-let--rewrite (pop forms) (and tail (null forms)) tags rewrite) rewritten))
    (nreverse rewritten)))

(defun named-let--loop (self inputs round)
  "Return the expanded form ROUND as a loop, where a tail call of SELF sets INPUTS and repeats."
  (let* ((again (make-symbol "again"))
         (result (make-symbol "result"))
         (repeats nil)
         (rewritten
          (named-let--rewrite
           round t nil
           (lambda (call)
             (if (not (and (eq (car call) 'funcall) (eq (nth 1 call) self) (length= (cddr call) (length inputs))))
                 call
               (setq repeats t)
               (let ((arguments (cddr call)))
                 `(setq ,@(mapcan (lambda (input) (list input (pop arguments))) inputs) ,again t)))))))
    (if repeats
        `(let ((,again t) ,result)
           (while ,again (setq ,again nil ,result ,rewritten))
           ,result)
      round)))

(defmacro named-let (name bindings &rest body)
  "Like `let' with BINDINGS, but BODY can call NAME to run again with new values.
A call in tail position is a jump, and takes no stack."
  (declare (indent 2))
  (let ((self (make-symbol (symbol-name name))) inputs values fresh)
    ;; Each round binds the variables anew, since closures may have captured the last ones.
    (dolist (binding (reverse bindings))
      (let ((variable (or (car-safe binding) binding)))
        (push (make-symbol (concat "next-" (symbol-name variable))) inputs)
        (push (car (cdr-safe binding)) values)
        (push (list variable (car inputs)) fresh)))
    (let ((code (named-let--loop
                 self inputs
                 (macroexpand-all `(let ,fresh ,@body)
                                  `((,name . ,(lambda (&rest arguments) `(funcall ,self ,@arguments)))
                                    ((function ,name) . ,self)
                                    ,@macroexpand-all-environment)))))
      (if (macroexp--fgrep (list (list self)) code)
          `(letrec ((,self (lambda ,inputs ,code))) (funcall ,self ,@values))
        `(let ,(mapcar (lambda (input) (list input (pop values))) inputs) ,code)))))
