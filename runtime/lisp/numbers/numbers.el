;;; numbers.el --- Ranges and angles  -*- lexical-binding: t -*-

(defun number-sequence (from &optional to step)
  "Return the numbers from FROM to TO, inclusive, that lie STEP apart."
  (if (or (null to) (= from to))
      (list from)
    (let* ((step (or step 1))
           (rising (> step 0))
           (head (list nil))
           (tail head)
           (count 0)
           (number from))
      (when (zerop step)
        (signal 'error '("The increment can not be zero")))
      ;; Multiplying keeps a float's rounding errors from adding up.
      (while (if rising (<= number to) (>= number to))
        (setq tail (setcdr tail (list number))
              count (1+ count)
              number (+ from (* count step))))
      (cdr head))))

(defmacro degrees-to-radians (degrees)
  "Convert DEGREES to radians."
  (list '* 0.017453292519943295 degrees))

(defmacro radians-to-degrees (radians)
  "Convert RADIANS to degrees."
  (list '* 57.29577951308232 radians))

(define-error 'singularity-error "Arithmetic singularity error" 'domain-error)
(define-error 'underflow-error "Arithmetic underflow error" 'range-error)
