;;; -*- lexical-binding: t -*-

(defun word-frequencies (text)
  "Return the words of TEXT with their counts, commonest first."
  (let (counts)
    (dolist (word (split-string (downcase text) "\\W+" t))
      (setf (alist-get word counts 0 nil #'equal)
            (1+ (alist-get word counts 0 nil #'equal))))
    (sort (nreverse counts)
          (lambda (a b) (> (cdr a) (cdr b))))))

(let ((text "To be, or not to be, that is the question."))
  (dolist (entry (take 5 (word-frequencies text)))
    (princ (format "%-6s %s\n"
                   (car entry)
                   (make-string (cdr entry) ?*)))))
