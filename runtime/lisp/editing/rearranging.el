;;; rearranging.el --- Transposing, sorting and replacing stretches of text  -*- lexical-binding: t -*-

(defun el2js--unit-bounds (mover direction special)
  "Return (START . END) of what MOVER finds from point in DIRECTION; if SPECIAL, MOVER returns that."
  (let ((ends (if special
                  (funcall mover direction)
                (cons (progn (funcall mover direction) (point)) (progn (funcall mover (- direction)) (point))))))
    (cons (min (car ends) (cdr ends)) (max (car ends) (cdr ends)))))

(defun el2js--swap-units (one other)
  "Exchange the stretches ONE and OTHER, each (START . END)."
  (pcase-let ((`((,a . ,b) (,c . ,d)) (if (> (car one) (car other)) (list other one) (list one other))))
    (when (> b c) (error "Don't have two things to transpose"))
    (transpose-regions a b c d)))

(defun transpose-subr (mover n &optional special)
  "Drag the unit before point past N others, or swap those at point and mark if N is 0.
MOVER moves over units, or returns the bounds of one if SPECIAL."
  (let ((dragged (if (= n 0)
                     (save-excursion (el2js--unit-bounds mover 1 special))
                   (el2js--unit-bounds mover -1 special))))
    (cond ((= n 0)
           (goto-char (or (mark) (error "No mark set in this buffer")))
           (let ((other (el2js--unit-bounds mover 1 special)))
             (el2js--swap-units dragged other)
             (set-marker (mark-marker) (car dragged))
             (goto-char (cdr other))
             nil))
          (t (when (< n 0) (goto-char (car dragged)))
             (let ((passed (el2js--unit-bounds mover n special)))
               (el2js--swap-units dragged passed)
               (goto-char (if (> n 0) (cdr passed) (+ (car passed) (- (cdr dragged) (car dragged))))))))))

(defun transpose-chars (arg)
  "Drag the character before point past ARG others; at the end of a line, swap the last two."
  (interactive "*P")
  (and (not arg) (eolp) (not (bobp)) (backward-char))
  (transpose-subr #'forward-char (prefix-numeric-value arg)))

(defun transpose-words (n)
  "Drag the word before point past N others."
  (interactive "*p")
  (transpose-subr #'forward-word n))

(defun transpose-sexps (n &optional _interactive)
  "Drag the expression before point past N others."
  (interactive "*p\nd")
  (transpose-subr #'forward-sexp n))

(defun el2js--forward-whole-lines (n)
  "Move over N lines, adding the newlines that the end of the buffer lacks."
  (let ((short (forward-line n)))
    (when (> n 0) (insert-char ?\n (if (eq (char-before) ?\n) short (1+ short))))))

(defun transpose-lines (n)
  "Drag the line before point past N others."
  (interactive "*p")
  (transpose-subr #'el2js--forward-whole-lines n))

(defvar sort-fold-case nil "Whether the sort commands ignore case.")
(defvar sort-numeric-base 10 "The radix in which `sort-numeric-fields' reads numbers.")

(defun el2js--sort-key (start-key end-key end-record)
  "Return the key of the record at point, as START-KEY, END-KEY and END-RECORD find it."
  (or (and start-key (funcall start-key))
      (cons (point) (progn (funcall (or end-key end-record #'ignore)) (point)))))

(defun el2js--collect-records (next-record end-record start-key end-key)
  "Return (KEY START . END) for each record from point on; the arguments are those of `sort-subr'."
  (let (records)
    (while (not (eobp))
      (let* ((start (point))
             (key (catch 'key (el2js--sort-key start-key end-key end-record)))
             (ended-by-key (and (consp key) (not end-key) (eql (cdr key) (point)))))
        (cond (end-record (or ended-by-key (funcall end-record)))
              (next-record (funcall next-record)))
        (when key (push `(,key ,start . ,(point)) records))
        (and end-record next-record (funcall next-record))))
    (nreverse records)))

(defun el2js--key-less-p (a b)
  "Compare the sort keys A and B: numbers, strings or stretches of the buffer."
  (cond ((numberp a) (< a b))
        ((atom a) (string< a b))
        (t (< (compare-buffer-substrings nil (car a) (cdr a) nil (car b) (cdr b)) 0))))

(defun el2js--rearrange (places order)
  "Fill the records PLACES, each (KEY START . END), with the texts of those in ORDER."
  (let ((position (point-min)) pieces)
    (dolist (place places)
      (let ((record (pop order)))
        (push (buffer-substring position (cadr place)) pieces)
        (push (buffer-substring (cadr record) (cddr record)) pieces)
        (setq position (cddr place))))
    (push (buffer-substring position (point-max)) pieces)
    ;; The last character goes only afterwards, which keeps markers at the end there.
    (let ((last (1- (point-max))))
      (delete-region (point-min) last)
      (goto-char (point-min))
      (insert (let ((source (current-buffer)))
                (with-temp-buffer
                  (set-buffer-multibyte (buffer-local-value 'enable-multibyte-characters source))
                  (mapc #'insert (nreverse pieces))
                  (buffer-string))))
      (delete-char 1))))

(defun sort-subr (reverse next-record end-record &optional start-key end-key predicate)
  "Sort the records from point on by PREDICATE, descending if REVERSE.
NEXT-RECORD and END-RECORD move to the bounds of records, START-KEY and END-KEY to those of keys."
  (save-excursion
    (let* ((records (el2js--collect-records next-record end-record start-key end-key))
           (less (or predicate #'el2js--key-less-p))
           (case-fold-search sort-fold-case))
      (when records
        (el2js--rearrange records
                          (sort (copy-sequence records)
                                (if reverse
                                    (lambda (a b) (funcall less (car b) (car a)))
                                  (lambda (a b) (funcall less (car a) (car b)))))))))
  nil)

(defun el2js--sort-region (start end &rest args)
  "Call `sort-subr' with ARGS on the text from START to END."
  (save-excursion
    (with-restriction start end
      (goto-char (point-min))
      (let ((inhibit-field-text-motion t)) (apply #'sort-subr args)))))

(defun sort-lines (reverse start end)
  "Sort the lines from START to END, descending if REVERSE."
  (interactive "P\nr")
  (el2js--sort-region start end reverse #'forward-line #'end-of-line))

(defun sort-paragraphs (reverse start end)
  "Sort the paragraphs from START to END, descending if REVERSE."
  (interactive "P\nr")
  (el2js--sort-region start end reverse
                      (lambda () (while (and (not (eobp)) (looking-at-p paragraph-separate)) (forward-line)))
                      (lambda () (forward-paragraph) (or (bolp) (insert ?\n)))))

(defun el2js--go-to-field (field)
  "Move to the start of the FIELDth run of non-blanks on the line, from the end if negative."
  (let (starts)
    (while (progn (skip-chars-forward " \t") (not (eolp)))
      (push (point) starts)
      (skip-chars-forward "^ \t\n"))
    (goto-char (or (if (< field 0) (nth (- -1 field) starts) (nth (max 0 (1- field)) (nreverse starts)))
                   (error "Line has too few fields: %s" (buffer-substring (pos-bol) (pos-eol)))))
    nil))

(defun sort-fields (field start end)
  "Sort the lines from START to END by the text of their FIELDth field."
  (interactive "p\nr")
  (el2js--sort-region start end nil #'forward-line #'end-of-line
                      (lambda () (el2js--go-to-field field))
                      (lambda () (skip-chars-forward "^ \t\n"))))

(defun el2js--numeric-field (field)
  "Return the number in the FIELDth field of the line, which may be hexadecimal or octal."
  (el2js--go-to-field field)
  (let ((radix (cond ((looking-at-p "0[xX][[:xdigit:]]") (forward-char 2) 16)
                     ((looking-at-p "0[0-7]") 8)
                     (t sort-numeric-base))))
    (string-to-number (buffer-substring (point) (pos-eol)) radix)))

(defun sort-numeric-fields (field start end)
  "Sort the lines from START to END by the number in their FIELDth field."
  (interactive "p\nr")
  (el2js--sort-region start end nil #'forward-line #'end-of-line
                      (lambda () (el2js--numeric-field field))))

(defun sort-regexp-fields (reverse record-regexp key-regexp start end)
  "Sort the matches of RECORD-REGEXP from START to END by KEY-REGEXP or a group, descending if REVERSE."
  (interactive "P\nsRegexp of a record: \nsRegexp of its key: \nr")
  (let ((group (cond ((member key-regexp '("" "\\&")) 0)
                     ((string-match-p "\\`\\\\[1-9]\\'" key-regexp) (- (aref key-regexp 1) ?0))))
        records)
    (save-excursion
      (with-restriction start end
        (goto-char (point-min))
        (while (and (not (eobp)) (re-search-forward record-regexp nil t))
          (let ((from (match-beginning 0)) (to (point)))
            (when (and (< from to) (or group (progn (goto-char from) (re-search-forward key-regexp to t))))
              (push `((,(match-beginning (or group 0)) . ,(match-end (or group 0))) ,from . ,to) records))
            (goto-char (max to (1+ from)))))
        (setq records (nreverse records))
        (when records
          (goto-char (cadar records))
          (sort-subr reverse
                     (lambda () (pop records) (goto-char (if records (cadar records) (point-max))))
                     (lambda () (goto-char (cddar records)))
                     (lambda () (caar records))
                     #'ignore))))))

(defun reverse-region (start end)
  "Reverse the order of the whole lines from START to END."
  (interactive "r")
  (let ((first (save-excursion (goto-char (min start end)) (if (bolp) (point) (pos-bol 2))))
        (last (save-excursion (goto-char (max start end)) (when (or (bolp) (not (eolp))) (forward-line -1)) (pos-eol))))
    (when (>= first last) (user-error "There are no full lines in the region"))
    (save-excursion
      (goto-char first)
      (let ((lines (split-string (delete-and-extract-region first last) "\n")))
        (insert (mapconcat #'identity (nreverse lines) "\n"))))))

(defun delete-duplicate-lines (start end &optional reverse adjacent keep-blanks _interactive)
  "Delete repeated lines from START to END and return their number.
Keep the last copy if REVERSE, only compare neighbours if ADJACENT, and spare empty lines if KEEP-BLANKS."
  (interactive "r")
  (let ((seen (make-hash-table :test 'equal)) lines (count 0))
    (el2js--each-line start end (lambda () (push (point-marker) lines)))
    (save-excursion
      (dolist (line (if reverse lines (nreverse lines)) count)
        (goto-char line)
        (set-marker line nil)
        (let ((text (buffer-substring-no-properties (point) (pos-eol))))
          (cond ((and keep-blanks (eolp)))
                ((gethash text seen) (delete-line) (setq count (1+ count)))
                (t (when adjacent (clrhash seen)) (puthash text t seen))))))))

(defun replace-region-contents (start end function &optional max-secs max-costs)
  "Change the text from START to END, as little as possible, into the string or buffer from FUNCTION.
MAX-SECS and MAX-COSTS are as for `replace-buffer-contents'."
  (save-excursion
    (with-restriction start end
      (goto-char (point-min))
      (let ((replacement (funcall function)) (target (current-buffer)))
        (with-temp-buffer
          (let ((source (if (bufferp replacement) replacement (insert replacement) (current-buffer))))
            (with-current-buffer target (replace-buffer-contents source max-secs max-costs))))))))

(defun upcase-dwim (n)
  "Convert the active region, or else N words, to upper case."
  (interactive "*p")
  (if (use-region-p) (upcase-region (point) (mark)) (upcase-word n)))

(defun downcase-dwim (n)
  "Convert the active region, or else N words, to lower case."
  (interactive "*p")
  (if (use-region-p) (downcase-region (point) (mark)) (downcase-word n)))

(defun capitalize-dwim (n)
  "Capitalize the active region, or else N words."
  (interactive "*p")
  (if (use-region-p) (capitalize-region (point) (mark)) (capitalize-word n)))
