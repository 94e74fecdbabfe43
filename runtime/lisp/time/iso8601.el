;;; iso8601.el --- Dates, times and durations in the forms of ISO 8601  -*- lexical-binding: t -*-

(defun iso8601--groups (regexp string)
  "If REGEXP matches all of STRING, return the list of its groups, nil where one took no part."
  (save-match-data
    (when (string-match (concat "\\`" regexp "\\'") string)
      (mapcar (lambda (group) (match-string group string)) '(1 2 3 4 5 6)))))

(defun iso8601--numbers (regexp string)
  "Like `iso8601--groups' for REGEXP and STRING, but with the groups as numbers."
  (mapcar (lambda (text) (and text (string-to-number text))) (iso8601--groups regexp string)))

(defun iso8601--refuse (string)
  "Signal that STRING is not in a form of ISO 8601."
  (signal 'wrong-type-argument string))

(defun iso8601--date (year month day)
  "Return a decoded time with only YEAR, MONTH and DAY."
  (make-decoded-time :year year :month month :day day :dst -1))

(defun iso8601--ordinal-date (year ordinal)
  "Return the decoded date of day number ORDINAL in YEAR."
  (let ((date (date-ordinal-to-time year ordinal)))
    (setf (decoded-time-dst date) -1)
    date))

(defun iso8601--find-date (string)
  "Return the decoded date in STRING, or nil."
  (let ((year "\\([-+]?[0-9]\\{4\\}\\)")
        (pair "\\([0-9][0-9]\\)")
        found)
    (cond ((setq found (or (iso8601--numbers (concat year "\\(?:-" pair "\\)?") string)
                           (iso8601--numbers (concat year "-?" pair "-?" pair) string)))
           (apply #'iso8601--date (take 3 found)))
          ((setq found (iso8601--numbers (concat year "-?\\([0-9]\\{3\\}\\)") string))
           (iso8601--ordinal-date (car found) (cadr found)))
          ((setq found (iso8601--numbers (concat year "-?W" pair "\\(?:-?\\([0-9]\\)\\)?") string))
           ;; The first week is the one with January 4, and day number 1 is a Monday.
           (let ((before-first-week (- 3 (mod (date--day-number (car found) 1 3) 7))))
             (iso8601--ordinal-date (car found)
                                    (+ before-first-week (* 7 (1- (nth 1 found))) (or (nth 2 found) 0)))))
          ((setq found (or (iso8601--numbers (concat "--" pair "\\(?:-?" pair "\\)?") string)
                           (iso8601--numbers "---\\(?2:[0-9][0-9]\\)" string)))
           (iso8601--date nil (car found) (cadr found))))))

(defun iso8601-parse-date (string)
  "Return the decoded time for STRING, a calendar, week or ordinal date."
  (or (iso8601--find-date string) (iso8601--refuse string)))

(defun iso8601-parse-zone (string)
  "Return the minutes east of Greenwich for STRING, which is like Z or -01:30."
  (pcase (iso8601--groups "\\([-+]\\)\\([0-9][0-9]\\):?\\([0-9][0-9]\\)?" string)
    (`(,sign ,hours ,minutes . ,_)
     (* (if (equal sign "-") -1 1) (+ (* 60 (string-to-number hours)) (string-to-number (or minutes "")))))
    (_ (if (equal string "Z") 0 (iso8601--refuse string)))))

(defun iso8601--find-time (string form)
  "Return the decoded time of day in STRING, or nil.  A fraction counts only if FORM is t."
  (pcase (iso8601--groups (concat "\\([0-9][0-9]\\)\\(?::?\\([0-9][0-9]\\)\\)?\\(?::?\\([0-9][0-9]\\)\\)?"
                                  "\\(?:[.,]\\([0-9]+\\)\\)?\\(Z\\|[-+][0-9][0-9]:?\\(?:[0-9][0-9]\\)?\\)?")
                          string)
    (`(,hour ,minute ,second ,decimals ,zone . ,_)
     (let* ((digits (if (and decimals (eq form t)) (string-trim-right decimals "0+") ""))
            (scale (expt 10 (length digits)))
            (fraction (string-to-number digits))
            (sixtieths (round (* 60 fraction) scale)))
       (make-decoded-time
        :hour (string-to-number hour)
        :minute (if minute (string-to-number minute) sixtieths)
        :second (cond ((not second) (if minute sixtieths 0))
                      ((= scale 1) (string-to-number second))
                      (t (cons (+ (* scale (string-to-number second)) fraction) scale)))
        :dst (if zone nil -1)
        :zone (and zone (* 60 (iso8601-parse-zone zone))))))))

(defun iso8601-parse-time (string &optional form)
  "Return the decoded time for STRING, a time of day.  If FORM is t, keep fractions."
  (or (iso8601--find-time string form) (iso8601--refuse string)))

(defun iso8601--find (string form)
  "Return the decoded time in STRING, or nil.  A fraction counts only if FORM is t."
  (let* ((split (string-search "T" string))
         (date (iso8601--find-date (substring string 0 split)))
         (time (and date split (iso8601--find-time (substring string (1+ split)) form))))
    (cond ((not split) date)
          (time (append (take 3 time) (take 3 (nthcdr 3 date)) (nthcdr 6 time))))))

(defun iso8601-parse (string &optional form)
  "Return the decoded time for STRING, a date and perhaps a time.  If FORM is t, keep fractions."
  (or (iso8601--find string form) (iso8601--refuse string)))

(defun iso8601-valid-p (string)
  "Return non-nil if `iso8601-parse' accepts STRING."
  (and (iso8601--find string nil) 0))

(defun iso8601-parse-duration (string)
  "Return the fields of STRING, a duration such as P1Y2M or PT5M, as a decoded time."
  (let* ((amounts (lambda (units)
                    (mapconcat (lambda (unit) (format "\\(?:\\([0-9]+\\)%c\\)?" unit)) units "")))
         (fields (and (> (length string) 2)
                      (iso8601--numbers (concat "P" (funcall amounts "YMD")
                                                "\\(?:T" (funcall amounts "HMS") "\\)?")
                                        string)))
         (weeks (car (iso8601--numbers "P\\([0-9]+\\)W" string))))
    (cond (fields (pcase-let ((`(,year ,month ,day ,hour ,minute ,second)
                               (mapcar (lambda (n) (or n 0)) fields)))
                    (list second minute hour day month year nil -1 nil)))
          (weeks (iso8601--date nil nil (* 7 weeks)))
          ((and (string-prefix-p "P" string) (iso8601--find (substring string 1) nil)))
          (t (iso8601--refuse string)))))

(defun iso8601--encode (time)
  "Return the time value of the decoded TIME, whose empty fields take their defaults."
  (encode-time (decoded-time-set-defaults (copy-sequence time))))

(defun iso8601-parse-interval (string)
  "Return the decoded times (START END DURATION) for STRING, two of which it gives around a slash."
  (pcase (split-string string "/")
    (`(,(and (pred (string-prefix-p "P")) first) ,second)
     (let* ((duration (iso8601-parse-duration first))
            (end (iso8601-parse second))
            (backward (mapcar (lambda (field) (and field (- field))) (take 6 duration))))
       (list (decoded-time-add end backward) end duration)))
    (`(,first ,(and (pred (string-prefix-p "P")) second))
     (let ((start (iso8601-parse first))
           (duration (iso8601-parse-duration second)))
       (list start (decoded-time-add start duration) duration)))
    (`(,first ,second)
     (let ((start (iso8601-parse first))
           (end (iso8601-parse second)))
       (list start end (decode-time (time-subtract (iso8601--encode end) (iso8601--encode start))
                                    (or (decoded-time-zone end) 0)))))
    (_ (iso8601--refuse string))))
