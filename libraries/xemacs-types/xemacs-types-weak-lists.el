;;; xemacs-types-weak-lists.el --- Lists whose elements are allowed to vanish  -*- lexical-binding: t -*-

;;; Commentary:

;; None ever does: the list is made of ordinary conses, which hold their
;; elements strongly.

;;; Code:

(require 'xemacs-types-records)

(defun xemacs:make-weak-list (&optional kind)
  "Return an empty weak list of KIND, by default `simple'."
  (unless (memq kind '(nil simple assoc key-assoc value-assoc full-assoc))
    (signal 'error (list "Invalid weak list type" kind)))
  (record 'xemacs:weak-list (or kind 'simple) nil))

(defun xemacs:weak-list-p (object)
  "Return t if OBJECT is a weak list."
  (xemacs--is object 'xemacs:weak-list))

(defun xemacs--check-weak-list (object)
  "Return OBJECT, which must be a weak list."
  (xemacs--check object 'xemacs:weak-list 'xemacs:weak-list-p))

(defun xemacs:weak-list-type (weak)
  "Return the kind of the weak list WEAK."
  (aref (xemacs--check-weak-list weak) 1))

(defun xemacs:weak-list-list (weak)
  "Return the list inside WEAK."
  (aref (xemacs--check-weak-list weak) 2))

(defun xemacs:set-weak-list-list (weak list)
  "Make LIST the list inside WEAK, and return it."
  (aset (xemacs--check-weak-list weak) 2 list))

(provide 'xemacs-types-weak-lists)
