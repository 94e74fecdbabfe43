;;; common-lisp-element-types.el --- Integer types as ranges, and the types that arrays can hold  -*- lexical-binding: t -*-

(require 'common-lisp-numbers)

(defun cl:%integer-bound (bound inward)
  "Return the last integer that BOUND admits, or nil for `*'.
INWARD is 1 for a lower bound and -1 for an upper one."
  (pcase bound
    ('* nil)
    (`(,excluded) (+ (cl:%check integerp excluded) inward))
    (_ (cl:%check integerp bound))))

(defun cl:%integer-range (type)
  "Return (LEAST . GREATEST), with nil for no bound, if TYPE is a range of integers."
  (pcase (if (consp type) type (list type))
    ('(bit) '(0 . 1))
    ('(fixnum) (cons most-negative-fixnum most-positive-fixnum))
    (`(mod ,count) (cons 0 (1- (cl:%check natnump count))))
    ((or '(unsigned-byte) '(unsigned-byte *)) '(0))
    ((or '(signed-byte) '(signed-byte *)) '(nil))
    (`(unsigned-byte ,size) (cons 0 (1- (ash 1 (cl:%check natnump size)))))
    (`(signed-byte ,size)
     (let ((half (ash 1 (1- (cl:%check natnump size)))))
       (cons (- half) (1- half))))
    (`(integer . ,bounds)
     (cons (cl:%integer-bound (or (nth 0 bounds) '*) 1) (cl:%integer-bound (or (nth 1 bounds) '*) -1)))))

(defun cl:%in-range-p (object range)
  "Return t if OBJECT is an integer in RANGE, a result of `cl:%integer-range'."
  (and (integerp object) (<= (or (car range) object) object (or (cdr range) object))))

(defun cl:%float-type-p (type)
  "Return non-nil if TYPE is a type of floats, with or without bounds."
  (memq (if (consp type) (car type) type) '(float short-float single-float double-float long-float)))

(defconst cl:%integer-element-types
  '(bit (unsigned-byte 8) (signed-byte 8) (unsigned-byte 16) (signed-byte 16)
        (unsigned-byte 32) (signed-byte 32) (unsigned-byte 64) (signed-byte 64))
  "The types of integer that an array can be limited to, narrowest first.")

(defun cl:%upgraded-type (type)
  "Return the narrowest element type of arrays that includes TYPE."
  (let ((range (cl:%integer-range type)))
    (cond (range (catch 'found
                   (dolist (candidate cl:%integer-element-types t)
                     (let ((room (cl:%integer-range candidate)))
                       (when (and (cl:%in-range-p (car range) room) (cl:%in-range-p (cdr range) room))
                         (throw 'found candidate))))))
          ((cl:%float-type-p type) 'double-float)
          ((memq type '(character base-char standard-char)) 'character)
          (t t))))

(provide 'common-lisp-element-types)
