;;; registers.el --- Named places for text, positions and numbers  -*- lexical-binding: t -*-

(defvar register-alist nil "Each register with what it holds.")
(defvar register-separator nil "The register whose text goes between appended pieces.")

(defun get-register (register)
  "Return what REGISTER holds."
  (cdr (assq register register-alist)))

(defun set-register (register value)
  "Store VALUE in REGISTER."
  (setf (alist-get register register-alist) value)
  value)

(defun point-to-register (register &optional _arg)
  "Store the position of point in REGISTER."
  (interactive "cPoint to register: \nP")
  (set-register register (point-marker)))

(defun jump-to-register (register &optional _delete)
  "Go to the position in REGISTER."
  (interactive "cJump to register: \nP")
  (let ((marker (get-register register)))
    (or (markerp marker) (user-error "Register doesn't contain a buffer position or configuration"))
    (switch-to-buffer (or (marker-buffer marker) (user-error "That register's buffer no longer exists")))
    (or (= (point) marker) (eq last-command 'jump-to-register) (push-mark))
    (goto-char marker)))

(defalias 'register-to-point #'jump-to-register)

(defun number-to-register (number register)
  "Store NUMBER, or else the number after point, in REGISTER."
  (interactive "P\ncNumber to register: ")
  (set-register register
                (cond (number (prefix-numeric-value number))
                      ((re-search-forward "\\=\\s-*\\(-?[0-9]+\\)" nil t) (string-to-number (match-string 1)))
                      (t 0))))

(defun increment-register (prefix register)
  "Add PREFIX to the number in REGISTER, or append the region to its text."
  (interactive "P\ncIncrement register: ")
  (pcase (get-register register)
    ((and (pred numberp) number) (set-register register (+ number (prefix-numeric-value prefix))))
    ((or 'nil (pred stringp)) (append-to-register register (region-beginning) (region-end) prefix))
    (_ (user-error "Register does not contain a number or text"))))

(defun copy-to-register (register start end &optional delete region)
  "Store the text from START to END, or else the REGION, in REGISTER, and remove it if DELETE."
  (interactive "cCopy to register: \nr\nP")
  (set-register register (if region (funcall region-extract-function delete) (filter-buffer-substring start end delete)))
  (setq deactivate-mark t)
  nil)

(defun el2js--extend-register (register start end delete order)
  "Join REGISTER's text and that from START to END, as ORDER arranges them; remove the latter if DELETE."
  (let ((old (get-register register)) (separator (get-register register-separator)))
    (or (null old) (stringp old) (user-error "Register does not contain text"))
    (copy-to-register register start end delete)
    (when old (set-register register (apply #'concat (funcall order (list old separator (get-register register))))))
    nil))

(defun append-to-register (register start end &optional delete)
  "Add the text from START to END after that in REGISTER, and remove it if DELETE."
  (interactive "cAppend to register: \nr\nP")
  (el2js--extend-register register start end delete #'identity))

(defun prepend-to-register (register start end &optional delete)
  "Add the text from START to END before that in REGISTER, and remove it if DELETE."
  (interactive "cPrepend to register: \nr\nP")
  (el2js--extend-register register start end delete #'reverse))

(defun insert-register (register &optional point-after)
  "Insert what REGISTER holds, leaving point before it unless POINT-AFTER."
  (interactive "*cInsert register: \nP")
  (let ((value (get-register register)))
    (push-mark)
    (cond ((stringp value) (insert-for-yank value))
          ((number-or-marker-p value) (princ (+ value 0) (current-buffer)))
          (t (user-error "Register does not contain text")))
    (unless point-after (exchange-point-and-mark))))
