;;; tests.el --- Defining and selecting tests  -*- lexical-binding: t -*-

(cl-defstruct ert-test
  name documentation body most-recent-result (expected-result-type :passed) tags file-name)

(defvar ert--names nil "The symbols that have named a test.")

(defun ert-test-boundp (symbol)
  "Whether SYMBOL names a test."
  (and (get symbol 'ert--test) t))

(defun ert-get-test (symbol)
  "Return the test named SYMBOL."
  (or (get symbol 'ert--test) (error "No test named `%S'" symbol)))

(defun ert-set-test (symbol test)
  "Make SYMBOL name TEST, and return TEST."
  (unless (ert-test-boundp symbol)
    (push symbol ert--names))
  (put symbol 'ert--test test))

(defun ert-make-test-unbound (symbol)
  "Make SYMBOL name no test, and return it."
  (setq ert--names (delq symbol ert--names))
  (cl-remprop symbol 'ert--test)
  symbol)

(defun ert-delete-test (name)
  "Forget the test NAME."
  (ert-make-test-unbound name))

(defun ert-delete-all-tests ()
  "Forget all tests."
  (mapc #'ert-make-test-unbound (copy-sequence ert--names))
  t)

(defun ert--expand (form &optional macros)
  "Return FORM fully expanded with the local MACROS, or else a form that signals the failure."
  (condition-case problem
      (macroexpand-all form (append macros macroexpand-all-environment))
    (error `(signal ',(car problem) ',(cdr problem)))))

(defmacro ert-deftest (name parameters &rest body)
  "Define the test NAME.  PARAMETERS must be empty.
BODY may start with a docstring, then `:expected-result' TYPE and `:tags' TAGS."
  (declare (indent 2) (doc-string 3))
  (when parameters
    (signal 'wrong-number-of-arguments (list 'ert-deftest (length parameters))))
  (let ((documentation (and (stringp (car body)) (pop body)))
        options)
    (while (keywordp (car body))
      (let ((keyword (pop body)))
        (unless body
          (error "Value expected after keyword %S in %S" keyword name))
        (setq options (nconc options (list (pcase keyword
                                             (:tags :tags)
                                             (:expected-result :expected-result-type)
                                             (_ (error "Keyword argument %S not one of (:expected-result :tags)"
                                                       keyword)))
                                           (pop body))))))
    `(ert--define
      (make-ert-test :name ',name :documentation ,documentation ,@options
                     :body (lambda ()
                             (let ((lexical-binding ,lexical-binding)
                                   (ert--location ,(el2js--form-location (car body))))
                               ,(ert--expand (macroexp-progn body)
                                             '((skip-unless . ert--expand-skip-unless)
                                               (skip-when . ert--expand-skip-when)))))))))

(defun ert--define (test)
  "Register TEST under its name, and return that."
  (ert-test-name (ert-set-test (ert-test-name test) test)))

;;; Selectors

(defun ert--all-tests ()
  "Return all named tests, in order of name."
  (mapcar #'ert-get-test (sort (seq-filter #'ert-test-boundp ert--names) #'string<)))

(defun ert--test-predicate (selector)
  "Return the predicate on tests for SELECTOR, one of those that filter the universe."
  (pcase-exhaustive selector
    ('t #'always)
    (:new (lambda (test) (null (ert-test-most-recent-result test))))
    ((or :passed :failed) (lambda (test) (ert-test-result-type-p (ert-test-most-recent-result test) selector)))
    (:expected (lambda (test) (ert-test-result-expected-p test (ert-test-most-recent-result test))))
    ((pred stringp)
     (lambda (test) (and (ert-test-name test) (string-match-p selector (symbol-name (ert-test-name test))))))
    (`(tag ,tag) (lambda (test) (member tag (ert-test-tags test))))
    (`(satisfies ,predicate) predicate)))

(defun ert-select-tests (selector universe)
  "Return the tests that SELECTOR picks from UNIVERSE, a list of tests or t for all named ones."
  (let ((filter (lambda (predicate) (seq-filter predicate (if (eq universe t) (ert--all-tests) universe)))))
    (pcase selector
      ('nil nil)
      (:unexpected (ert-select-tests '(not :expected) universe))
      ((pred ert-test-p) (list selector))
      ((and (pred symbolp) (pred (not macroexp--const-symbol-p))) (list (ert-get-test selector)))
      (`(,(or 'member 'eql) . ,tests) (mapcar (lambda (test) (if (symbolp test) (ert-get-test test) test)) tests))
      (`(and) (funcall filter #'always))
      (`(and . ,selectors) (seq-reduce (lambda (tests each) (ert-select-tests each tests)) selectors universe))
      (`(or . ,selectors) (seq-uniq (mapcan (lambda (each) (ert-select-tests each universe)) selectors) #'eq))
      (`(not ,excluded) (seq-difference (funcall filter #'always) (ert-select-tests excluded universe) #'eq))
      (_ (funcall filter (ert--test-predicate selector))))))
