;;; matching.el --- The keyword options that sequence functions share  -*- lexical-binding: t -*-

;; A function of an item and its -if and -if-not variants differ only in how they build a matcher,
;; a predicate of one element.  The work is done once, for any matcher.

(defconst cl--test-options '(:test :test-not :if :if-not :key))
(defconst cl--range-options '(:start :end :test :test-not :if :if-not :key))
(defconst cl--search-options '(:from-end :start :end :test :test-not :if :if-not :key))
(defconst cl--edit-options '(:count :from-end :start :end :test :test-not :if :if-not :key))

(defun cl--check-options (options allowed)
  "Signal an error if the property list OPTIONS has a key outside ALLOWED."
  (let ((unknown (cl--unknown-key options allowed)))
    (when unknown
      (error "Bad keyword argument %s" (car unknown)))))

(defun cl--test-of (options)
  "Return the function of two arguments that OPTIONS ask to compare with."
  (let ((opposite (plist-get options :test-not)))
    (cond (opposite (lambda (a b) (not (funcall opposite a b))))
          ((plist-get options :test))
          ((plist-get options :if-not) (lambda (_ b) (not (funcall (plist-get options :if-not) b))))
          ((plist-get options :if) (lambda (_ b) (funcall (plist-get options :if) b)))
          (t #'eql))))

(defun cl--comparison (options)
  "Return a function that compares the keys of two elements as OPTIONS ask."
  (let ((test (cl--test-of options))
        (key (plist-get options :key)))
    (if key (lambda (a b) (funcall test (funcall key a) (funcall key b))) test)))

(defun cl--item-matcher (item options)
  "Return the matcher that compares ITEM with an element as OPTIONS ask."
  (let ((test (cl--test-of options))
        (key (plist-get options :key)))
    (if key
        (lambda (element) (funcall test item (funcall key element)))
      (lambda (element) (funcall test item element)))))

(defun cl--if-matcher (predicate options)
  "Return the matcher that applies PREDICATE to an element's key, as in OPTIONS."
  (let ((predicate (or predicate #'null))
        (key (plist-get options :key)))
    (if key (lambda (element) (funcall predicate (funcall key element))) predicate)))

(defun cl--if-not-matcher (predicate options)
  "Return the opposite of `cl--if-matcher' for PREDICATE and OPTIONS."
  (let ((matcher (cl--if-matcher (or predicate #'identity) options)))
    (lambda (element) (not (funcall matcher element)))))

(defmacro cl--define-matching (name before after summary &rest body)
  "Define NAME, NAME-if and NAME-if-not, whose docstrings start with SUMMARY.
Their arguments are BEFORE, the item or predicate, AFTER and `options'.
BODY sees `matcher'.  It may start with :shortcut TEST FORM, where FORM is
NAME's value, from `item', if TEST holds."
  (declare (indent 3))
  (let ((shortcut (and (eq (car body) :shortcut) (list (nth 1 body) (nth 2 body)))))
    (macroexp-progn
     (mapcar (lambda (variant)
               (let ((general `(let ((matcher (,(nth 2 variant) ,(nth 1 variant) options)))
                                 ,@(if shortcut (nthcdr 3 body) body))))
                 `(defun ,(intern (concat (symbol-name name) (car variant)))
                      (,@before ,(nth 1 variant) ,@after &rest options)
                    ,(concat summary " " (nth 3 variant) ".")
                    ,(if (and shortcut (eq (nth 1 variant) 'item)) `(if ,@shortcut ,general) general))))
             '(("" item cl--item-matcher "ITEM matches")
               ("-if" predicate cl--if-matcher "PREDICATE accepts")
               ("-if-not" predicate cl--if-not-matcher "PREDICATE rejects"))))))

(defun cl--plain-test (options)
  "Return `eql', `eq' or `equal' if OPTIONS ask for that test and nothing else."
  (cond ((null options) 'eql)
        ((and (eq (car options) :test) (null (cddr options))) (car (memq (nth 1 options) '(eql eq equal))))))

(defmacro cl--do-range (spec &rest body)
  "Evaluate BODY for the elements between the :start and the :end of `options'.
SPEC is (ELEMENT INDEX SEQUENCE [CONDITION]); the loop ends if CONDITION fails."
  (declare (indent 1))
  (let ((index (nth 1 spec)) (sequence (nth 2 spec)))
    `(let* ((,index (or (plist-get options :start) 0))
            (is-list (listp ,sequence))
            (tail (and is-list (nthcdr ,index ,sequence)))
            (end (or (plist-get options :end) (if is-list nil (length ,sequence)))))
       (while (and ,@(nthcdr 3 spec) (or tail (not is-list)) (or (null end) (< ,index end)))
         (let ((,(car spec) (if is-list (car tail) (aref ,sequence ,index))))
           ,@body)
         (setq tail (cdr tail)
               ,index (1+ ,index))))))

(defun cl--like (model elements)
  "Return the list ELEMENTS as a list, a string or a vector, following MODEL."
  (cond ((listp model) elements)
        ((stringp model) (concat elements))
        (t (vconcat elements))))
