;;; format-spec.el --- Templates with the caller's own directives  -*- lexical-binding: t -*-

(defun format-spec--shorten (text columns from-left)
  "Return as much of TEXT as fits in COLUMNS, dropping its start if FROM-LEFT."
  (let ((excess (- (string-width text) columns)))
    (cond ((<= excess 0) text)
          (from-left (truncate-string-to-width text (string-width text) excess))
          (t (truncate-string-to-width text columns)))))

(defun format-spec--field (value flags width precision)
  "Return the text of VALUE under the list FLAGS, WIDTH and PRECISION."
  (let ((text (format "%s" (if (and (functionp value) (not (symbolp value))) (funcall value) value)))
        (from-left (memq ?< flags)))
    (when precision
      (setq text (format-spec--shorten text precision from-left)))
    (when width
      (let ((padding (make-string (max 0 (- width (string-width text))) (if (memq ?0 flags) ?0 ?\s))))
        (when (or from-left (memq ?> flags))
          (setq text (format-spec--shorten text width from-left)))
        (setq text (if (memq ?- flags) (concat text padding) (concat padding text)))))
    (cond ((memq ?^ flags) (upcase text))
          ((memq ?_ flags) (downcase text))
          (t text))))

(defun format-spec--substitution (template value)
  "Return what stands for the directive just matched in TEMPLATE, whose value is VALUE."
  (let* ((properties (text-properties-at (match-beginning 0) template))
         (width (match-string 2 template))
         (precision (match-string 3 template))
         (flags (append (match-string 1 template) nil))
         (text (copy-sequence
                (save-match-data
                  (format-spec--field value flags
                                      (and width (string-to-number width))
                                      (and precision (string-to-number precision)))))))
    (add-text-properties 0 (length text) properties text)
    text))

(defun format-spec (template specification &optional ignore-missing split)
  "Replace each %-directive of TEMPLATE with its letter's value in the alist SPECIFICATION.
A directive is %, any of the flags 0 - < > ^ _, a width, a precision and a letter.
One without a value is an error if IGNORE-MISSING is nil, is dropped if that is
`delete', and else stays; unless it is `ignore' or `delete', so does %%.
With SPLIT, return a list of the substitutions and the text between them."
  (let ((position 0) (literal (string-to-multibyte "")) (parts nil))
    (save-match-data
      (while (string-match "%\\(?:%\\|\\([- 0<>^_]*\\)\\([0-9]+\\)?\\(?:\\.\\([0-9]+\\)\\)?\\([[:alpha:]]\\)\\)?"
                           template position)
        (let* ((directive (match-string 0 template))
               (letter (and (match-beginning 4) (aref template (match-beginning 4))))
               (entry (and letter (assq letter specification))))
          (setq literal (concat literal (substring template position (match-beginning 0)))
                position (match-end 0))
          (cond
           (entry
            (unless (equal literal "") (push literal parts))
            (push (format-spec--substitution template (cdr entry)) parts)
            (setq literal (string-to-multibyte "")))
           ((and (equal directive "%%") (memq ignore-missing '(nil ignore delete)))
            (setq literal (concat literal (substring directive 0 1))))
           ((null ignore-missing)
            (if letter (error "Invalid format character: `%%%c'" letter) (error "Invalid format string")))
           ((not (and letter (eq ignore-missing 'delete)))
            (setq literal (concat literal directive)))))))
    (setq literal (concat literal (substring template position)))
    (unless (and split (equal literal "")) (push literal parts))
    (if split (nreverse parts) (apply #'concat (nreverse parts)))))

(defun format-spec-make (&rest pairs)
  "Return an alist for `format-spec' from PAIRS, which alternate letters and values."
  (cond ((null pairs) nil)
        ((null (cdr pairs)) (error "Invalid list of pairs"))
        (t (cons (cons (car pairs) (cadr pairs)) (apply #'format-spec-make (cddr pairs))))))
