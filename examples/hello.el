;;; hello.el --- A first program  -*- lexical-binding: t -*-

(require 'words)

(pcase-dolist (`(,word ,times) (commonest-words "The cat saw the dog, and the dog saw it." 3))
  (princ (format "%-4s %s\n" word (make-string times ?*))))
