;;; setf.el --- Macros that change places  -*- lexical-binding: t -*-

(defun gv--inline-operands (code value)
  "Return CODE, which stores VALUE, without temporaries that it just passes on in order."
  (let ((call (and (eq (car-safe code) 'let*) (null (nthcdr 3 code)) (nth 2 code))))
    (if (not (and (consp call) (symbolp (car call)) (functionp (car call))))
        code
      (let ((bindings (nth 1 code)) (operands (cdr call)) inlined)
        (while (and (cdr operands)
                    (cond ((macroexp-const-p (car operands)) (push (pop operands) inlined))
                          ((and (eq (car operands) (car-safe (car bindings)))
                                (not (intern-soft (car operands))))
                           (pop operands)
                           (push (nth 1 (pop bindings)) inlined)))))
        (if (and (null bindings) operands (null (cdr operands)) (eq (car operands) value))
            (cons (car call) (nreverse (cons value inlined)))
          code)))))

(defun gv--assignment (place value)
  "Return the code that stores VALUE in PLACE."
  (if (symbolp place)
      (list 'setq place value)
    (gv--inline-operands (gv-get place (lambda (_getter setter) (funcall setter value))) value)))

(defmacro setf (&rest pairs)
  "Store each VALUE in its PLACE, in order, and return the last.

\(fn PLACE VALUE PLACE VALUE ...)"
  (unless (= (% (length pairs) 2) 0)
    (signal 'wrong-number-of-arguments (list 'setf (length pairs))))
  (let (assignments)
    (while pairs
      (push (gv--assignment (pop pairs) (pop pairs)) assignments))
    (macroexp-progn (nreverse assignments))))

(defmacro push (element place)
  "Add ELEMENT to the front of the list in PLACE."
  (if (symbolp place)
      (list 'setq place (list 'cons element place))
    (macroexp-let2 macroexp-copyable-p element element
      (gv-letplace (list store) place
        (funcall store `(cons ,element ,list))))))

(defmacro pop (place)
  "Remove the first element of the list in PLACE and return it."
  (if (symbolp place)
      (list 'car-safe (list 'prog1 place (list 'setq place (list 'cdr place))))
    (gv-letplace (list store) place
      (macroexp-let2 macroexp-copyable-p list list
        `(car-safe (prog1 ,list ,(funcall store `(cdr ,list))))))))

(defmacro gv-ref (place)
  "Return a reference to PLACE, for `gv-deref'."
  (let ((value (make-symbol "value")))
    (gv-letplace (current store) place
      `(cons (lambda () ,current) (lambda (,value) ,(funcall store value))))))

(defun gv-deref (reference)
  "Return what is in the place that REFERENCE, from `gv-ref', stands for."
  (funcall (car reference)))

(gv-define-setter gv-deref (value reference) `(funcall (cdr ,reference) ,value))

(defmacro with-memoization (place &rest body)
  "Return what is in PLACE, after storing BODY's value there if that is nil."
  (declare (indent 1))
  (gv-letplace (known store) place
    `(or ,known ,(gv--store-returning (macroexp-progn body) store))))
