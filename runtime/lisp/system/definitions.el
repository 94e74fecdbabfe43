;;; definitions.el --- Finding definitions, and evaluating those in a buffer  -*- lexical-binding: t -*-

(defvar load-read-function #'read "What `eval-region' reads forms with.")
(defvar eval-buffer-list nil "The buffers whose forms are being evaluated, the innermost first.")
(defvar definition-prefixes (make-hash-table :test 'equal) "The files that define names, by their prefix.")

(defun register-definition-prefixes (file prefixes)
  "Record that FILE defines names that start with PREFIXES."
  (dolist (prefix prefixes)
    (push file (gethash prefix definition-prefixes))))

(defun get-load-suffixes ()
  "Return each of `load-suffixes' with each of `load-file-rep-suffixes'."
  (mapcan (lambda (suffix) (mapcar (lambda (more) (concat suffix more)) load-file-rep-suffixes)) load-suffixes))

(defun symbol-file (symbol &optional type _native-p)
  "Return the file that `load-history' says defined SYMBOL, as a TYPE such as `defun' or `defvar'."
  (let ((defines (lambda (item)
                   (if (consp item)
                       (and (eq (cdr item) symbol) (if type (eq (car item) type) (not (eq (car item) 'require))))
                     (and (eq item symbol) (memq type '(nil defvar)))))))
    (if (and (memq type '(nil defun)) (symbolp symbol) (autoloadp (symbol-function symbol)))
        (nth 1 (symbol-function symbol))
      (car (seq-find (lambda (entry) (seq-some defines (cdr entry))) load-history)))))

(defun apropos-internal (regexp &optional predicate)
  "Return the symbols, in order, whose names match REGEXP and that satisfy PREDICATE."
  (let ((matches nil))
    (mapatoms (lambda (symbol) (when (string-match-p regexp (symbol-name symbol)) (push symbol matches))))
    (sort (if predicate (seq-filter predicate matches) matches) #'string<)))

(defun eval-region--read (next limit read-function)
  "Return a list of the form between the markers NEXT and LIMIT, and move NEXT past it; or nil if there is none."
  (with-current-buffer (marker-buffer next)
    (save-excursion
      (save-restriction
        (narrow-to-region (point-min) limit)
        (goto-char next)
        (while (progn (skip-chars-forward " \t\n\f\r") (eq (char-after) ?\;))
          (forward-line))
        (unless (eobp)
          (prog1 (list (funcall (or read-function load-read-function) (current-buffer)))
            (set-marker next (point))))))))

(defun eval-region--run (start end printflag read-function moves-point)
  "Do the work of `eval-region'; if MOVES-POINT, each form runs with point just after it."
  (let ((next (copy-marker start))
        (limit (copy-marker end))
        (lexical lexical-binding)
        (standard-output (or printflag standard-output))
        (eval-buffer-list (cons (current-buffer) eval-buffer-list))
        (specials (list t))
        (found nil))
    (while (setq found (eval-region--read next limit read-function))
      (when (and moves-point (eq (current-buffer) (marker-buffer next)))
        (goto-char next))
      (let ((form (car found)))
        ;; `(defvar NAME)' lasts for the rest of the text.
        (when (and (eq (car-safe form) 'defvar) (null (cddr form)))
          (push (cadr form) specials))
        (let ((value (eval form (and lexical specials))))
          (when printflag (print value)))))))

(defun eval-region (start end &optional printflag read-function)
  "Evaluate the forms between START and END, and print their values to the stream PRINTFLAG."
  (interactive "r")
  (eval-region--run start end printflag read-function nil))

(defun eval-buffer (&optional buffer printflag _filename _unibyte _do-allow-print)
  "Evaluate the forms in BUFFER, with the binding that its first line asks for."
  (interactive)
  (with-current-buffer (or (get-buffer (or buffer (current-buffer))) (error "No such buffer"))
    (save-excursion
      (let ((lexical-binding (cdr (assq 'lexical-binding (file-variables--first-line)))))
        (eval-region--run (point-min) (point-max) printflag nil t)))))

(defun find-tag-default-bounds ()
  "Return (START . END) of the symbol at point, or nil."
  (save-excursion
    (let ((start (progn (skip-syntax-backward "w_") (point))))
      (and (> (skip-syntax-forward "w_") 0) (cons start (point))))))

(defun find-tag-default ()
  "Return the symbol at point as a string, or nil."
  (let ((bounds (find-tag-default-bounds)))
    (and bounds (buffer-substring-no-properties (car bounds) (cdr bounds)))))
