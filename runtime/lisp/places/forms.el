;;; forms.el --- Places made of other places  -*- lexical-binding: t -*-

(defun gv--last-as-place (forms use)
  "Return FORMS with the last, a place, replaced by the code that USE makes of it."
  (let ((reversed (reverse forms)))
    (nreverse (cons (gv-get (car reversed) use) (cdr reversed)))))

(gv-define-expander progn
  (lambda (use &rest body) (macroexp-progn (gv--last-as-place body use))))

(gv-define-expander let
  (lambda (use bindings &rest body) `(let ,bindings ,@(gv--last-as-place body use))))

(gv-define-expander let*
  (lambda (use bindings &rest body) `(let* ,bindings ,@(gv--last-as-place body use))))

(gv-define-expander if
  (lambda (use test then &rest else)
    `(if ,test ,(gv-get then use) ,@(gv--last-as-place else use))))

(gv-define-expander cond
  (lambda (use &rest clauses)
    (cons 'cond (mapcar (lambda (clause) (gv--last-as-place clause use)) clauses))))

;; A branch that signals has nothing to set.
(gv-define-expander error (lambda (_use &rest arguments) (cons 'error arguments)))

(gv-define-expander cons
  (lambda (use car-place cdr-place)
    (gv-letplace (head store-head) car-place
      (gv-letplace (tail store-tail) cdr-place
        (funcall use `(cons ,head ,tail)
                 (lambda (pair)
                   (macroexp-let2 nil pair pair
                     `(progn ,(funcall store-head `(car ,pair))
                             ,(funcall store-tail `(cdr ,pair))))))))))

(gv-define-expander logand
  (lambda (use place &rest masks)
    (gv-letplace (bits store) place
      (macroexp-let2 macroexp-copyable-p mask (if (cdr masks) (cons 'logand masks) (car masks))
        (funcall use `(logand ,bits ,mask)
                 (lambda (field)
                   (funcall store `(logior (logand ,field ,mask) (logand ,bits (lognot ,mask))))))))))

;; Setting (eq PLACE VALUE) to true stores VALUE; setting it to false clears PLACE if it holds VALUE.
(gv-define-expander eq
  (lambda (use place value)
    (gv-letplace (current store) place
      (macroexp-let2 nil value value
        (let ((same `(eq ,current ,value)))
          (funcall use same
                   (lambda (wanted)
                     `(cond (,wanted ,(funcall store value))
                            (,same ,(funcall store `(not ,value)))))))))))

(defmacro gv-synthetic-place (getter _setter)
  "A place that is read by the form GETTER and set by the code that the function SETTER makes."
  getter)

(gv-define-expander gv-synthetic-place (lambda (use getter setter) (funcall use getter setter)))

(defmacro gv-delay-error (place)
  "PLACE, except that if it cannot be set, the error waits until that is tried."
  place)

(gv-define-expander gv-delay-error
  (lambda (use place)
    (condition-case problem
        (gv-get place use)
      (gv-invalid-place
       (funcall use place (lambda (_value) `(signal 'gv-invalid-place ',(cdr problem))))))))
