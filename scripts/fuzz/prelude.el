;; What generated programs use.  It goes at the top of each file of them.

(require 'cl-lib)

(defvar fz-x 1)
(defvar fz-y nil)
(defvar fz-effects nil)
(cl-defstruct fz-point x y)
(define-error 'fz-failure "Failure")

(defun fz-snapshot (fz-value fz-depth)
  "Copy the first few levels and elements of FZ-VALUE."
  (cond ((and (integerp fz-value) (> (abs fz-value) 1e60)) (list 'huge (% fz-value 1000003)))
        ((not (or (consp fz-value) (vectorp fz-value) (recordp fz-value))) fz-value)
        ((= fz-depth 0) '(more))
        ((consp fz-value)
         (cons (fz-snapshot (car fz-value) (/ fz-depth 2)) (fz-snapshot (cdr fz-value) (1- fz-depth))))
        ((recordp fz-value) (fz-snapshot (vector 'point (aref fz-value 1) (aref fz-value 2)) fz-depth))
        (t (vconcat (fz-snapshot (append fz-value nil) (1- fz-depth))))))

(defun fz-log (fz-value)
  (push (fz-snapshot fz-value 12) fz-effects)
  fz-value)

(defun fz-error (fz-error)
  "Return the part of FZ-ERROR on which Emacs's interpreter and byte code agree."
  (pcase fz-error
    (`(wrong-type-argument ,(or 'number-or-marker-p 'integer-or-marker-p 'numberp) . ,_) 'not-a-number)
    (`(wrong-number-of-arguments . ,_) 'wrong-number-of-arguments)
    (`(no-catch ,_ ,fz-value) (list 'no-catch fz-value))
    (_ fz-error)))

(defun fz-number (fz-value) (if (numberp fz-value) fz-value 0))
(defun fz-call (fz-function) (funcall fz-function))
(defun fz-throw (fz-tag fz-value) (throw fz-tag fz-value))

(defun fz-short (fz-list)
  "Return FZ-LIST, unless a loop over it would be long."
  (if (> (safe-length fz-list) 4) (list (car fz-list) 2) fz-list))

(defun fz-unshared (fz-list)
  "Return FZ-LIST, unless it may be a constant."
  (if (equal fz-list '(1.5)) (list 1.5) fz-list))

(defun fz-finish (fz-outcome)
  (let ((print-escape-newlines t))
    (prin1 (list (nreverse fz-effects) (fz-snapshot (list fz-outcome fz-x fz-y) 24)))
    (terpri))
  (setq fz-effects nil fz-x 1 fz-y nil)
  ;; Without lexical binding, a closure that outlives a variable sets a global one.
  (mapc #'makunbound '(a b c d x y result operand new list)))

(defmacro fz-report (form)
  "Print a line with the effects of FORM, and its value or error."
  `(fz-finish (condition-case fz-problem ,form (error (list 'failed (fz-error fz-problem))))))
