;;; methods.el --- Generic functions and their tables of methods  -*- lexical-binding: t -*-

;; An axis is something that dispatch looks at: the index of an argument, or (&context . FORM).
;; A generic function's axes are (AXIS GETTER . GENERALIZERS), where GETTER evaluates a context.
;; A method's constraints map axes to the specializers that are not t.

(cl--define-fields cl--generic- 1 name axes method-table options precedence)
(cl--define-fields cl--generic-method- 1 specializers qualifiers uses-cnm function constraints arity)

(defalias 'cl-method-qualifiers #'cl--generic-method-qualifiers)
(defalias 'cl-generic-function-options #'cl--generic-options)

(defvar cl--generic-functions nil
  "The generic functions that dispatch.")

(defun cl--generic (name)
  "Return the generic function NAME, or nil if it is none."
  (and (or (get name 'cl--generic) (get name 'cl--generic-default))
       (cl-generic-ensure-function name t)))

(defun cl-generic-p (name)
  "Return non-nil if NAME is the name of a generic function."
  (and (symbolp name) (cl--generic name)))

(defun cl-generic-ensure-function (name &optional redefine)
  "Return the generic function NAME, making it if need be.
Unless REDEFINE, it is an error for NAME to be some other function."
  (while (and (not redefine) (not (get name 'cl--generic)) (symbol-function name) (symbolp (symbol-function name)))
    (setq name (symbol-function name)))
  (or (get name 'cl--generic)
      (let ((generic (record 'cl--generic name nil nil nil nil)))
        (unless (or redefine (get name 'cl--generic-default)
                    (not (fboundp name)) (eq (car-safe (symbol-function name)) 'autoload))
          (error "%s is already defined as something else than a generic function" name))
        (push generic cl--generic-functions)
        (put name 'cl--generic generic)
        (put name 'cl--generic-merge #'cl--generic-merge-default)
        (when (get name 'cl--generic-default)
          (cl--generic-add-default generic))
        generic)))

(defun cl--generic-add-default (generic)
  "Give GENERIC a method from the plain function that `cl-defgeneric' defined."
  (let* ((function (get (cl--generic-name generic) 'cl--generic-default))
         (arity (func-arity function)))
    (cl--generic-add-method generic nil
                            (append (make-list (car arity) '_) (and (not (eq (car arity) (cdr arity))) '(&rest)))
                            nil function)))

(defun cl--generic-merge-default (name)
  "Restore the dispatch of NAME, which `cl-defgeneric' has defined again."
  (cl--generic-add-default (get name 'cl--generic))
  (cl--generic-install (get name 'cl--generic)))

(defun cl--generic-install (generic)
  "Define the function of GENERIC afresh, with an empty cache."
  (defalias (cl--generic-name generic) (cl--generic-dispatcher generic)))

(defun cl-generic-define (name arguments options)
  "Make NAME a generic function of ARGUMENTS with OPTIONS, and return its definition."
  (cl--generic-restart name)
  (let ((generic (cl-generic-ensure-function name t)))
    (setf (cl--generic-options generic) options
          (cl--generic-precedence generic)
          (mapcar (lambda (argument)
                    (if (memq argument arguments)
                        (- (length arguments) (length (memq argument arguments)))
                      (error "%S is not a mandatory argument" argument)))
                  (cdr (assq :argument-precedence-order options))))
    (cl--generic-dispatcher generic)))

(defun cl--generic-note-axis (generic axis getter specializer)
  "Make GENERIC look at AXIS, found by GETTER, closely enough to recognize SPECIALIZER."
  (let ((generalizers (cl-generic-generalizers specializer))
        (entry (assoc axis (cl--generic-axes generic))))
    (unless entry
      (push (setq entry (list axis getter)) (cl--generic-axes generic)))
    (dolist (generalizer generalizers)
      (unless (memq generalizer (cddr entry))
        (setcdr (cdr entry)
                (sort (cons generalizer (cddr entry))
                      (lambda (a b)
                        (> (cl--generic-generalizer-priority a) (cl--generic-generalizer-priority b)))))))))

(defun cl--generic-add-method (generic qualifiers arguments uses-cnm function)
  "Add a method to GENERIC; see `cl-generic-define-method' for the other arguments."
  (let ((count 0) in-context specializers constraints)
    (while (and arguments (not (memq (car arguments) cl--lambda-list-keywords)))
      (let ((argument (pop arguments)))
        (if (eq argument '&context)
            (setq in-context t)
          (let ((specializer (if (consp argument) (nth 1 argument) t))
                (axis (if in-context (cons '&context (car argument)) (1- (setq count (1+ count))))))
            (push (if in-context (cons axis specializer) specializer) specializers)
            (unless (eq specializer t)
              (cl--generic-note-axis generic axis (and in-context (nth 2 argument)) specializer)
              (push (cons axis specializer) constraints))))))
    (let ((method (record 'cl--generic-method (nreverse specializers) qualifiers uses-cnm function
                          constraints (and (null arguments) count)))
          (old (cl--generic-method-table generic)))
      (while (and old (not (and (equal (cl--generic-method-constraints (car old)) constraints)
                                (equal (cl--generic-method-qualifiers (car old)) qualifiers))))
        (setq old (cdr old)))
      (if old (setcar old method) (push method (cl--generic-method-table generic))))))

(defun cl-generic-define-method (name qualifiers arguments uses-cnm function)
  "Give the generic function NAME the method FUNCTION, with QUALIFIERS and specialized ARGUMENTS.
If USES-CNM is t, FUNCTION takes the next method as an extra first argument;
if it is `chained', FUNCTION is as `cl--generic-chained' makes it."
  (let ((generic (cl-generic-ensure-function name)))
    (cl--generic-add-method generic qualifiers arguments uses-cnm function)
    (cl--generic-install generic)
    name))

(defun cl--generic-forget-caches ()
  "Make every generic function work out its methods again, since a class changed."
  (dolist (generic cl--generic-functions)
    (let ((name (cl--generic-name generic)))
      (when (and (cl--generic-axes generic) (fboundp name) (eq generic (get name 'cl--generic)))
        (cl--generic-install generic)))))

(defun cl-find-method (generic qualifiers specializers)
  "Return the method of GENERIC that has exactly QUALIFIERS and SPECIALIZERS, or nil."
  (let ((generic (if (symbolp generic) (cl--generic generic) generic)))
    (cl-find-if (lambda (method)
                  (and (equal (cl--generic-method-qualifiers method) qualifiers)
                       (equal (cl--generic-method-specializers method) specializers)))
                (and generic (cl--generic-method-table generic)))))

(defun cl-generic-apply (generic arguments)
  "Call the function of GENERIC with ARGUMENTS."
  (apply (cl--generic-name generic) arguments))

(defun cl-generic-all-functions (&optional type)
  "Return the names of the generic functions, or of those with a method for TYPE."
  (let ((types (and type (funcall (cl--generic-generalizer-specializers-function cl--generic-typeof-generalizer) type)))
        names)
    (mapatoms (lambda (name)
                (when (and (cl-generic-p name)
                           (or (null type)
                               (cl-some (lambda (method) (cl-intersection types (cl--generic-method-specializers method)))
                                        (cl--generic-method-table (cl--generic name)))))
                  (push name names))))
    names))
