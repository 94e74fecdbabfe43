;;; words.el --- Count words  -*- lexical-binding: t -*-

(require 'el2js)
(require 'seq)

(js/import "node:fs/promises" (readFile words--read-file))

(defvar words-minimum-length 1
  "Shorter words are not counted.")

(defun word-counts (text)
  "Return a table of how often each word is in TEXT."
  (declare (ftype (function (string) hash-table)))
  (let ((counts (make-hash-table :test #'equal)))
    (dolist (word (split-string (downcase text) "[^[:alpha:]]+" t) counts)
      (when (>= (length word) words-minimum-length)
        (puthash word (1+ (gethash word counts 0)) counts)))))

(defun commonest-words (text count)
  "Return the COUNT commonest words of TEXT, each in a list with its number."
  (declare (ftype (function (string integer) list)))
  (when (< count 1)
    (user-error "Ask for at least one word, not %d" count))
  (let (rows)
    (maphash (lambda (word times) (push (list word times) rows)) (word-counts text))
    (seq-take (seq-sort-by #'cadr #'> (nreverse rows)) count)))

(js/async
 (defun count-file-lines (path)
   "Return a promise of the number of lines in the file at PATH."
   (declare (ftype (function (string) integer)))
   (with-temp-buffer
     (insert (js/await (words--read-file path "utf8")))
     (count-lines (point-min) (point-max)))))
