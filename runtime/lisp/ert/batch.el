;;; batch.el --- Reporting a run on the terminal  -*- lexical-binding: t -*-

(defvar ert-quiet nil "Whether a batch run shows only failures and the totals.")
(defvar ert-batch-print-length 100 "The `print-length' for the description of a failure.")
(defvar ert-batch-print-level 20 "The `print-level' for the description of a failure.")
(defvar ert-batch-backtrace-right-margin 70 "The width of backtraces.  Failures show their place instead.")

(defun ert--timestamp (time)
  "Return TIME as a date and a time of day."
  (format-time-string "%Y-%m-%d %T%z" time))

(defun ert--condition-text (condition)
  "Return CONDITION as indented text, with a line for each detail of a failed assertion."
  (let ((print-length ert-batch-print-length) (print-level ert-batch-print-level)
        (print-escape-newlines t) (print-circle t))
    (pcase condition
      (`(ert-test-failed (,assertion . ,(and `(:form . ,_) (pred plistp) details)))
       (format "    (ert-test-failed\n     (%S%s))"
               assertion
               (mapconcat (lambda (detail) (format "\n      %S %S" (car detail) (cadr detail)))
                          (seq-partition details 2) "")))
      (_ (format "    %S" condition)))))

(defun ert--report-surprise (test result)
  "Explain why RESULT is not what TEST should give."
  (let ((name (ert-test-name test)))
    (cond ((ert-test-passed-p result) (message "Test %S passed unexpectedly" name))
          ((ert-test-result-with-condition-p result)
           (message "Test %S condition:" name)
           (when-let* ((location (ert-test-result-with-condition-location result)))
             (message "    at %s" location))
           (pcase-dolist (`(,prefix . ,info) (ert-test-result-with-condition-infos result))
             (message "    %s%s" prefix (if (functionp info) (funcall info) info)))
           (message "%s" (ert--condition-text (ert-test-result-with-condition-condition result))))
          (t (message "Test %S aborted with non-local exit" name)))))

(defun ert--report-test (stats test result)
  "Show the line for TEST of STATS, which gave RESULT."
  (let ((expected (ert-test-result-expected-p test result))
        (total (number-to-string (ert-stats-total stats))))
    (unless expected
      (ert--report-surprise test result))
    (unless ert-quiet
      (message "%9s  %s/%s  %S (%f sec)"
               (ert-string-for-test-result result expected)
               (string-pad (number-to-string (1+ (ert--stats-test-pos stats test))) (length total) nil t)
               total (ert-test-name test) (ert-test-result-duration result)))))

(defun ert--report-group (stats label predicate)
  "List under LABEL the tests of STATS that satisfy PREDICATE, if there are any."
  (when-let* ((group (ert--stats-select stats predicate)))
    (message "%d %s results:" (length group) label)
    (pcase-dolist (`(,test . ,result) group)
      (message "%9s  %S" (ert-string-for-test-result result nil) (ert-test-name test)))
    (message "%s" "")))

(defun ert--report-totals (stats aborted)
  "Sum up STATS, a run that may have been ABORTED."
  (let ((skipped (ert-stats-skipped stats))
        (excused (length (ert--stats-select stats (lambda (test result)
                                                    (and (ert-test-failed-p result)
                                                         (ert-test-result-expected-p test result))))))
        (end (ert--stats-end-time stats)))
    (message "\n%sRan %d tests, %d results as expected, %d unexpected%s (%s, %f sec)%s\n"
             (if aborted "Aborted: " "")
             (ert-stats-total stats) (ert-stats-completed-expected stats) (ert-stats-completed-unexpected stats)
             (if (> skipped 0) (format ", %d skipped" skipped) "")
             (ert--timestamp end) (- (float-time end) (float-time (ert--stats-start-time stats)))
             (if (> excused 0) (format "\n%d expected failures" excused) ""))
    (ert--report-group stats "unexpected" #'ert--unexpected-p)
    (ert--report-group stats "skipped" #'ert--skipped-p)))

(defun ert--batch-listener (event stats &rest details)
  "Report EVENT of the run STATS, with its DETAILS."
  (pcase event
    ((and 'run-started (guard (not ert-quiet)))
     (message "Running %d tests (%s, selector `%S')"
              (ert-stats-total stats) (ert--timestamp (ert--stats-start-time stats)) (ert--stats-selector stats)))
    ('test-ended (apply #'ert--report-test stats details))
    ('run-ended (apply #'ert--report-totals stats details))))

(defun ert-run-tests-batch (&optional selector)
  "Run the tests that SELECTOR picks, by default all, with a line for each.  Return the statistics."
  (ert-run-tests (or selector t) #'ert--batch-listener))

(defun ert-run-tests-batch-and-exit (&optional selector)
  "Run the tests that SELECTOR picks, and exit with status 0 if all results were expected, or else 1."
  (kill-emacs (condition-case problem
                  (min 1 (ert-stats-completed-unexpected (ert-run-tests-batch selector)))
                (error (message "Error running tests: %s" (error-message-string problem))
                       2))))
