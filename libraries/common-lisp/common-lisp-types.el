;;; common-lisp-types.el --- Type specifiers  -*- lexical-binding: t -*-

(eval-when-compile (require 'cl-lib))
(require 'common-lisp-arrays)
(require 'common-lisp-comparison)
(require 'common-lisp-pathnames)
(require 'common-lisp-random)

(defun cl:%within-bound-p (real bound inside)
  "Return t if BOUND admits REAL.  The function INSIDE tells if REAL is strictly inside a limit."
  (pcase bound
    ((or 'nil '*) t)
    (`(,excluded) (funcall inside real excluded))
    (_ (or (funcall inside real bound) (cl:= real bound)))))

(defun cl:%in-interval-p (real bounds)
  "Return t if REAL lies within BOUNDS, a list of up to two."
  (and (cl:%within-bound-p real (nth 0 bounds) #'cl:>)
       (cl:%within-bound-p real (nth 1 bounds) #'cl:<)))

(defun cl:%dimensions-match-p (dimensions wanted)
  "Return t if DIMENSIONS agree with WANTED: `*', a rank, or a list of lengths and `*'."
  (cond ((eq wanted '*) t)
        ((integerp wanted) (= (length dimensions) wanted))
        (t (and (= (length dimensions) (length wanted))
                (not (memq nil (mapcar (lambda (length) (memq (pop wanted) (list '* length)))
                                       dimensions)))))))

(cl-defun cl:%array-of-p (object &optional (element-type '*) (dimensions '*))
  "Return t if OBJECT is of the type (array ELEMENT-TYPE DIMENSIONS)."
  (and (cl:arrayp object)
       (or (eq element-type '*) (equal (cl:array-element-type object) (cl:%upgraded-type element-type)))
       (cl:%dimensions-match-p (cl:array-dimensions object) dimensions)))

(defun cl:%some (test items)
  "Return t if the function TEST accepts one of ITEMS."
  (while (and items (not (funcall test (car items))))
    (setq items (cdr items)))
  (consp items))

(defun cl:typep (object type)
  "Return t if OBJECT is of TYPE."
  (let ((range (cl:%integer-range type))
        (parameters (cdr-safe type)))
    (pcase (if (consp type) (car type) type)
      ((guard range) (cl:%in-range-p object range))
      ((pred cl:%float-type-p) (and (floatp object) (cl:%in-interval-p object parameters)))
      ('rational (and (cl:rationalp object) (cl:%in-interval-p object parameters)))
      ('real (and (cl:realp object) (cl:%in-interval-p object parameters)))
      ('number (cl:numberp object))
      ('ratio (cl:%ratiop object))
      ('bignum (bignump object))
      ('complex (and (cl:complexp object)
                     (or (eq (or (car parameters) '*) '*)
                         (and (cl:typep (cl:realpart object) (car parameters))
                              (cl:typep (cl:imagpart object) (car parameters))))))
      ('array (apply #'cl:%array-of-p object parameters))
      ('vector (cl:%array-of-p object (or (nth 0 parameters) '*) (or (cdr parameters) 1)))
      ('bit-vector (cl:%array-of-p object 'bit (or parameters 1)))
      ('string (cl:%array-of-p object 'character (or parameters 1)))
      ('and (not (cl:%some (lambda (part) (not (cl:typep object part))) parameters)))
      ('or (cl:%some (lambda (part) (cl:typep object part)) parameters))
      ('not (not (cl:typep object (car parameters))))
      ((or 'member 'eql) (cl:%some (lambda (member) (cl:eql object member)) parameters))
      ('satisfies (and (funcall (car parameters) object) t))
      ('pathname (cl:pathnamep object))
      ('random-state (cl:random-state-p object))
      ('character (characterp object))
      ('symbol (symbolp object))
      ('list (listp object))
      ('null (null object))
      ('t t)
      ('nil nil)
      (_ (error "Unknown type specifier: %S" type)))))

(provide 'common-lisp-types)
