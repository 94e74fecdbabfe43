;;; common-lisp-wildcards.el --- Matching pathnames against patterns  -*- lexical-binding: t -*-

(require 'common-lisp-pathnames)

(defun cl:%wild-component-p (component)
  "Return t if COMPONENT, a name, a type or a level of a directory, has a wildcard."
  (let ((text (or (cl:%component-text component) "")))
    (and (or (string-search "*" text) (string-search "?" text)) t)))

(defun cl:wild-pathname-p (path &optional field)
  "Return t if PATH has a wildcard: anywhere, or in FIELD, such as `:name'."
  (let ((levels (cdr (cl:pathname-directory path)))
        (name (cl:pathname-name path))
        (type (cl:pathname-type path)))
    (and (memq t (mapcar #'cl:%wild-component-p
                         (pcase field
                           ('nil `(,name ,type ,@levels))
                           (:directory levels)
                           (:name (list name))
                           (:type (list type))
                           ((or :host :device :version) nil)
                           (_ (cl:%refuse '(member nil :host :device :directory :name :type :version)
                                          field)))))
         t)))

(defun cl:%glob (items pattern any-run matches)
  "Return t if the list ITEMS matches the list PATTERN.
There ANY-RUN stands for any run of items, and anything else for one item that the function
MATCHES accepts for it."
  ;; On a mismatch it is enough to give one more item to the latest run.
  (let (after-run run-end failed)
    (while (and items (not failed))
      (cond ((eq (car pattern) any-run)
             (setq pattern (cdr pattern) after-run pattern run-end items))
            ((and pattern (funcall matches (car items) (car pattern)))
             (setq items (cdr items) pattern (cdr pattern)))
            (run-end (setq run-end (cdr run-end) items run-end pattern after-run))
            (t (setq failed t))))
    (not (or failed (remq any-run pattern)))))

(defun cl:%component-matches-p (component pattern)
  "Return t if COMPONENT, a name, a type or a level of a directory, matches PATTERN."
  (if (and (stringp component) (stringp pattern))
      (cl:%glob (append component nil) (append pattern nil) ?*
                (lambda (character wanted) (or (eq wanted ??) (eq wanted character))))
    (or (eq pattern :wild) (eq pattern component))))

(defun cl:%directory-matches-p (directory pattern)
  "Return t if DIRECTORY matches PATTERN, which nil does for any."
  (or (null pattern)
      (and (null directory) (equal pattern (cl:%directory :wild)))
      (and (eq (or (car directory) :relative) (car pattern))
           (cl:%glob (cdr directory) (cdr pattern) :wild-inferiors #'cl:%component-matches-p))))

(defun cl:pathname-match-p (path pattern)
  "Return t if PATH matches the pathname PATTERN."
  (let ((path (cl:pathname path))
        (pattern (cl:pathname pattern)))
    (and (cl:%directory-matches-p (cl:pathname-directory path) (cl:pathname-directory pattern))
         (cl:%component-matches-p (cl:pathname-name path) (cl:pathname-name pattern))
         (cl:%component-matches-p (cl:pathname-type path) (cl:pathname-type pattern)))))

(provide 'common-lisp-wildcards)
