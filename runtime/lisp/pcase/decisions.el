;;; decisions.el --- From the steps of all clauses to one form  -*- lexical-binding: t -*-

;; A row is (STEPS . BODY).  Neighbouring rows share the steps that they start with, which gives a
;; list of choices to try in order.  A choice is one of
;;
;;   (body FORM)
;;   (let BINDING CHOICES)
;;   (cond (TEST . CHOICES)...)    where at most one TEST can be true
;;
;; No code is repeated.  A choice that can fail in several places falls through to the next, and
;; leaves by a lexical `throw' when it succeeds.

(defun pcase--branches (rows)
  "Group ROWS by their first step, as a list of (STEP . ROWS)."
  (let (branches)
    (while rows
      (let* ((row (pop rows)) (step (car (car row))) (rest (cons (cdr (car row)) (cdr row))))
        (if (and step branches (equal step (car (car branches))))
            (nconc (car branches) (list rest))
          (push (list step rest) branches))
        (unless step (setq rows nil))))
    (nreverse branches)))

(defun pcase--excludes-p (step run)
  "Whether STEP cannot succeed together with any step of the branches RUN."
  (and (eq (car step) 'is)
       (let ((exclusive t))
         (dolist (branch run exclusive)
           (let ((other (car branch)))
             (if (and (eq (car other) 'is) (equal (nth 1 other) (nth 1 step)))
                 (dolist (constant (nth 2 step))
                   (when (memq constant (nth 2 other)) (setq exclusive nil)))
               (setq exclusive nil)))))))

(defun pcase--choices (rows)
  "Return the choices that try ROWS in order."
  (let ((branches (pcase--branches rows)) choices)
    (while branches
      (let ((run (list (pop branches))))
        (while (and branches (pcase--excludes-p (car (car branches)) run))
          (push (pop branches) run))
        (push (if (cdr run) (pcase--dispatch (nreverse run)) (pcase--choice (car run))) choices)))
    (nreverse choices)))

(defun pcase--choice (branch)
  "Return the choice for BRANCH alone."
  (let ((step (car branch)))
    (if (null step)
        (list 'body (cdr (nth 1 branch)))
      (let* ((inner (pcase--choices (cdr branch)))
             (only (and (null (cdr inner)) (car inner))))
        (cond ((eq (car step) 'bind) (list 'let (cdr step) inner))
              ((and (eq (car only) 'cond) (null (nthcdr 2 only)))
               `(cond (,(pcase--join 'and (pcase--step-test step) (car (nth 1 only)))
                       . ,(cdr (nth 1 only)))))
              (t `(cond (,(pcase--step-test step) . ,inner))))))))

(defun pcase--dispatch (run)
  "Return the choice among the branches RUN, which compare one subject with distinct constants."
  (let* ((subject (nth 1 (car (car run))))
         (key (if (macroexp-copyable-p subject) subject (make-symbol "key")))
         (choice (cons 'cond (mapcar (lambda (branch)
                                       (cons (pcase--step-test (list 'is key (nth 2 (car branch))))
                                             (pcase--choices (cdr branch))))
                                     run))))
    (if (eq key subject) choice `(let (,key ,subject) (,choice)))))

(defun pcase--failures (choices)
  "Return in how many places the last of CHOICES can fail."
  (let ((choice (car (last choices))))
    (cond ((eq (car choice) 'body) 0)
          ((eq (car choice) 'let) (pcase--failures (nth 2 choice)))
          (t (apply #'+ 1 (mapcar (lambda (arm) (pcase--failures (cdr arm))) (cdr choice)))))))

(defun pcase--emit (choice otherwise finish emit-inner)
  "Return the form for CHOICE, which evaluates OTHERWISE if no test is true.
FINISH makes the form for a body, and EMIT-INNER that for nested choices."
  (cond ((eq (car choice) 'body) (funcall finish (nth 1 choice)))
        ((eq (car choice) 'let) (macroexp-let* (list (nth 1 choice)) (funcall emit-inner (nth 2 choice))))
        (t (dolist (arm (reverse (cdr choice)) otherwise)
             (setq otherwise (macroexp-if (car arm) (funcall emit-inner (cdr arm)) otherwise))))))

(defun pcase--emit-throwing (choices tag)
  "Return a form that throws the value of the first of CHOICES that succeeds to TAG."
  (macroexp-progn
   (mapcar (lambda (choice)
             (pcase--emit choice nil
                          (lambda (body) `(throw ',tag ,body))
                          (lambda (inner) (pcase--emit-throwing inner tag))))
           choices)))

(defun pcase--before (choice rest)
  "Return a form that tries CHOICE, and falls through to the form REST."
  (let* ((tag (and (eq (car-safe rest) 'catch) (car-safe (cdr-safe (nth 1 rest)))))
         (shared (and (symbolp tag) (get tag 'pcase--tag))))
    (unless shared
      (setq tag (make-symbol "match"))
      (put tag 'el2js-lexical-tag t)
      (put tag 'pcase--tag t))
    `(catch ',tag
       ,(pcase--emit-throwing (list choice) tag)
       ,@(if shared (nthcdr 2 rest) (list rest)))))

(defun pcase--emit-value (choices otherwise)
  "Return a form for the value of the first of CHOICES that succeeds, or else of OTHERWISE."
  (dolist (choice (reverse choices) otherwise)
    (let ((rest otherwise))
      (setq otherwise
            (if (or (macroexp-copyable-p rest) (<= (pcase--failures (list choice)) 1))
                (pcase--emit choice rest #'identity (lambda (inner) (pcase--emit-value inner rest)))
              (pcase--before choice rest))))))

(defun pcase--compile (form clauses &optional assume)
  "Return the code that matches FORM's value against CLAUSES; with ASSUME, taking it to match.
A clause is (PATTERN . BUILD).  BUILD makes the body from the bindings of the variables."
  (macroexp-let2 macroexp-copyable-p subject form
    (let* ((pcase--temporaries nil)
           (rows (mapcar (lambda (clause)
                           (let ((match (pcase--match (car clause) subject assume)))
                             (cons (car match) (funcall (cdr clause) (reverse (cdr match))))))
                         clauses)))
      (pcase--emit-value (pcase--choices rows) nil))))
