;;; xemacs-types-print.el --- Printing the types at any depth  -*- lexical-binding: t -*-

;;; Commentary:

;; Emacs's printer does the work, so that cycles and the `print-' variables
;; behave as usual.  It is given a copy in which a long integer stands in for
;; each object that it cannot print; their digits are then replaced.

;;; Code:

(require 'xemacs-types-bit-vectors)
(require 'xemacs-types-characters)
(require 'xemacs-types-range-tables)
(require 'xemacs-types-weak-lists)

(defvar xemacs--copies nil "What stands for each object met so far.")
(defvar xemacs--texts nil "The text that replaces each stand-in.")
(defvar xemacs--stem nil "The digits that start each stand-in, and that nothing else prints.")

(defun xemacs--stand-in (text)
  "Return a new integer whose digits TEXT will replace."
  (let ((digits (format "%s%010d" xemacs--stem (hash-table-count xemacs--texts))))
    (puthash digits text xemacs--texts)
    (string-to-number digits)))

(defun xemacs--printable (object)
  "Return what Emacs's printer gets in place of OBJECT."
  (or (gethash object xemacs--copies)
      (let ((copy (xemacs--shallow-copy object)))
        (puthash object copy xemacs--copies)
        (xemacs--fill-copy copy object)
        copy)))

(defun xemacs--shallow-copy (object)
  "Return a stand-in for OBJECT, a container to fill, or OBJECT itself."
  (cond ((xemacs:characterp object) (xemacs--stand-in (xemacs--character-text object)))
        ((xemacs:bit-vector-p object) (xemacs--stand-in (xemacs--bit-vector-text object)))
        ((xemacs:weak-list-p object)
         (xemacs--stand-in (format "#<weak-list %s %s>"
                                   (xemacs:weak-list-type object)
                                   (xemacs:prin1-to-string (xemacs:weak-list-list object)))))
        ((xemacs:range-table-p object) (record 'range-table 'data nil))
        ((consp object) (list nil))
        ((hash-table-p object) (clrhash (copy-hash-table object)))
        ((or (vectorp object) (recordp object) (char-table-p object)) (copy-sequence object))
        (t object)))

(defun xemacs--fill-copy (copy object)
  "Give COPY the printable versions of what is inside OBJECT."
  (cond ((xemacs:range-table-p object) (aset copy 2 (xemacs--range-data object)))
        ((consp copy) (xemacs--fill-list copy object))
        ((hash-table-p copy)
         (maphash (lambda (key value) (puthash (xemacs--printable key) (xemacs--printable value) copy))
                  object))
        ((char-table-p copy)
         (map-char-table (lambda (range value)
                           (unless (eq value (xemacs--printable value))
                             (set-char-table-range copy range (xemacs--printable value))))
                         object))
        ((or (vectorp copy) (recordp copy))
         (dotimes (index (length copy))
           (aset copy index (xemacs--printable (aref object index)))))))

(defun xemacs--fill-list (copy list)
  "Make the cons COPY start a printable version of LIST, without recursion along it."
  (while (progn (setcar copy (xemacs--printable (car list)))
                (and (consp (cdr list)) (not (gethash (cdr list) xemacs--copies))))
    (setq list (cdr list)
          copy (setcdr copy (puthash list (list nil) xemacs--copies))))
  (setcdr copy (xemacs--printable (cdr list))))

(defun xemacs--range-data (table)
  "Return what follows `data' in the printed form of the range table TABLE."
  (let ((data nil))
    (xemacs:map-range-table (lambda (from to value)
                              (push (if (= from to) from (list from to)) data)
                              (push (xemacs--printable value) data))
                            table)
    (if data (nreverse data) (xemacs--stand-in "()"))))

(defun xemacs:prin1-to-string (object)
  "Return the printed form of OBJECT, with XEmacs's syntax for its types."
  (let ((plain (prin1-to-string object))
        (xemacs--copies (make-hash-table :test #'eq))
        (xemacs--texts (make-hash-table :test #'equal))
        (xemacs--stem "9876543210"))
    (while (string-search xemacs--stem plain)
      (setq xemacs--stem (concat xemacs--stem "0")))
    (replace-regexp-in-string (concat xemacs--stem "[0-9]\\{10\\}")
                              (lambda (digits) (gethash digits xemacs--texts digits))
                              (prin1-to-string (xemacs--printable object))
                              t t)))

(provide 'xemacs-types-print)
