;;; sets.el --- Lists as sets  -*- lexical-binding: t -*-

;; The order of a result is unspecified, but programs come to depend on it, so it is Emacs's.

(defun cl--in-set-p (element list options)
  "Whether LIST has an element whose key matches that of ELEMENT, as OPTIONS ask."
  (if (null options)
      (memql element list)
    (let ((key (plist-get options :key)))
      (apply #'cl-member (if key (funcall key element) element) list options))))

(defun cl-adjoin (item list &rest options)
  "Return LIST, with ITEM in front unless it is there already."
  (if (cl--in-set-p item list options) list (cons item list)))

(defun cl-union (first second &rest options)
  "Return a list of the elements that are in FIRST or in SECOND."
  (cond ((and (null options) (equal first second)) first)
        ((and first (< (length first) (length second))) (apply #'cl-union second first options))
        ((null first) second)
        (t (dolist (element second first)
             (unless (cl--in-set-p element first options)
               (push element first))))))

(defun cl-intersection (first second &rest options)
  "Return a list of the elements that are in both FIRST and SECOND."
  (cond ((equal first second) first)
        ((< (length first) (length second)) (apply #'cl-intersection second first options))
        (t (let (common)
             (dolist (element second common)
               (when (cl--in-set-p element first options)
                 (push element common)))))))

(defun cl-set-difference (first second &rest options)
  "Return a list of the elements of FIRST that are not in SECOND."
  (if (null second)
      first
    (let (kept)
      (dolist (element first (nreverse kept))
        (unless (cl--in-set-p element second options)
          (push element kept))))))

(defun cl-set-exclusive-or (first second &rest options)
  "Return a list of the elements that are in just one of FIRST and SECOND."
  (and (not (equal first second))
       (append (apply #'cl-set-difference first second options)
               (apply #'cl-set-difference second first options))))

(defun cl-subsetp (first second &rest options)
  "Whether every element of FIRST is in SECOND."
  (or (equal first second)
      (cl-every (lambda (element) (cl--in-set-p element second options)) first)))

(defalias 'cl-nunion #'cl-union)
(defalias 'cl-nintersection #'cl-intersection)
(defalias 'cl-nset-difference #'cl-set-difference)
(defalias 'cl-nset-exclusive-or #'cl-set-exclusive-or)
