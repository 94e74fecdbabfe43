;;; dispatch.el --- Choosing and combining the methods for a call  -*- lexical-binding: t -*-

;; Each axis has a function that looks at one value and passes the call on to the function that it
;; has cached for the value's tag: that of the next axis, or in the end the combined methods.
;; On the way the methods are kept in tiers, the most specific first; an axis splits each tier.

(defun cl--generic-split-tiers (tiers axis specializers)
  "Return TIERS split by which of SPECIALIZERS, or none, their methods have on AXIS."
  (let (result)
    (dolist (tier tiers (nreverse result))
      (dolist (specializer (append specializers '(nil)))
        (let (methods)
          (dolist (method tier)
            (when (equal (cdr (assoc axis (cl--generic-method-constraints method))) specializer)
              (push method methods)))
          (when methods
            (push (nreverse methods) result)))))))

(defun cl--generic-tagger (generalizers)
  "Return the function that gives the first tag that one of GENERALIZERS has for a value."
  (let ((first (cl--generic-generalizer-tag-function (car generalizers)))
        (others (and (cdr generalizers) (cl--generic-tagger (cdr generalizers)))))
    (if others (lambda (value) (or (funcall first value) (funcall others value))) first)))

(defun cl--generic-chooser (generic arity tiers axes)
  "Return the function from a value on the first of AXES to what handles the call.
That chooses among TIERS of methods of GENERIC, and takes ARITY arguments."
  (let* ((generalizers (cddr (car axes)))
         (tagger (if generalizers (cl--generic-tagger generalizers) #'ignore))
         cache)
    (lambda (value)
      (let ((tag (funcall tagger value)))
        (cdr (or (assq tag cache)
                 (let ((specializers
                        (mapcan (lambda (generalizer)
                                  (copy-sequence
                                   (funcall (cl--generic-generalizer-specializers-function generalizer)
                                            (funcall (cl--generic-generalizer-tag-function generalizer) value))))
                                generalizers)))
                   (car (push (cons tag (cl--generic-handler
                                         generic arity
                                         (cl--generic-split-tiers tiers (caar axes) (remq t specializers))
                                         (cdr axes)))
                              cache)))))))))

(defun cl--generic-constrained-p (methods axis)
  "Whether one of METHODS has a specializer on AXIS."
  (while (and methods (not (assoc axis (cl--generic-method-constraints (car methods)))))
    (setq methods (cdr methods)))
  methods)

(defun cl--generic-handler (generic arity tiers axes)
  "Return the function that chooses along AXES among TIERS of methods of GENERIC.
It takes ARITY arguments, or any number if that is nil."
  (let ((methods (apply #'append tiers)))
    (while (and axes (not (cl--generic-constrained-p methods (caar axes))))
      (setq axes (cdr axes)))
    (if (null axes)
        (cl--generic-effective-method generic methods)
      (let ((choose (cl--generic-chooser generic arity tiers axes))
            (axis (caar axes))
            (getter (nth 1 (car axes))))
        (cond ((consp axis)
               (lambda (&rest arguments)
                 (apply (funcall choose (if getter (funcall getter) (symbol-value (cdr axis)))) arguments)))
              ((eq arity 1) (lambda (a) (funcall (funcall choose a) a)))
              ((eq arity 2) (lambda (a b) (funcall (funcall choose (if (eq axis 0) a b)) a b)))
              ((eq arity 3)
               (lambda (a b c) (funcall (funcall choose (cond ((eq axis 0) a) ((eq axis 1) b) (t c))) a b c)))
              (t (lambda (&rest arguments)
                   (unless (nthcdr axis arguments)
                     (signal 'wrong-number-of-arguments (list (cl--generic-name generic) (length arguments))))
                   (apply (funcall choose (nth axis arguments)) arguments))))))))

(defun cl--generic-dispatcher (generic)
  "Return the function that calls the right methods of GENERIC."
  (let* ((methods (cl--generic-method-table generic))
         (arity (and methods (cl--generic-method-arity (car methods))))
         (rank (lambda (entry)
                 (let ((preferred (memq (car entry) (cl--generic-precedence generic))))
                   (cond (preferred (- (length preferred)))
                         ((consp (car entry)) 1000)
                         (t (car entry)))))))
    (dolist (method methods)
      (unless (eq (cl--generic-method-arity method) arity)
        (setq arity nil)))
    (cl--generic-handler generic arity (list methods)
                         (sort (reverse (cl--generic-axes generic))
                               (lambda (a b) (< (funcall rank a) (funcall rank b)))))))

;;; Combining

(defun cl--generic-effective-method (generic methods)
  "Return the function that runs METHODS, the applicable ones of GENERIC in order."
  (cond ((null methods) (lambda (&rest arguments) (apply #'cl-no-applicable-method generic arguments)))
        ((eq (cl--generic-name generic) 'cl-generic-combine-methods)
         (cl--generic-standard-method-combination generic methods))
        (t (cl-generic-combine-methods generic methods))))

(defun cl-generic-call-method (generic method &optional next)
  "Return a function that runs METHOD of GENERIC, with the function NEXT as its next method."
  (let ((function (cl--generic-method-function method))
        (onward (or next (lambda (&rest arguments) (apply #'cl-no-next-method generic method arguments)))))
    (cond ((null (cl--generic-method-uses-cnm method)) function)
          ((eq (cl--generic-method-uses-cnm method) 'chained) (funcall function onward (and next t)))
          (t (lambda (&rest arguments)
               (apply function (lambda (&rest new) (apply onward (or new arguments))) arguments))))))

(defun cl--generic-standard-method-combination (generic methods)
  "Return the function that runs METHODS of GENERIC by their standard qualifiers."
  (let (primary arounds befores afters unsupported)
    (dolist (method (reverse methods))
      (let ((qualifiers (cl--generic-method-qualifiers method)))
        (when (eq (car qualifiers) :extra)
          (setq qualifiers (cddr qualifiers)))
        (cond ((null qualifiers) (setq primary (cl-generic-call-method generic method primary)))
              ((equal qualifiers '(:around)) (push method arounds))
              ((equal qualifiers '(:before)) (push (cl-generic-call-method generic method) befores))
              ((equal qualifiers '(:after)) (push (cl-generic-call-method generic method) afters))
              (t (setq unsupported qualifiers)))))
    (cond (unsupported
           (lambda (&rest _)
             (error "Unsupported qualifiers in function %S: %S" (cl--generic-name generic) unsupported)))
          ((null primary) (lambda (&rest arguments) (apply #'cl-no-primary-method generic arguments)))
          (t (let ((combined (cl--generic-surround befores primary (nreverse afters))))
               (dolist (method (nreverse arounds) combined)
                 (setq combined (cl-generic-call-method generic method combined))))))))

(defun cl--generic-surround (befores primary afters)
  "Return a function that calls BEFORES, PRIMARY and AFTERS, with PRIMARY's value."
  (if (not (or befores afters))
      primary
    (lambda (&rest arguments)
      (dolist (before befores)
        (apply before arguments))
      (prog1 (apply primary arguments)
        (dolist (after afters)
          (apply after arguments))))))

(cl-defgeneric cl-generic-combine-methods (generic methods)
  "Return the function that runs METHODS of GENERIC, which come most specific first."
  (cl--generic-standard-method-combination generic methods))

;;; Failures

(define-error 'cl-no-method "No method")
(define-error 'cl-no-next-method "No next method" 'cl-no-method)
(define-error 'cl-no-primary-method "No primary method" 'cl-no-method)
(define-error 'cl-no-applicable-method "No applicable method" 'cl-no-method)

(cl-defgeneric cl-no-next-method (generic method &rest arguments)
  "Handle METHOD of GENERIC passing ARGUMENTS on when it is the last."
  (signal 'cl-no-next-method `(,(cl--generic-name generic) ,method ,arguments)))

(cl-defgeneric cl-no-primary-method (generic &rest arguments)
  "Handle a call of GENERIC with ARGUMENTS to which only auxiliary methods apply."
  (signal 'cl-no-primary-method (cons (cl--generic-name generic) arguments)))

(cl-defgeneric cl-no-applicable-method (generic &rest arguments)
  "Handle a call of GENERIC with ARGUMENTS to which no method applies."
  (signal 'cl-no-applicable-method (cons (cl--generic-name generic) arguments)))
