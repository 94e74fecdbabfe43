;;; decoded.el --- Times as lists of calendar fields  -*- lexical-binding: t -*-

(defmacro decoded-time--define-fields (&rest names)
  "Define a reader, which is also a place, for each of NAMES in turn."
  (let ((index -1))
    (macroexp-progn
     (mapcan (lambda (name)
               (let ((reader (intern (format "decoded-time-%s" name))))
                 (setq index (1+ index))
                 (list `(defun ,reader (time)
                          ,(format "Return the %s field of the decoded TIME." name)
                          (nth ,index time))
                       `(gv-define-setter ,reader (value time)
                          (list 'setcar (list 'nthcdr ,index time) value)))))
             names))))

(decoded-time--define-fields second minute hour day month year weekday dst zone)

(defun make-decoded-time (&rest fields)
  "Return a decoded time from the plist FIELDS.
Its keys are :second, :minute, :hour, :day, :month, :year, :dst and :zone."
  (mapcar (lambda (key) (and key (plist-get fields key)))
          '(:second :minute :hour :day :month :year nil :dst :zone)))

(defun decoded-time-set-defaults (time &optional default-zone)
  "Fill the empty fields of the decoded TIME from the start of 1970 and DEFAULT-ZONE."
  (let ((tail time))
    (dolist (default '(0 0 0 1 1 1970))
      (setcar tail (or (car tail) default))
      (pop tail)))
  (unless (decoded-time-zone time)
    (if default-zone
        (setf (decoded-time-zone time) default-zone)
      (setf (decoded-time-dst time) (or (decoded-time-dst time) -1))))
  time)

(defun decoded-time--clock-seconds (time)
  "Return the seconds that the hour and minute of the decoded TIME make."
  (* 60 (+ (* 60 (or (decoded-time-hour time) 0)) (or (decoded-time-minute time) 0))))

(defun decoded-time-add (time delta)
  "Return the decoded TIME moved by the fields of DELTA.
Years and months come first, and stop at the last day of a shorter month."
  (pcase-let* ((`(,second ,_ ,_ ,day ,month ,year . ,rest) time)
               (`(,more-seconds ,_ ,_ ,more-days ,more-months ,more-years) delta)
               (months (+ (* 12 (+ year (or more-years 0))) (1- month) (or more-months 0)))
               (year (floor months 12))
               (month (1+ (mod months 12)))
               (day (+ (min day (date-days-in-month year month)) (or more-days 0)))
               (zone-shift (let ((zone (decoded-time-zone delta))) (if (integerp zone) zone 0)))
               (clock (+ (decoded-time--clock-seconds time) (decoded-time--clock-seconds delta) zone-shift))
               (seconds (time-add (time-add (or second 0) (or more-seconds 0)) clock)))
    (append (take 6 (decode-time (encode-time (list seconds 0 0 day month year nil nil t)) t t))
            (copy-sequence rest))))

(defun decoded-time-period (time)
  "Return the seconds in the decoded TIME, read as a period with 30-day months and 365-day years."
  (pcase-let ((`(,second ,_ ,_ ,day ,month ,year) time))
    (+ (if (consp second) (float-time second) (or second 0))
       (decoded-time--clock-seconds time)
       (* 86400 (+ (or day 0) (* 30 (or month 0)) (* 365 (or year 0)))))))
