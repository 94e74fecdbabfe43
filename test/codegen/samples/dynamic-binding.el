(defun scaled (factor numbers)
  (mapcar (lambda (n) (* n factor)) numbers))
