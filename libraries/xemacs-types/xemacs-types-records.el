;;; xemacs-types-records.el --- Tests and checks on the records behind the types  -*- lexical-binding: t -*-

(defun xemacs--is (object tag)
  "Return t if OBJECT is a record of type TAG."
  (and (recordp object) (eq (aref object 0) tag)))

(defun xemacs--check (object tag predicate)
  "Return OBJECT if it is a record of type TAG, else signal that it fails PREDICATE."
  (if (xemacs--is object tag)
      object
    (signal 'wrong-type-argument (list predicate object))))

(provide 'xemacs-types-records)
