;;; eieio-base.el --- Classes to inherit common behaviour from  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)
(require 'eieio)

;;; Values from another instance

(defclass eieio-instance-inheritor ()
  ((parent-instance :initarg :parent-instance :type eieio-instance-inheritor))
  "An object whose unbound slots have the values of the one that it was cloned from."
  :abstract t)

(cl-defmethod slot-unbound ((object eieio-instance-inheritor) _class slot _operation)
  (if (slot-boundp object 'parent-instance)
      (eieio-oref (oref object parent-instance) slot)
    (cl-call-next-method)))

(cl-defmethod clone ((original eieio-instance-inheritor) &rest initargs)
  (let ((heir (cl-call-next-method)))
    (dolist (slot (object-slots heir))
      (unless (eq slot 'object-name)
        (slot-makeunbound heir slot)))
    (shared-initialize heir (eieio--without-name initargs))
    (oset heir parent-instance original)
    heir))

(cl-defmethod eieio-instance-inheritor-slot-boundp ((object eieio-instance-inheritor) slot)
  "Whether SLOT has a value in OBJECT or in one that it inherits from."
  (or (slot-boundp object slot)
      (and (slot-boundp object 'parent-instance)
           (eieio-instance-inheritor-slot-boundp (oref object parent-instance) slot))))

;;; A list of all instances

(defclass eieio-instance-tracker ()
  ((tracking-symbol :type symbol :allocation :class))
  "An object that is listed in the variable that its class names as `tracking-symbol'."
  :abstract t)

(cl-defmethod initialize-instance :after ((object eieio-instance-tracker) &rest _)
  (let ((variable (oref object tracking-symbol)))
    (unless (memq object (symbol-value variable))
      (set variable (append (symbol-value variable) (list object))))))

(cl-defmethod delete-instance ((object eieio-instance-tracker))
  "Take OBJECT off the list of its class."
  (cl-callf2 delq object (symbol-value (oref object tracking-symbol))))

(defun eieio-instance-tracker-find (key slot variable)
  "Return the first object listed in VARIABLE whose SLOT is `equal' to KEY."
  (object-assoc key slot (symbol-value variable)))

;;; One instance

(defclass eieio-singleton ()
  ((singleton :type eieio-singleton :allocation :class))
  "An object that is the only one of its class."
  :abstract t)

(cl-defmethod make-instance ((class (subclass eieio-singleton)) &rest _)
  (if (slot-boundp class 'singleton)
      (oref-default class singleton)
    (oset-default class singleton (cl-call-next-method))))

;;; Names

(defclass eieio-named ()
  ((object-name :initarg :object-name :initform nil))
  "An object with a name."
  :abstract t)

(cl-defmethod eieio-object-name-string ((object eieio-named))
  (or (oref object object-name) (cl-call-next-method)))

(cl-defmethod eieio-object-set-name-string ((object eieio-named) name)
  "Give OBJECT the string NAME as its name."
  (cl-check-type name string)
  (oset object object-name name))

(defalias 'object-set-name-string #'eieio-object-set-name-string)

(cl-defmethod make-instance ((class (subclass eieio-named)) &rest initargs)
  (if (stringp (car initargs))
      (apply #'cl-call-next-method class :object-name initargs)
    (cl-call-next-method)))

(defun eieio--successor-name (name)
  "Return NAME with the number after its last hyphen raised, or else with -1 added."
  (save-match-data
    (if (string-match "-\\([0-9]+\\)\\'" name)
        (format "%s%d" (substring name 0 (match-beginning 1)) (1+ (string-to-number (match-string 1 name))))
      (concat name "-1"))))

(cl-defmethod clone ((original eieio-named) &rest initargs)
  (let ((copy (cl-call-next-method))
        (name (oref original object-name)))
    (cond ((stringp (car initargs)) (oset copy object-name (car initargs)))
          ((and name (equal (oref copy object-name) name)) (oset copy object-name (eieio--successor-name name))))
    copy))

;;; Files

(defclass eieio-persistent ()
  ((file :initarg :file :type string)
   (extension :type string :allocation :class :initform ".eieio")
   (file-header-line :type string :allocation :class :initform ";; EIEIO PERSISTENT OBJECT")
   (do-backups :type boolean :allocation :class :initform t))
  "An object that can be saved in a file and read back."
  :abstract t)

(cl-defmethod object-write ((object eieio-persistent) &optional comment)
  (cl-call-next-method object (or comment (oref object file-header-line))))

(cl-defmethod eieio-persistent-path-relative ((object eieio-persistent) file)
  "Return the name of FILE relative to the folder in which OBJECT is saved."
  (file-relative-name (expand-file-name file) (file-name-directory (oref object file))))

(cl-defmethod eieio-persistent-save ((object eieio-persistent) &optional file)
  "Write OBJECT to FILE, or to the file that its slot names."
  (let ((target (expand-file-name (or file (oref object file))))
        (coding-system-for-write 'utf-8-emacs)
        print-length print-level)
    (with-temp-buffer
      (cl-letf ((standard-output (current-buffer))
                ((oref object file) (file-name-nondirectory target)))
        (object-write object))
      (write-region nil nil target nil 'quietly))))

(cl-defgeneric eieio-persistent-make-instance (class initargs)
  "Return an instance of CLASS from INITARGS, as they were read from a file."
  (apply #'make-instance class
         (cl-loop for (initarg value) on (eieio--without-name initargs) by #'cddr
                  append (list initarg (eieio-persistent-fix-value value)))))

(defun eieio-persistent-fix-value (form)
  "Return the value that `object-write' wrote as FORM, without evaluating anything."
  (cond ((vectorp form) (cl-map 'vector #'eieio-persistent-fix-value form))
        ((hash-table-p form)
         (maphash (lambda (key value) (puthash key (eieio-persistent-fix-value value) form)) form)
         form)
        ((atom form) form)
        ((eq (car form) 'quote) (nth 1 form))
        ((eq (car form) 'list) (mapcar #'eieio-persistent-fix-value (cdr form)))
        ((class-p (car form)) (eieio-persistent-make-instance (car form) (cdr form)))
        (t form)))

(defun eieio-persistent-read (file &optional class allow-subclass)
  "Return the object saved in FILE, which must be of CLASS or, with ALLOW-SUBCLASS, inherit from it."
  (let ((form (with-temp-buffer
                (insert-file-contents file)
                (read (current-buffer)))))
    (unless (child-of-class-p (car form) 'eieio-persistent)
      (error "Invalid object: %s is not a subclass of `eieio-persistent'" (car form)))
    (unless (or (null class) (eq (car form) class) (and allow-subclass (child-of-class-p (car form) class)))
      (error "Invalid object: %s is not an object of class %s nor a subclass" (car form) class))
    (let ((object (eieio-persistent-make-instance (car form) (cdr form))))
      (oset object file file)
      object)))

(provide 'eieio-base)

;;; eieio-base.el ends here
