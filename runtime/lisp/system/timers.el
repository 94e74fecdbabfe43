;;; timers.el --- Calling functions later  -*- lexical-binding: t -*-

;; As in batch Emacs, timers run only while the program sleeps, and it is never idle.
;; A timer is [TRIGGERED HIGH LOW USECS REPEAT FUNCTION ARGS IDLE PSECS INTEGRAL].

(defvar timer-list nil "The active timers, the soonest first.")
(defvar timer-idle-list nil "The active idle timers, the soonest first.")
(defvar timer-max-repeats 10 "How often a timer may repeat to catch up.")

(defun timer-create () "Return a timer that is not set." (vector t nil nil nil nil nil nil nil nil nil))
(defun timerp (object) "Return t if OBJECT is a timer." (and (vectorp object) (= (length object) 10)))

(defun timer--check (timer)
  "Return TIMER, which must be one."
  (if (timerp timer) timer (signal 'wrong-type-argument (list 'timerp timer))))

(defmacro timer--define-slots (&rest slots)
  "Define a `timer--' accessor and place for each of SLOTS, (NAME INDEX)."
  `(progn ,@(mapcar (lambda (slot)
                      `(defun ,(intern (format "timer--%s" (car slot))) (timer)
                         (declare (gv-setter (lambda (value) (list 'aset timer ,(cadr slot) value))))
                         (aref (timer--check timer) ,(cadr slot))))
                    slots)))

(timer--define-slots (triggered 0) (repeat-delay 4) (function 5) (args 6) (idle-delay 7))

(defun timer--time (timer)
  "Return when TIMER is due."
  (mapcar (lambda (index) (aref timer index)) '(1 2 3 8)))

(defun timer-set-time (timer time &optional delta)
  "Make TIMER due at TIME, and every DELTA seconds after; return it."
  (timer--check timer)
  (seq-mapn (lambda (index part) (aset timer index part)) '(1 2 3 8) (time-convert time 'list))
  (aset timer 4 (and (numberp delta) (> delta 0) delta))
  timer)

(defun timer-set-idle-time (timer secs &optional repeat)
  "Make TIMER due after SECS of idleness, each time if REPEAT; return it."
  (aset (timer-set-time timer secs) 4 repeat)
  timer)

(defun timer-set-function (timer function &optional args)
  "Make TIMER call FUNCTION with ARGS; return it."
  (aset (timer--check timer) 5 function)
  (aset timer 6 args)
  timer)

(defun timer-relative-time (time secs &optional usecs psecs)
  "Return TIME plus SECS, USECS and PSECS."
  (time-add (time-add time secs) (list 0 0 (or usecs 0) (or psecs 0))))

(defun timer-inc-time (timer secs &optional usecs psecs)
  "Put TIMER off by SECS, USECS and PSECS."
  (timer-set-time timer (timer-relative-time (timer--time timer) secs usecs psecs) (aref timer 4)))

(defun timer-until (timer time)
  "Return the seconds from when TIMER is due until TIME."
  (float-time (time-subtract time (timer--time timer))))

(defun timer-next-integral-multiple-of-time (time secs)
  "Return the first multiple of SECS seconds since the epoch that follows TIME."
  (time-convert (* secs (1+ (floor (float-time time) secs))) 'list))

(defun timer--enlist (timer timers idle)
  "Return TIMERS with TIMER, which is an IDLE one or not, in its place among them."
  (unless (and (timerp timer) (aref timer 1) (aref timer 5))
    (error "Invalid or uninitialized timer"))
  (aset timer 0 nil)
  (aset timer 7 idle)
  (sort (cons timer (remq timer timers)) (lambda (a b) (time-less-p (timer--time a) (timer--time b)))))

(defun timer-activate (timer &optional _triggered-p _reuse-cell)
  "Make TIMER run when it is due."
  (setq timer-list (timer--enlist timer timer-list nil) timer--runner #'timer--run-due)
  nil)

(defun timer-activate-when-idle (timer &optional _dont-wait _reuse-cell)
  "Make TIMER an active idle timer."
  (setq timer-idle-list (timer--enlist timer timer-idle-list 'idle))
  nil)

(defun cancel-timer (timer)
  "Stop TIMER."
  (setq timer-list (remq (timer--check timer) timer-list) timer-idle-list (remq timer timer-idle-list))
  nil)

(defun cancel-function-timers (function)
  "Stop every timer that calls FUNCTION."
  (dolist (timer (append timer-list timer-idle-list))
    (when (eq (aref timer 5) function)
      (cancel-timer timer))))

(defun timer-event-handler (timer)
  "Run TIMER, and set it again if it repeats."
  (let ((repeat (aref timer 4)) (function (aref timer 5)))
    (unless (and repeat (aref timer 7))
      (cancel-timer timer))
    (when (and repeat (not (aref timer 7)))
      (timer-inc-time timer (* repeat (max 1 (- (floor (timer-until timer nil) repeat) timer-max-repeats))))
      (timer-activate timer))
    (aset timer 0 t)
    (unwind-protect
        (condition-case failure (save-current-buffer (apply function (aref timer 6)))
          (error (message "Error running timer%s: %S"
                          (if (symbolp function) (format-message " `%s'" function) "") failure)))
      (aset timer 0 (not repeat)))))

(defun timer--run-due ()
  "Run the timers that are due; return the seconds until the next one, or nil."
  (dolist (timer timer-list)
    (when (and (memq timer timer-list) (not (aref timer 0)) (>= (timer-until timer nil) 0))
      (timer-event-handler timer)))
  (let ((next (seq-find (lambda (timer) (not (aref timer 0))) timer-list)))
    (and next (- (timer-until next nil)))))

(defconst timer-duration-words
  '(("microsec" . 0.000001) ("microsecond" . 0.000001) ("millisec" . 0.001) ("millisecond" . 0.001)
    ("sec" . 1) ("second" . 1) ("min" . 60) ("minute" . 60) ("hour" . 3600) ("day" . 86400) ("week" . 604800)
    ("fortnight" . 1209600) ("month" . 2592000) ("year" . 31557600.0))
  "The seconds in each unit of time.")

(defun timer-duration (string)
  "Return the seconds in STRING, such as \"2 min 30 sec\", or nil."
  (save-match-data
    (let ((start 0) (seconds 0))
      (while (and seconds (eq (string-match " *\\([0-9.]*\\) *\\([a-z]*[a-rt-z]\\)s? *" string start) start))
        (let ((unit (cdr (assoc (match-string 2 string) timer-duration-words)))
              (count (match-string 1 string)))
          (setq seconds (and unit (+ seconds (* unit (if (equal count "") 1 (string-to-number count)))))
                start (match-end 0))))
      (cond ((= start (length string)) seconds)
            ((string-match-p "\\`[0-9.]+\\'" string) (string-to-number string))))))

(defun timer--time-of-day (string)
  "Return the time today that STRING, such as \"11:30pm\", names, or nil."
  (save-match-data
    (when (string-match "\\`\\([0-9]+\\)\\(?:[:.]\\([0-9][0-9]\\)\\)?\\([ap]m\\)?\\'" string)
      (let ((hour (string-to-number (match-string 1 string))) (half (match-string 3 string)))
        (encode-time `(0 ,(string-to-number (or (match-string 2 string) "0"))
                         ,(if half (+ (% hour 12) (if (equal half "pm") 12 0)) hour)
                         ,@(nthcdr 3 (decode-time))))))))

(defun run-at-time (time repeat function &rest args)
  "Call FUNCTION with ARGS at TIME, and then every REPEAT seconds; return the timer.
TIME is seconds from now, a time value, a string, nil for now, or t for the next multiple of REPEAT."
  (when (and (numberp repeat) (< repeat 0))
    (error "Invalid repetition interval"))
  (let* ((delay (if (stringp time) (timer-duration time) (or time 0)))
         (due (cond ((numberp delay) (time-add nil delay))
                    ((stringp time) (or (timer--time-of-day time) (error "Invalid time specification")))
                    ((and (eq time t) repeat) (timer-next-integral-multiple-of-time nil repeat))
                    (t time)))
         (timer (timer-set-function (timer-set-time (timer-create) due repeat) function args)))
    (timer-activate timer)
    timer))

(defalias 'run-with-timer #'run-at-time)

(defun run-with-idle-timer (secs repeat function &rest args)
  "Return a timer to call FUNCTION with ARGS after SECS of idleness, each time if REPEAT."
  (let ((timer (timer-set-function (timer-set-idle-time (timer-create) secs repeat) function args)))
    (timer-activate-when-idle timer)
    timer))

(defun current-idle-time () "Return nil: a batch program is never idle." nil)

(defun sit-for (seconds &optional _nodisp _obsolete)
  "Wait SECONDS, running timers, and return t."
  (unless noninteractive
    (input-pending-p t))
  (sleep-for seconds)
  t)

(defun timer--call-with-timeout (seconds body on-timeout)
  "Return the value of BODY, or that of ON-TIMEOUT if BODY is still sleeping after SECONDS."
  (let* ((tag (list 'timeout))
         (timer (run-at-time seconds nil (lambda () (throw tag tag))))
         (value (catch tag (unwind-protect (funcall body) (cancel-timer timer)))))
    (if (eq value tag) (funcall on-timeout) value)))

(defmacro with-timeout (list &rest body)
  "Run BODY.  LIST is (SECONDS FORM...): if BODY waits that long, run the FORMs instead."
  (declare (indent 1))
  `(timer--call-with-timeout ,(car list) (lambda () ,@body) (lambda () nil ,@(cdr list))))
