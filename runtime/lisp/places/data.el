;;; data.el --- Places in lists, arrays, tables and symbols  -*- lexical-binding: t -*-

;;; Lists

(gv-define-simple-setter car setcar)
(gv-define-simple-setter cdr setcdr)

(defmacro gv--define-compositions (&rest definitions)
  "For each (NAME OUTER INNER) of DEFINITIONS, make (NAME X) the place (OUTER (INNER X))."
  (macroexp-progn
   (mapcar (lambda (definition)
             `(gv-define-expander ,(car definition)
                (lambda (use list)
                  (gv-get (list ',(nth 1 definition) (list ',(nth 2 definition) list)) use))))
           definitions)))

(gv--define-compositions
 (caar car car) (cadr car cdr) (cdar cdr car) (cddr cdr cdr)
 (caaar car caar) (caadr car cadr) (cadar car cdar) (caddr car cddr)
 (cdaar cdr caar) (cdadr cdr cadr) (cddar cdr cdar) (cdddr cdr cddr)
 (caaaar car caaar) (caaadr car caadr) (caadar car cadar) (caaddr car caddr)
 (cadaar car cdaar) (cadadr car cdadr) (caddar car cddar) (cadddr car cdddr)
 (cdaaar cdr caaar) (cdaadr cdr caadr) (cdadar cdr cadar) (cdaddr cdr caddr)
 (cddaar cdr cdaar) (cddadr cdr cdadr) (cdddar cdr cddar) (cddddr cdr cdddr))

(gv-define-expander nth
  (lambda (use index list) (gv-get `(car (nthcdr ,index ,list)) use)))

(gv-define-expander nthcdr
  (lambda (use count place)
    (macroexp-let2 nil count count
      (gv-letplace (list store) place
        (funcall use `(nthcdr ,count ,list)
                 (lambda (tail)
                   (macroexp-let2 macroexp-copyable-p tail tail
                     `(if (> ,count 0)
                          (setcdr (nthcdr (1- ,count) ,list) ,tail)
                        ,(funcall store tail)))))))))

(defun gv--alist-store (entry key alist store value)
  "Return code that stores VALUE in ENTRY, or in a new one for KEY.
ALIST and STORE are the getter and the setter of the whole list."
  `(if ,entry
       (setcdr ,entry ,value)
     (setq ,entry (cons ,key ,value))
     ,(funcall store `(cons ,entry ,alist))))

(gv-define-expander alist-get
  (lambda (use key place &optional default remove test)
    (macroexp-let2 macroexp-copyable-p key key
      (gv-letplace (alist store) place
        (macroexp-let2 nil entry (if (member test '(nil 'eq #'eq))
                                     `(assq ,key ,alist)
                                   `(assoc ,key ,alist ,test))
          (funcall use (if default `(if ,entry (cdr ,entry) ,default) `(cdr ,entry))
                   (lambda (value)
                     (gv--store-returning
                      value
                      (lambda (value)
                        (let ((keep (gv--alist-store entry key alist store value)))
                          (if remove
                              `(if (eql ,value ,default)
                                   (when ,entry ,(funcall store `(delq ,entry ,alist)))
                                 ,keep)
                            keep)))))))))))

(gv-define-expander plist-get
  (lambda (use place key &optional test)
    (macroexp-let2 macroexp-copyable-p key key
      (gv-letplace (plist store) place
        (macroexp-let2 nil cell `(cdr (plist-member ,plist ,key ,@(and test (list test))))
          (funcall use `(car ,cell)
                   (lambda (value)
                     (macroexp-let2 macroexp-copyable-p value value
                       `(if ,cell
                            (setcar ,cell ,value)
                          ,(funcall store `(cons ,key (cons ,value ,plist))))))))))))

;;; Arrays and tables

(gv-define-simple-setter aref aset)
(gv-define-simple-setter char-table-range set-char-table-range)
(gv-define-simple-setter char-table-parent set-char-table-parent)
(gv-define-simple-setter char-table-extra-slot set-char-table-extra-slot)

(defun gv--set-elt (sequence index value)
  "Store VALUE at INDEX of SEQUENCE."
  (if (listp sequence)
      (setcar (nthcdr index sequence) value)
    (aset sequence index value)))

(gv-define-simple-setter elt gv--set-elt)

(gv-define-setter gethash (value key table &optional _default) `(puthash ,key ,value ,table))

(defun gv--replace-substring (string from to replacement)
  "Return STRING with REPLACEMENT for its part between FROM and TO."
  (concat (substring string 0 from) replacement (and to (substring string to))))

(gv-define-expander substring
  (lambda (use place from &optional to)
    (gv-letplace (string store) place
      (macroexp-let2* nil (from to)
        (funcall use `(substring ,string ,from ,to)
                 (lambda (value)
                   (gv--store-returning
                    value
                    (lambda (value) (funcall store `(gv--replace-substring ,string ,from ,to ,value))))))))))

;;; Symbols

(gv-define-simple-setter symbol-value set)
(gv-define-simple-setter symbol-function fset)
(gv-define-simple-setter symbol-plist setplist)
(gv-define-simple-setter get put)
(gv-define-simple-setter function-get function-put)
(gv-define-simple-setter default-value set-default)
(gv-define-simple-setter default-toplevel-value set-default-toplevel-value t)
(gv-define-simple-setter documentation-property put)
