;;; macros.el --- Looping over and destructuring sequences  -*- lexical-binding: t -*-

(defmacro seq-doseq (spec &rest body)
  "Run BODY for each element, where SPEC is (VARIABLE SEQUENCE)."
  (declare (indent 1))
  `(seq-do (lambda (,(car spec)) ,@body) ,(nth 1 spec)))

(defun seq--element-or-nil (n sequence)
  "Return element N of SEQUENCE, or nil if there is none."
  (cond ((not (seq--built-in-p sequence)) (ignore-errors (seq-elt sequence n)))
        ((arrayp sequence) (and (< n (length sequence)) (aref sequence n)))
        (t (dotimes (_ n) (setq sequence (cdr-safe sequence)))
           (car-safe sequence))))

(pcase-defmacro seq (&rest patterns)
  "Match a sequence whose elements match PATTERNS; the one after `&rest' matches the remainder."
  (let ((index 0) parts)
    (while patterns
      (let ((pattern (pop patterns)))
        (cond ((eq pattern '&rest)
               (push `(app (seq-drop _ ,index) ,(car patterns)) parts)
               (setq patterns nil))
              ((not (eq pattern '_)) (push `(app (seq--element-or-nil ,index) ,pattern) parts))))
      (setq index (1+ index)))
    `(and (pred seqp) ,@parts)))

(defun seq--pattern (variables)
  "Return the `seq' pattern for VARIABLES, a sequence of symbols and such sequences."
  (cons 'seq (mapcar (lambda (part) (if (sequencep part) (seq--pattern part) part)) variables)))

(defmacro seq-let (variables sequence &rest body)
  "Run BODY with VARIABLES, which may nest and use `&rest', bound to the elements of SEQUENCE."
  (declare (indent 2))
  `(pcase-let ((,(seq--pattern variables) ,sequence)) ,@body))

(defmacro seq-setq (variables sequence)
  "Assign the elements of SEQUENCE to VARIABLES, which are as in `seq-let'."
  `(pcase-setq ,(seq--pattern variables) ,sequence))
