;;; translation.el --- Tables that map characters to others  -*- lexical-binding: t -*-

(defvar translation-table-for-input nil
  "A table for translating typed characters, or nil.")

(defun make-translation-table (&rest alists)
  "Return a table that maps as ALISTS of characters (FROM . TO) do, following chains to their end."
  (let ((table (make-char-table 'translation-table))
        (sources (make-hash-table)))
    (pcase-dolist (`(,from . ,to) (apply #'append alists))
      (let ((target (or (aref table to) to))
            (moved (cons from (gethash from sources))))
        (remhash from sources)
        (dolist (source moved)
          (aset table source target))
        (puthash target (nconc moved (gethash target sources)) sources)))
    table))

(defun translation--table (alist)
  "Return a table for ALIST, whose entries (FROM . TO) have characters or vectors of them."
  (let ((table (make-char-table 'translation-table))
        (longest 1))
    (pcase-dolist (`(,from . ,to) alist)
      (when (and from to)
        (let* ((sequence (if (vectorp from) from (vector from)))
               (first (aref sequence 0))
               (old (aref table first)))
          (setq longest (max longest (length sequence)))
          (aset table first
                (if (and (not old) (not (vectorp from)))
                    to
                  (append (if (listp old) old (list (cons (vector first) old)))
                          (list (cons sequence to))))))))
    (set-char-table-extra-slot table 1 longest)
    table))

(defun make-translation-table-from-alist (alist)
  "Return a table for ALIST of (FROM . TO), each a character or a vector of them.
Its first extra slot is the table for the other direction."
  (let ((table (translation--table alist)))
    (set-char-table-extra-slot
     table 0 (translation--table (mapcar (lambda (entry) (cons (cdr entry) (car entry))) alist)))
    table))

(defun make-translation-table-from-vector (characters)
  "Return a table that maps each byte to that element of the vector CHARACTERS."
  (make-translation-table-from-alist
   (mapcar (lambda (byte) (cons byte (aref characters byte))) (number-sequence 0 255))))

(defvar translation-table-vector (vector)
  "A pair (NAME . TABLE) for each translation table that has a name.")

(defun define-translation-table (name &rest tables)
  "Give NAME to TABLES, one translation table or some alists to make one of.  Return its number."
  (let ((table (if (char-table-p (car tables)) (car tables) (apply #'make-translation-table tables)))
        (id (or (get name 'translation-table-id) (length translation-table-vector))))
    (when (= id (length translation-table-vector))
      (setq translation-table-vector (vconcat translation-table-vector '(nil))))
    (aset translation-table-vector id (cons name table))
    (put name 'translation-table table)
    (put name 'translation-table-id id)))
