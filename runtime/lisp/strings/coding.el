;;; coding.el --- Choosing and describing coding systems  -*- lexical-binding: t -*-

(defvar coding-system-alist (mapcar (lambda (name) (list (symbol-name name))) (coding-system-list))
  "The names of the coding systems, as a completion table.")

(defvar coding-system-list (coding-system-list)
  "The names of all coding systems.")

(defun coding-system-get (coding-system property)
  "Return PROPERTY of CODING-SYSTEM.  An old name such as `mime-charset' needs no colon."
  (let ((plist (coding-system-plist coding-system)))
    (or (plist-get plist property)
        (let ((keyword (and (symbolp property) (concat ":" (symbol-name property)))))
          (while (and plist (not (equal keyword (symbol-name (car plist)))))
            (setq plist (cddr plist)))
          (cadr plist)))))

(defun coding-system-type (coding-system)
  "Return the kind of encoding that CODING-SYSTEM has, such as `utf-8' or `charset'."
  (coding-system-get coding-system :coding-type))

(defun coding-system-mnemonic (coding-system)
  "Return the character that stands for CODING-SYSTEM in a mode line."
  (coding-system-get coding-system :mnemonic))

(defun coding-system-charset-list (coding-system)
  "Return the charsets that CODING-SYSTEM can encode."
  (coding-system-get coding-system :charset-list))

(defun coding-system-eol-type-mnemonic (coding-system)
  "Return the string that stands for the line ends of CODING-SYSTEM."
  (pcase (coding-system-eol-type coding-system)
    (0 eol-mnemonic-unix)
    (1 eol-mnemonic-dos)
    (2 eol-mnemonic-mac)
    (_ eol-mnemonic-undecided)))

(defun coding-system-equal (a b)
  "Return t if A and B name the same coding system."
  (or (eq a b)
      (and (eq (coding-system-base a) (coding-system-base b))
           (equal (coding-system-eol-type a) (coding-system-eol-type b)))))

(defun coding-system-change-eol-conversion (coding-system eol-type)
  "Return CODING-SYSTEM with the line ends EOL-TYPE.
That is `unix', `dos', `mac', their numbers 0 to 2, or nil to leave it open."
  (let* ((wanted (if (symbolp eol-type) (cdr (assq eol-type '((unix . 0) (dos . 1) (mac . 2)))) eol-type))
         (current (coding-system-eol-type coding-system))
         (base (coding-system-base coding-system))
         (variants (coding-system-eol-type base)))
    (cond ((eql wanted current) coding-system)
          ((not wanted) (if (vectorp current) coding-system base))
          ((vectorp variants) (aref variants wanted)))))

(defun coding-system-change-text-conversion (coding-system encoding)
  "Return ENCODING, by default `undecided', with the line ends of CODING-SYSTEM."
  (let ((eol-type (coding-system-eol-type coding-system)))
    (coding-system-change-eol-conversion (or encoding 'undecided) (and (integerp eol-type) eol-type))))

(defun merge-coding-systems (first second)
  "Return the coding system FIRST, with what it leaves open taken from SECOND."
  (let ((result (if (eq (coding-system-base first) 'undecided)
                    (coding-system-change-text-conversion first (coding-system-base second))
                  first))
        (eol-type (coding-system-eol-type second)))
    (if (and (vectorp (coding-system-eol-type result)) (integerp eol-type))
        (coding-system-change-eol-conversion result eol-type)
      result)))

(defun coding-system-from-name (name)
  "Return the coding system that the string or symbol NAME means, in any common spelling."
  (let ((plain (lambda (name) (downcase (replace-regexp-in-string "[-_ ]" "" (format "%s" name)))))
        (candidates (coding-system-list)))
    (while (and candidates (not (equal (funcall plain name) (funcall plain (car candidates)))))
      (pop candidates))
    (car candidates)))

(defun prefer-coding-system (coding-system)
  "Make CODING-SYSTEM the first that detection tries, and the default for files."
  (interactive "zPrefer coding system: ")
  (unless (and coding-system (coding-system-p coding-system))
    (error "Invalid coding system `%s'" coding-system))
  (set-coding-system-priority coding-system)
  (set-default-coding-systems coding-system))

(defun set-default-coding-systems (coding-system)
  "Make CODING-SYSTEM the default for files and processes."
  (check-coding-system coding-system)
  (setq-default buffer-file-coding-system coding-system)
  (setq default-process-coding-system (cons coding-system coding-system)))

(defun set-buffer-file-coding-system (coding-system &optional force nomodify)
  "Have the current buffer saved in CODING-SYSTEM.
Unless FORCE, what it leaves open stays as it was.  Unless NOMODIFY, mark the buffer modified."
  (interactive "zCoding system for saving file: \nP")
  (check-coding-system coding-system)
  (setq buffer-file-coding-system
        (if (and coding-system buffer-file-coding-system (not force))
            (merge-coding-systems coding-system buffer-file-coding-system)
          coding-system))
  (unless nomodify
    (set-buffer-modified-p t))
  nil)

(defun terminal-coding-system (&optional _terminal)
  "Return the coding system of output to the terminal."
  default-terminal-coding-system)

(defun keyboard-coding-system (&optional _terminal)
  "Return the coding system of input from the terminal."
  default-keyboard-coding-system)

(defun set-terminal-coding-system (coding-system &optional _terminal _inhibit-refresh)
  "Record CODING-SYSTEM as the terminal's.  The host still encodes the output."
  (setq default-terminal-coding-system (check-coding-system coding-system))
  nil)

(defun set-keyboard-coding-system (coding-system &optional _terminal)
  "Record CODING-SYSTEM as the keyboard's.  The host still decodes the input."
  (setq default-keyboard-coding-system (coding-system-change-eol-conversion coding-system 'unix)))

(defvar current-language-environment "English"
  "The name of the language environment.")

(defun set-language-environment (name)
  "Switch to the language environment NAME, which is English, UTF-8 or Latin-1."
  (let ((entry (assoc-string name '(("English") ("UTF-8" . utf-8) ("Latin-1" . iso-latin-1)) t)))
    (unless entry
      (error "Language environment not defined: %S" name))
    (setq current-language-environment (car entry))
    (when (cdr entry)
      (prefer-coding-system (cdr entry)))
    nil))

(defmacro with-coding-priority (coding-systems &rest body)
  "Run BODY with the list CODING-SYSTEMS first in the order of detection."
  (declare (indent 1))
  (let ((outer (make-symbol "outer")))
    `(let ((,outer (coding-system-priority-list)))
       (apply #'set-coding-system-priority ,coding-systems)
       (unwind-protect (progn ,@body)
         (apply #'set-coding-system-priority ,outer)))))

;;; What a coding system can encode

(defun coding--text (start end)
  "Return START if it is a string, else the text between START and END."
  (if (stringp start) start (buffer-substring-no-properties start end)))

(defun coding--unencodable (text offset coding-system)
  "Return the places in TEXT, counted from OFFSET, that CODING-SYSTEM cannot encode."
  (mapcar (lambda (index) (+ index offset)) (el2js--unencodable-indexes text coding-system)))

(defun unencodable-char-position (start end coding-system &optional count string)
  "Return the first position between START and END that CODING-SYSTEM cannot encode.
With COUNT, return a list of up to that many.  With STRING, look in it and not in the buffer."
  (let ((positions (coding--unencodable (if string (substring string start end) (coding--text start end))
                                        (if string (or start 0) (min start end))
                                        coding-system)))
    (if count (take count positions) (car positions))))

(defun check-coding-systems-region (start end coding-systems)
  "Return a list (CODING-SYSTEM POSITION...) for each of CODING-SYSTEMS that cannot encode some text.
The text lies between START and END, or is START if that is a string."
  (let ((text (coding--text start end)))
    (mapcan (lambda (coding-system)
              (let ((positions (coding--unencodable text
                                                    (if (stringp start) 0 (min start end)) coding-system)))
                (and positions (list (cons coding-system positions)))))
            coding-systems)))

(defun find-coding-systems-region-internal (start end &optional exclude)
  "Return the coding systems, apart from EXCLUDE, that can encode some text, or t if all can.
The text lies between START and END, or is START if that is a string."
  (let ((text (coding--text start end)))
    (or (= (length text) (string-bytes text))
        (mapcan (lambda (coding-system)
                  (unless (or (eq coding-system 'undecided)
                              (memq coding-system exclude)
                              (el2js--unencodable-indexes text coding-system))
                    (list coding-system)))
                (delete-dups (append (coding-system-priority-list) (coding-system-list t)))))))

(defun find-coding-systems-region (start end)
  "Return the coding systems that can encode the text between START and END, best first."
  (let ((found (find-coding-systems-region-internal start end)))
    (if (eq found t) (list 'undecided) found)))

(defun find-coding-systems-string (string)
  "Return the coding systems that can encode STRING, best first."
  (find-coding-systems-region string nil))

(defun select-safe-coding-system (start end &optional preferred _accept-default-p _file)
  "Return a coding system for the text between START and END, or for START if that is a string.
The one or several PREFERRED come first, then the buffer's, then UTF-8."
  (let ((text (coding--text start end))
        (candidates (remq nil (append (remq t (ensure-list preferred))
                                      (list buffer-file-coding-system 'utf-8)))))
    (while (or (eq (coding-system-type (car candidates)) 'undecided)
               (el2js--unencodable-indexes text (car candidates)))
      (pop candidates))
    (merge-coding-systems (car candidates)
                          (merge-coding-systems (or buffer-file-coding-system 'unix) 'unix))))

(defun encode-coding-char (character coding-system &optional _charset)
  "Return the bytes of CHARACTER in CODING-SYSTEM, or nil if it has none."
  (let ((text (string character)))
    (unless (el2js--unencodable-indexes text coding-system)
      (encode-coding-string text coding-system))))

(defun detect-coding-region (start end &optional highest)
  "Return the coding systems that could have made the bytes between START and END.
With HIGHEST, return only the likeliest."
  (detect-coding-string (coding--text start end) highest))

;;; Coding systems by file or program name

(defun coding--alist-variable (kind)
  "Return the variable that gives coding systems for targets of KIND."
  (pcase kind
    ('file 'file-coding-system-alist)
    ('process 'process-coding-system-alist)
    ('network 'network-coding-system-alist)
    (_ (error "Invalid target type: %s" kind))))

(defun modify-coding-system-alist (kind regexp coding-system)
  "Use CODING-SYSTEM for each file, process or network service, as KIND says, that matches REGEXP."
  (let ((variable (coding--alist-variable kind)))
    (setf (alist-get regexp (symbol-value variable) nil nil #'equal)
          (if (or (consp coding-system) (fboundp coding-system))
              coding-system
            (cons (check-coding-system coding-system) coding-system)))))

(defun find-operation-coding-system (operation &rest arguments)
  "Return the coding systems (DECODING . ENCODING) for calling OPERATION with ARGUMENTS, or nil."
  (pcase-let* ((`(,alist ,index)
                (pcase operation
                  ('insert-file-contents (list file-coding-system-alist 0))
                  ('write-region (list file-coding-system-alist 2))
                  ('call-process (list process-coding-system-alist 0))
                  ((or 'call-process-region 'start-process) (list process-coding-system-alist 2))
                  ('open-network-stream (list network-coding-system-alist 3))
                  (_ (error "Invalid first argument"))))
               (argument (nth index arguments))
               (target (if (consp argument) (car argument) argument))
               (choice (cdr (assoc target alist (lambda (key target)
                                                  (if (and (stringp key) (stringp target))
                                                      (string-match-p key target)
                                                    (eql key target)))))))
    (when (and (functionp choice) (not (coding-system-p choice)))
      (setq choice (funcall choice (cons operation arguments))))
    (if (and choice (symbolp choice)) (cons choice choice) choice)))
