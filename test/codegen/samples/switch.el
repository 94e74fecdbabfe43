;;; -*- lexical-binding: t -*-
(defun precedence (operator)
  (pcase operator
    ((or '+ '-) 1)
    ((or '* '/) 2)
    ('^ 3)
    (?! 4)
    (_ (error "No operator: %S" operator))))

(defun unit-in-seconds (name count)
  (* count
     (pcase name
       ("s" 1)
       ("min" 60)
       ("h" 3600)
       ((or "d" "day") 86400))))
