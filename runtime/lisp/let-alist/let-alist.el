;;; let-alist.el --- Dotted names for the values of an alist  -*- lexical-binding: t -*-

(defun let-alist--dotted-p (symbol)
  "Whether SYMBOL's name starts with a dot."
  (string-prefix-p "." (symbol-name symbol)))

(defun let-alist--names (form found)
  "Add the dotted names in FORM to the list FOUND, except those of an inner `let-alist'."
  (cond ((symbolp form) (if (and (let-alist--dotted-p form) (not (memq form found))) (cons form found) found))
        ((vectorp form) (let-alist--names (append form nil) found))
        ((atom form) found)
        ((eq (car form) 'let-alist) (let-alist--names (car-safe (cdr form)) found))
        (t (while (consp form)
             (setq found (let-alist--names (pop form) found)))
           (let-alist--names form found))))

(defun let-alist--lookup (name alist)
  "Return the form that follows the keys in the dotted NAME from the form ALIST.
A name that starts with two dots stands for the variable with one."
  (let ((path (substring (symbol-name name) 1)))
    (if (string-prefix-p "." path)
        (intern path)
      (dolist (key (split-string path "\\.") alist)
        (setq alist `(cdr (assq ',(intern key) ,alist)))))))

(defmacro let-alist (alist &rest body)
  "Run BODY with each name such as .a or .a.b in it bound to the value of those keys in ALIST."
  (declare (indent 1))
  (macroexp-let2 nil alist alist
    `(let ,(mapcar (lambda (name) (list name (let-alist--lookup name alist)))
                   (nreverse (let-alist--names body nil)))
       ,@body)))
