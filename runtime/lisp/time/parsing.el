;;; parsing.el --- Dates as mail and people write them  -*- lexical-binding: t -*-

(defun parse-time--numbered (names first)
  "Return an alist that numbers NAMES from FIRST: their first three letters, then the full names."
  (let ((numbered (mapcar (lambda (name) (cons name (1- (setq first (1+ first))))) names)))
    (delete-dups (append (mapcar (lambda (entry) (cons (substring (car entry) 0 3) (cdr entry))) numbered)
                         numbered))))

(defvar parse-time-months
  (parse-time--numbered '("january" "february" "march" "april" "may" "june" "july"
                          "august" "september" "october" "november" "december")
                        1)
  "The names of months, with their numbers.")

(defvar parse-time-weekdays
  (parse-time--numbered '("sunday" "monday" "tuesday" "wednesday" "thursday" "friday" "saturday") 0)
  "The names of weekdays, with their numbers.")

(defvar parse-time-zoneinfo
  (append (mapcar (lambda (name) (list name 0)) '("z" "ut" "gmt"))
          (mapcan (lambda (zone)
                    (list (list (concat (car zone) "st") (* 3600 (cdr zone)))
                          (list (concat (car zone) "dt") (* 3600 (1+ (cdr zone))) t)))
                  '(("p" . -8) ("m" . -7) ("c" . -6) ("e" . -5))))
  "The zones of RFC 822: each name, its offset, and t if it is daylight saving time.")

(defun parse-time-tokenize (string)
  "Return the lower-case words of STRING, those made only of digits as numbers."
  (let ((case-fold-search nil))
    (mapcar (lambda (word) (if (string-match-p "[^0-9]" word) word (string-to-number word)))
            (split-string string "[^-+:0-9a-z]+" t))))

(defun parse-time--number-readings (number)
  "Return what NUMBER could mean, likeliest first: see `parse-time--readings'."
  (list (and (<= 1 number 31) `((3 . ,number)))
        `((5 . ,(+ number (cond ((< number 50) 2000) ((< number 100) 1900) (t 0)))))))

(defun parse-time--readings (word)
  "Return what WORD could mean, likeliest first.
Each reading is nil or an alist of indexes in a decoded time and their values."
  (let ((month (cdr (assoc word parse-time-months)))
        (weekday (cdr (assoc word parse-time-weekdays)))
        (zone (cdr (assoc word parse-time-zoneinfo)))
        (clock (iso8601--numbers "\\([0-9][0-9]?\\):\\([0-9][0-9]\\)\\(?::\\([0-9][0-9]\\)\\)?" word))
        (date (iso8601--numbers "\\([0-9]\\{4\\}\\)-\\([0-9][0-9]\\)-\\([0-9][0-9]\\)" word)))
    (list (and weekday `((6 . ,weekday)))
          (and month `((4 . ,month)))
          (and clock `((2 . ,(car clock)) (1 . ,(nth 1 clock)) (0 . ,(or (nth 2 clock) 0))))
          (and date `((5 . ,(car date)) (4 . ,(nth 1 date)) (3 . ,(nth 2 date))))
          (and zone `((8 . ,(car zone)) (7 . ,(cadr zone))))
          (and (string-match-p "\\`[-+][0-9]\\{4\\}\\'" word) `((8 . ,(* 60 (iso8601-parse-zone word))))))))

(defun parse-time-string (string &optional form)
  "Return the decoded time in STRING, with nil for what it does not say.
STRING follows ISO 8601 or RFC 822.  FORM is as in `iso8601-parse'."
  (or (iso8601--find string form)
      (let ((time (make-decoded-time :dst -1)))
        (dolist (token (parse-time-tokenize (downcase string)) time)
          (let ((readings (delq nil (if (numberp token)
                                        (parse-time--number-readings token)
                                      (parse-time--readings token)))))
            (while (and readings (nth (caar (car readings)) time))
              (pop readings))
            (dolist (field (car readings))
              (setcar (nthcdr (car field) time) (cdr field))))))))

(defun parse-iso8601-time-string (string &optional form)
  "Return the time value that STRING names.  FORM is as in `iso8601-parse'."
  (encode-time (parse-time-string string form)))
