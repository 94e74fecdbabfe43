;;; -*- lexical-binding: t -*-
(require 'cl-lib)

(defun first-string (items)
  (catch 'found
    (dolist (item items)
      (when (stringp item)
        (throw 'found item)))))

(defun count-until-nil (items)
  (1+ (cl-loop for item in items
               for n from 0
               unless item return n
               finally return -1)))
