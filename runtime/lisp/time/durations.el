;;; durations.el --- Lengths of time as text  -*- lexical-binding: t -*-

(defconst format-seconds--units
  '((?y "year" 31536000) (?d "day" 86400) (?h "hour" 3600) (?m "minute" 60) (?s "second" 1))
  "The letter, name and seconds of each unit, largest first.")

(defun format-seconds--parse (template)
  "Split TEMPLATE into strings and directives, each a list (LETTER NAMED WIDTH DECIMALS)."
  (let ((start 0) pieces)
    (save-match-data
      (while (string-match "%\\(\\.?[0-9]*\\)\\(?:,\\([0-9]\\)\\)?\\(.\\)" template start)
        (let* ((written (aref template (match-beginning 3)))
               (letter (downcase written)))
          (push (substring template start (match-beginning 0)) pieces)
          (setq start (match-end 0))
          (cond ((eq letter ?%) (push "%" pieces))
                ((not (or (memq letter '(?x ?z)) (assq letter format-seconds--units)))
                 (error "Bad format specifier: `%c'" written))
                ((assq letter pieces) (error "Multiple instances of specifier: `%c'" written))
                (t (push (list letter (/= letter written) (match-string 1 template) (match-string 2 template))
                         pieces))))))
    (nreverse (cons (substring template start) pieces))))

(defun format-seconds--amounts (pieces seconds fraction)
  "Share SECONDS out among the units in PIECES.  Return an alist of letters and amounts.
FRACTION of a second counts where the directive has decimals."
  (mapcan (lambda (unit)
            (let ((directive (assq (car unit) pieces))
                  (size (nth 2 unit)))
              (when directive
                (let ((amount (+ (floor seconds size) (if (and (= size 1) (nth 3 directive)) fraction 0))))
                  (setq seconds (mod seconds size))
                  (list (cons (car unit) amount))))))
          format-seconds--units))

(defun format-seconds--field (directive amount)
  "Return AMOUNT as DIRECTIVE asks."
  (pcase-let* ((`(,letter ,named ,width ,decimals) directive)
               (style (if decimals (concat (string-replace "." "0" width) "." decimals "f")
                        (concat width "d"))))
    (concat (format (concat "%" style) amount)
            (and named (concat " " (nth 1 (assq letter format-seconds--units)) (and (/= amount 1) "s"))))))

(defun format-seconds--trim (pieces amounts)
  "Drop from PIECES the leading zero AMOUNTS that %z hides, and the trailing ones that %x does."
  (let* ((significant-p (lambda (piece) (/= 0 (alist-get (car-safe piece) amounts 0))))
         (drop-until (lambda (marker pieces)
                       (while (not (or (eq (car-safe (car pieces)) marker)
                                       (funcall significant-p (car pieces))))
                         (pop pieces))
                       pieces)))
    (when (assq ?z pieces)
      (unless (equal (mapcar #'car amounts)
                     (mapcan (lambda (piece) (and (assq (car-safe piece) amounts) (list (car piece))))
                             pieces))
        (error "Units are not in decreasing order of size"))
      (setq pieces (funcall drop-until ?z pieces)))
    (if (and (assq ?x pieces) (memq t (mapcar significant-p pieces)))
        (nreverse (funcall drop-until 'none (reverse pieces)))
      pieces)))

(defun format-seconds (template seconds)
  "Return the duration SECONDS laid out by TEMPLATE.
%y, %d, %h, %m and %s give an amount, and their capitals add the unit.  A width
and \",DECIMALS\" may come before the letter.  Zero amounts are left out before
%z, and with %x at the end."
  (let* ((pieces (format-seconds--parse template))
         (exact (float-time seconds))
         (amounts (format-seconds--amounts pieces (round exact) (mod exact 1))))
    (mapconcat (lambda (piece)
                 (cond ((stringp piece) piece)
                       ((memq (car piece) '(?x ?z)) "")
                       (t (format-seconds--field piece (cdr (assq (car piece) amounts))))))
               (format-seconds--trim pieces amounts)
               "")))

(defvar seconds-to-string
  '((1 "ms" 0.001) (100 "s" 1) (6000 "m" 60.0) (108000 "h" 3600.0) (34560000 "d" 86400.0) (nil "y" 31557600.0))
  "For each unit of `seconds-to-string': the seconds it serves below, its name and its length.")

(defun seconds-to-string (seconds)
  "Return SECONDS as a short text in a fitting unit."
  (cond ((< seconds 0) (concat "-" (seconds-to-string (- seconds))))
        ((= seconds 0) "0s")
        (t (let ((unit (assoc seconds seconds-to-string
                              (lambda (limit seconds) (or (not limit) (< seconds limit))))))
             (format "%.2f%s" (/ seconds (float (nth 2 unit))) (nth 1 unit))))))

(defun emacs-uptime (&optional template _here)
  "Return how long the program has run, laid out by TEMPLATE as in `format-seconds'."
  (format-seconds (or template "%Y, %D, %H, %M, %z%S") (time-convert (time-since before-init-time) 'integer)))

(defun emacs-init-time (&optional template)
  "Return how long the program took to start, in seconds, laid out by the `format' string TEMPLATE."
  (format (or template "%f seconds") (float-time (time-subtract after-init-time before-init-time))))
