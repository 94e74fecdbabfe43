;;; xemacs-types.el --- The data types that XEmacs has and Emacs lacks  -*- lexical-binding: t -*-

;;; Commentary:

;; Characters, bit vectors, range tables and weak lists, each a record.
;; The reference is docs/dialects/xemacs-types.md.

;;; Code:

(require 'xemacs-types-characters)
(require 'xemacs-types-bit-vectors)
(require 'xemacs-types-range-tables)
(require 'xemacs-types-weak-lists)
(require 'xemacs-types-print)

(defun xemacs:equal (a b)
  "Return t if A and B have the same contents."
  ;; Each type has one representation for given contents.
  (equal a b))

(defun xemacs:type-of (object)
  "Return a symbol that names the type of OBJECT."
  (cond ((xemacs:characterp object) 'character)
        ((xemacs:bit-vector-p object) 'bit-vector)
        ((xemacs:range-table-p object) 'range-table)
        ((xemacs:weak-list-p object) 'weak-list)
        (t (type-of object))))

(provide 'xemacs-types)
