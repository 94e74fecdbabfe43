;;; common-lisp-pathnames.el --- File names as a directory, a name and a type  -*- lexical-binding: t -*-

(eval-when-compile (require 'cl-lib))
(require 'common-lisp-values)

;;;; Components and their text

(defconst cl:%directory-keywords '((".." . :up) ("*" . :wild) ("**" . :wild-inferiors))
  "The texts that stand for keywords in a directory.")

(defun cl:%component-text (component)
  "Return the text of COMPONENT: a name, a type or one level of a directory."
  (if (stringp component) component (car (rassq component cl:%directory-keywords))))

(defun cl:%file-component (component)
  "Return the canonical form of the name or type COMPONENT."
  (cond ((memq component '(nil :wild)) component)
        ((equal component "*") :wild)
        (t (cl:%check stringp component))))

(defun cl:%directory-level (level)
  "Return the canonical form of LEVEL, one element of a directory."
  (if (rassq level cl:%directory-keywords)
      level
    (or (cdr (assoc level cl:%directory-keywords)) (cl:%check stringp level))))

(defun cl:%directory (directory)
  "Return the canonical form of DIRECTORY."
  (pcase directory
    ('nil nil)
    (:wild (list :absolute :wild-inferiors))
    ((pred stringp) (list :absolute (cl:%directory-level directory)))
    (`(,(and start (or :absolute :relative)) . ,levels) (cons start (mapcar #'cl:%directory-level levels)))
    (_ (cl:%refuse '(or null string (cons (member :absolute :relative))) directory))))

;;;; Making one

(defun cl:pathnamep (object)
  "Return t if OBJECT is a pathname."
  (cl:%is object 'cl:pathname))

(defun cl:%make-pathname (directory name type)
  (record 'cl:pathname (cl:%directory directory) (cl:%file-component name) (cl:%file-component type)))

(defun cl:%split (text separator)
  "Return the parts of TEXT between the occurrences of the string SEPARATOR, last first."
  (let ((start 0)
        parts end)
    (while (setq end (string-search separator text start))
      (push (substring-no-properties text start end) parts)
      (setq start (1+ end)))
    (cons (substring-no-properties text start) parts)))

(defun cl:%parse-pathname (text)
  (pcase-let* ((`(,file . ,levels) (cl:%split text "/"))
               (suffix (car (cl:%split file ".")))
               (dot (- (length file) (length suffix) 1)))
    (cl:%make-pathname (and levels
                            (cons (if (eq (aref text 0) ?/) :absolute :relative)
                                  (delete "." (delete "" (reverse levels)))))
                       (cond ((> dot 0) (substring file 0 dot))
                             ((not (equal file "")) file))
                       (and (> dot 0) suffix))))

(defun cl:pathname (path)
  "Return the pathname that PATH, a pathname or a string, stands for."
  (if (stringp path) (cl:%parse-pathname path) (cl:%check cl:pathnamep path)))

(defun cl:parse-namestring (path)
  "Return the pathname that PATH stands for, and the position where parsing stopped."
  (cl:values (cl:pathname path) (if (stringp path) (length path) 0)))

(cl-defun cl:make-pathname (&key (defaults "")
                                 (directory (cl:pathname-directory defaults))
                                 (name (cl:pathname-name defaults))
                                 (type (cl:pathname-type defaults)))
  "Return the pathname of DIRECTORY, NAME and TYPE.  Those not given come from DEFAULTS."
  (cl:%make-pathname directory name type))

(defun cl:merge-pathnames (path &optional defaults)
  "Return PATH with its nil parts taken from DEFAULTS, and a relative directory put under theirs."
  (let* ((path (cl:pathname path))
         (defaults (cl:pathname (or defaults "")))
         (directory (cl:pathname-directory path))
         (base (cl:pathname-directory defaults)))
    (cl:%make-pathname (if (and base (not (eq (car directory) :absolute)))
                           (append base (cdr directory))
                         directory)
                       (or (cl:pathname-name path) (cl:pathname-name defaults))
                       (or (cl:pathname-type path) (cl:pathname-type defaults)))))

;;;; Parts

(defun cl:pathname-directory (path)
  "Return the directory of PATH: nil, or a list that starts with `:absolute' or `:relative'."
  (aref (cl:pathname path) 1))

(defun cl:pathname-name (path)
  "Return the name of PATH: a string, `:wild' or nil."
  (aref (cl:pathname path) 2))

(defun cl:pathname-type (path)
  "Return the type of PATH: a string, `:wild' or nil."
  (aref (cl:pathname path) 3))

(defun cl:pathname-version (path)
  "Return `:newest' if PATH names a file, and nil if only a directory."
  (and (or (cl:pathname-name path) (cl:pathname-type path)) :newest))

(defun cl:pathname-host (path)
  "Return nil, since no PATH has a host."
  (ignore (cl:pathname path)))

(defun cl:pathname-device (path)
  "Return nil, since no PATH has a device."
  (ignore (cl:pathname path)))

;;;; Namestrings

(defun cl:directory-namestring (path)
  "Return the text of the directory of PATH."
  (let ((directory (cl:pathname-directory path)))
    (concat (and (eq (car directory) :absolute) "/")
            (mapconcat (lambda (level) (concat (cl:%component-text level) "/")) (cdr directory) ""))))

(defun cl:file-namestring (path)
  "Return the text of the name and type of PATH."
  (let ((type (cl:pathname-type path)))
    (concat (cl:%component-text (cl:pathname-name path)) (and type ".") (cl:%component-text type))))

(defun cl:namestring (path)
  "Return the text of PATH."
  (concat (cl:directory-namestring path) (cl:file-namestring path)))

(provide 'common-lisp-pathnames)
