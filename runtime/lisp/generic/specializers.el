;;; specializers.el --- Which specializers a value satisfies  -*- lexical-binding: t -*-

;; A generalizer knows one kind of specializer.  It reduces a value to a tag, by which dispatch
;; is cached, and lists the specializers that a tag satisfies, the most specific first.

(cl--define-fields cl--generic-generalizer- 1 name priority tag-function specializers-function)

(defun cl--generic-make-generalizer (name priority tag-function specializers-function)
  "Return the generalizer NAME of PRIORITY, with TAG-FUNCTION and SPECIALIZERS-FUNCTION."
  (record 'cl--generic-generalizer name priority tag-function specializers-function))

(defun cl--generic-tag-function (tagcode-function)
  "Return the form of a function whose body TAGCODE-FUNCTION writes."
  (let ((value (make-symbol "value")))
    `(lambda (,value) ,(funcall tagcode-function value))))

(defun cl-generic-make-generalizer (name priority tagcode-function specializers-function)
  "Return a generalizer; see `cl-generic-define-generalizer' for the arguments."
  (cl--generic-make-generalizer name priority (eval (cl--generic-tag-function tagcode-function) t)
                                specializers-function))

(defmacro cl-generic-define-generalizer (name priority tagcode-function specializers-function)
  "Define the variable NAME as a generalizer, consulted before those of lower PRIORITY.
TAGCODE-FUNCTION turns a variable into code for its value's tag, and
SPECIALIZERS-FUNCTION a tag into the specializers that it satisfies."
  (declare (indent 1))
  ;; Writing the code now keeps the evaluator out of the program.
  (let ((tag-function (ignore-errors (cl--generic-tag-function (eval tagcode-function t)))))
    `(defconst ,name
       ,(if tag-function
            `(cl--generic-make-generalizer ',name ,priority ,tag-function ,specializers-function)
          `(cl-generic-make-generalizer ',name ,priority ,tagcode-function ,specializers-function)))))

;;; Types

(defconst cl--typeof-types
  '((integer number number-or-marker integer-or-marker atom) (float number atom)
    (marker number-or-marker integer-or-marker atom) (symbol atom) (null symbol list sequence atom)
    (cons list sequence) (string array sequence atom) (vector array sequence atom)
    (bool-vector array sequence atom) (char-table array sequence atom)
    (compiled-function function atom) (module-function function atom) (subr atom) (hash-table atom)
    (buffer atom) (overlay atom) (window atom) (window-configuration atom) (frame atom) (terminal atom)
    (process atom) (thread atom) (mutex atom) (condvar atom) (user-ptr atom)
    (font-spec atom) (font-entity atom) (font-object atom))
  "For each value of `type-of', that and the wider types.")

(defconst cl--generic-typeof-generalizer
  (cl--generic-make-generalizer
   'cl--generic-typeof-generalizer 10
   (lambda (value) (if value (type-of value) 'null))
   (lambda (type)
     (or (assq type cl--typeof-types)
         (and (symbolp type) (cl--find-class type) (cl--class-allparents (cl--find-class type)))))))

(defun cl--generic-type-p (name)
  "Whether the symbol NAME is a type that methods can specialize on."
  (or (cl--find-class name)
      (let (found)
        (dolist (types cl--typeof-types found)
          (setq found (or found (memq name types)))))))

;;; Particular values

(defvar cl--generic-eql-values nil "Maps the value of each `eql' specializer to a list of it.")
(defvar cl--generic-heads nil "Maps the value of each `head' specializer to a list of it.")

(defun cl--generic-remember (table value specializer)
  "Return TABLE, or a new one if it is nil, with SPECIALIZER among those of VALUE."
  (let* ((table (or table (make-hash-table)))
         (known (gethash value table)))
    (unless (member specializer known)
      (puthash value (cons specializer known) table))
    table))

(defconst cl--generic-eql-generalizer
  (cl--generic-make-generalizer 'cl--generic-eql-generalizer 100
                                (lambda (value) (gethash value cl--generic-eql-values))
                                #'identity))

(defconst cl--generic-head-generalizer
  (cl--generic-make-generalizer 'cl--generic-head-generalizer 80
                                (lambda (value) (and (consp value) (gethash (car value) cl--generic-heads)))
                                #'identity))

;;; Symbols that name a mode or a class

(defconst cl--generic-derived-generalizer
  (cl--generic-make-generalizer
   'cl--generic-derived-generalizer 90
   (lambda (value) (and (symbolp value) (functionp value) value))
   (lambda (mode)
     (let (specializers)
       (while mode
         (push (list 'derived-mode mode) specializers)
         (setq mode (get mode 'derived-mode-parent)))
       (nreverse specializers)))))

(defconst cl--generic-subclass-generalizer
  (cl--generic-make-generalizer
   'cl--generic-subclass-generalizer 60
   (lambda (value) (if (symbolp value) (cl--find-class value) (and (cl--class-p value) value)))
   (lambda (class)
     (when (and class (get (cl--class-name class) 'eieio--autoloaded))
       ;; Only its definition tells its parents.
       (let ((name (cl--class-name class)))
         (autoload-do-load (symbol-function name) name)
         (setq class (cl--find-class name))))
     (and class (mapcar (lambda (name) (list 'subclass name)) (cl--class-allparents class))))))

(defconst cl--generic-oclosure-generalizer
  (cl--generic-make-generalizer 'cl--generic-oclosure-generalizer 51 #'oclosure-type #'oclosure--lineage))

(cl-defgeneric cl-generic-generalizers (specializer)
  "Return the generalizers that can tell whether a value satisfies SPECIALIZER."
  (let ((kind (car-safe specializer))
        (operand (car-safe (cdr-safe specializer))))
    (cond ((eq specializer t) nil)
          ((and (symbolp specializer) (cl--generic-type-p specializer)) (list cl--generic-typeof-generalizer))
          ((and (symbolp specializer) (memq 'oclosure (oclosure--lineage specializer)))
           (list cl--generic-oclosure-generalizer))
          ((eq kind 'eql)
           (setq cl--generic-eql-values
                 (cl--generic-remember cl--generic-eql-values
                                       (if (eq (car-safe operand) 'quote) (nth 1 operand) operand)
                                       specializer))
           (list cl--generic-eql-generalizer))
          ((eq kind 'head)
           (setq cl--generic-heads (cl--generic-remember cl--generic-heads operand specializer))
           (list cl--generic-head-generalizer))
          ((eq kind 'derived-mode) (list cl--generic-derived-generalizer))
          ((eq kind 'subclass) (list cl--generic-subclass-generalizer))
          (t (error "Unknown specializer %S" specializer)))))
