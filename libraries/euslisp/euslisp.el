;;; euslisp.el --- The characters and strings of EusLisp  -*- lexical-binding: t -*-

;;; Commentary:

;; A character is an integer and a string is a run of bytes.  Every name has
;; the prefix `eus:'.  See docs/dialects/euslisp.md.

;;; Code:

(require 'euslisp-characters)
(require 'euslisp-strings)
(require 'euslisp-codes)
(require 'euslisp-kana)
(require 'euslisp-dates)
(require 'euslisp-regmatch)
(require 'euslisp-base64)
(require 'euslisp-passwords)

(provide 'euslisp)
