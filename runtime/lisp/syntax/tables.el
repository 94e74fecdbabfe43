;;; tables.el --- Binding syntax and case tables, and those of the basic modes  -*- lexical-binding: t -*-

(defun el2js--with-table (getter setter table body)
  "Return code that runs BODY with TABLE as the current buffer's table, which GETTER and SETTER reach."
  (let ((buffer (make-symbol "buffer"))
        (saved (make-symbol "table")))
    `(let ((,buffer (current-buffer))
           (,saved (,getter)))
       (unwind-protect (progn (,setter ,table) ,@body)
         (with-current-buffer ,buffer
           (,setter ,saved))))))

(defmacro with-syntax-table (table &rest body)
  "Run BODY with TABLE as the current buffer's syntax table."
  (declare (indent 1))
  (el2js--with-table 'syntax-table 'set-syntax-table table body))

(defmacro with-case-table (table &rest body)
  "Run BODY with TABLE as the current buffer's case table."
  (declare (indent 1))
  (el2js--with-table 'current-case-table 'set-case-table table body))

(defmacro with-category-table (table &rest body)
  "Run BODY with TABLE as the current buffer's category table."
  (declare (indent 1))
  (el2js--with-table 'category-table 'set-category-table table body))

(defun el2js--syntax-table (parent &rest entries)
  "Return a syntax table that inherits from PARENT.  Each of ENTRIES is (DESCRIPTOR CHARACTER-OR-RANGE...)."
  (let ((table (make-syntax-table parent)))
    (dolist (entry entries table)
      (dolist (characters (cdr entry))
        (modify-syntax-entry characters (car entry) table)))))

(defvar prog-mode-syntax-table (make-syntax-table))

(defvar text-mode-syntax-table
  (el2js--syntax-table nil '("." ?\" ?\\) '("w p" ?\') '("w" #xb7 #x5f3 #x5f4 #x2027 #xff1a)))

(defvar lisp-data-mode-syntax-table
  (el2js--syntax-table prog-mode-syntax-table
                       '("_" (0 . ?/) (?: . ?@) (?\[ . ?\`) (?{ . 127)) '(" " ?\s ?\t ?\f #xa0)
                       '("'" ?\' ?\` ?\, ?#) '("_ p" ?@) '("<" ?\;) '(">" ?\n) '("\"" ?\") '("\\" ?\\)
                       '("()" ?\() '(")(" ?\)) '("(]" ?\[) '(")[" ?\])))

(defvar emacs-lisp-mode-syntax-table (make-syntax-table lisp-data-mode-syntax-table))

(defvar lisp-mode-syntax-table
  (el2js--syntax-table lisp-data-mode-syntax-table '("_" ?\[ ?\]) '("' 14" ?#) '("\" 23bn" ?|)))

(defun copy-case-table (case-table)
  "Return a copy of CASE-TABLE."
  (let ((copy (copy-sequence case-table)))
    (dotimes (slot 3 copy)
      (set-char-table-extra-slot copy slot (and (= slot 0) (copy-sequence (char-table-extra-slot copy 0)))))))

(defun el2js--edit-case (table downcase upcase syntax)
  "Change the case table TABLE by the alists DOWNCASE and UPCASE, and the standard syntax by SYNTAX."
  (let ((up (char-table-extra-slot (with-temp-buffer (set-case-table table)) 0)))
    (dolist (pair downcase)
      (aset table (car pair) (cdr pair)))
    (dolist (pair upcase)
      (aset up (car pair) (cdr pair))))
  (set-char-table-extra-slot table 1 nil)
  (set-char-table-extra-slot table 2 nil)
  (dolist (pair syntax)
    (modify-syntax-entry (car pair) (cdr pair) (standard-syntax-table))))

(defun set-case-syntax-pair (uc lc table)
  "Make UC and LC the two cases of a letter in the case table TABLE."
  (el2js--edit-case table `((,uc . ,lc) (,lc . ,lc)) `((,uc . ,uc) (,lc . ,uc)) `((,uc . "w") (,lc . "w"))))

(defun set-upcase-syntax (uc lc table)
  "Make UC the upper case of LC in the case table TABLE, but not the reverse."
  (el2js--edit-case table `((,lc . ,lc)) `((,uc . ,uc) (,lc . ,uc)) `((,uc . "w") (,lc . "w"))))

(defun set-downcase-syntax (uc lc table)
  "Make LC the lower case of UC in the case table TABLE, but not the reverse."
  (el2js--edit-case table `((,uc . ,lc) (,lc . ,lc)) `((,uc . ,uc)) `((,uc . "w") (,lc . "w"))))

(defun set-case-syntax (c syntax table)
  "Make C caseless in the case table TABLE, and give it SYNTAX in the standard syntax table."
  (el2js--edit-case table `((,c . ,c)) `((,c . ,c)) `((,c . ,syntax))))

(defun set-case-syntax-delims (l r table)
  "Make L and R caseless in the case table TABLE, and a pair of brackets in the standard syntax table."
  (set-case-syntax l (string ?\( r) table)
  (set-case-syntax r (string ?\) l) table))
