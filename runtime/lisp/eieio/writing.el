;;; writing.el --- Printing an object as the call that makes it  -*- lexical-binding: t -*-

(defvar eieio-print-depth 0 "How many objects and lists enclose what is being written.")
(defvar eieio-print-indentation t "Non-nil means that `object-write' indents.")
(defvar eieio-print-object-name t "Non-nil means that `object-write' includes names.")

(defun eieio--write-line-break ()
  "Start a new line at the current depth."
  (terpri)
  (when eieio-print-indentation
    (princ (make-string (* 2 eieio-print-depth) ?\s))))

(defun eieio--write-slot (object slot)
  "Write the initarg and value of SLOT, a descriptor, unless OBJECT has the default there."
  (let* ((name (cl--slot-descriptor-name slot))
         (initarg (eieio--class-slot-initarg (eieio--object-class object) name)))
    (when (and initarg (slot-boundp object name) (not (equal (eieio-oref object name) (eieio--initial-value slot))))
      (eieio--write-line-break)
      (prin1 initarg)
      (princ " ")
      (funcall (or (eieio--slot-property slot :printer) #'eieio-override-prin1) (eieio-oref object name)))))

(cl-defgeneric object-write (object &optional comment)
  "Print OBJECT to `standard-output' as a call of its constructor, after the line COMMENT."
  (when comment
    (princ comment)
    (terpri))
  (princ "(")
  (prin1 (eieio-object-class-name object))
  (when eieio-print-object-name
    (princ " ")
    (prin1 (eieio-object-name-string object)))
  (let ((eieio-print-depth (1+ eieio-print-depth)))
    (mapc (lambda (slot) (eieio--write-slot object slot)) (eieio--class-slots (eieio--object-class object))))
  (princ ")")
  (when (= eieio-print-depth 0)
    (terpri)))

(defun eieio-list-prin1 (list)
  "Print LIST as a quotation, or as a call of `list' if it holds objects."
  (if (not (and (proper-list-p list) (cl-some #'eieio-object-p list)))
      (progn (princ "'") (prin1 list))
    (princ "(list")
    (let ((eieio-print-depth (1+ eieio-print-depth)))
      (dolist (element list)
        (eieio--write-line-break)
        (eieio-override-prin1 element)))
    (princ ")")))

(defun eieio-override-prin1 (value)
  "Print VALUE, with the objects in it as calls of their constructors."
  (cond ((eieio-object-p value) (object-write value))
        ((consp value) (eieio-list-prin1 value))
        ((vectorp value)
         (princ "[")
         (dotimes (index (length value))
           (princ (if (> index 0) " " ""))
           (eieio-override-prin1 (aref value index)))
         (princ "]"))
        ((hash-table-p value)
         (princ (format "#s(hash-table test %S data (" (hash-table-test value)))
         (maphash (lambda (key element) (prin1 key) (princ " ") (eieio-override-prin1 element) (princ " ")) value)
         (princ "))"))
        (t (prin1 value))))
