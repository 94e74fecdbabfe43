;;; suspensions.el --- Running code that can stop halfway and go on later  -*- lexical-binding: t -*-

;; Code inside a generator returns either its value or a suspension, which holds the yielded value
;; and a function that goes on.  That function takes a source: a function that the `iter-yield'
;; calls for its own value, and which throws instead when the iterator is being closed.  Each
;; construct that a suspension passes on its way out adds its own remaining work to it.

(cl--define-fields iter--suspension- 1 value resume)

(defun iter--suspend (value)
  "Return a suspension that yields VALUE."
  (record 'iter--suspension value #'funcall))

(defun iter--suspended-p (outcome)
  "Whether OUTCOME is a suspension rather than a value."
  (cl--record-of-p outcome 'iter--suspension))

(defun iter--extend (suspension around)
  "Return SUSPENSION, changed to go on by giving AROUND the function that goes on now."
  (let ((resume (iter--suspension-resume suspension)))
    (setf (iter--suspension-resume suspension) (lambda (source) (funcall around (lambda () (funcall resume source)))))
    suspension))

(defun iter--then (outcome next)
  "Call NEXT with the value of OUTCOME, now or once there is one."
  (if (iter--suspended-p outcome)
      (iter--extend outcome (lambda (step) (iter--then (funcall step) next)))
    (funcall next outcome)))

(defun iter--repeat (round)
  "Call ROUND until its value is nil."
  (let (outcome)
    (while (and (setq outcome (funcall round)) (not (iter--suspended-p outcome))))
    (and outcome (iter--then outcome (lambda (again) (and again (iter--repeat round)))))))

(defun iter--within (context step)
  "Have the function CONTEXT call STEP, and likewise each later part of STEP's work."
  (funcall context
           (lambda ()
             (let ((outcome (funcall step)))
               (if (iter--suspended-p outcome)
                   (iter--extend outcome (lambda (step) (iter--within context step)))
                 outcome)))))

(defun iter--catch (tag step)
  "Do all the work of STEP inside a `catch' of TAG."
  (iter--within (lambda (step) (catch tag (funcall step))) step))

(defun iter--protect (step cleanup)
  "Do all the work of STEP, and then that of CLEANUP, however STEP ends."
  (iter--then (iter--within (lambda (step)
                              (let (returned)
                                (unwind-protect (prog1 (funcall step) (setq returned t))
                                  (unless returned
                                    (funcall cleanup)))))
                            step)
              (lambda (value) (iter--then (funcall cleanup) (lambda (_) value)))))

;;; Iterators

(put 'iter-end-of-sequence 'error-conditions '(iter-end-of-sequence))
(put 'iter-end-of-sequence 'error-message "Iteration terminated")

(defun iter--iterator (body)
  "Return an iterator that does the work of the function BODY."
  (let ((resume (lambda (source) (funcall source) (funcall body))))
    (lambda (operation value)
      (let ((continue (prog1 resume (setq resume nil))))
        (cond ((eq operation :next)
               (let ((outcome (if continue (funcall continue (lambda () value)) value)))
                 (unless (iter--suspended-p outcome)
                   (signal 'iter-end-of-sequence outcome))
                 (setq resume (iter--suspension-resume outcome))
                 (iter--suspension-value outcome)))
              ((not (eq operation :close)) (error "Unknown iterator operation %S" operation))
              (continue (catch 'iter--close (funcall continue (lambda () (throw 'iter--close nil))))
                        nil))))))

(defconst iter-empty (iter--iterator #'ignore)
  "An iterator that yields nothing.")

(defun iter-next (iterator &optional yield-result)
  "Return the next value of ITERATOR, in which `iter-yield' returns YIELD-RESULT."
  (funcall iterator :next yield-result))

(defun iter-close (iterator)
  "End ITERATOR early, running its pending cleanup forms."
  (funcall iterator :close nil))

(defun iter-yield (_value)
  "In a generator, hand a value to the caller of `iter-next' and wait for the next call."
  (error "`iter-yield' used outside a generator"))

(defun iter--next-in-list (iterator)
  "Return a list of the next value of ITERATOR, or nil at its end."
  (condition-case nil
      (list (iter-next iterator))
    (iter-end-of-sequence nil)))

(defun iter--delegate (iterator)
  "Yield each value of ITERATOR, and end with its final value."
  (let (sent final)
    (iter--protect
     (lambda ()
       (iter--then
        (iter--repeat (lambda ()
                        (condition-case end
                            (iter--then (iter--suspend (iter-next iterator sent)) (lambda (value) (setq sent value) t))
                          (iter-end-of-sequence (setq final (cdr end)) nil))))
        (lambda (_) final)))
     (lambda () (iter-close iterator)))))

(defun iter-yield-from (_iterator)
  "In a generator, yield each value of an iterator, and return its final value."
  (iter-yield nil))

(defmacro iter-do (binding &rest body)
  "Evaluate BODY for each value; BINDING is (VARIABLE ITERATOR).  Return the final value."
  (declare (indent 1))
  (let ((iterator (make-symbol "iterator")) (final (make-symbol "final")) (end (make-symbol "end")))
    `(let ((,iterator ,(nth 1 binding)) ,(car binding) ,final)
       (while (condition-case ,end
                  (progn (setq ,(car binding) (iter-next ,iterator)) t)
                (iter-end-of-sequence (setq ,final (cdr ,end)) nil))
         ,@body)
       ,final)))
