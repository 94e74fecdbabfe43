;;; common-lisp-random.el --- Random states  -*- lexical-binding: t -*-

;;; Commentary:

;; The generator is Marsaglia's xorshift on four words of 32 bits.  It is not for secrets.

;;; Code:

(require 'common-lisp-bits)

(defun cl:random-state-p (object)
  "Return t if OBJECT is a random state."
  (cl:%is object 'cl:random-state))

(defun cl:%seeded-state ()
  (let ((words (ash 1 32)))
    ;; A state of all zeros would never change.
    (record 'cl:random-state (random words) (random words) (random words) (logior (random words) 1))))

(defvar cl:*random-state* (cl:%seeded-state)
  "The state that `cl:random' uses by default.")

(defun cl:%given-state (state)
  "Return the random state STATE, or for nil the default one."
  (let ((state (or state cl:*random-state*)))
    (cl:%check cl:random-state-p state)))

(defun cl:make-random-state (&optional state)
  "Return a copy of STATE, or of `cl:*random-state*' for nil, or a newly seeded state for t."
  (if (eq state t) (cl:%seeded-state) (copy-sequence (cl:%given-state state))))

(defun cl:%random-word (state)
  "Advance STATE and return 32 bits."
  (let* ((oldest (aref state 1))
         (newest (aref state 4))
         (mixed (logxor oldest (logand (ash oldest 11) #xFFFFFFFF))))
    (aset state 1 (aref state 2))
    (aset state 2 (aref state 3))
    (aset state 3 newest)
    (aset state 4 (logxor newest (ash newest -19) mixed (ash mixed -8)))))

(defun cl:%random-bits (count state)
  "Return an integer of COUNT bits drawn from STATE."
  (let ((bits 0))
    (while (> count 0)
      (let ((taken (min count 32)))
        (setq bits (+ (ash bits taken) (ash (cl:%random-word state) (- taken 32)))
              count (- count taken))))
    bits))

(defun cl:random (limit &optional state)
  "Return a number from 0 to below LIMIT, a positive integer or float, and of its type.
Draw it from STATE, by default `cl:*random-state*'."
  (unless (and (numberp limit) (< 0 limit 1.0e+INF))
    (cl:%refuse '(or (integer 1) (float (0.0))) limit))
  (let ((state (cl:%given-state state))
        (drawn limit))
    ;; Drawing again, rather than taking a remainder, keeps all results equally likely.
    (while (>= drawn limit)
      (setq drawn (if (floatp limit)
                      (* limit (ldexp (float (cl:%random-bits 53 state)) -53))
                    (cl:%random-bits (cl:integer-length (1- limit)) state))))
    drawn))

(provide 'common-lisp-random)
