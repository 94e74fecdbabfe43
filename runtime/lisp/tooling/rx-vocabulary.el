;;; rx-vocabulary.el --- The words of rx, under the names by which re-builder asks for them  -*- lexical-binding: t -*-

(defconst rx--builtin-forms (mapcan (lambda (row) (remq ?\s (remq ?? (copy-sequence row)))) rx--operators))

(defconst rx--syntax-codes rx--syntax-designators)

(defconst rx--categories
  (mapcan (lambda (row) (mapcar (lambda (name) (cons name (car row))) (cdr row))) rx--category-letters))

;; Extensions through `rx-constituents' call this to translate a numbered group.
(defalias 'rx-submatch-n #'rx-to-string)
