;;; -*- lexical-binding: t -*-
(require 'cl-lib)

(cl-defstruct (point (:copier nil)) x y)

(defun move-right (point)
  (cl-incf (point-x point)))
