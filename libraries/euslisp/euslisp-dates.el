;;; euslisp-dates.el --- Dates and times in romaji  -*- lexical-binding: t -*-

(require 'euslisp-kana)

(defun eus--now ()
  "Return the local time as [SECOND MINUTE HOUR DAY MONTH YEAR WEEKDAY], with January as 0."
  (pcase-let ((`(,second ,minute ,hour ,day ,month ,year ,weekday) (decode-time)))
    (vector second minute hour day (1- month) (- year 1900) weekday)))

(defun eus--spell-day (day)
  "Return the name of DAY of a month."
  (cond ((<= 1 day 10)
         (aref ["tsuitachi" "futsuka" "mikka" "yokka" "itsuka"
                "muika" "nanoka" "yo-ka" "kokonoka" "to-ka"] (1- day)))
        ((= day 20) "hatsuka")
        (t (concat (eus--spell-number day) "nichi"))))

(defun eus:kana-date (&optional time)
  "Return the date of TIME, by default now, in romaji.
TIME is [SECOND MINUTE HOUR DAY MONTH YEAR WEEKDAY], with January and Sunday as 0."
  (let ((time (or time (eus--now))))
    (concat (eus--spell-number (1+ (aref time 4))) "gatsu"
            (eus--spell-day (aref time 3))
            (aref ["nichi" "getsu" "ka" "sui" "moku" "kinn" "do"] (aref time 6)) "youbi")))

(defun eus:kana-time (&optional time)
  "Return the hour and minute of TIME, as `eus:kana-date' takes it, in romaji."
  (let* ((time (or time (eus--now)))
         (hour (aref time 2))
         (minute (aref time 1)))
    (format "%s %dji%d%s"
            (if (> hour 12) "gogo" "gozen")
            (if (> hour 12) (- hour 12) hour)
            minute
            (if (memq (% minute 10) '(2 5 7 9)) "funn" "punn"))))

(provide 'euslisp-dates)
