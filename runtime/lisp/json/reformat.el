;;; reformat.el --- Laying out the JSON in a buffer  -*- lexical-binding: t -*-

(defvar json-pretty-print-max-secs 2.0
  "Accepted for compatibility: reformatting takes linear time.")

(defun json--reformat-next ()
  "Replace the JSON value after point with its encoding, and move past it."
  (let* ((start (point))
         (text (json-encode (json-read))))
    (unless (string= text (buffer-substring-no-properties start (point)))
      (delete-region start (point))
      (insert text))))

(defun json-pretty-print (begin end &optional minimize)
  "Indent each JSON value between BEGIN and END, or with MINIMIZE make it compact."
  (interactive "r\nP")
  ;; These choices let every value survive being read and encoded again.
  (let ((json-object-type 'alist)
        (json-key-type 'string)
        (json-array-type 'vector)
        (json-null :json-null)
        (json-false :json-false)
        (json-encoding-pretty-print (not minimize))
        (at-end (= (point) (max begin end))))
    (save-restriction
      (narrow-to-region begin end)
      (save-excursion
        (goto-char (point-min))
        (while (progn (json-skip-whitespace) (not (eobp)))
          (json--reformat-next)))
      (when at-end
        (goto-char (point-max))))
    nil))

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
