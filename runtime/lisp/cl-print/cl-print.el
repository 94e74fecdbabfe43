;;; cl-print.el --- Printing that methods can extend  -*- lexical-binding: t -*-

(defvar cl-print-readably nil "Non-nil means that `cl-prin1' is just `prin1'.")
(defvar cl-print-compiled nil "How much of byte code to show; there is none here.")
(defvar cl-print--enclosing nil "The objects being printed, and the tails of lists so far, the innermost first.")
(defvar cl-print--depth 0 "How many objects are being printed.")
(defvar cl-print--labels nil "Under `print-circle', maps each shared object to t and then to its label.")
(defvar cl-print--label-count 0 "How many labels have been given out.")

(defun cl-print--property-runs (string)
  "Return a (START END PROPERTIES) for each run of STRING that has properties."
  (cl-remove-if-not #'caddr (object-intervals string)))

(defun cl-print--compound-p (object)
  "Whether OBJECT has parts that this library prints."
  (or (consp object) (vectorp object) (recordp object) (and (stringp object) (cl-print--property-runs object))))

(defun cl-print--shared-parts (object)
  "Return a table whose keys are the parts of OBJECT that occur more than once."
  (let ((seen (make-hash-table :test 'eq))
        (shared (make-hash-table :test 'eq))
        (pending (list object)))
    (while pending
      (let ((part (pop pending)))
        (cond ((if (symbolp part)
                   (or (not print-gensym) (eq part (intern-soft (symbol-name part))))
                 (not (or (stringp part) (cl-print--compound-p part)))))
              ((gethash part seen) (puthash part t shared))
              (t (puthash part t seen)
                 (cond ((consp part) (setq pending `(,(car part) ,(cdr part) ,@pending)))
                       ((stringp part) (push (cl-print--property-runs part) pending))
                       ((not (symbolp part)) (dotimes (index (length part)) (push (aref part index) pending))))))))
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
        (cl-print--enclosing cl-print--enclosing)
        (tail (cdr list))
        (count 1))
    (if prefix
        (progn (princ (cdr prefix) stream) (cl-print-object (nth 1 list) stream))
      (princ "(" stream)
      (cl-print-object (car list) stream)
      (while tail
        (cond ((or (atom tail) (if cl-print--labels (gethash tail cl-print--labels) (memq tail cl-print--enclosing)))
               (princ " . " stream)
               (cl-print-object (prog1 tail (setq tail nil)) stream))
              ((and (natnump print-length) (>= count print-length))
               (princ " ..." stream)
               (setq tail nil))
              (t (princ " " stream)
                 (push tail cl-print--enclosing)
                 (cl-print-object (pop tail) stream)
                 (setq count (1+ count)))))
      (princ ")" stream))))

(defun cl-print--string (string stream)
  "Print STRING on STREAM.  Towards `print-length', a run of properties counts as three items."
  (let ((runs (cl-print--property-runs string))
        (cut (and (natnump print-length) (> (length string) print-length))))
    (when runs
      (princ "#(" stream))
    (prin1 (concat (substring-no-properties string 0 (and cut print-length)) (and cut "...")) stream)
    (when runs
      (dotimes (_ (if (natnump print-length) (min (length runs) (max 1 (/ print-length 3))) (length runs)))
        (dolist (item (pop runs))
          (princ " " stream)
          (cl-print-object item stream)))
      (princ (if runs " ...)" ")") stream))))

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
          ((stringp object) (cl-print--string object stream))
          (t (prin1 object stream)))))

(cl-defgeneric cl-print-object (object stream)
  "Print OBJECT on STREAM; a method gives a type its own printed form."
  (if (and (natnump print-level) (> cl-print--depth print-level) (cl-print--compound-p object))
      (princ "..." stream)
    (cl-print--contents object stream)))

;; Sharing and circles are dealt with here so that a program's methods need not.
(cl-defmethod cl-print-object :around (object stream)
  (let ((label (and cl-print--labels (gethash object cl-print--labels)))
        (outer (and (not cl-print--labels) (cl-print--compound-p object) (memq object cl-print--enclosing))))
    (cond ((integerp label) (princ (format "#%d#" label) stream))
          (outer (princ (format "#%d" (1- (length outer))) stream))
          (t (when label
               (princ (format "#%d=" (puthash object (cl-incf cl-print--label-count) cl-print--labels)) stream))
             (let ((cl-print--enclosing (cons object cl-print--enclosing))
                   (cl-print--depth (1+ cl-print--depth)))
               (cl-call-next-method))))))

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
      (let (print-length print-level)
        (cl-print--to-string print-function value))
    (let* ((print-length (min limit 50))
           (print-level (max 1 (min 8 (floor (log limit)))))
           (items-per-level (/ print-length print-level))
           text)
      (while (and (>= (length (setq text (cl-print--to-string print-function value))) limit) (> print-level 2))
        ;; The further the text is over, the more levels go at once.
        (let ((levels (min (/ (length text) limit) (- print-level 2))))
          (cl-decf print-level levels)
          (cl-decf print-length (* levels items-per-level))))
      text)))
