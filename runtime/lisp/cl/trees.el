;;; trees.el --- Substituting in and comparing trees of conses  -*- lexical-binding: t -*-

(defun cl--rewrite-tree (lookup tree)
  "Return TREE with each part for which LOOKUP returns a cons replaced by its cdr.
Parts that do not change are shared."
  (let (found cells)
    (while (and (not (setq found (funcall lookup tree))) (consp tree))
      (push (cons (cl--rewrite-tree lookup (car tree)) tree) cells)
      (setq tree (cdr tree)))
    (let ((result (if found (cdr found) tree)))
      (dolist (entry cells result)
        (let ((old (cdr entry)))
          (setq result (if (and (eq (car entry) (car old)) (eq result (cdr old)))
                           old
                         (cons (car entry) result))))))))

(defun cl--overwrite-tree (lookup tree)
  "Like `cl--rewrite-tree' with LOOKUP, but change TREE in place."
  (let* ((anchor (cons nil tree))
         (cell anchor)
         found)
    (while (and (not (setq found (funcall lookup (cdr cell)))) (consp (cdr cell)))
      (setq cell (cdr cell))
      (setcar cell (cl--overwrite-tree lookup (car cell))))
    (when found
      (setcdr cell (cdr found)))
    (cdr anchor)))

(defun cl--replacement-lookup (new matcher options)
  "Return the lookup that gives NEW for what MATCHER accepts, after checking OPTIONS."
  (cl--check-options options cl--test-options)
  (let ((replacement (cons nil new)))
    (lambda (part) (and (funcall matcher part) replacement))))

(cl--define-matching cl-subst (new) (tree)
  "Return TREE with NEW for each part that"
  (cl--rewrite-tree (cl--replacement-lookup new matcher options) tree))

(cl--define-matching cl-nsubst (new) (tree)
  "Store NEW over each part of TREE that"
  (cl--overwrite-tree (cl--replacement-lookup new matcher options) tree))

(defun cl--alist-lookup (alist options)
  "Return the lookup that finds a part among the keys of ALIST, as OPTIONS ask."
  (cl--check-options options cl--test-options)
  (let ((test (cl--test-of options))
        (key (or (plist-get options :key) #'identity)))
    (lambda (part)
      (let ((value (funcall key part)))
        (car (cl--matching-tail (lambda (pair) (funcall test (car pair) value)) alist nil))))))

(defun cl-sublis (alist tree &rest options)
  "Return TREE with each part that is a key of ALIST replaced by its value."
  (cl--rewrite-tree (cl--alist-lookup alist options) tree))

(defun cl-nsublis (alist tree &rest options)
  "Like `cl-sublis' with ALIST, but change TREE in place."
  (cl--overwrite-tree (cl--alist-lookup alist options) tree))

(defun cl--same-tree-p (same a b)
  "Whether the trees A and B have one shape, and leaves that are the SAME."
  (while (and (consp a) (consp b) (cl--same-tree-p same (car a) (car b)))
    (setq a (cdr a) b (cdr b)))
  (and (atom a) (atom b) (funcall same a b)))

(defun cl-tree-equal (a b &rest options)
  "Whether the trees A and B have one shape and matching leaves."
  (cl--check-options options cl--test-options)
  (cl--same-tree-p (cl--comparison options) a b))
