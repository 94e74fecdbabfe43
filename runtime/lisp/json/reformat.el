;;; reformat.el --- Laying out the JSON in a buffer  -*- lexical-binding: t -*-

(defvar json-pretty-print-max-secs 2.0
  "Accepted for compatibility: reformatting takes linear time.")

(defun json--reformat-next (marker)
  "Replace the JSON value after point with its encoding, and move past it.
If MARKER is inside, it stays after as much visible text as before."
  (let* ((start (point))
         (text (json-encode (json-read)))
         (passed (and (< start marker (1+ (point))) (buffer-substring-no-properties start marker))))
    (unless (string= text (buffer-substring-no-properties start (point)))
      (delete-region start (point))
      (insert text)
      (when passed
        (set-marker marker (json--after-visible-text passed start (point)))))))

(defun json--after-visible-text (text start limit)
  "Return the position past as many visible characters from START as TEXT has, or LIMIT."
  (save-excursion
    (goto-char start)
    (dotimes (index (length text))
      (unless (or (<= (aref text index) ?\s) (>= (point) limit))
        (json-skip-whitespace)
        (goto-char (1+ (point)))))
    (point)))

(defun json-pretty-print (begin end &optional minimize)
  "Indent each JSON value between BEGIN and END, or with MINIMIZE make it compact."
  (interactive "r\nP")
  ;; These choices let every value survive being read and encoded again.
  (let ((json-object-type 'alist)
        (json-key-type 'string)
        (json-array-type 'vector)
        (json-null :json-null)
        (json-false :json-false)
        (json-encoding-pretty-print (not minimize)))
    (let ((origin (point-marker)))
      (unwind-protect
          (save-restriction
            (narrow-to-region begin end)
            (goto-char (point-min))
            (while (progn (json-skip-whitespace) (not (eobp)))
              (json--reformat-next origin)))
        (goto-char origin)
        (set-marker origin nil)))))

(defun json-pretty-print-ordered (begin end &optional minimize)
  "Like `json-pretty-print' on BEGIN, END and MINIMIZE, and sort the keys."
  (interactive "r\nP")
  (let ((json-encoding-object-sort-predicate #'string-lessp))
    (json-pretty-print begin end minimize)))

(defun json-pretty-print-buffer (&optional minimize)
  "Indent all the JSON in the buffer, or with MINIMIZE make it compact."
  (interactive "P")
  (json-pretty-print (point-min) (point-max) minimize))

(defun json-pretty-print-buffer-ordered (&optional minimize)
  "Like `json-pretty-print-buffer' with MINIMIZE, and sort the keys."
  (interactive "P")
  (json-pretty-print-ordered (point-min) (point-max) minimize))
