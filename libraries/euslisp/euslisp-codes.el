;;; euslisp-codes.el --- EUC-JP, Shift-JIS and JIS  -*- lexical-binding: t -*-

(require 'euslisp-strings)

(defun eus--map-pairs (function lead-p string)
  "Return STRING with each pair of bytes replaced by the list that FUNCTION makes of the two.
A pair starts at a byte that satisfies LEAD-P."
  (let ((bytes (append (eus--bytes string) nil))
        result)
    (while bytes
      (let ((byte (pop bytes)))
        (if (and bytes (funcall lead-p byte))
            (setq result (nconc (nreverse (funcall function byte (pop bytes))) result))
          (push byte result))))
    (apply #'unibyte-string (nreverse result))))

(defun eus--euc-lead-p (byte)
  "Return t if BYTE starts an EUC pair."
  (<= #xa1 byte #xfe))

;; Shift-JIS has one lead byte for each two rows of 94 cells.  Arithmetic,
;; unlike a coding system, also converts the cells that have no character.

(defun eus:sjis2euc (string)
  "Convert STRING from Shift-JIS to EUC-JP."
  (eus--map-pairs (lambda (lead trail)
                    (let ((cell (+ (* 188 (- lead (if (< lead #xa0) #x81 #xc1)))
                                   (- trail (if (< trail #x7f) #x40 #x41)))))
                      (list (+ #xa1 (floor cell 94)) (+ #xa1 (mod cell 94)))))
                  (lambda (byte) (or (<= #x81 byte #x9f) (<= #xe0 byte #xef)))
                  string))

(defun eus:euc2sjis (string)
  "Convert STRING from EUC-JP to Shift-JIS."
  (eus--map-pairs (lambda (first second)
                    (let* ((cell (+ (* 94 (- first #xa1)) (- second #xa1)))
                           (lead (floor cell 188))
                           (trail (mod cell 188)))
                      (list (+ lead (if (< lead 31) #x81 #xc1)) (+ trail (if (< trail 63) #x40 #x41)))))
                  #'eus--euc-lead-p
                  string))

(defun eus:jis2euc (string)
  "Convert STRING from 7-bit JIS to EUC-JP."
  (let ((bytes (append (eus--bytes string) nil))
        (top-bit 0)
        result)
    (while bytes
      (pcase bytes
        (`(?\e ?$ ,(or ?B ?@) . ,rest) (setq top-bit #x80 bytes rest))
        (`(?\e ?\( ,(or ?J ?B) . ,rest) (setq top-bit 0 bytes rest))
        (_ (push (logior top-bit (pop bytes)) result))))
    (apply #'unibyte-string (nreverse result))))

(defun eus--change-row (from to string)
  "Return the EUC STRING with the first byte of each pair changed, where it is FROM, to TO."
  (eus--map-pairs (lambda (first second) (list (if (= first from) to first) second))
                  (lambda (byte) (or (= byte #x8e) (eus--euc-lead-p byte)))
                  string))

(defun eus:hira2kata (string)
  "Return the EUC STRING with katakana for its hiragana."
  (eus--change-row #xa4 #xa5 string))

(defun eus:kata2hira (string)
  "Return the EUC STRING with hiragana for its katakana."
  (eus--change-row #xa5 #xa4 string))

(defun eus:iconv-open (to from)
  "Return a descriptor for conversion to the encoding named TO from that named FROM."
  (let ((find (lambda (name) (or (coding-system-from-name name) (signal 'coding-system-error (list name))))))
    (record 'eus:iconv (funcall find to) (funcall find from))))

(provide 'euslisp-codes)
