;;; loop.el --- The macro cl-loop: its clauses, and how they become a while  -*- lexical-binding: t -*-

;; Clauses add to the variables below.  An action is (test . FORM), which ends the loop when FORM
;; is nil, or (do . FORM).  All the lists are built in reverse.

(defvar cl--loop-input nil "The words and forms not yet parsed.")
(defvar cl--loop-name nil "The name of the loop's block.")
(defvar cl--loop-scopes nil "The (BINDER BINDINGS) around the loop.")
(defvar cl--loop-prologue nil "The forms to evaluate before the first round.")
(defvar cl--loop-updates nil "The forms that end each round.")
(defvar cl--loop-conditions nil "What the `for' clauses so far need, once they have stepped, for another round.")
(defvar cl--loop-epilogue nil "The forms to evaluate when the loop runs out.")
(defvar cl--loop-results nil "An alist of what `finally', `accumulation' and `verdict' would return.")
(defvar cl--loop-mapper nil "A function from a round's forms to the call that repeats them.")
(defvar cl--loop-first-round nil "The variable that is true in the first round, if one is needed.")
(defvar cl--loop-accumulators nil "A (NAME VARIABLE . SITES) for each accumulation.")

(defun cl--loop-next ()
  "Consume the next word or form."
  (if cl--loop-input (pop cl--loop-input) (error "Malformed `cl-loop' macro")))

(defun cl--loop-accept (&rest words)
  "Consume and return the next word if it is one of WORDS."
  (and (memq (car cl--loop-input) words) (pop cl--loop-input)))

(defun cl--loop-forms (word)
  "Consume and return the compound forms, at least one, that follow WORD."
  (let (forms)
    (while (consp (car cl--loop-input))
      (push (pop cl--loop-input) forms))
    (if (or forms (not (eq word 'do))) (nreverse forms) (error "Syntax error on `do' clause"))))

(defun cl--loop-bind (variable form)
  "Bind VARIABLE to FORM around the loop, inside all earlier bindings; return VARIABLE."
  (unless (eq (caar cl--loop-scopes) 'let*)
    (push (list 'let* nil) cl--loop-scopes))
  (setcar (cdar cl--loop-scopes) (append (nth 1 (car cl--loop-scopes)) (list (list variable form))))
  variable)

(defun cl--loop-exit (form)
  "Return code that makes the loop return FORM at once."
  `(cl-return-from ,cl--loop-name ,form))

;;; Actions

(defun cl--loop-split (actions)
  "Return (TEST . FORMS), where FORMS are those of ACTIONS after the last test."
  (let (tests forms)
    (dolist (action actions)
      (if (eq (car action) 'do)
          (push (cdr action) forms)
        (push (macroexp-progn (nreverse (cons (cdr action) forms))) tests)
        (setq forms nil)))
    (cons (cond ((cdr tests) (cons 'and (nreverse tests))) (tests (car tests)) (t t))
          (nreverse forms))))

(defun cl--loop-branch ()
  "Parse clauses joined by `and', and return their actions."
  (let ((actions (cl--loop-clause)))
    (while (cl--loop-accept 'and)
      (setq actions (append actions (cl--loop-clause))))
    actions))

(defun cl--loop-conditional (negate)
  "Parse the rest of an `if' clause, or with NEGATE an `unless', and return its actions."
  (let* ((test (cl--loop-next))
         (start cl--loop-input)
         (then (cl--loop-branch))
         (else (and (cl--loop-accept 'else) (cl--loop-branch)))
         (may-stop (or (assq 'test then) (assq 'test else)))
         (branches (mapcar (lambda (actions)
                             (let ((split (cl--loop-split actions)))
                               (cond ((not may-stop) (macroexp-progn (cdr split)))
                                     ((cdr split) `(and ,(car split) (progn ,@(cdr split) t)))
                                     (t (car split)))))
                           (if negate (list else then) (list then else)))))
    (prog1 (list (cons (if may-stop 'test 'do)
                       (if (cl--mentions-p '(it) (cons nil (cl-ldiff start cl--loop-input)))
                           `(let ((it ,test)) (if it ,@branches))
                         `(if ,test ,@branches))))
      (cl--loop-accept 'end))))

;;; Accumulation

(defconst cl--loop-accumulations
  '((collect collecting) (append appending) (nconc nconcing) (concat concating) (vconcat vconcating)
    (sum summing) (count counting) (maximize maximizing) (minimize minimizing)))

(defun cl--loop-accumulate (kind)
  "Parse the rest of an accumulation of KIND, and return its actions.
Its code is filled in once the whole loop is known."
  (let* ((form (cl--loop-next))
         (name (and (cl--loop-accept 'into) (cl--loop-next)))
         (site (list 'progn)))
    (unless (assq name cl--loop-accumulators)
      (push (list name (cl--loop-bind (or name (make-symbol "result"))
                                      (cond ((memq kind '(sum count)) 0)
                                            ((eq kind 'concat) "")
                                            ((eq kind 'vconcat) []))))
            cl--loop-accumulators))
    (push (list kind form site) (cddr (assq name cl--loop-accumulators)))
    (list (cons 'do site))))

(defun cl--loop-addition (kind variable form backwards)
  "Return code that accumulates FORM by KIND in VARIABLE, whose list may be BACKWARDS."
  (cond ((eq kind 'count) `(if ,form (setq ,variable (1+ ,variable))))
        ((eq kind 'sum) `(setq ,variable (+ ,variable ,form)))
        ((memq kind '(maximize minimize))
         (macroexp-let2 macroexp-copyable-p value form
           `(setq ,variable (if ,variable (,(if (eq kind 'maximize) 'max 'min) ,variable ,value) ,value))))
        ((not backwards)
         `(setq ,variable ,(if (eq kind 'collect) `(nconc ,variable (list ,form)) (list kind variable form))))
        ((eq kind 'append) `(setq ,variable (nconc (reverse ,form) ,variable)))
        ((eq kind 'nconc) `(setq ,variable (nconc (nreverse ,form) ,variable)))
        (t `(setq ,variable (cons ,form ,variable)))))

(defun cl--loop-finish-accumulators (code)
  "Fill in the accumulations, and return the forms that put their lists in order.
A list is built backwards unless CODE, which runs during the loop, looks at it."
  (let ((code (cons code (mapcar (lambda (entry) (mapcar #'cadr (cddr entry))) cl--loop-accumulators)))
        finishers)
    (dolist (entry cl--loop-accumulators finishers)
      (let* ((variable (nth 1 entry))
             (kinds (mapcar #'car (cddr entry)))
             (backwards (and (cl-subsetp kinds '(collect append nconc))
                             (or (null (car entry))
                                 (and (named-let--lexical-p (list variable)) (not (cl--may-use-p (list variable) code)))))))
        (dolist (site (cddr entry))
          (setcdr (nth 2 site) (list (cl--loop-addition (car site) variable (nth 1 site) backwards))))
        (cond ((null (car entry))
               (push (cons 'accumulation (if backwards `(nreverse ,variable) variable)) cl--loop-results))
              (backwards (push `(setq ,variable (nreverse ,variable)) finishers)))))))

;;; Clauses

(defun cl--loop-verdict (value exit)
  "Return the actions of a clause that evaluates EXIT, in a loop that else returns VALUE."
  (push (cons 'verdict value) cl--loop-results)
  (list (cons 'do exit)))

(defun cl--loop-clause ()
  "Parse one clause, and return its actions."
  (let* ((word (cl--loop-next))
         (accumulation (car (cl-member word cl--loop-accumulations :test #'memq))))
    (cond ((memq word '(for as)) (cl--loop-for))
          (accumulation (cl--loop-accumulate (car accumulation)))
          ((memq word '(do doing)) (mapcar (lambda (form) (cons 'do form)) (cl--loop-forms 'do)))
          ((memq word '(if when unless)) (cl--loop-conditional (eq word 'unless)))
          ((eq word 'while) `((test . ,(cl--loop-next))))
          ((eq word 'until) `((test not ,(cl--loop-next))))
          ((eq word 'return) `((do . ,(cl--loop-exit (cl--loop-next)))))
          ((eq word 'repeat)
           (let ((left (cl--loop-bind (make-symbol "left") (cl--loop-next))))
             `((test >= (setq ,left (1- ,left)) 0))))
          ((eq word 'always) (cl--loop-verdict t `(unless ,(cl--loop-next) ,(cl--loop-exit nil))))
          ((eq word 'never) (cl--loop-verdict t `(when ,(cl--loop-next) ,(cl--loop-exit nil))))
          ((eq word 'thereis)
           (let ((found (make-symbol "found")))
             (cl--loop-verdict nil `(let ((,found ,(cl--loop-next))) (when ,found ,(cl--loop-exit found))))))
          (t (cl--loop-frame-clause word) nil))))

(defun cl--loop-frame-clause (word)
  "Parse the clause that starts with WORD, which adds nothing to a round."
  (cond ((eq word 'with) (cl--loop-with))
        ((eq word 'named) (setq cl--loop-name (cl--loop-next)))
        ((eq word 'initially)
         (cl--loop-accept 'do 'doing)
         (setq cl--loop-prologue (cl-revappend (cl--loop-forms word) cl--loop-prologue)))
        ((not (eq word 'finally)) (error "Expected a cl-loop keyword, found %s" word))
        ((cl--loop-accept 'return) (push (cons 'finally (cl--loop-next)) cl--loop-results))
        (t (cl--loop-accept 'do 'doing)
           ;; Common Lisp's idiom works here although Emacs has no `return'.
           (if (and (not cl--loop-name) (eq (car-safe (car cl--loop-input)) 'return))
               (push (cons 'finally (cadr (cl--loop-next))) cl--loop-results)
             (setq cl--loop-epilogue (cl-revappend (cl--loop-forms word) cl--loop-epilogue))))))

(defun cl--loop-repetition (actions)
  "Return the form that repeats ACTIONS and the updates."
  (let* ((split (cl--loop-split actions))
         (forms (append (cdr split) (reverse cl--loop-updates))))
    (cond ((null cl--loop-mapper) `(while ,(car split) ,@forms))
          ((eq (car split) t) (funcall cl--loop-mapper forms))
          (t `(cl-block cl--rounds
                ,(funcall cl--loop-mapper `((unless ,(car split) (cl-return-from cl--rounds)) ,@forms)))))))

(defun cl--loop-expand (clauses)
  "Return the code of a `cl-loop' with CLAUSES."
  (let ((cl--loop-input clauses)
        cl--loop-name cl--loop-scopes cl--loop-prologue cl--loop-updates cl--loop-conditions cl--loop-epilogue
        cl--loop-results cl--loop-mapper cl--loop-accumulators cl--loop-first-round actions)
    (while cl--loop-input
      (setq actions (append actions (cl--loop-branch))))
    (when cl--loop-first-round
      (push `(setq ,cl--loop-first-round nil) cl--loop-updates))
    (let* ((finishers (cl--loop-finish-accumulators
                       (list (mapcar #'cdr actions) cl--loop-prologue cl--loop-updates
                             (mapcar (lambda (scope) (mapcar #'cadr (nth 1 scope))) cl--loop-scopes))))
           (body `(,@(reverse cl--loop-prologue)
                   ,(cl--loop-repetition actions)
                   ,@finishers
                   ,@(reverse cl--loop-epilogue)
                   ,(cdr (or (assq 'finally cl--loop-results)
                             (assq 'accumulation cl--loop-results)
                             (assq 'verdict cl--loop-results))))))
      (dolist (scope cl--loop-scopes)
        (setq body (list (append scope body))))
      `(cl-block ,cl--loop-name ,@body))))

(defmacro cl-loop (&rest clauses)
  "Iterate as CLAUSES say, in the language of Common Lisp's `loop'.
If they are all compound forms, repeat them until `cl-return'."
  (if (cl-some (lambda (clause) (and (symbolp clause) (not (memq clause '(nil t))))) clauses)
      (cl--loop-expand clauses)
    `(cl-block nil (while t ,@clauses))))
