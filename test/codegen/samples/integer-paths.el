;;; -*- lexical-binding: t -*-
(defun digit-pair (n)
  (cons (/ n 10) (mod n 10)))

(defun previous-half (n)
  (ash (1- n) -1))

(defun next-hash (hash code)
  (% (+ (* hash 31) code) 1000000007))

(defun scramble (word)
  (logxor (ash word -7) (logand (ash word 9) #xffffffff)))
