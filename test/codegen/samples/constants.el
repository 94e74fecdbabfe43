;;; -*- lexical-binding: t -*-
(defconst units '((metre . 1) (foot . 0.3048) ["é" ?a 100000000000000000000]))

(defun unit-p (name)
  (and (memq name '(metre foot)) "</script> is only text"))
