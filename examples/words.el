;;; words.el --- Count the words of a text  -*- lexical-binding: t -*-

(defun word-count (text)
  "Return the number of words in TEXT."
  (length (split-string text)))

(defun commonest-words (text count)
  "Return the COUNT commonest words of TEXT, each as (WORD TIMES)."
  (let ((times (make-hash-table :test 'equal))
        entries)
    (dolist (word (split-string (downcase text) "\\W+" t))
      (puthash word (1+ (gethash word times 0)) times))
    (maphash (lambda (word n) (push (list word n) entries)) times)
    (seq-take (sort (nreverse entries) (lambda (a b) (> (cadr a) (cadr b)))) count)))

(provide 'words)
