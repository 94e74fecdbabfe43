;;; cl.el --- The obsolete, unprefixed Common Lisp names  -*- lexical-binding: t -*-

;;; Commentary:

;; Names such as `first' and `loop' belong to the program until it requires this.

;;; Code:

(require 'cl-lib)

(defmacro cl--drop-prefix (suffix &rest names)
  "For each of NAMES, make it with SUFFIX added an alias of it with cl- in front."
  `(eval-and-compile
     ,@(mapcar (lambda (name) `(defalias ',(cl--symbol-from name suffix) #',(cl--symbol-from "cl-" name))) names)))

(cl--drop-prefix
 "" acons adjoin assert assoc-if assoc-if-not block callf callf2 case check-type coerce compiler-macroexpand
 concatenate copy-list copy-seq count count-if count-if-not decf declaim define-compiler-macro defstruct deftype
 delete-duplicates delete-if delete-if-not destructuring-bind do do* do-all-symbols do-symbols ecase eighth endp
 equalp etypecase eval-when evenp every fifth fill find find-if find-if-not first floatp-safe fourth gcd gentemp
 getf incf intersection isqrt lcm ldiff letf letf* list* list-length load-time-value locally loop macrolet
 make-random-state map mapcon mapl maplist member-if member-if-not merge minusp mismatch multiple-value-apply
 multiple-value-bind multiple-value-call multiple-value-list multiple-value-setq nintersection ninth notany
 notevery nreconc nset-difference nset-exclusive-or nsublis nsubst nsubst-if nsubst-if-not nsubstitute
 nsubstitute-if nsubstitute-if-not nth-value nunion oddp pairlis plusp position position-if position-if-not
 proclaim progv psetf psetq pushnew random-state-p rassoc-if rassoc-if-not reduce remf remove-duplicates
 remove-if remove-if-not remprop replace rest return return-from revappend rotatef search second set-difference
 set-exclusive-or seventh shiftf signum sixth some stable-sort sublis subseq subsetp subst subst-if subst-if-not
 substitute substitute-if substitute-if-not svref symbol-macrolet tailp tenth the third tree-equal typecase typep
 union values values-list)

(cl--drop-prefix
 "*" assoc ceiling defmacro defsubst defun delete floor function get mapcar member mod random rassoc rem remove
 round sort truncate)

(defalias 'cl-copy-tree #'copy-tree)
(defalias 'cl-macroexpand #'macroexpand)
(defalias 'cl-macroexpand-all #'macroexpand-all)
(defalias 'cl-gethash #'gethash)
(defalias 'cl-puthash #'puthash)
(defalias 'cl-remhash #'remhash)
(defalias 'cl-clrhash #'clrhash)
(defalias 'cl-maphash #'maphash)
(defalias 'cl-make-hash-table #'make-hash-table)
(defalias 'cl-hash-table-p #'hash-table-p)
(defalias 'cl-hash-table-count #'hash-table-count)
(defalias 'cl-map-keymap #'map-keymap)

(defvar most-positive-float cl-most-positive-float)
(defvar most-negative-float cl-most-negative-float)
(defvar least-positive-float cl-least-positive-float)
(defvar least-negative-float cl-least-negative-float)
(defvar least-positive-normalized-float cl-least-positive-normalized-float)
(defvar least-negative-normalized-float cl-least-negative-normalized-float)
(defvar float-epsilon cl-float-epsilon)
(defvar float-negative-epsilon cl-float-negative-epsilon)

;; With this library, `return' leaves a `dolist' or a `dotimes'.
(eval-and-compile
  (defun cl--with-nil-block (macro)
    "Return a macro that expands as MACRO does, inside a block named nil."
    (cons 'macro (lambda (&rest arguments) (list 'catch (cl--block-tag nil) (apply (cdr macro) arguments)))))
  (defalias 'dolist (cl--with-nil-block (symbol-function 'dolist)))
  (defalias 'dotimes (cl--with-nil-block (symbol-function 'dotimes))))

;;; Bindings

(defmacro flet (definitions &rest body)
  "Evaluate BODY with the global functions of DEFINITIONS changed meanwhile."
  (declare (indent 1))
  `(cl-letf ,(mapcar (lambda (definition)
                       `((symbol-function ',(car definition))
                         (lambda ,@(cl--transform-lambda (cdr definition) (car definition)))))
                     definitions)
     ,@body))

(defun cl--capturing (variables values function)
  "Return FUNCTION, made to run with the dynamic VARIABLES bound to VALUES."
  (lambda (&rest arguments) (cl-progv variables values (apply function arguments))))

(defun cl--capture-in (form cells)
  "Return the expanded FORM, with each lambda that uses the variables CELLS capturing them."
  (if (or (not (proper-list-p form)) (eq (car form) 'quote))
      form
    (let ((parts (mapcar (lambda (part) (cl--capture-in part cells)) form)))
      (if (and (eq (car form) 'function) (cl--mentions-p cells form))
          `(cl--capturing ',cells (list ,@cells) ,parts)
        parts))))

(defmacro lexical-let (bindings &rest body)
  "Like `let' with BINDINGS and BODY, but lexical even under dynamic binding."
  (declare (indent 1))
  (let* ((variables (mapcar #'cl--parameter-target bindings))
         (cells (mapcar (lambda (variable) (make-symbol (symbol-name variable))) variables))
         (code (macroexp--expand-all
                `(cl-symbol-macrolet ,(cl-mapcar (lambda (variable cell) `(,variable (car ,cell))) variables cells)
                   ,@body))))
    `(let ,(cl-mapcar (lambda (cell binding) `(,cell (list ,(car (cdr-safe binding))))) cells bindings)
       ,(if lexical-binding code (cl--capture-in code cells)))))

(defmacro lexical-let* (bindings &rest body)
  "Like `lexical-let' with BODY, but make BINDINGS one after another."
  (declare (indent 1))
  (el2js--nest-bindings 'lexical-let bindings body))

(defmacro labels (definitions &rest body)
  "Like `cl-labels' with DEFINITIONS and BODY, but lexical even under dynamic binding."
  (declare (indent 1))
  (let ((code (macroexp--expand-all `(cl-labels ,definitions ,@body))))
    (if lexical-binding code `(lexical-let ,@(cdr code)))))

;;; Places

(defmacro define-setf-expander (name lambda-list &rest body)
  "Make (NAME . LAMBDA-LIST) a place.
BODY returns a list of temporaries, their values, a list of the variable
for the new value, the form that stores it, and the form that reads the place."
  (declare (indent 2))
  (let ((use (make-symbol "use")) (arguments (make-symbol "arguments")))
    `(gv-define-expander ,name
       (lambda (,use &rest ,arguments)
         (apply #'cl--use-setf-method ,use (cl-destructuring-bind ,lambda-list ,arguments ,@body))))))

(eval-and-compile (defalias 'define-setf-method #'define-setf-expander))

(defun cl--use-setf-method (use temporaries values stores setter getter)
  "Give USE the place made of TEMPORARIES, VALUES, STORES, SETTER and GETTER."
  (macroexp-let* (cl-mapcar #'list temporaries values)
                 (funcall use getter (lambda (value) `(let ((,(car stores) ,value)) ,setter)))))

(defmacro defsetf (name setter &rest more)
  "Make calls to NAME places, set by the function SETTER.
Or SETTER is NAME's argument list, and MORE is ((VALUE) . BODY), which returns the code."
  (if (and (listp setter) (consp (car more)))
      `(gv-define-setter ,name (,(caar more) &rest arguments)
         (cl-destructuring-bind ,setter arguments ,@(cdr more)))
    `(gv-define-simple-setter ,name ,setter ,(eq (car more) t))))

(defmacro define-modify-macro (name lambda-list function &optional docstring)
  "Define the macro NAME, with DOCSTRING, to update a place by FUNCTION and LAMBDA-LIST."
  (let ((place (make-symbol "place")))
    `(cl-defmacro ,name (,place ,@lambda-list)
       ,@(and docstring (list docstring))
       (,(if (memq '&rest lambda-list) 'cl-list* 'list) 'cl-callf ',function ,place ,@(cl--arglist-args lambda-list)))))

(provide 'cl)

;;; cl.el ends here
