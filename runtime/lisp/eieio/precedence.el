;;; precedence.el --- The order in which a class's ancestors supply methods  -*- lexical-binding: t -*-

(define-error 'inconsistent-class-hierarchy "Inconsistent class hierarchy")

(defun eieio--direct-parents (class)
  "Return the parents of CLASS, counting the root class."
  (or (eieio--class-parents class)
      (and (not (eq class eieio-default-superclass)) (list eieio-default-superclass))))

(defun eieio--breadth-first (class)
  "Return CLASS and its ancestors, the nearest first and the root last."
  (let ((order (list class)))
    (cl-loop for tail on order
             do (nconc tail (cl-set-difference (eieio--class-parents (car tail)) order)))
    (append (remq eieio-default-superclass order) (list eieio-default-superclass))))

(defun eieio--depth-first (class)
  "Return CLASS and its ancestors, all those of one parent before the next parent."
  (cl-remove-duplicates (cons class (mapcan #'eieio--depth-first (eieio--direct-parents class))) :from-end t))

(defun eieio--c3 (class)
  "Return CLASS and its ancestors in an order that agrees with that of each parent."
  (let* ((parents (eieio--direct-parents class))
         (chains (append (mapcar #'eieio--c3 parents) (list parents)))
         (order (list class)))
    (while (setq chains (delq nil chains))
      (let ((next (cl-find-if (lambda (head) (cl-notany (lambda (chain) (memq head (cdr chain))) chains))
                              (mapcar #'car chains))))
        (unless next
          (signal 'inconsistent-class-hierarchy (list chains)))
        (push next order)
        (setq chains (mapcar (lambda (chain) (remq next chain)) chains))))
    (nreverse order)))

(defun eieio--class-precedence-list (class)
  "Return CLASS and its ancestors, in the order that its options ask for."
  (cl-case (eieio--class-option class :method-invocation-order)
    (:c3 (eieio--c3 class))
    (:depth-first (eieio--depth-first class))
    (t (eieio--breadth-first class))))

(defalias 'class-precedence-list #'eieio--class-precedence-list)

(defun eieio--note-precedence (class)
  "Store the order of ancestors for CLASS and its descendants, where dispatch finds it."
  (put (eieio--class-name class) 'cl--precedence (mapcar #'eieio--class-name (eieio--class-precedence-list class)))
  (dolist (child (eieio--class-children class))
    (when (memq class (eieio--class-parents (eieio--class-object child)))
      (eieio--note-precedence (eieio--class-object child)))))
