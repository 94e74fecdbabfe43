;;; lists.el --- Common Lisp's names and functions for lists  -*- lexical-binding: t -*-

(defmacro cl--define-synonyms (&rest entries)
  "For each (NAME FUNCTION) of ENTRIES, make NAME an alias whose calls go straight to FUNCTION.
An entry that is just FUNCTION gives it a name that starts with cl-."
  (macroexp-progn
   (mapcan (lambda (entry)
             (let ((name (if (consp entry) (car entry) (intern (concat "cl-" (symbol-name entry)))))
                   (function (if (consp entry) (nth 1 entry) entry)))
               (list `(defalias ',name #',function)
                     `(put ',name 'compiler-macro (lambda (_call &rest arguments) (cons ',function arguments))))))
           entries)))

(cl--define-synonyms
 (cl-first car) (cl-second cadr) (cl-third caddr) (cl-fourth cadddr) (cl-rest cdr)
 (cl-copy-seq copy-sequence) (cl-svref aref)
 caaar caadr cadar caddr cdaar cdadr cddar cdddr
 caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr
 cdaaar cdaadr cdadar cdaddr cddaar cddadr cdddar cddddr)

(defmacro cl--define-ordinals (index &rest names)
  "Define NAMES as settable accessors for the elements of a list from INDEX on."
  (macroexp-progn
   (mapcan (lambda (name)
             (let ((index (1- (setq index (1+ index)))))
               (list `(defalias ',name (lambda (list) (nth ,index list)))
                     `(put ',name 'compiler-macro (lambda (_call list) (list 'nth ,index list))))))
           names)))

(cl--define-ordinals 4 cl-fifth cl-sixth cl-seventh cl-eighth cl-ninth cl-tenth)

(defun cl-endp (list)
  "Whether LIST, which must be a list, is empty."
  (if (listp list) (null list) (signal 'wrong-type-argument (list 'list list 'x))))

(defun cl-list* (first &rest others)
  "Return FIRST and OTHERS as a list that ends in the last of them."
  (let* ((reversed (reverse (cons first others)))
         (result (car reversed)))
    (dolist (element (cdr reversed) result)
      (push element result))))

(put 'cl-list* 'compiler-macro
     (lambda (call &rest forms)
       (if forms (cl-reduce (lambda (head tail) (list 'cons head tail)) forms :from-end t) call)))

(defun cl-list-length (list)
  "Return the length of LIST, or nil if it is circular."
  (condition-case nil
      (if (listp list) (length list) (car list))
    (circular-list nil)))

(defun cl-tailp (tail list)
  "Whether TAIL is LIST or one of its cdrs."
  (while (and (consp list) (not (eq tail list)))
    (setq list (cdr list)))
  (eql tail list))

(defun cl-ldiff (list tail)
  "Return a copy of the part of LIST before TAIL."
  (let (front)
    (while (and (consp list) (not (eq list tail)))
      (push (pop list) front))
    (nreverse front)))

(defun cl-copy-list (list)
  "Return a copy of LIST, which may be dotted."
  (if (consp list) (nconc (cl-ldiff list nil) (cdr (last list))) (car list)))

(defun cl-revappend (list tail)
  "Return the elements of LIST in reverse, followed by TAIL."
  (nconc (reverse list) tail))

(defun cl-nreconc (list tail)
  "Like `cl-revappend' with TAIL, but reuse the cells of LIST."
  (nconc (nreverse list) tail))

(defun cl-acons (key value alist)
  "Return ALIST with a pair of KEY and VALUE in front."
  (cons (cons key value) alist))

(defun cl-pairlis (keys values &optional alist)
  "Return ALIST with pairs of KEYS and VALUES in front."
  (nconc (cl-mapcar #'cons keys values) alist))
