;;; mapping.el --- Calling a function on the elements of sequences  -*- lexical-binding: t -*-

(defun cl--walk (visit sequences &optional on-tails)
  "Call VISIT with a list of one element from each of SEQUENCES, until it returns non-nil.
Return that value, or nil when the shortest runs out.  With ON-TAILS the
sequences are lists, and VISIT gets their tails."
  (let ((tails (mapcar (lambda (sequence) (if (listp sequence) sequence (append sequence nil))) sequences))
        result)
    (while (not (or (memq nil tails) (setq result (funcall visit (if on-tails tails (mapcar #'car tails))))))
      (setq tails (mapcar #'cdr tails)))
    result))

(defun cl--collect (function sequences &optional on-tails)
  "Return the values of FUNCTION over SEQUENCES, or ON-TAILS over their tails."
  (let (values)
    (cl--walk (lambda (arguments) (push (apply function arguments) values) nil) sequences on-tails)
    (nreverse values)))

(defun cl-mapcar (function sequence &rest more)
  "Return the values of FUNCTION on the elements of SEQUENCE and MORE, side by side."
  (cond ((null more) (mapcar function sequence))
        ((and (null (cdr more)) (listp sequence) (listp (car more)))
         (let ((other (car more)) values)
           (while (and sequence other)
             (push (funcall function (pop sequence) (pop other)) values))
           (nreverse values)))
        (t (cl--collect function (cons sequence more)))))

(defun cl-map (type function sequence &rest more)
  "Like `cl-mapcar' with FUNCTION, SEQUENCE and MORE, but return a sequence of TYPE."
  (let ((values (apply #'cl-mapcar function sequence more)))
    (and type (cl--as-sequence values type))))

(defun cl-mapc (function sequence &rest more)
  "Call FUNCTION on the elements of SEQUENCE and MORE, and return SEQUENCE."
  (if more (apply #'cl-mapcar function sequence more) (mapc function sequence))
  sequence)

(defun cl-mapcan (function sequence &rest more)
  "Join with `nconc' the values of FUNCTION on the elements of SEQUENCE and MORE."
  (mapcan #'identity (apply #'cl-mapcar function sequence more)))

(defun cl-maplist (function list &rest more)
  "Return the values of FUNCTION on the tails of LIST and MORE, side by side."
  (cl--collect function (cons list more) t))

(defun cl-mapl (function list &rest more)
  "Call FUNCTION on the tails of LIST and MORE, and return LIST."
  (cl--collect function (cons list more) t)
  list)

(defun cl-mapcon (function list &rest more)
  "Join with `nconc' the values of FUNCTION on the tails of LIST and MORE."
  (mapcan #'identity (cl--collect function (cons list more) t)))

(defun cl-some (predicate sequence &rest more)
  "Return the first non-nil value of PREDICATE on the elements of SEQUENCE and MORE."
  (if more
      (cl--walk (lambda (arguments) (apply predicate arguments)) (cons sequence more))
    (let ((tail (if (listp sequence) sequence (append sequence nil))) value)
      (while (and tail (not (setq value (funcall predicate (car tail)))))
        (setq tail (cdr tail)))
      value)))

(defun cl-every (predicate sequence &rest more)
  "Whether PREDICATE holds of all the elements of SEQUENCE and MORE."
  (if more
      (not (cl--walk (lambda (arguments) (not (apply predicate arguments))) (cons sequence more)))
    (let ((tail (if (listp sequence) sequence (append sequence nil))))
      (while (and tail (funcall predicate (car tail)))
        (setq tail (cdr tail)))
      (null tail))))

(defun cl-notany (predicate sequence &rest more)
  "Whether PREDICATE holds of none of the elements of SEQUENCE and MORE."
  (not (apply #'cl-some predicate sequence more)))

(defun cl-notevery (predicate sequence &rest more)
  "Whether PREDICATE fails for some of the elements of SEQUENCE and MORE."
  (not (apply #'cl-every predicate sequence more)))

(defun cl-constantly (value)
  "Return a function that ignores its arguments and returns VALUE."
  (lambda (&rest _) value))

(defun cl-reduce (function sequence &rest options)
  "Combine the elements of SEQUENCE with FUNCTION, two at a time."
  (cl--check-options options '(:initial-value :key :from-end :start :end))
  (let ((elements (if (listp sequence) sequence (append sequence nil)))
        (from-end (plist-get options :from-end))
        (key (plist-get options :key))
        (initial (plist-member options :initial-value)))
    (when (or (plist-get options :start) (plist-get options :end))
      (setq elements (cl-subseq elements (or (plist-get options :start) 0) (plist-get options :end))))
    (when from-end
      (setq elements (reverse elements)))
    (let ((result (cond (initial (nth 1 initial))
                        ((null elements) (funcall function))
                        (key (funcall key (pop elements)))
                        (t (pop elements)))))
      (dolist (element elements result)
        (let ((value (if key (funcall key element) element)))
          (setq result (if from-end (funcall function value result) (funcall function result value))))))))
