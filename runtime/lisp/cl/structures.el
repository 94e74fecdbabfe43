;;; structures.el --- The macro cl-defstruct  -*- lexical-binding: t -*-

;; A layout, (NAME TAGS TYPE TAG-INDEX), is what code needs to recognize an instance: the variable
;; that lists the tags of NAME and its descendants, the sequence type or nil for a record, and the
;; index of the tag or nil if there is none.

(defun cl--symbol-from (&rest parts)
  "Return the symbol whose name joins PARTS, which are strings and symbols."
  (intern (mapconcat (lambda (part) (if (symbolp part) (symbol-name part) part)) parts "")))

(defun cl--make-layout (name type slots)
  "Return the layout of the structure NAME, of sequence TYPE, that has SLOTS."
  (list name (cl--symbol-from "cl-struct-" name "-tags") type
        (if type (cl-position 'cl-tag-slot slots :key #'car) 0)))

(defun cl--instance-test (layout object)
  "Return a test of whether the form OBJECT fits LAYOUT."
  (if (nth 2 layout)
      `(cl--tagged-sequence-p ,object ',(nth 2 layout) ,(nth 3 layout) ,(nth 1 layout))
    `(el2js--instance-p ,object ',(car layout) ',(nth 1 layout))))

(defun cl--slot-form (layout index object)
  "Return the form that reads slot INDEX of OBJECT, which is known to fit LAYOUT."
  (cond ((null (nth 2 layout)) `(el2js--slot ,object ,index))
        ((eq (nth 2 layout) 'list) `(nth ,index ,object))
        (t `(aref ,object ,index))))

(defun cl--if-instance (layout object form)
  "Return code that evaluates FORM after checking the copyable OBJECT against LAYOUT."
  (if (nth 3 layout)
      `(if ,(cl--instance-test layout object) ,form (cl--not-a ',(car layout) ,object))
    form))

;;; Inlining

(defun cl--inline-predicate (layout)
  "Return the compiler macro of the predicate for LAYOUT."
  (lambda (call &rest arguments)
    (if (= (length arguments) 1) (cl--instance-test layout (car arguments)) call)))

(defun cl--inline-accessor (layout index)
  "Return the compiler macro of the accessor for slot INDEX of LAYOUT."
  (lambda (call &rest arguments)
    (if (/= (length arguments) 1)
        call
      (macroexp-let2 macroexp-copyable-p instance (car arguments)
        (cl--if-instance layout instance (cl--slot-form layout index instance))))))

(defun cl--slot-place (layout index &optional read-only)
  "Return the place expander for slot INDEX of LAYOUT; READ-ONLY is the accessor if it is so."
  (lambda (use object)
    (when read-only
      (error "%s is a read-only slot" read-only))
    (macroexp-let2 nil instance object
      (let ((slot (cl--slot-form layout index instance)))
        (cl--if-instance layout instance
                         (if (nth 2 layout)
                             (gv-get slot use)
                           (funcall use slot (lambda (value) `(el2js--set-slot ,instance ,index ,value)))))))))

(defun cl--literal-keys (arguments keys)
  "Return ARGUMENTS as an alist, if they pass each of some KEYS once, else `no'."
  (let (passed)
    (while (and (cdr arguments) (memq (car arguments) keys) (not (assq (car arguments) passed)))
      (push (cons (pop arguments) (pop arguments)) passed))
    (if arguments 'no (nreverse passed))))

(defun cl--inline-constructor (maker elements)
  "Return the compiler macro of a keyword constructor that calls MAKER.
ELEMENTS has a (KEY . DEFAULT) for each argument of MAKER; a fixed one has no KEY."
  (lambda (call &rest arguments)
    (let ((passed (cl--literal-keys arguments (delq nil (mapcar #'car elements))))
          bindings)
      (if (or (eq passed 'no)
              ;; Any other default may mention a slot, or a variable that the caller shadows.
              (cl-some (lambda (element)
                         (not (or (assq (car element) passed) (cl--closed-form-p (cdr element)))))
                       elements))
          call
        (unless (equal (mapcar #'car passed)
                       (cl-remove-if-not (lambda (key) (assq key passed)) (mapcar #'car elements)))
          (dolist (entry passed)
            (unless (macroexp-const-p (cdr entry))
              (push (list (make-symbol (substring (symbol-name (car entry)) 1)) (cdr entry)) bindings)
              (setcdr entry (caar bindings)))))
        (macroexp-let* (nreverse bindings)
                       (cons maker (mapcar (lambda (element) (cdr (or (assq (car element) passed) element)))
                                           elements)))))))

(defun cl--closed-form-p (form)
  "Whether FORM means the same anywhere and at any time: a constant or a new container."
  (or (macroexp-const-p form)
      (and (memq (car-safe form) '(list cons vector make-vector make-hash-table make-marker))
           (cl-every #'cl--closed-form-p (cdr form)))))

;;; Slots and options

(defun cl--struct-option (options key default)
  "Return the argument of the last KEY among OPTIONS that has one, or DEFAULT."
  (dolist (option options default)
    (when (and (eq (car option) key) (cdr option))
      (setq default (nth 1 option)))))

(defun cl--inherited-slots (include)
  "Return the slots that the option INCLUDE, a (PARENT . OVERRIDES), brings."
  (let ((slots (cl-struct-slot-info (car include))))
    (dolist (override (cdr include))
      (let ((spec (if (consp override) override (list override))))
        (setcdr (or (assq (car spec) slots) (error "No slot %s in included struct %s" (car spec) (car include)))
                (cdr spec))))
    (if (cl-struct-sequence-type (car include)) slots (cdr slots))))

(defun cl--struct-slots (name type options specs)
  "Return all the slots of the structure NAME, of TYPE, given OPTIONS and its own SPECS."
  (let* ((include (cdr (assq :include options)))
         (inherited (and include (cl--inherited-slots include)))
         (slots (append inherited
                        (make-list (cl--struct-option options :initial-offset 0) '(cl-skip-slot))
                        (and type (assq :named options) (not (assq 'cl-tag-slot inherited)) '((cl-tag-slot)))
                        (mapcar (lambda (spec) (if (consp spec) spec (list spec))) specs)))
         (tail slots))
    (while tail
      (when (and (not (eq (caar tail) 'cl-skip-slot)) (assq (caar tail) (cdr tail)))
        (error "Duplicate slots named %s in %s" (caar tail) name))
      (pop tail))
    slots))

(defun cl--real-slot-p (slot)
  "Whether SLOT holds a value, unlike the tag and the padding."
  (not (memq (car slot) '(cl-tag-slot cl-skip-slot))))

;;; The definitions

(defun cl--struct-accessors (layout slots prefix)
  "Return the definitions of the accessors, named with PREFIX, for SLOTS of LAYOUT."
  (let ((index (if (nth 2 layout) -1 0)))
    (mapcan (lambda (slot)
              (setq index (1+ index))
              (when (cl--real-slot-p slot)
                (let ((accessor (cl--symbol-from prefix (car slot)))
                      (object (make-symbol (symbol-name (car layout))))
                      (documentation (plist-get (cddr slot) :documentation)))
                  (list `(defun ,accessor (,object)
                           ,@(and (stringp documentation) (list documentation))
                           ,(cl--if-instance layout object (cl--slot-form layout index object)))
                        `(eval-and-compile
                           (put ',accessor 'compiler-macro (cl--inline-accessor ',layout ,index))
                           (put ',accessor 'gv-expander
                                (cl--slot-place ',layout ,index
                                                ,@(and (plist-get (cddr slot) :read-only) `(',accessor)))))))))
            slots)))

(defun cl--with-slot-defaults (lambda-list slots)
  "Return LAMBDA-LIST with the defaults of SLOTS where its parameters have none."
  (let (section)
    (mapcar (lambda (item)
              (cond ((memq item cl--lambda-list-keywords) (setq section item))
                    ((or (not (memq section '(&optional &key))) (cdr-safe item)) item)
                    (t (list (cl--parameter-target item) (nth 1 (assq (cl--key-target item) slots))))))
            lambda-list)))

(defun cl--struct-constructor (layout slots constructor inline)
  "Return the definition of CONSTRUCTOR, a (NAME [LAMBDA-LIST [DOC]]), for SLOTS of LAYOUT.
With INLINE, calls with literal keywords build the instance themselves."
  (let* ((tag (list 'quote (car layout)))
         (slots (if (nth 2 layout) slots (cons '(cl-tag-slot) slots)))
         (maker (or (nth 2 layout) 'record))
         (lambda-list (if (cdr constructor)
                          (nth 1 constructor)
                        (cons '&key (mapcar #'car (cl-remove-if-not #'cl--real-slot-p slots)))))
         (bound (cl--arglist-args lambda-list))
         (default (lambda (slot) (if (eq (car slot) 'cl-tag-slot) tag (nth 1 slot)))))
    (cons `(cl-defun ,(car constructor) ,(cl--with-slot-defaults lambda-list slots)
             ,@(and (stringp (nth 2 constructor)) (list (nth 2 constructor)))
             (,maker ,@(mapcar (lambda (slot) (if (memq (car slot) bound) (car slot) (funcall default slot)))
                               slots)))
          (and inline (null (cdr constructor))
               `((eval-and-compile
                   (put ',(car constructor) 'compiler-macro
                        (cl--inline-constructor
                         ',maker
                         ',(mapcar (lambda (slot)
                                     (cons (and (cl--real-slot-p slot) (cl--parameter-key (car slot)))
                                           (funcall default slot)))
                                   slots)))))))))

(defun cl--struct-constructors (name options)
  "Return a (NAME [LAMBDA-LIST [DOC]]) for each constructor of NAME, given OPTIONS."
  (let ((standard (cl--symbol-from "make-" name)) others)
    (dolist (option options)
      (when (eq (car option) :constructor)
        (cond ((cddr option) (push (cdr option) others))
              ((cdr option) (setq standard (nth 1 option))))))
    (append (and standard (not (assq standard others)) (list (list standard))) (nreverse others))))

(defun cl--struct-predicate (layout predicate)
  "Return the definition of PREDICATE for LAYOUT; if it is nil, of one for the type alone."
  (let ((name (or predicate (cl--symbol-from "cl--struct-" (car layout) "-p"))))
    `((defun ,name (object) ,(cl--instance-test layout 'object))
      (eval-and-compile
        (put ',name 'compiler-macro (cl--inline-predicate ',layout))
        (put ',(car layout) 'cl-deftype-satisfies #',name)))))

(defun cl--struct-type (name options)
  "Return the sequence type of the structure NAME, after checking it and its OPTIONS."
  (when (and (plist-member cl--type-predicates name) (not (memq name '(character keyword record boolean real))))
    (signal 'wrong-type-argument (list 'cl-struct-name-p name 'name)))
  (dolist (option options)
    (unless (memq (car option) '(:conc-name :constructor :copier :predicate :include :print-function
                                            :type :named :initial-offset :noinline))
      (error "Structure option %s unrecognized" (car option))))
  (let* ((parent (cl--struct-option options :include nil))
         (inherited (and parent (cl-struct-sequence-type parent)))
         (type (cl--struct-option options :type inherited)))
    (unless (memq type '(nil list vector))
      (error "Invalid :type specifier: %s" type))
    (when (and parent (not (eq type inherited)))
      (error ":type disagrees with :include for %s" name))
    type))

(defun cl--struct-definitions (head specs)
  "Return the code of a `cl-defstruct' with HEAD and SPECS."
  (let* ((name (if (consp head) (car head) head))
         (options (mapcar (lambda (option) (if (consp option) option (list option))) (cdr-safe head)))
         (docstring (and (stringp (car specs)) (pop specs)))
         (type (cl--struct-type name options))
         (parent (cl--struct-option options :include nil))
         (slots (cl--struct-slots name type options specs))
         (layout (cl--make-layout name type slots))
         (copier (cl--struct-option options :copier (cl--symbol-from "copy-" name))))
    `(progn
       (eval-and-compile
         (defvar ,(nth 1 layout) (list ',name))
         (cl--register-struct ',name ',(nth 1 layout) ',slots
                              ,@(and (or parent type docstring)
                                     (mapcar #'macroexp-quote
                                             (list parent type (and type (nth 3 layout) t) docstring)))))
       ,@(and (nth 3 layout)
              (cl--struct-predicate layout (cl--struct-option options :predicate (cl--symbol-from name "-p"))))
       ,@(cl--struct-accessors layout slots (or (cl--struct-option options :conc-name (cl--symbol-from name "-")) ""))
       ,@(and copier `((defalias ',copier #'copy-sequence)))
       ,@(mapcan (lambda (constructor)
                   (cl--struct-constructor layout slots constructor (not (assq :noinline options))))
                 (cl--struct-constructors name options))
       ',name)))

(defmacro cl-defstruct (head &rest specs)
  "Define a structure type with constructors, accessors, a predicate and a copier.
HEAD is NAME or (NAME . OPTIONS).  SPECS, after an optional docstring, are
the slots: each a symbol or (SLOT DEFAULT . OPTIONS)."
  (declare (indent 1) (doc-string 2))
  (let ((code (cl--struct-definitions head specs)))
    ;; Even inside a function, the forms that follow must know the accessors as places.
    (dolist (definition (cdr code) code)
      (when (eq (car definition) 'eval-and-compile)
        (eval definition t)))))

;;; Other ways to reach the slots

(pcase-defmacro cl-struct (name &rest fields)
  "Match a structure of type NAME; each of FIELDS is SLOT or (SLOT PATTERN)."
  (let ((layout (cl--make-layout name (cl-struct-sequence-type name) (cl-struct-slot-info name)))
        (object (make-symbol "object")))
    `(and (pred (lambda (,object)
                  ,(if (nth 3 layout) (cl--instance-test layout object) (cl--type-test object (nth 2 layout)))))
          ,@(mapcar (lambda (field)
                      (let ((index (cl-struct-slot-offset name (cl--parameter-target field))))
                        ;; `pcase-let' skips the test, so this access checks for itself.
                        `(app (lambda (,object)
                                ,(if (nth 2 layout) (cl--slot-form layout index object) `(aref ,object ,index)))
                              ,(if (consp field) (nth 1 field) field))))
                    fields))))

(defmacro cl-with-accessors (bindings instance &rest body)
  "Evaluate BODY with each (NAME ACCESSOR) of BINDINGS standing for a slot of INSTANCE."
  (declare (indent 2))
  (macroexp-let2 nil instance instance
    `(cl-symbol-macrolet ,(mapcar (lambda (binding) `(,(car binding) (,(nth 1 binding) ,instance))) bindings)
       ,@body)))
