;;; dates.el --- Counting days  -*- lexical-binding: t -*-

(defun date--day-number (year month day)
  "Return the number of a date, where the first day of the year 1 is 1."
  (+ 719163 (floor (time-convert (encode-time (list 0 0 0 day month year nil nil t)) 'integer) 86400)))

(defun date-leap-year-p (year)
  "Return t if YEAR has 366 days."
  (= 0 (% year (if (= 0 (% year 100)) 400 4))))

(defun date-days-in-month (year month)
  "Return how many days MONTH, counted from 1, has in YEAR."
  (unless (and (integerp month) (<= 1 month 12))
    (error "Month %s is invalid" month))
  (- (date--day-number year (1+ month) 1) (date--day-number year month 1)))

(defun date-ordinal-to-time (year ordinal)
  "Return the decoded date of day number ORDINAL in YEAR."
  (pcase-let ((`(,_ ,_ ,_ ,day ,month ,year) (decode-time (encode-time 0 0 0 ordinal 1 year t) t)))
    (make-decoded-time :day day :month month :year year)))

(defun time-to-days (time)
  "Return the number of the local date at TIME, where the first day of the year 1 is 1."
  (pcase-let ((`(,_ ,_ ,_ ,day ,month ,year) (decode-time time)))
    (date--day-number year month day)))

(defun time-to-day-in-year (time)
  "Return which day of its year TIME falls on, from 1."
  (- (time-to-days time) (date--day-number (decoded-time-year (decode-time time)) 1 0)))

(defun time-to-number-of-days (time)
  "Return the length of TIME in days, as a float."
  (/ (float-time time) 86400))

(defun seconds-to-time (seconds &optional form)
  "Return SECONDS as a time value, in the FORM that `time-convert' takes."
  (time-convert seconds form))

(defun days-to-time (days)
  "Return the time value that is DAYS long."
  (let ((time (time-convert (* days 86400) 'list)))
    (if (integerp days) (take 2 time) time)))

(defun time-since (time)
  "Return how long ago TIME was.  It is a time value or a date string."
  (time-subtract nil (if (stringp time) (date-to-time time) time)))

(defun date-to-time (date)
  "Return the time that the string DATE names."
  (let ((fields (parse-time-string date)))
    (if (memq nil (take 6 fields))
        (error "Invalid date: %s" date)
      (encode-time fields))))

(defun safe-date-to-time (date)
  "Return the time that the string DATE names, or the start of 1970 if it names none."
  (or (ignore-errors (date-to-time date)) (list 0 0)))

(defun date-to-day (date)
  "Return `time-to-days' of the string DATE."
  (time-to-days (date-to-time date)))

(defun days-between (later earlier)
  "Return how many days the date string LATER is after EARLIER."
  (- (date-to-day later) (date-to-day earlier)))
