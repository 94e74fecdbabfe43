;;; common-lisp-bits.el --- Integers as bits, in two's complement, and bytes of them  -*- lexical-binding: t -*-

(require 'common-lisp-checks)

;;;; Logical operations

(defun cl:%integers (objects)
  "Return the list OBJECTS, all of which must be integers: Emacs would take markers too."
  (dolist (object objects objects)
    (cl:%check integerp object)))

(defun cl:logand (&rest integers)
  "Return the bits that are set in all of INTEGERS."
  (apply #'logand (cl:%integers integers)))

(defun cl:logior (&rest integers)
  "Return the bits that are set in any of INTEGERS."
  (apply #'logior (cl:%integers integers)))

(defun cl:logxor (&rest integers)
  "Return the bits that are set in an odd number of INTEGERS."
  (apply #'logxor (cl:%integers integers)))

(defun cl:logeqv (&rest integers)
  "Return the bits that are clear in an even number of INTEGERS."
  (lognot (apply #'logxor (mapcar #'lognot integers))))

(defun cl:lognot (integer)
  "Return the complement of INTEGER."
  (lognot integer))

(defun cl:lognand (i j)
  "Return the bits that are clear in I or in J."
  (lognot (cl:logand i j)))

(defun cl:lognor (i j)
  "Return the bits that are clear in both I and J."
  (lognot (cl:logior i j)))

(defun cl:logandc1 (i j)
  "Return the bits that are clear in I and set in J."
  (cl:logand (lognot i) j))

(defun cl:logandc2 (i j)
  "Return the bits that are set in I and clear in J."
  (cl:logand i (lognot j)))

(defun cl:logorc1 (i j)
  "Return the bits that are clear in I or set in J."
  (cl:logior (lognot i) j))

(defun cl:logorc2 (i j)
  "Return the bits that are set in I or clear in J."
  (cl:logior i (lognot j)))

(defun cl:logtest (i j)
  "Return t if some bit is set in both I and J."
  (/= (cl:logand i j) 0))

(defun cl:logbitp (index integer)
  "Return t if bit number INDEX of INTEGER is set."
  (cl:logtest (ash integer (- (cl:%check natnump index))) 1))

(defun cl:logcount (integer)
  "Return the number of bits of INTEGER that differ from its sign."
  (logcount integer))

(defun cl:integer-length (integer)
  "Return the number of bits that INTEGER needs, apart from its sign."
  (let ((natural (max (lognot integer) integer)))
    (if (eq natural 0) 0 (1+ (logb natural)))))

(defun cl:ash (integer count)
  "Return INTEGER shifted left by COUNT bits, or right if COUNT is negative."
  (ash integer count))

;;;; boole

;; An operation is its truth table.  From the lowest, its bits are the results for 11, 10, 01 and 00.
(defconst cl:boole-clr #b0000 "For `cl:boole': no bits.")
(defconst cl:boole-and #b0001 "For `cl:boole': as `cl:logand'.")
(defconst cl:boole-andc2 #b0010 "For `cl:boole': as `cl:logandc2'.")
(defconst cl:boole-1 #b0011 "For `cl:boole': the first integer.")
(defconst cl:boole-andc1 #b0100 "For `cl:boole': as `cl:logandc1'.")
(defconst cl:boole-2 #b0101 "For `cl:boole': the second integer.")
(defconst cl:boole-xor #b0110 "For `cl:boole': as `cl:logxor'.")
(defconst cl:boole-ior #b0111 "For `cl:boole': as `cl:logior'.")
(defconst cl:boole-nor #b1000 "For `cl:boole': as `cl:lognor'.")
(defconst cl:boole-eqv #b1001 "For `cl:boole': as `cl:logeqv'.")
(defconst cl:boole-c2 #b1010 "For `cl:boole': the complement of the second integer.")
(defconst cl:boole-orc2 #b1011 "For `cl:boole': as `cl:logorc2'.")
(defconst cl:boole-c1 #b1100 "For `cl:boole': the complement of the first integer.")
(defconst cl:boole-orc1 #b1101 "For `cl:boole': as `cl:logorc1'.")
(defconst cl:boole-nand #b1110 "For `cl:boole': as `cl:lognand'.")
(defconst cl:boole-set #b1111 "For `cl:boole': all bits.")

(defun cl:boole (operation i j)
  "Combine the bits of I and J by OPERATION, the value of `cl:boole-and' or one of its kin."
  (unless (and (integerp operation) (<= 0 operation 15))
    (cl:%refuse '(integer 0 15) operation))
  (let ((result 0))
    (dolist (row (list (cl:logand i j) (cl:logandc2 i j) (cl:logandc1 i j) (cl:lognor i j)) result)
      (when (cl:logtest operation 1) (setq result (logior result row)))
      (setq operation (ash operation -1)))))

;;;; Bytes

(defun cl:%bytep (object)
  (cl:%is object 'cl:byte))

(defun cl:byte (size position)
  "Return a specifier for the SIZE bits from bit number POSITION up."
  (record 'cl:byte (cl:%check natnump size) (cl:%check natnump position)))

(defun cl:byte-size (byte)
  "Return the number of bits in BYTE."
  (aref (cl:%check cl:%bytep byte) 1))

(defun cl:byte-position (byte)
  "Return the number of the lowest bit of BYTE."
  (aref (cl:%check cl:%bytep byte) 2))

(defun cl:ldb (byte integer)
  "Return the BYTE of INTEGER, shifted down to bit 0."
  (logand (ash integer (- (cl:byte-position byte))) (1- (ash 1 (cl:byte-size byte)))))

(defun cl:ldb-test (byte integer)
  "Return t if some bit of the BYTE of INTEGER is set."
  (/= (cl:ldb byte integer) 0))

(defun cl:mask-field (byte integer)
  "Return INTEGER with the bits outside BYTE cleared."
  (ash (cl:ldb byte integer) (cl:byte-position byte)))

(defun cl:deposit-field (new byte integer)
  "Return INTEGER with its BYTE replaced by the same byte of NEW."
  (logxor integer (cl:mask-field byte (cl:logxor new integer))))

(defun cl:dpb (new byte integer)
  "Return INTEGER with its BYTE replaced by the low bits of NEW."
  (cl:deposit-field (ash new (cl:byte-position byte)) byte integer))

(defmacro cl:%define-byte-place (reader writer)
  "Make (READER BYTE PLACE) a place, which stores into PLACE the result of WRITER."
  `(gv-define-expander ,reader
     (lambda (use byte place)
       (macroexp-let2 nil byte byte
         (gv-letplace (integer store) place
           (funcall use
                    (list ',reader byte integer)
                    (lambda (new)
                      (macroexp-let2 nil new new
                        (list 'progn (funcall store (list ',writer new byte integer)) new)))))))))

(cl:%define-byte-place cl:ldb cl:dpb)
(cl:%define-byte-place cl:mask-field cl:deposit-field)

(provide 'common-lisp-bits)
