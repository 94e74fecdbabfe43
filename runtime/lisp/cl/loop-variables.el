;;; loop-variables.el --- The for and with clauses of cl-loop  -*- lexical-binding: t -*-

;; Clauses joined by `and' form a group, whose variables are bound, set and stepped in parallel.
;; Each list holds (PATTERN FORM) pairs, or tests, in reverse.

(defvar cl--loop-initials nil "What the current group binds before the loop.")
(defvar cl--loop-tests nil "What must hold for the current group to go on.")
(defvar cl--loop-forecasts nil "Those of the tests that later groups make again before they step.")
(defvar cl--loop-sets nil "What the current group sets after its tests.")
(defvar cl--loop-steps nil "What the current group sets at the end of a round.")
(defvar cl--loop-aliases nil "The symbol macros of the current group.")

;;; Patterns

(defun cl--loop-parts (pattern form)
  "Return a (VARIABLE FORM) for each variable of PATTERN, given the copyable FORM."
  (let ((index 0) parts)
    (while (consp pattern)
      (setq parts (append parts (cl--loop-parts (pop pattern) (cl--element-form index form)))
            index (1+ index)))
    (append parts (and pattern `((,pattern ,(cl--tail-form index form)))))))

(defun cl--loop-assignment (pairs)
  "Return code that evaluates the forms of PAIRS and then sets their patterns."
  (if (and (null (cdr pairs)) (caar pairs) (symbolp (caar pairs)))
      (cons 'setq (car pairs))
    (let ((values (mapcar (lambda (pair) (list (make-symbol "value") (nth 1 pair))) pairs)))
      `(let ,values
         ,@(cl-mapcan (lambda (pair value)
                        (mapcar (lambda (part) (cons 'setq part)) (cl--loop-parts (car pair) (car value))))
                      pairs values)))))

(defun cl--loop-bind-group (pairs parallel)
  "Bind the patterns of PAIRS around the loop, all at once if PARALLEL."
  (let (bindings parts)
    (dolist (pair pairs)
      (cond ((and (car pair) (symbolp (car pair))) (push pair bindings))
            ((null (nth 1 pair))
             (dolist (part (cl--loop-parts (car pair) nil))
               (push (list (car part) nil) bindings)))
            (t (push (list (make-symbol "value") (nth 1 pair)) bindings)
               (setq parts (append parts (cl--loop-parts (car pair) (caar bindings)))))))
    (when parallel
      (push (list 'let (nreverse bindings)) cl--loop-scopes))
    (dolist (binding (append (and (not parallel) (nreverse bindings)) parts))
      (cl--loop-bind (car binding) (nth 1 binding)))))

(defun cl--loop-with ()
  "Parse the rest of a `with' clause."
  (let (pairs)
    (while (progn (push (list (cl--loop-next) (and (cl--loop-accept '=) (cl--loop-next))) pairs)
                  (cl--loop-accept 'and)))
    (cl--loop-bind-group (reverse pairs) (cdr pairs))))

;;; What the kinds of `for' are made of

(defun cl--loop-state (name form)
  "Return a new variable called NAME that starts as FORM."
  (caar (push (list (make-symbol name) form) cl--loop-initials)))

(defun cl--loop-constant (name form)
  "Return FORM if it is constant, else a variable called NAME that holds its value."
  (if (macroexp-const-p form) form (cl--loop-state name form)))

(defun cl--loop-cursor (pattern form)
  "Return a variable that starts as FORM and gives PATTERN its value in each round."
  (if (and pattern (symbolp pattern))
      (caar (push (list pattern form) cl--loop-initials))
    (let ((cursor (cl--loop-state "cursor" form)))
      (cl--loop-element pattern cursor nil)
      cursor)))

(defun cl--loop-element (pattern form by-reference)
  "Set PATTERN to FORM in each round, or if BY-REFERENCE let it stand for FORM."
  (if by-reference
      (push (list pattern form) cl--loop-aliases)
    (push (list pattern nil) cl--loop-initials)
    (push (list pattern form) cl--loop-sets)))

(defun cl--loop-forecast (test)
  "Go on while TEST holds, which later groups may also ask at the end of a round."
  (push test cl--loop-tests)
  (push test cl--loop-forecasts))

(defun cl--loop-first-round ()
  "Return the variable that is true during the first round."
  (or cl--loop-first-round (setq cl--loop-first-round (cl--loop-bind (make-symbol "first") t))))

;;; The kinds

(defun cl--loop-numbers (pattern)
  "Parse a range of numbers for PATTERN."
  (let* ((from (cl--loop-accept 'from 'upfrom 'downfrom))
         (counter (cl--loop-cursor pattern (if from (cl--loop-next) 0)))
         (to (cl--loop-accept 'to 'upto 'downto 'above 'below))
         (limit (and to (cl--loop-constant "limit" (cl--loop-next))))
         (step (and (cl--loop-accept 'by) (cl--loop-constant "step" (cl--loop-next))))
         (down (or (eq from 'downfrom) (memq to '(downto above)))))
    (when (and (eq to 'downto) (not from))
      (error "Must specify `from' value for downward cl-loop"))
    (when (and (numberp step) (<= step 0))
      (error "Loop `by' value is not positive: %s" step))
    (when limit
      (cl--loop-forecast (list (if (memq to '(above below)) (if down '> '<) (if down '>= '<=)) counter limit)))
    (push (list counter (if step (list (if down '- '+) counter step) (list (if down '1- '1+) counter)))
          cl--loop-steps)))

(defun cl--loop-list (pattern word form)
  "Let PATTERN go over the list FORM as WORD says: `in', `in-ref' or `on'."
  (let ((tail (if (eq word 'on) (cl--loop-cursor pattern form) (cl--loop-state "tail" form)))
        (step (if (cl--loop-accept 'by) (cl--loop-next) '#'cdr)))
    (unless (eq word 'on)
      (cl--loop-element pattern `(car ,tail) (eq word 'in-ref)))
    (cl--loop-forecast `(consp ,tail))
    (push (list tail (if (memq (car-safe step) '(function quote))
                         (cl--call-form (nth 1 step) (list tail))
                       `(funcall ,step ,tail)))
          cl--loop-steps)))

(defun cl--loop-array (pattern by-reference)
  "Parse an array for PATTERN to go over, perhaps BY-REFERENCE."
  (let ((array (cl--loop-state "array" (cl--loop-next)))
        (index (cl--loop-state "index" 0)))
    (cl--loop-element pattern `(aref ,array ,index) by-reference)
    (push `(< ,index (length ,array)) cl--loop-tests)
    (push `(,index (1+ ,index)) cl--loop-steps)))

(defun cl--loop-computed (pattern grouped)
  "Parse the forms that PATTERN is set to; GROUPED if a clause came before in the group."
  (let* ((first (cl--loop-next))
         (then (if (cl--loop-accept 'then) (cl--loop-next) first)))
    (cond ((and (eq then first) (macroexp-const-p first)) (cl--loop-element pattern first nil))
          ((or grouped (eq (car cl--loop-input) 'and))
           ;; In a group, the next value is computed at the end of a round, unless that is plainly the last.
           (let ((later (if (nlistp pattern) pattern (cl--loop-state "later" nil))))
             (cl--loop-element pattern `(if ,(cl--loop-first-round) ,first ,later) nil)
             (push (list later (if cl--loop-conditions `(if (and ,@(reverse cl--loop-conditions)) ,then ,later) then))
                   cl--loop-steps)))
          ((eq then first) (cl--loop-element pattern first nil))
          (t (cl--loop-element pattern `(if ,(cl--loop-first-round) ,first ,then) nil)))))

(defun cl--loop-iterator (pattern)
  "Parse an iterator for PATTERN to go over."
  (let ((iterator (cl--loop-state "iterator" (cl--loop-next)))
        (item (cl--loop-state "item" nil)))
    (push `(setq ,item (iter--next-in-list ,iterator)) cl--loop-tests)
    (cl--loop-element pattern `(car ,item) nil)))

;;; The kinds that start with `being'

(defun cl--loop-source (&optional required)
  "Consume `of FORM' and return FORM; it may be absent unless REQUIRED."
  (cond ((cl--loop-accept 'of 'in) (cl--loop-next))
        (required (error "Expected `of'"))))

(defun cl--loop-using (&rest words)
  "Consume `using (WORD PATTERN)', for one of WORDS, and return PATTERN; else nil."
  (when (cl--loop-accept 'using)
    (let ((clause (cl--loop-next)))
      (if (and (memq (car-safe clause) words) (= (length clause) 2))
          (nth 1 clause)
        (error "Bad `using' clause")))))

(defun cl--loop-map (function patterns &rest arguments)
  "Make the loop a call of FUNCTION on a function of PATTERNS, and on ARGUMENTS."
  (when cl--loop-mapper
    (error "A cl-loop can map over only one table, keymap, obarray or text"))
  (let ((parameters (mapcar (lambda (pattern)
                              (if (nlistp pattern)
                                  pattern
                                (let ((parameter (make-symbol (if pattern "entry" "_"))))
                                  (when pattern
                                    (cl--loop-element pattern parameter nil))
                                  parameter)))
                            patterns)))
    (setq cl--loop-mapper (lambda (forms) `(,function (lambda ,parameters ,@forms) ,@arguments)))))

(defun cl--loop-map-pairs (function pattern secondp first-words second-words)
  "Parse a source that FUNCTION maps over by pairs, of which PATTERN gets one.
That is the second if SECONDP.  FIRST-WORDS and SECOND-WORDS name the two."
  (let* ((source (cl--loop-source t))
         (other (apply #'cl--loop-using (if secondp first-words second-words))))
    (cl--loop-map function (if secondp (list other pattern) (list pattern other)) source)))

(defun cl--loop-elements (pattern)
  "Parse a sequence of any type for PATTERN to go over."
  (let* ((by-reference (cl--loop-accept 'of-ref 'in-ref))
         (sequence (cl--loop-state "sequence" (if by-reference (cl--loop-next) (cl--loop-source t))))
         (index (cl--loop-using 'index))
         (position (cl--loop-state "index" 0))
         (element `(if (consp ,sequence) (car ,sequence) (aref ,sequence ,position))))
    (when index
      (cl--loop-element index position nil))
    (cl--loop-element pattern element by-reference)
    (cl--loop-forecast `(or (consp ,sequence) (< ,position (length ,sequence))))
    (push `(,position (1+ ,position)) cl--loop-steps)
    (push `(,sequence (if (consp ,sequence) (cdr ,sequence) ,sequence)) cl--loop-steps)))

(defun cl--loop-text-options ()
  "Consume the words that limit a search of text; return (OBJECT FROM TO PROPERTY)."
  (let ((options (list nil nil nil nil)) word)
    (while (setq word (cl--loop-accept 'of 'in 'from 'to 'property))
      (setcar (nthcdr (or (cl-position word '(of from to property)) 0) options) (cl--loop-next)))
    options))

(defun cl--loop-being (pattern word)
  "Parse the kind of things that WORD names, for PATTERN.  `being the' may come before it."
  (let ((bindings '(key-binding key-bindings)))
    (cond ((memq word '(element elements)) (cl--loop-elements pattern))
          ((memq word '(hash-key hash-keys hash-value hash-values))
           (cl--loop-map-pairs 'maphash pattern (memq word '(hash-value hash-values))
                               '(hash-key hash-keys) '(hash-value hash-values)))
          ((memq word '(symbol symbols present-symbol present-symbols external-symbol external-symbols))
           (cl--loop-map 'mapatoms (list pattern) (cl--loop-source)))
          ((memq word '(key-seq key-seqs))
           (cl--loop-map-pairs 'cl--map-keymap-recursively pattern nil nil bindings))
          ((memq word `(key-code key-codes ,@bindings))
           (cl--loop-map-pairs 'map-keymap pattern (memq word bindings)
                               '(key-code key-codes key-seq key-seqs) bindings))
          ((memq word '(interval intervals))
           (apply #'cl--loop-map 'cl--map-runs (list pattern) (cl--loop-text-options)))
          ((memq word '(overlay overlays extent extents))
           (cl--loop-list pattern 'in `(cl--overlays-of ,@(butlast (cl--loop-text-options)))))
          ((memq word '(buffer buffers)) (cl--loop-list pattern 'in '(buffer-list)))
          ((memq word '(frame frames screen screens)) (cl--loop-list pattern 'in '(frame-list)))
          ((memq word '(window windows)) (cl--loop-list pattern 'in `(window-list ,(cl--loop-source))))
          (t (error "Expected a `for' preposition, found %s" word)))))

(defun cl--loop-driver (pattern grouped)
  "Parse how PATTERN gets its values; GROUPED if a clause came before in the group."
  (if (memq (car cl--loop-input) '(from upfrom downfrom to upto downto above below by))
      (cl--loop-numbers pattern)
    (let ((word (cl--loop-next)))
      (cond ((memq word '(in in-ref on)) (cl--loop-list pattern word (cl--loop-next)))
            ((eq word '=) (cl--loop-computed pattern grouped))
            ((memq word '(across across-ref)) (cl--loop-array pattern (eq word 'across-ref)))
            ((memq word '(being the each)) (cl--loop-driver pattern grouped))
            ((eq word 'iter-by) (cl--loop-iterator pattern))
            (t (cl--loop-being pattern word))))))

(defun cl--loop-for ()
  "Parse the rest of a `for' clause and those joined to it, and return their actions."
  (let (cl--loop-initials cl--loop-tests cl--loop-sets cl--loop-steps cl--loop-aliases cl--loop-forecasts grouped)
    (while (progn (cl--loop-driver (cl--loop-next) grouped)
                  (cl--loop-accept 'and))
      (cl--loop-accept 'for 'as)
      (setq grouped t))
    (cl--loop-bind-group (reverse cl--loop-initials) grouped)
    (setq cl--loop-conditions (append cl--loop-forecasts cl--loop-conditions))
    (when cl--loop-aliases
      (push (list 'cl-symbol-macrolet cl--loop-aliases) cl--loop-scopes))
    (when cl--loop-steps
      (push (cl--loop-assignment (reverse cl--loop-steps)) cl--loop-updates))
    (append (mapcar (lambda (test) (cons 'test test)) (reverse cl--loop-tests))
            (and cl--loop-sets `((do . ,(cl--loop-assignment (reverse cl--loop-sets))))))))

;;; What the expansions call

(defun cl--map-keymap-recursively (function keymap &optional prefix)
  "Call FUNCTION with each key sequence of KEYMAP, after PREFIX, and its binding."
  (map-keymap (lambda (event binding)
                (let ((keys (vconcat prefix (list event))))
                  (if (keymapp binding)
                      (cl--map-keymap-recursively function binding keys)
                    (funcall function keys binding))))
              keymap))

(defun cl--map-runs (function object from to property)
  "Call FUNCTION with a (START . END) for each run of text in OBJECT between FROM and TO.
In a run PROPERTY, or if that is nil every property, is constant."
  (let* ((text (or object (current-buffer)))
         ;; In a buffer, markers let FUNCTION edit the text.
         (keep (if (stringp text) #'identity (lambda (position) (set-marker (make-marker) position text))))
         (start (or from (if (stringp text) 0 (with-current-buffer text (point-min)))))
         (limit (funcall keep (or to (if (stringp text) (length text) (with-current-buffer text (point-max)))))))
    (while (< start limit)
      (let* ((end (if property
                      (next-single-property-change start property text (+ limit 0))
                    (next-property-change start text (+ limit 0))))
             (next (funcall keep end)))
        (funcall function (cons start end))
        (setq start (+ next 0))
        (when (markerp next)
          (set-marker next nil))))
    (when (markerp limit)
      (set-marker limit nil))))

(defun cl--overlays-of (buffer from to)
  "Return the overlays of BUFFER that lie at least partly between FROM and TO."
  (with-current-buffer (or buffer (current-buffer))
    (save-restriction
      (widen)
      (overlays-in (or from (point-min)) (or to (point-max))))))
