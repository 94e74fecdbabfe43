;;; running.el --- Running tests, and their results  -*- lexical-binding: t -*-

(cl-defstruct ert-test-result messages should-forms (duration 0))
(cl-defstruct (ert-test-passed (:include ert-test-result)))
(cl-defstruct (ert-test-aborted-with-non-local-exit (:include ert-test-result)))
(cl-defstruct (ert-test-result-with-condition (:include ert-test-result)) condition backtrace infos location)
(cl-defstruct (ert-test-failed (:include ert-test-result-with-condition)))
(cl-defstruct (ert-test-skipped (:include ert-test-result-with-condition)))
(cl-defstruct (ert-test-quit (:include ert-test-result-with-condition)))

(defvar ert-debug-on-error nil "Whether a failing test enters the debugger.  There is none here.")
(defvar ert--running-tests nil "The tests being run, innermost first.")

(defun ert-running-test ()
  "Return the outermost test being run, or nil."
  (car (last ert--running-tests)))

(defun ert-test-result-type-p (result type)
  "Whether RESULT is of TYPE: nil, t, `:passed', `:failed', `:skipped', or a combination."
  (let ((matches (lambda (type) (ert-test-result-type-p result type))))
    (pcase-exhaustive type
      ((or 'nil 't) type)
      (:passed (ert-test-passed-p result))
      (:failed (ert-test-failed-p result))
      (:skipped (ert-test-skipped-p result))
      (`(and . ,types) (seq-every-p matches types))
      (`(or . ,types) (seq-some matches types))
      (`(not ,excluded) (not (funcall matches excluded)))
      (`(satisfies ,predicate) (funcall predicate result)))))

(defun ert-test-result-expected-p (test result)
  "Whether RESULT is what TEST should give.  Being skipped always is."
  (or (ert-test-skipped-p result) (ert-test-result-type-p result (ert-test-expected-result-type test))))

(defun ert-string-for-test-result (result expected)
  "Return the word for RESULT, in capitals unless it was EXPECTED."
  (let ((word (cond ((null result) "unknown")
                    ((ert-test-passed-p result) "passed")
                    ((ert-test-failed-p result) "failed")
                    ((ert-test-skipped-p result) "skipped")
                    ((ert-test-quit-p result) "quit")
                    (t "aborted"))))
    (if expected word (upcase word))))

(defun ert-char-for-test-result (result expected)
  "Return the character for RESULT, a capital unless it was EXPECTED."
  (cond ((null result) ?-)
        ((and expected (ert-test-passed-p result)) ?.)
        (t (aref (ert-string-for-test-result result expected) 0))))

(defun ert-reason-for-test-result (result)
  "Return the reason for RESULT as a string, which is empty if it has none."
  (if (ert-test-result-with-condition-p result)
      (format "  %S" (cadr (ert-test-result-with-condition-condition result)))
    ""))

;;; One test

(defun ert--outcome (body)
  "Call BODY in a fresh buffer, restore the windows, and return the result of a test that ends as it does."
  (let ((ert--infos nil) (ert--location nil) infos location)
    (condition-case problem
        (handler-bind ((error (lambda (_) (setq infos (reverse ert--infos) location ert--location))))
          (catch 'ert--pass (with-temp-buffer (save-window-excursion (funcall body))))
          (make-ert-test-passed))
      (t (funcall (pcase (car problem)
                    ('ert-test-skipped #'make-ert-test-skipped)
                    ('quit #'make-ert-test-quit)
                    (_ #'make-ert-test-failed))
                  :condition problem :infos infos :location location)))))

(defun ert--messages-from (start)
  "Return the text that *Messages* has gained since it had the size START."
  (with-current-buffer (get-buffer-create "*Messages*")
    (buffer-substring (min (1+ start) (point-max)) (point-max))))

(defun ert--trim-messages ()
  "Cut *Messages* down to its last `message-log-max' lines."
  (when (natnump message-log-max)
    (with-current-buffer (get-buffer-create "*Messages*")
      (let ((inhibit-read-only t))
        (delete-region (point-min)
                       (save-excursion (goto-char (point-max)) (forward-line (- message-log-max)) (point)))))))

(defun ert-run-test (test)
  "Run TEST, and return its result, which it also keeps."
  (let ((ert--running-tests (cons test ert--running-tests))
        (ert--assertions (list nil))
        (log-size (buffer-size (get-buffer-create "*Messages*")))
        (result (make-ert-test-aborted-with-non-local-exit)))
    (unwind-protect
        ;; Nothing may drop out of the log before the result has its copy.
        (setq result (let ((message-log-max t)) (ert--outcome (ert-test-body test))))
      (setf (ert-test-result-messages result) (ert--messages-from log-size)
            (ert-test-result-should-forms result) (nreverse (cdr ert--assertions))
            (ert-test-most-recent-result test) result)
      (ert--trim-messages))))

;;; A run of tests

(cl-defstruct ert--stats selector tests test-results start-time end-time aborted-p)

(defun ert--stats-select (stats predicate)
  "Return the list of (TEST . RESULT) in STATS that have run and satisfy PREDICATE."
  (cl-loop for test across (ert--stats-tests stats)
           for result across (ert--stats-test-results stats)
           when (and result (funcall predicate test result)) collect (cons test result)))

(defun ert--unexpected-p (test result)
  "Whether TEST should not give RESULT."
  (not (ert-test-result-expected-p test result)))

(defun ert--skipped-p (_test result)
  "Whether RESULT is that of a skipped test."
  (ert-test-skipped-p result))

(defun ert-stats-total (stats)
  "Return how many tests STATS has."
  (length (ert--stats-tests stats)))

(defun ert-stats-completed (stats)
  "Return how many tests of STATS have run."
  (seq-count #'identity (ert--stats-test-results stats)))

(defun ert-stats-skipped (stats)
  "Return how many tests of STATS were skipped."
  (length (ert--stats-select stats #'ert--skipped-p)))

(defun ert-stats-completed-unexpected (stats)
  "Return how many tests of STATS gave a result that they should not."
  (length (ert--stats-select stats #'ert--unexpected-p)))

(defun ert-stats-completed-expected (stats)
  "Return how many tests of STATS ran to the result that they should."
  (- (ert-stats-completed stats) (ert-stats-completed-unexpected stats) (ert-stats-skipped stats)))

(defun ert--stats-test-pos (stats test)
  "Return the index of TEST in STATS."
  (seq-position (ert--stats-tests stats) test #'eq))

(defun ert-run-or-rerun-test (stats test listener)
  "Run TEST, record its result in STATS, and tell LISTENER before and after."
  (funcall listener 'test-started stats test)
  (let ((start (float-time)))
    (unwind-protect
        (ert-run-test test)
      (let ((result (ert-test-most-recent-result test)))
        (setf (ert-test-result-duration result) (- (float-time) start)
              (aref (ert--stats-test-results stats) (ert--stats-test-pos stats test)) result)
        (funcall listener 'test-ended stats test result)))))

(defun ert-run-tests (selector listener &optional _interactively)
  "Run the tests that SELECTOR picks, tell LISTENER of each event, and return the statistics."
  (let* ((tests (vconcat (seq-uniq (ert-select-tests selector t) #'eq)))
         (stats (make-ert--stats :selector selector :tests tests :test-results (make-vector (length tests) nil)
                                 :start-time (current-time) :aborted-p t)))
    (funcall listener 'run-started stats)
    (unwind-protect
        (progn (seq-doseq (test tests) (ert-run-or-rerun-test stats test listener))
               (setf (ert--stats-aborted-p stats) nil)
               stats)
      (setf (ert--stats-end-time stats) (current-time))
      (funcall listener 'run-ended stats (ert--stats-aborted-p stats)))))
