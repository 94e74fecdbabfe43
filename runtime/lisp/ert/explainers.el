;;; explainers.el --- Saying where two values differ  -*- lexical-binding: t -*-

(defun ert--describe-atom (atom)
  "Return ATOM, with its other notations if it is an integer."
  (if (integerp atom)
      `(,atom ,(format "#x%x" atom) ,@(and (characterp atom) (list (format "?%c" atom))))
    atom))

(defun ert--explain-elements (a b element-label length-label)
  "Explain how the sequences A and B differ, under ELEMENT-LABEL or, for their lengths, LENGTH-LABEL."
  (let ((index 0)
        (limit (min (length a) (length b)))
        (left (if (listp a) (vconcat a) a))
        (right (if (listp b) (vconcat b) b)))
    (while (and (< index limit) (equal (aref left index) (aref right index)))
      (setq index (1+ index)))
    (cond ((/= (length a) (length b)) (list length-label (length a) (length b) a b 'first-mismatch-at index))
          ((< index limit) (list element-label index (ert--explain-equal (aref left index) (aref right index)))))))

(defun ert--explain-equal (a b)
  "Return nil if A and B are `equal', or else a description of the first difference."
  (cond ((equal a b) nil)
        ((not (eq (type-of a) (type-of b))) (list 'different-types a b))
        ((consp a)
         (cond ((xor (proper-list-p a) (proper-list-p b)) (list 'one-list-proper-one-improper a b))
               ((proper-list-p a) (ert--explain-elements a b 'list-elt 'proper-lists-of-different-length))
               ((equal (car a) (car b)) (list 'cdr (ert--explain-equal (cdr a) (cdr b))))
               (t (list 'car (ert--explain-equal (car a) (car b))))))
        ((and (stringp a) (xor (multibyte-string-p a) (multibyte-string-p b)))
         (ert--explain-elements (string-to-multibyte a) (string-to-multibyte b) 'array-elt 'arrays-of-different-length))
        ((or (arrayp a) (recordp a)) (ert--explain-elements a b 'array-elt 'arrays-of-different-length))
        ((and (symbolp a) (string= a b)) (list 'different-symbols-with-the-same-name a b))
        (t (list 'different-atoms (ert--describe-atom a) (ert--describe-atom b)))))

(defun ert--explain-plists (a b)
  "Return nil if the plists A and B have `equal' values, or else a description of a difference."
  (cl-loop for (key) on (append a b) by #'cddr
           for difference = (ert--explain-equal (plist-get a key) (plist-get b key))
           when difference return (list 'different-properties-for-key key difference)))

(defun ert--explain-text-properties (a b)
  "Return nil if the `equal' strings A and B have the same properties, or else where they differ."
  (cl-loop for index below (length a)
           for difference = (ert--explain-plists (text-properties-at index a) (text-properties-at index b))
           when difference
           return (list 'char index (substring-no-properties a index (1+ index)) difference
                        'context-before (substring-no-properties a (max 0 (- index 10)) index)
                        'context-after (string-limit (substring-no-properties a (1+ index)) 10))))

(defun ert--explain-equal-including-properties (a b)
  "Like `ert--explain-equal' of A and B, but the text properties of strings count too."
  (or (ert--explain-equal a b) (and (stringp a) (ert--explain-text-properties a b))))

(defun ert-equal-including-properties (a b)
  "Whether A and B are `equal', as are their text properties."
  (not (ert--explain-equal-including-properties a b)))

(defun ert--explainer (function)
  "Return the function that explains the result of FUNCTION, a symbol, or nil.
The built-in ones are not properties, which would bring them into every program that uses `equal'."
  (or (function-get function 'ert-explainer)
      (pcase function
        ('equal #'ert--explain-equal)
        ((or 'equal-including-properties 'ert-equal-including-properties)
         #'ert--explain-equal-including-properties))))
