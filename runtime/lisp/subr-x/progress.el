;;; progress.el --- Reporting on work, and on errors that do not stop it  -*- lexical-binding: t -*-

;; A reporter is (MARK . [DUE MIN MAX TEXT MIN-CHANGE MIN-TIME SUFFIX]), as in Emacs, whose compiled
;; code reads MARK.  That is the next value worth showing or, without a range, the spinner's phase.

(defun make-progress-reporter (text &optional min-value max-value current-value min-change min-time)
  "Return a reporter that shows TEXT, with the percentage between MIN-VALUE and MAX-VALUE if given.
It starts at CURRENT-VALUE, and waits for MIN-CHANGE percent and MIN-TIME seconds between messages."
  (let ((reporter (cons (or min-value 0)
                        (vector nil min-value max-value
                                (if (string-match-p "[[:alnum:]]\\'" text) (concat text "...") text)
                                (min 50 (max 1 (or min-change 1))) (or min-time 0.2) nil))))
    (progress-reporter-update reporter (or current-value min-value))
    reporter))

(defun progress-reporter-update (reporter &optional value suffix)
  "Show that REPORTER has reached VALUE, followed by SUFFIX, if that is news."
  (unless (and (numberp value) (< value (car reporter)))
    (progress-reporter-do-update reporter value suffix)))

(defun progress-reporter-do-update (reporter value &optional suffix)
  "Show that REPORTER has reached VALUE, followed by SUFFIX, if enough time has passed."
  (pcase-let* ((state (cdr reporter))
               (`[,due ,low ,high ,text ,min-change ,min-time ,old-suffix] state)
               (now (float-time))
               (ready (or (null due) (>= now due))))
    (when ready
      (aset state 0 (+ now min-time)))
    (setq suffix (or (aset state 6 (or suffix (and (stringp value) value) old-suffix)) ""))
    (cond ((and low high)
           (let* ((range (- high low))
                  (percent (if (= range 0) 0 (truncate (* 100 (- value low)) range)))
                  (mark (min high (+ low (/ (* range (+ percent (if ready min-change 1))) 100.0)))))
             (setcar reporter (if (integerp value) (ceiling mark) mark))
             (when ready
               (message "%s%s %s" text (if (> percent 0) (format "%d%%" percent) "") suffix))))
          (ready (setcar reporter (% (1+ (car reporter)) 4))
                 (message "%s %c %s" text (aref "-\\|/" (car reporter)) suffix)))))

(defun progress-reporter-force-update (reporter &optional value new-text suffix)
  "Show now that REPORTER has reached VALUE, with NEW-TEXT and SUFFIX if given."
  (aset (cdr reporter) 0 nil)
  (when new-text
    (aset (cdr reporter) 3 new-text))
  (progress-reporter-do-update reporter value suffix))

(defun progress-reporter-done (reporter)
  "Show that the work of REPORTER is done."
  (message "%sdone" (aref (cdr reporter) 3)))

(defun progress-reporter--for (reporter-or-text total)
  "Return REPORTER-OR-TEXT as a reporter, a new one counting to TOTAL if it is a string."
  (if (stringp reporter-or-text) (make-progress-reporter reporter-or-text 0 total) reporter-or-text))

(defun progress-reporter--loop (loop spec measure reporter-or-text body)
  "Return code for (LOOP SPEC . BODY) that reports its rounds to REPORTER-OR-TEXT.
The function named MEASURE gives their number from the value of SPEC's form."
  (let ((done (make-symbol "done")))
    (macroexp-let2* nil ((range (nth 1 spec))
                         (reporter `(progress-reporter--for ,reporter-or-text (,measure ,range))))
      `(let ((,done 0))
         (,loop (,(car spec) ,range)
                ,@body
                (progress-reporter-update ,reporter (setq ,done (1+ ,done))))
         (progress-reporter-done ,reporter)
         ,(nth 2 spec)))))

(defmacro dotimes-with-progress-reporter (spec reporter-or-text &rest body)
  "Like `dotimes' with SPEC and BODY, showing progress through REPORTER-OR-TEXT."
  (declare (indent 2))
  (progress-reporter--loop 'dotimes spec 'identity reporter-or-text body))

(defmacro dolist-with-progress-reporter (spec reporter-or-text &rest body)
  "Like `dolist' with SPEC and BODY, showing progress through REPORTER-OR-TEXT."
  (declare (indent 2))
  (progress-reporter--loop 'dolist spec 'length reporter-or-text body))

(defmacro with-demoted-errors (format &rest body)
  "Run BODY.  If it signals an error, show that through the string FORMAT and return nil.
If FORMAT is no string, it is the first form of BODY."
  (declare (indent 1))
  (let ((problem (make-symbol "problem")))
    (unless (and (stringp format) body)
      (setq body (cons format body) format "Error: %S"))
    `(condition-case-unless-debug ,problem
         ,(macroexp-progn body)
       (error (message ,format ,problem) nil))))
