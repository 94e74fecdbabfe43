;;; reading.el --- The parts of the JSON reader that are built on `json-read'  -*- lexical-binding: t -*-

(defvar json-keywords '("true" "false" "null")
  "The words that JSON knows.")

(defvar json-special-chars
  (mapcar (lambda (pair) (cons (aref pair 0) (aref pair 1)))
          '("\"\"" "\\\\" "b\b" "f\f" "n\n" "r\r" "t\t"))
  "For each letter that may follow a backslash, the character that it stands for.")

(defalias 'json-advance #'forward-char)

(defalias 'json-peek #'following-char)

(defun json-skip-whitespace ()
  "Move over what JSON counts as white space."
  (skip-chars-forward " \n\r\t"))

(defun json-join (strings &optional separator)
  "Concatenate STRINGS with SEPARATOR between them."
  (mapconcat #'identity strings separator))

(defmacro json-readtable-dispatch (char)
  "Read the value at point, whose first character is CHAR."
  `(if ,char (json-read) (signal 'json-end-of-file nil)))

(defun json-read-file (file)
  "Return the first JSON value in FILE."
  (with-temp-buffer
    (insert-file-contents file)
    (json-read)))

(defun json-path-to-position (position &optional string)
  "Describe the innermost element around POSITION in STRING or the current buffer.
The result is nil or a plist of :path, :match-start and :match-end."
  (if string
      (with-temp-buffer
        (insert string)
        (json-path-to-position position))
    (let ((open nil))
      (save-excursion
        (goto-char (point-min))
        (catch 'json--element-found
          (let ((json-pre-element-read-function (lambda (key) (push (cons key (point)) open)))
                (json-post-element-read-function
                 (lambda ()
                   (when (< (cdar open) position (1+ (point)))
                     (throw 'json--element-found
                            (list :path (reverse (mapcar #'car open))
                                  :match-start (cdar open)
                                  :match-end (point))))
                   (pop open))))
            (json-read)
            nil))))))
