;;; common-lisp-print.el --- Printing in Common Lisp's syntax  -*- lexical-binding: t -*-

(require 'common-lisp-arrays)
(require 'common-lisp-pathnames)
(require 'common-lisp-random)

(defun cl:%shortest-digits (float)
  "Return (DIGITS . EXPONENT), where the positive FLOAT reads back from D.IGITS times 10 to EXPONENT."
  (let ((text (let ((float-output-format nil)) (number-to-string float))))
    (save-match-data
      (string-match "\\`\\([0-9]+\\)\\.?\\([0-9]*\\)e?\\(.*\\)" text)
      (let ((digits (concat (match-string 1 text) (match-string 2 text)))
            (point (+ (match-end 1) (string-to-number (match-string 3 text)))))
        (string-match "[1-9]\\(?:[0-9]*[1-9]\\)?" digits)
        (cons (match-string 0 digits) (- point (match-beginning 0) 1))))))

(defun cl:%float-text (float)
  (cond ((or (zerop float) (not (cl:%finitep float)) (and (<= 1e-3 (abs float)) (< (abs float) 1e7)))
         (let ((float-output-format nil)) (number-to-string float)))
        (t (pcase-let ((`(,digits . ,exponent) (cl:%shortest-digits (abs float))))
             (format "%s%c.%se%d" (if (< float 0) "-" "") (aref digits 0)
                     (if (length> digits 1) (substring digits 1) "0") exponent)))))

(defun cl:%delimited (text delimiter)
  "Return TEXT between two of the string DELIMITER, with that and backslashes escaped."
  (concat delimiter
          (string-replace delimiter (concat "\\" delimiter) (string-replace "\\" "\\\\" text))
          delimiter))

(defun cl:%symbol-text (symbol)
  (let ((name (upcase (symbol-name symbol))))
    (if (string-match-p "\\`[-+]?[0-9]+\\'\\|\\`\\.*\\'\\|\\`#\\|[ \t\n\r\f()\"';`,|\\]" name)
        (cl:%delimited name "|")
      name)))

(defun cl:%list-text (list)
  (when (consp (nthcdr (safe-length list) list))
    (signal 'circular-list (list list)))
  (let (texts)
    (while (consp list)
      (push (cl:prin1-to-string (pop list)) texts))
    (when list
      (push (concat ". " (cl:prin1-to-string list)) texts))
    (concat "(" (mapconcat #'identity (nreverse texts) " ") ")")))

(defun cl:%contents-text (array dimensions row)
  "Return the text of the part of ARRAY that has DIMENSIONS and is number ROW of such parts."
  (if dimensions
      (let ((first (* row (car dimensions))))
        (concat "("
                (mapconcat (lambda (row) (cl:%contents-text array (cdr dimensions) row))
                           (number-sequence first (+ first (car dimensions) -1))
                           " ")
                ")"))
    (cl:prin1-to-string (cl:row-major-aref array row))))

(defun cl:%array-text (array)
  (let ((rank (cl:array-rank array)))
    (pcase (and (= rank 1) (cl:array-element-type array))
      ('nil (format "#%dA%s" rank (cl:%contents-text array (cl:array-dimensions array) 0)))
      ('bit (concat "#*" (mapconcat #'number-to-string (cl:%active-elements array) "")))
      ('character (cl:%delimited (concat (cl:%active-elements array)) "\""))
      (_ (concat "#" (cl:%contents-text array (list (cl:length array)) 0))))))

(defun cl:prin1-to-string (object)
  "Return the text that Common Lisp prints for OBJECT."
  (cond ((integerp object) (number-to-string object))
        ((floatp object) (cl:%float-text object))
        ((symbolp object) (cl:%symbol-text object))
        ((stringp object) (cl:%delimited (substring-no-properties object) "\""))
        ((consp object) (cl:%list-text object))
        ((cl:%ratiop object) (format "%d/%d" (cl:numerator object) (cl:denominator object)))
        ((cl:complexp object) (concat "#C" (cl:%list-text (list (cl:realpart object) (cl:imagpart object)))))
        ((cl:arrayp object) (cl:%array-text object))
        ((cl:pathnamep object) (concat "#P" (cl:%delimited (cl:namestring object) "\"")))
        ((cl:%bytep object) (format "#<BYTE %d %d>" (cl:byte-size object) (cl:byte-position object)))
        ((cl:random-state-p object) "#<RANDOM-STATE>")
        (t (prin1-to-string object))))

(provide 'common-lisp-print)
