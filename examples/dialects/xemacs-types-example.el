;;; xemacs-types-example.el --- Classifying characters with a range table  -*- lexical-binding: t -*-

;; el2js run examples/dialects/xemacs-types-example.el

(require 'xemacs-types)

(defconst classes
  (let ((table (xemacs:make-range-table)))
    (xemacs:put-range-table ?0 ?9 'digit table)
    (xemacs:put-range-table ?a ?z 'consonant table)
    (dolist (vowel '(?a ?e ?i ?o ?u) table)
      (xemacs:put-range-table vowel vowel 'vowel table))))

(defun vowel-mask (word)
  "Return a bit vector with 1 for each vowel of WORD."
  (xemacs:bvconcat
   (mapcar (lambda (code) (if (eq (xemacs:get-range-table code classes) 'vowel) 1 0)) word)))

(dolist (object (list (vowel-mask "sequoia") (mapcar #'xemacs:int-char "a(\n") classes))
  (princ (xemacs:prin1-to-string object))
  (terpri))
