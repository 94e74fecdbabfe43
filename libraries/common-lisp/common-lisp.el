;;; common-lisp.el --- The data types that Common Lisp has and Emacs lacks  -*- lexical-binding: t -*-

;;; Commentary:

;; Ratios, complex numbers, bytes, random states, multiple values, arrays and pathnames.
;; Each new type is a record.  Names that start with `cl:%' are private, since `cl--' is cl-lib's.
;; The reference is docs/dialects/common-lisp.md.

;;; Code:

(require 'common-lisp-values)
(require 'common-lisp-numbers)
(require 'common-lisp-floats)
(require 'common-lisp-arithmetic)
(require 'common-lisp-comparison)
(require 'common-lisp-division)
(require 'common-lisp-exponentials)
(require 'common-lisp-trigonometry)
(require 'common-lisp-bits)
(require 'common-lisp-random)
(require 'common-lisp-arrays)
(require 'common-lisp-pathnames)
(require 'common-lisp-wildcards)
(require 'common-lisp-characters)
(require 'common-lisp-types)
(require 'common-lisp-read)
(require 'common-lisp-print)

(provide 'common-lisp)
