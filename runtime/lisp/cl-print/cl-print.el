;;; cl-print.el --- Printing that methods can extend  -*- lexical-binding: t -*-

(defvar cl-print-readably nil "Non-nil means that `cl-prin1' is just `prin1'.")
(defvar cl-print-compiled nil "How much of byte code to show; there is none here.")
(defvar cl-print--enclosing nil "The objects being printed, the innermost first.")
(defvar cl-print--labels nil "Under `print-circle', maps each shared object to t and then to its label.")
(defvar cl-print--label-count 0 "How many labels have been given out.")

(defun cl-print--compound-p (object)
  "Whether OBJECT has parts that this library prints."
  (or (consp object) (vectorp object) (recordp object)))

(defun cl-print--shared-parts (object)
  "Return a table whose keys are the parts of OBJECT that occur more than once."
  (let ((seen (make-hash-table :test 'eq))
        (shared (make-hash-table :test 'eq))
        (pending (list object)))
    (while pending
      (let ((part (pop pending)))
        (cond ((not (or (cl-print--compound-p part) (stringp part))))
              ((gethash part seen) (puthash part t shared))
              (t (puthash part t seen)
                 (cond ((consp part) (setq pending `(,(car part) ,(cdr part) ,@pending)))
                       ((not (stringp part)) (dotimes (index (length part)) (push (aref part index) pending))))))))
    shared))

(defun cl-print--each (count print-part stream)
  "Call PRINT-PART with each index below COUNT, within `print-length', spaced on STREAM."
  (dotimes (index (if (natnump print-length) (min count (1+ print-length)) count))
    (when (> index 0)
      (princ " " stream))
    (if (eq index print-length) (princ "..." stream) (funcall print-part index))))

(defun cl-print--list (list stream)
  "Print the cons LIST on STREAM."
  (let ((prefix (and print-quoted (consp (cdr list)) (null (cddr list))
                     (assq (car list) '((quote . "'") (function . "#'") (\` . "`") (\, . ",") (\,@ . ",@")))))
        (tail list)
        (trailing list)
        (count 0))
    (if prefix
        (progn (princ (cdr prefix) stream) (cl-print-object (nth 1 list) stream))
      (princ "(" stream)
      (while tail
        (when (> count 0)
          (princ " " stream))
        (cond ((and (> count 0) (or (atom tail) (and cl-print--labels (gethash tail cl-print--labels))
                                    (memq tail cl-print--enclosing)))
               (princ ". " stream)
               (cl-print-object (prog1 tail (setq tail nil)) stream))
              ((or (eq count print-length) (and (> count 1) (eq tail trailing)))
               (princ "..." stream)
               (setq tail nil))
              (t (cl-print-object (pop tail) stream)))
        (when (cl-evenp (cl-incf count))
          (setq trailing (cdr-safe trailing))))
      (princ ")" stream))))

(defun cl-print--contents (object stream)
  "Print OBJECT on STREAM, by the rule for its type."
  (let ((class (and (recordp object) (symbolp (aref object 0)) (cl--find-class (aref object 0)))))
    (cond ((consp object) (cl-print--list object stream))
          ((vectorp object)
           (princ "[" stream)
           (cl-print--each (length object) (lambda (index) (cl-print-object (aref object index) stream)) stream)
           (princ "]" stream))
          ((cl--struct-class-p class)
           (princ (format "#s(%s%s" (cl--class-name class) (if (> (length object) 1) " " "")) stream)
           (cl-print--each (length (cl--class-slots class))
                           (lambda (index)
                             (princ (format ":%s " (cl--slot-descriptor-name (aref (cl--class-slots class) index))) stream)
                             (cl-print-object (aref object (1+ index)) stream))
                           stream)
           (princ ")" stream))
          (class (princ (object-print object) stream))
          ((hash-table-p object)
           (princ (format "#<hash-table %s %d/%d %#x>" (hash-table-test object) (hash-table-count object)
                          (hash-table-size object) (abs (sxhash-eq object)))
                  stream))
          ((and (stringp object) (natnump print-length) (> (length object) print-length))
           (prin1 (concat (substring object 0 print-length) "...") stream))
          (t (prin1 object stream)))))

(cl-defgeneric cl-print-object (object stream)
  "Print OBJECT on STREAM; a method gives a type its own printed form."
  (let ((label (and cl-print--labels (gethash object cl-print--labels)))
        (outer (and (not cl-print--labels) (cl-print--compound-p object) (memq object cl-print--enclosing))))
    (cond ((integerp label) (princ (format "#%d#" label) stream))
          (outer (princ (format "#%d" (1- (length outer))) stream))
          ((and (natnump print-level) (cl-print--compound-p object) (>= (length cl-print--enclosing) print-level))
           (princ "..." stream))
          (t (when label
               (princ (format "#%d=" (puthash object (cl-incf cl-print--label-count) cl-print--labels)) stream))
             (let ((cl-print--enclosing (cons object cl-print--enclosing)))
               (cl-print--contents object stream))))))

(defun cl-prin1 (object &optional stream)
  "Print OBJECT on STREAM through `cl-print-object'."
  (if cl-print-readably
      (prin1 object stream)
    (let ((cl-print--labels (and print-circle (cl-print--shared-parts object)))
          (cl-print--label-count 0))
      (cl-print-object object stream))))

(defun cl-print--to-string (print-function object)
  "Return what PRINT-FUNCTION prints for OBJECT on the stream that it is given."
  (let (characters)
    (funcall print-function object (lambda (character) (push character characters)))
    (concat (nreverse characters))))

(defun cl-prin1-to-string (object)
  "Return what `cl-prin1' prints for OBJECT."
  (cl-print--to-string #'cl-prin1 object))

(defun cl-print-to-string-with-limit (print-function value limit)
  "Return what PRINT-FUNCTION prints for VALUE, abbreviated towards LIMIT characters."
  (if (not (and (natnump limit) (> limit 0)))
      (cl-print--to-string print-function value)
    (let ((print-length (min limit 50))
          (print-level 8)
          text)
      (while (and (>= (length (setq text (cl-print--to-string print-function value))) limit) (> print-level 2))
        (setq print-level (1- print-level)
              print-length (max 2 (/ (* print-length 3) 4))))
      text)))
