;;; euslisp-strings.el --- Strings as runs of bytes  -*- lexical-binding: t -*-

(require 'cl-lib)
(require 'euslisp-characters)

(defun eus--bytes (string)
  "Return STRING if it is unibyte, else its UTF-8 bytes."
  (string-as-unibyte string))

(defun eus--name-bytes (name)
  "Return the bytes of NAME, a string or a symbol."
  (eus--bytes (if (symbolp name) (symbol-name name) name)))

(defun eus:char (string index)
  "Return the byte at INDEX in STRING."
  (aref (eus--bytes string) index))

(defalias 'eus:schar #'eus:char)

(defun eus:stringp (object)
  "Return t if OBJECT is a string."
  (stringp object))

(defun eus:string (object)
  "Return OBJECT if it is a string, else a symbol's name or a number's printed form."
  (cond ((stringp object) object)
        ((symbolp object) (copy-sequence (symbol-name object)))
        ((numberp object) (number-to-string object))
        (t (signal 'wrong-type-argument (list 'stringp object)))))

;;; Case

(defun eus--convert (function string start end)
  "Replace each ASCII byte of STRING between START and END by what FUNCTION makes of it."
  (let ((start (or start 0))
        (end (or end (string-bytes string)))
        (offset 0))
    (unless (<= 0 start end (string-bytes string))
      (signal 'args-out-of-range (list string start end)))
    (dotimes (index (length string) string)
      (let ((character (aref string index)))
        (when (and (< character 128) (<= start offset) (< offset end))
          (aset string index (funcall function character)))
        (cl-incf offset (if (multibyte-string-p string) (string-bytes (string character)) 1))))))

(cl-defun eus:nstring-upcase (string &key start end)
  "Make the letters of STRING between START and END capitals, and return STRING."
  (eus--convert #'eus:char-upcase string start end))

(cl-defun eus:nstring-downcase (string &key start end)
  "Make the letters of STRING between START and END small, and return STRING."
  (eus--convert #'eus:char-downcase string start end))

(cl-defun eus:string-upcase (name &key start end)
  "Return a copy of NAME, a string or symbol, with capitals between START and END."
  (eus:nstring-upcase (copy-sequence (eus--name-bytes name)) :start start :end end))

(cl-defun eus:string-downcase (name &key start end)
  "Return a copy of NAME, a string or symbol, with small letters between START and END."
  (eus:nstring-downcase (copy-sequence (eus--name-bytes name)) :start start :end end))

;;; Comparison

(cl-defun eus:string= (a b &key start1 end1 start2 end2)
  "Return t if A from START1 to END1 has the bytes of B from START2 to END2."
  (string= (substring (eus--name-bytes a) start1 end1) (substring (eus--name-bytes b) start2 end2)))

(cl-defun eus:string-equal (a b &key start1 end1 start2 end2)
  "Like `eus:string=' for A, B, START1, END1, START2 and END2, but blind to case."
  (eus:string= (eus:string-downcase a) (eus:string-downcase b)
               :start1 start1 :end1 end1 :start2 start2 :end2 end2))

(defun eus:string< (a b)
  "Return t if the bytes of A come before those of B."
  (string< (eus--name-bytes a) (eus--name-bytes b)))

(defun eus:string> (a b)
  "Return t if the bytes of A come after those of B."
  (eus:string< b a))

(defun eus:string<= (a b)
  "Return t unless the bytes of A come after those of B."
  (not (eus:string> a b)))

(defun eus:string>= (a b)
  "Return t unless the bytes of A come before those of B."
  (not (eus:string< a b)))

(defun eus:substringp (part string)
  "Return t if PART occurs in STRING, in any case."
  (and (string-search (eus:string-downcase part) (eus:string-downcase string)) t))

;;; Trimming

(defun eus--outside-bag (bag bytes from-end)
  "Return the index of the first of BYTES that is not in BAG, or with FROM-END of the last."
  (let ((codes (append (if (stringp bag) (eus--bytes bag) bag) nil)))
    (cl-position-if-not (lambda (byte) (memq byte codes)) bytes :from-end from-end)))

(defun eus:string-left-trim (bag string)
  "Return STRING without the bytes of the sequence BAG at its start."
  (let ((bytes (eus--bytes string)))
    (substring bytes (or (eus--outside-bag bag bytes nil) (length bytes)))))

(defun eus:string-right-trim (bag string)
  "Return STRING without the bytes of the sequence BAG at its end."
  (let ((bytes (eus--bytes string)))
    (substring bytes 0 (1+ (or (eus--outside-bag bag bytes t) -1)))))

(defun eus:string-trim (bag string)
  "Return STRING without the bytes of the sequence BAG at either end."
  (eus:string-left-trim bag (eus:string-right-trim bag string)))

(provide 'euslisp-strings)
