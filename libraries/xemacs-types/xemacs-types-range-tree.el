;;; xemacs-types-range-tree.el --- Ordered sets of ranges  -*- lexical-binding: t -*-

;;; Commentary:

;; A range is (FROM TO . VALUE), and a tree is nil or [RANGE LEFT RIGHT].
;; Trees are never changed, so a copy is free.  They are treaps whose
;; priority is a hash of FROM: the same ranges always give the same shape,
;; and `equal' compares two trees by content.

;;; Code:

(defun xemacs--tree-priority (tree)
  "Return the priority of the root of TREE."
  (let ((key (mod (car (aref tree 0)) 67108859)))
    (% (* key (+ key 41475557)) 67108859)))

(defun xemacs--tree-of (from to value)
  "Return a tree of one range, or an empty one if FROM is above TO."
  (and (<= from to) (vector (cons from (cons to value)) nil nil)))

(defun xemacs--tree-join (low high)
  "Return a tree of the ranges of LOW followed by those of HIGH."
  (cond ((not (and low high)) (or low high))
        ((>= (xemacs--tree-priority low) (xemacs--tree-priority high))
         (vector (aref low 0) (aref low 1) (xemacs--tree-join (aref low 2) high)))
        (t (vector (aref high 0) (xemacs--tree-join low (aref high 1)) (aref high 2)))))

(defun xemacs--tree-below (tree key)
  "Return the part of TREE below KEY, with a range that reaches KEY cut short."
  (when tree
    (let ((range (aref tree 0)))
      (cond ((>= (car range) key) (xemacs--tree-below (aref tree 1) key))
            ((>= (cadr range) key)
             (vector (cons (car range) (cons (1- key) (cddr range))) (aref tree 1) nil))
            (t (vector range (aref tree 1) (xemacs--tree-below (aref tree 2) key)))))))

(defun xemacs--tree-starting-above (tree key)
  "Return the ranges of TREE that start above KEY."
  (cond ((null tree) nil)
        ((<= (car (aref tree 0)) key) (xemacs--tree-starting-above (aref tree 2) key))
        (t (vector (aref tree 0) (xemacs--tree-starting-above (aref tree 1) key) (aref tree 2)))))

(defun xemacs--tree-above (tree key)
  "Return the part of TREE above KEY, with a range that covers KEY cut short."
  (let ((cut (xemacs--tree-find tree key)))
    (xemacs--tree-join (and cut (xemacs--tree-of (1+ key) (cadr cut) (cddr cut)))
                       (xemacs--tree-starting-above tree key))))

(defun xemacs--tree-find (tree key)
  "Return the range of TREE that covers KEY, or nil."
  (while (and tree (not (<= (car (aref tree 0)) key (cadr (aref tree 0)))))
    (setq tree (aref tree (if (< key (car (aref tree 0))) 1 2))))
  (and tree (aref tree 0)))

(defun xemacs--tree-map (function tree)
  "Call FUNCTION with the FROM, TO and VALUE of each range of TREE, in order."
  (while tree
    (xemacs--tree-map function (aref tree 1))
    (let ((range (aref tree 0)))
      (funcall function (car range) (cadr range) (cddr range)))
    (setq tree (aref tree 2))))

(provide 'xemacs-types-range-tree)
