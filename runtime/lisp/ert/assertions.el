;;; assertions.el --- should and its kin  -*- lexical-binding: t -*-

(define-error 'ert-test-failed "Test failed")
(define-error 'ert-test-skipped "Test skipped")

(defvar ert--location nil "The place in the source, FILE:LINE, of the assertion or test being run.")
(defvar ert--infos nil "What `ert-info' has to say about a failure here, as (PREFIX . MESSAGE), innermost first.")
(defvar ert--assertions nil "While a test runs, a list whose cdr describes its assertions so far, last first.")
(defvar ert--form nil "The form being asserted, with values for arguments once those are known.")

(defun ert-pass ()
  "End the current test as passed."
  (throw 'ert--pass nil))

(defun ert-fail (data)
  "End the current test as failed, for the reason DATA."
  (signal 'ert-test-failed (list data)))

(defun ert-skip (data)
  "End the current test as skipped, for the reason DATA."
  (signal 'ert-test-skipped (list data)))

(defmacro ert-info (spec &rest body)
  "Run BODY, and show a message if it fails.  SPEC is (MESSAGE [:prefix PREFIX])."
  (declare (indent 1))
  `(let ((ert--infos (cons (cons ,(or (plist-get (cdr spec) :prefix) "Info: ") ,(car spec)) ert--infos)))
     ,@body))

;;; Expansion

(defun ert--assertion (check assertion &rest options)
  "Return the code for ASSERTION, a call of `should' or its kin.
It calls the function CHECK with ASSERTION, a function for the value of its form, and OPTIONS."
  (let* ((form (ert--expand (nth 1 assertion)))
         (call-p (and (consp form) (symbolp (car form)) (not (special-form-p (car form)))))
         (location (el2js--form-location (nth 1 assertion))))
    `(let ((ert--form ',(if call-p (nth 1 assertion) form))
           ,@(and location `((ert--location ,location))))
       (,check ',assertion (lambda () nil ,(if call-p `(ert--call #',(car form) ,@(cdr form)) form)) ,@options))))

(defmacro should (form)
  "Return the value of FORM, or fail the test if that is nil."
  (ert--assertion 'ert--check `(should ,form) t '#'ert-fail))

(defmacro should-not (form)
  "Fail the test unless FORM's value is nil."
  (ert--assertion 'ert--check `(should-not ,form) nil '#'ert-fail))

(defun ert--expand-skip-unless (form)
  "Return the code that skips the test if FORM is nil or signals."
  (ert--assertion 'ert--check-precondition `(skip-unless ,form) t))

(defun ert--expand-skip-when (form)
  "Return the code that skips the test if FORM is true or signals."
  (ert--assertion 'ert--check-precondition `(skip-when ,form) nil))

(defalias 'ert--skip-unless (cons 'macro #'ert--expand-skip-unless))
(defalias 'ert--skip-when (cons 'macro #'ert--expand-skip-when))

(cl-defmacro should-error (form &rest options &key type exclude-subtypes)
  "Return the error that FORM signals, or fail the test if there is none or it is not of TYPE.
TYPE is a condition or a list of them.  With EXCLUDE-SUBTYPES it must match exactly."
  (ert--assertion 'ert--check-error `(should-error ,form ,@options) type exclude-subtypes))

;;; Checking

(defun ert--call (function &rest arguments)
  "Call FUNCTION with ARGUMENTS, and remember them for the report."
  (setq ert--form (cons function arguments))
  (apply function arguments))

(defun ert--describe (assertion &rest details)
  "Record and return the description of ASSERTION, with the plist DETAILS."
  (let ((description `(,assertion :form ,ert--form ,@details)))
    (when ert--assertions
      (push description (cdr ert--assertions)))
    description))

(defun ert--explanation ()
  "Return (:explanation WHY) if the function just asserted has an explainer."
  (when-let* ((function (car-safe ert--form))
              ((symbolp function))
              (explainer (ert--explainer function)))
    (list :explanation (apply explainer (cdr ert--form)))))

(defun ert--check (assertion compute wanted stop)
  "Return COMPUTE's result if its truth is WANTED, or else call STOP with the description of ASSERTION."
  (let* ((value (funcall compute))
         (description (apply #'ert--describe assertion :value value (ert--explanation))))
    (unless (eq (and value t) wanted)
      (funcall stop description))
    value))

(defun ert--check-precondition (assertion compute wanted)
  "Skip the test, because of ASSERTION, unless COMPUTE returns a result whose truth is WANTED."
  (ert--check assertion (lambda () (condition-case nil (funcall compute) (error (not wanted)))) wanted #'ert-skip)
  nil)

(defun ert--error-mismatch (signaled types exact)
  "Return why the error symbol SIGNALED is not of TYPES, or not one of them if EXACT, or else nil."
  (cond ((not (seq-intersection (get signaled 'error-conditions) types))
         "the error signaled did not have the expected type")
        ((and exact (not (memq signaled types)))
         "the error signaled was a subtype of the expected type")))

(defun ert--check-error (assertion compute type exact)
  "Return the error that COMPUTE signals, failing ASSERTION unless it is of TYPE, precisely so if EXACT."
  (condition-case problem
      (funcall compute)
    (:success (ert-fail (ert--describe assertion :value problem :fail-reason "did not signal an error")))
    (error
     (let ((description (append (ert--describe assertion) (list :condition problem)))
           (mismatch (ert--error-mismatch (car problem) (ensure-list (or type 'error)) exact)))
       (if mismatch (ert-fail (append description (list :fail-reason mismatch))) problem)))))
