;;; ppss.el --- The parser's state at a position, cached  -*- lexical-binding: t -*-

(defvar syntax-ppss-max-span 20000
  "The distance between the states that `syntax-ppss' keeps.")

(defvar-local syntax-ppss-table nil
  "If non-nil, the syntax table that `syntax-ppss' and `syntax-propertize' use.")

(defvar-local el2js--ppss-caches nil
  "What `syntax-ppss' knows of the whole buffer and of its last narrowing.
Each element is (POINT-MIN LATEST . CHECKPOINTS): entries (POSITION . STATE), the checkpoints descending.")

(defconst el2js--ppss-unsettled 128
  "How far back no state is kept while `syntax-propertize' runs.
A mode may ask for the state at a place, and then silently change the syntax just before it.")

(defun syntax-ppss-flush-cache (beg &rest _ignored)
  "Forget the parser states and the syntax properties from BEG on."
  (setq syntax-propertize--done (min beg syntax-propertize--done))
  (el2js--forget-ppss beg))

(defun el2js--forget-ppss (position)
  "Forget the parser states after POSITION."
  (dolist (cache el2js--ppss-caches)
    (when (and (cadr cache) (> (caadr cache) position))
      (setcar (cdr cache) nil))
    (while (and (cddr cache) (> (caaddr cache) position))
      (pop (cddr cache)))))

(defun el2js--watch-syntax ()
  "Have changes to the current buffer flush its syntax caches."
  (unless (memq #'syntax-ppss-flush-cache before-change-functions)
    (add-hook 'before-change-functions #'syntax-ppss-flush-cache 99 t)))

(defun el2js--ppss-cache ()
  "Return the element of `el2js--ppss-caches' for the accessible portion."
  (or (assq (point-min) el2js--ppss-caches)
      (let ((cache (list (point-min) nil)))
        (el2js--watch-syntax)
        (setq el2js--ppss-caches (delq nil (list cache (assq 1 el2js--ppss-caches))))
        cache)))

(defun el2js--ppss-origin (cache position)
  "Return (START . STATE), from where CACHE lets a parse reach POSITION soonest."
  (let* ((latest (cadr cache))
         (checkpoints (cddr cache))
         (toplevel (or (syntax-ppss-toplevel-pos (cdr latest)) (nth 2 (cdr latest)))))
    (while (and checkpoints (> (caar checkpoints) position))
      (pop checkpoints))
    (let ((checkpoint (or (car checkpoints) (list (point-min)))))
      (cond ((and latest (<= (car checkpoint) (car latest) position)) latest)
            ((and toplevel (<= (car checkpoint) toplevel position)) (list toplevel))
            (t checkpoint)))))

(defun el2js--ppss (position)
  "Parse up to POSITION, and return the state."
  (let* ((cache (el2js--ppss-cache))
         (origin (el2js--ppss-origin cache position))
         (next (+ (or (car (nth 2 cache)) (point-min)) syntax-ppss-max-span)))
    (while (< (setq next (max next (car origin))) position)
      (setq origin (cons next (parse-partial-sexp (car origin) next nil nil (cdr origin)))
            next (+ next syntax-ppss-max-span))
      (push origin (cddr cache)))
    (let* ((kept (if (eq syntax-propertize--done most-positive-fixnum)
                     (max (car origin) (- position el2js--ppss-unsettled))
                   position))
           (state (parse-partial-sexp (car origin) kept nil nil (cdr origin))))
      (setcar (cdr cache) (cons kept state))
      (if (= kept position) state (parse-partial-sexp kept position nil nil state)))))

(defun syntax-ppss (&optional pos)
  "Move to POS and return the state of a parse from the start.  Its elements 2 and 6 are unreliable."
  (setq pos (+ (or pos (point)) 0))
  (syntax-propertize pos)
  (if syntax-ppss-table
      (with-syntax-table syntax-ppss-table (el2js--ppss pos))
    (el2js--ppss pos)))

(defun syntax-ppss-toplevel-pos (ppss)
  "Return the start of the outermost list, string or comment that is open in the state PPSS."
  (or (car (nth 9 ppss)) (nth 8 ppss)))

(defun syntax-ppss-context (ppss)
  "Return `string' or `comment' if the state PPSS is inside one."
  (cond ((nth 3 ppss) 'string)
        ((nth 4 ppss) 'comment)))

(defmacro el2js--define-state-accessors (&rest names)
  "Define NAMES as the functions that return the elements of a parser state, in order."
  (let ((index -1))
    (cons 'progn (mapcar (lambda (name) `(defun ,name (ppss) (nth ,(setq index (1+ index)) ppss))) names))))

(el2js--define-state-accessors
 ppss-depth ppss-innermost-start ppss-last-complete-sexp-start ppss-string-terminator ppss-comment-depth
 ppss-quoted-p ppss-min-depth ppss-comment-style ppss-comment-or-string-start ppss-open-parens
 ppss-two-character-syntax)

(defalias 'syntax-ppss-depth #'ppss-depth)
