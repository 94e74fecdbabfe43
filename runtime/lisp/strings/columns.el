;;; columns.el --- Cutting strings at columns  -*- lexical-binding: t -*-

(defvar truncate-string-ellipsis nil
  "The mark for a shortened string, or nil for the standard one.")

(defun truncate-string-ellipsis ()
  "Return the mark for a shortened string."
  (or truncate-string-ellipsis "…"))

(defun truncate-string--reach (string index column goal)
  "Advance in STRING from INDEX, which is at COLUMN, until the column is GOAL or more.
Return the new index and column as a pair."
  (let ((size (length string)))
    (while (and (< column goal) (< index size))
      (setq column (+ column (char-width (aref string index)))
            index (1+ index)))
    (cons index column)))

(defun truncate-string--fill (padding count)
  "Return COUNT times the character PADDING, or nil if there is nothing to pad."
  (and padding (> count 0) (make-string count padding)))

(defun truncate-string-to-width (string end-column &optional start-column padding ellipsis as-property)
  "Return the part of STRING between START-COLUMN and END-COLUMN.
The character PADDING fills columns that the part leaves empty.  ELLIPSIS, a
string or t, marks a cut at the end; with AS-PROPERTY the rest stays in the
result, and shows as the ellipsis."
  (let* ((start-column (or start-column 0))
         (mark (if (stringp ellipsis) ellipsis (and ellipsis (truncate-string-ellipsis))))
         (head (truncate-string--reach string 0 0 start-column))
         (width (string-width string))
         (marked (and mark (> width end-column) (> width (string-width mark))))
         (limit (if marked (- end-column (string-width mark)) end-column)))
    (cond
     ((< (cdr head) start-column) (or (truncate-string--fill padding end-column) ""))
     ((< end-column start-column) "")
     (t
      (let* ((tail (truncate-string--reach string (car head) (cdr head)
                                           (if (< limit start-column) width limit)))
             (end (car tail))
             (column (cdr tail)))
        (when (and (> column limit) (>= limit start-column) (> end (car head)))
          (setq end (1- end)
                column (- column (char-width (aref string end)))))
        (concat (truncate-string--fill padding (- (cdr head) start-column))
                (substring string (car head) end)
                (truncate-string--fill padding (- limit column))
                (cond ((not marked) nil)
                      (as-property (propertize (substring string end) 'display mark))
                      (t mark))))))))
