;;; numbers.el --- Common Lisp's functions on numbers  -*- lexical-binding: t -*-

(defmacro cl--define-test (name documentation form)
  "Define the inlined predicate NAME, with DOCUMENTATION, as FORM of one `number'."
  (declare (indent 1) (doc-string 2))
  `(progn (defun ,name (number) ,documentation ,form)
          (put ',name 'compiler-macro (lambda (_call argument) (cl-subst argument 'number ',form)))))

(cl--define-test cl-plusp "Whether NUMBER is above zero." (> number 0))
(cl--define-test cl-minusp "Whether NUMBER is below zero." (< number 0))
(cl--define-test cl-evenp "Whether the integer NUMBER is even." (eq (% number 2) 0))
(cl--define-test cl-oddp "Whether the integer NUMBER is odd." (not (eq (% number 2) 0)))

(defalias 'cl-floatp-safe #'floatp)

(defun cl-signum (number)
  "Return 1, -1 or 0, as NUMBER is positive, negative or neither."
  (cond ((> number 0) 1) ((< number 0) -1) (t 0)))

(defun cl-gcd (&rest integers)
  "Return the greatest common divisor of INTEGERS."
  (let ((divisor (or (car integers) 0)))
    (dolist (next (cdr integers) (abs divisor))
      (while (/= next 0)
        (setq next (prog1 (% divisor next) (setq divisor next)))))))

(defun cl-lcm (&rest integers)
  "Return the least common multiple of INTEGERS."
  (let ((multiple 1))
    (dolist (next integers multiple)
      (setq multiple (if (eq next 0) 0 (abs (* next (/ multiple (cl-gcd multiple next)))))))))

(defun cl-isqrt (integer)
  "Return the largest integer whose square is at most INTEGER."
  (unless (natnump integer)
    (signal 'arith-error nil))
  (let ((root (if (= integer 0) 0 (ash 2 (/ (logb integer) 2)))))
    (while (> (* root root) integer)
      (setq root (/ (+ root (/ integer root)) 2)))
    root))

;;; Division

(defun cl--divide (round number divisor)
  "Return the quotient of NUMBER and DIVISOR as ROUND gives it, and the remainder."
  (let ((quotient (funcall round number divisor)))
    (list quotient (- number (if divisor (* quotient divisor) quotient)))))

(defun cl-floor (number &optional divisor)
  "Return NUMBER over DIVISOR rounded down, and the remainder, as a list."
  (cl--divide #'floor number divisor))

(defun cl-ceiling (number &optional divisor)
  "Return NUMBER over DIVISOR rounded up, and the remainder, as a list."
  (cl--divide #'ceiling number divisor))

(defun cl-truncate (number &optional divisor)
  "Return NUMBER over DIVISOR rounded toward zero, and the remainder, as a list."
  (cl--divide #'truncate number divisor))

(defun cl-round (number &optional divisor)
  "Return NUMBER over DIVISOR rounded to the nearest, and the remainder, as a list."
  (if (and divisor (or (floatp number) (floatp divisor)))
      (cl--divide (lambda (number divisor) (round (/ number divisor))) number divisor)
    (cl--divide #'round number divisor)))

(defun cl-mod (number divisor)
  "Return the remainder of `cl-floor' on NUMBER and DIVISOR."
  (- number (* divisor (floor number divisor))))

(defun cl-rem (number divisor)
  "Return the remainder of `cl-truncate' on NUMBER and DIVISOR."
  (- number (* divisor (truncate number divisor))))

;;; Digits

(defun cl-digit-char-p (character &optional radix)
  "Return the value of CHARACTER as a digit in RADIX, by default 10, or nil."
  (unless (<= 2 (or radix 10) 36)
    (signal 'args-out-of-range (list 'radix radix '(2 36))))
  (let ((value (cond ((<= ?0 character ?9) (- character ?0))
                     ((<= ?a character ?z) (- character (- ?a 10)))
                     ((<= ?A character ?Z) (- character (- ?A 10))))))
    (and value (< value (or radix 10)) value)))

(defun cl--skip-blanks (string index end)
  "Return the first index of STRING from INDEX to END that is not of white space."
  (while (and (< index end) (memq (aref string index) '(?\s ?\t ?\n ?\r ?\f)))
    (setq index (1+ index)))
  index)

(defun cl-parse-integer (string &rest options)
  "Return the integer that STRING spells; OPTIONS are :start, :end, :radix and :junk-allowed."
  (cl--check-keys options '(:start :end :radix :junk-allowed))
  (cl-check-type string string)
  (let ((index (or (plist-get options :start) 0))
        (end (or (plist-get options :end) (length string)))
        (radix (or (plist-get options :radix) 10))
        sign value digit)
    (unless (<= index end (length string))
      (error "Bad interval: [%d, %d)" index end))
    (setq index (cl--skip-blanks string index end))
    (when (and (< index end) (memq (aref string index) '(?+ ?-)))
      (setq sign (aref string index) index (1+ index)))
    (while (and (< index end) (setq digit (cl-digit-char-p (aref string index) radix)))
      (setq value (+ (* (or value 0) radix) digit) index (1+ index)))
    (unless (or (plist-get options :junk-allowed) (and value (= (cl--skip-blanks string index end) end)))
      (error "Not an integer string: `%s'" string))
    (if (and value (eq sign ?-)) (- value) value)))

;;; Random numbers

(defconst cl--random-modulus 2147483647
  "The prime of the multiplicative generator behind a random state.")

(defvar cl--random-state nil
  "The state that `cl-random' uses by default, or nil before its first use.")

(defun cl--current-random-state ()
  "Return the default random state."
  (or cl--random-state (setq cl--random-state (cl-make-random-state t))))

(defun cl-random-state-p (object)
  "Whether OBJECT is a random state."
  (cl--record-of-p object 'cl--random-state))

(defun cl-make-random-state (&optional source)
  "Return a copy of the state SOURCE, or a state seeded by it, or with t by chance."
  (cond ((null source) (copy-sequence (cl--current-random-state)))
        ((cl-random-state-p source) (copy-sequence source))
        (t (record 'cl--random-state
                   (1+ (mod (if (integerp source) (* (1+ source) 1103515245) (random))
                            (1- cl--random-modulus)))))))

(defun cl-random (limit &optional state)
  "Return a random number of LIMIT's type, from 0 to below LIMIT, advancing STATE."
  (let ((state (or state (cl--current-random-state)))
        (range (if (integerp limit) limit (ash 1 30)))
        (value 0)
        (reach 1))
    ;; Draw well beyond the range, so that the remainder is not noticeably biased.
    (while (<= reach (* range 256))
      (setq value (+ (* value 65536) (logand (aset state 1 (% (* (aref state 1) 48271) cl--random-modulus)) 65535))
            reach (* reach 65536)))
    (cond ((floatp limit) (* limit (/ (float (% value range)) range)))
          ((> limit 0) (% value range))
          (t 0))))

;;; The limits of floats

(defconst cl-most-positive-float 1.7976931348623157e+308)
(defconst cl-most-negative-float -1.7976931348623157e+308)
(defconst cl-least-positive-float 5e-324)
(defconst cl-least-negative-float -5e-324)
(defconst cl-least-positive-normalized-float 2.2250738585072014e-308)
(defconst cl-least-negative-normalized-float -2.2250738585072014e-308)
(defconst cl-float-epsilon 2.220446049250313e-16)
(defconst cl-float-negative-epsilon 1.1102230246251565e-16)

(defun cl-float-limits ()
  "Return nil: `cl-float-epsilon' and its kin always have their values here."
  nil)
