;;; names.el --- File names, attributes and sizes  -*- lexical-binding: t -*-

(defvar directory-abbrev-alist nil "Regexps for directories, with the names to use for them.")
(defvar path-separator ":" "What separates the directories of a search path.")
(defvar null-device "/dev/null" "The file that discards what is written to it.")
(defvar small-temporary-file-directory nil "Where small temporary files go, if anywhere special.")
(defvar user-emacs-directory "~/.emacs.d/" "Where packages keep the user's files.")
(defconst directory-files-no-dot-files-regexp "[^.]\\|\\.\\.\\." "Matches every file name but . and ..")

(defun path-separator () "Return the variable `path-separator'." path-separator)
(defun null-device () "Return the variable `null-device'." null-device)
(defun temporary-file-directory () "Return the variable `temporary-file-directory'." temporary-file-directory)
(defun convert-standard-filename (filename) "Return FILENAME, which suits a POSIX system as it is." filename)

(defun substitute-env-in-file-name (filename)
  "Fill in the variables of FILENAME."
  (substitute-env-vars filename t))

(defun locate-user-emacs-file (new-name &optional old-name)
  "Return NEW-NAME in `user-emacs-directory', or OLD-NAME at home if only that exists."
  (let ((new (expand-file-name new-name user-emacs-directory))
        (old (and old-name (expand-file-name old-name "~"))))
    (abbreviate-file-name (if (and old (not (file-readable-p new)) (file-readable-p old)) old new))))

(defun abbreviate-file-name (filename)
  "Return FILENAME shortened by `directory-abbrev-alist' and with ~ for the home directory."
  (dolist (entry directory-abbrev-alist)
    (save-match-data
      (when (string-match (car entry) filename)
        (setq filename (concat (cdr entry) (substring filename (match-end 0)))))))
  (let ((home (expand-file-name "~")))
    (if (and (not (equal home "/")) (string-prefix-p (concat home "/") (concat filename "/")))
        (concat "~" (substring filename (length home)))
      filename)))

(defun file-remote-p (file &optional identification connected)
  "Return what the handler of FILE says of its IDENTIFICATION; nil for a local file."
  (let ((handler (find-file-name-handler file 'file-remote-p)))
    (and handler (funcall handler 'file-remote-p file identification connected))))

(defun file-local-name (file)
  "Return the part of FILE that its own host uses."
  (or (file-remote-p file 'localname) file))

(defun file-local-copy (file)
  "Return a local copy of FILE that its handler made, or nil if it needs none."
  (let ((handler (find-file-name-handler file 'file-local-copy)))
    (and handler (funcall handler 'file-local-copy file))))

(defun file-name-quoted-p (name &optional _top)
  "Return t if NAME starts with /:."
  (string-prefix-p "/:" name))

(defun file-name-quote (name &optional _top)
  "Return NAME behind /:."
  (if (file-name-quoted-p name) name (concat "/:" name)))

(defun file-name-unquote (name &optional _top)
  "Return NAME without a leading /:."
  (cond ((equal name "/:") "/") ((file-name-quoted-p name) (substring name 2)) (t name)))

(defun file-name-parent-directory (filename)
  "Return the directory that holds FILENAME, or nil for the root."
  (let* ((expanded (expand-file-name filename))
         (parent (file-name-directory (directory-file-name expanded))))
    (cond ((equal parent expanded) nil)
          ((file-name-absolute-p filename) parent)
          (t (file-relative-name parent)))))

(defun parse-colon-path (search-path)
  "Return the directories of SEARCH-PATH; an empty one is nil."
  (and (stringp search-path)
       (mapcar (lambda (part) (and (not (equal part "")) (file-name-as-directory part)))
               (split-string (substitute-env-vars search-path) path-separator))))

(defun backup-file-name-p (file) "Return non-nil if FILE is named like a backup." (string-match "~\\'" file))
(defun make-backup-file-name (file) "Return the name for a backup of FILE." (concat file "~"))

(defun auto-save-file-name-p (filename)
  "Return non-nil if FILENAME is like #NAME#."
  (string-match "\\`#.*#\\'" filename))

(defun wildcard-to-regexp (wildcard)
  "Return a regexp for the file names that the shell pattern WILDCARD matches."
  (concat "\\`"
          (replace-regexp-in-string
           "\\[[]!^]?\\|[*?.+^$\\]"
           (lambda (part)
             (pcase part
               ("*" "[^\0]*") ("?" "[^\0]") ("[" "[") ("[!" "[^") ("[^" "[\0^")
               (_ (concat "\\" part))))
           wildcard t t)
          "\\'"))

;;;; Attributes

(defmacro file-attribute--define-accessors (&rest names)
  "Define a `file-attribute-' function for each of NAMES, which are in the order of the list."
  (let ((index -1))
    `(progn ,@(mapcan (lambda (name)
                        (setq index (1+ index))
                        (and name `((defun ,(intern (format "file-attribute-%s" name)) (attributes)
                                      ,(format "Return the %s in ATTRIBUTES, from `file-attributes'." name)
                                      (nth ,index attributes)))))
                      names))))

(file-attribute--define-accessors type link-number user-id group-id access-time modification-time
                                  status-change-time size modes nil inode-number device-number)

(defun file-attribute-file-identifier (attributes)
  "Return (INODE DEVICE) from ATTRIBUTES."
  (nthcdr 10 attributes))

(defun file-attributes-lessp (f1 f2)
  "Return t if the name in F1 sorts before that in F2."
  (string< (car f1) (car f2)))

(defun file-nlinks (filename)
  "Return how many names FILENAME has."
  (file-attribute-link-number (file-attributes filename)))

(defun file-ownership-preserved-p (file &optional _group)
  "Return t if deleting FILE and writing it again would keep its owner."
  (let ((attributes (file-attributes file)))
    (or (null attributes) (eql (file-attribute-user-id attributes) (user-uid)))))

(defmacro with-file-modes (modes &rest body)
  "Run BODY with MODES as the permissions of new files."
  (declare (indent 1))
  (let ((old (make-symbol "modes")))
    `(let ((,old (default-file-modes)))
       (unwind-protect (progn (set-default-file-modes ,modes) ,@body)
         (set-default-file-modes ,old)))))

(defun file-modes--bits (letters mode)
  "Return the permissions that LETTERS stand for, for all users, in a file that has MODE."
  (apply #'logior
         (mapcar (lambda (letter)
                   (pcase letter
                     (?r #o444) (?w #o222) (?x #o111) (?s #o6000) (?t #o1000)
                     (?X (if (zerop (logand mode #o111)) 0 #o111))
                     (_ (* #o111 (logand (ash mode (pcase letter (?u -6) (?g -3) (_ 0))) 7)))))
                 letters)))

(defun file-modes-symbolic-to-number (modes &optional from)
  "Return the permissions FROM after the changes MODES, such as \"u+x,go-w\"."
  (let ((mode (or from 0)) (case-fold-search nil))
    (save-match-data
      (dolist (clause (split-string modes "," t) mode)
        (unless (string-match "\\`\\([ugoa]*\\)\\(?:[-+=][rwxXstugo]*\\)+\\'" clause)
          (error "Parse error in modes near `%s'" clause))
        (let* ((start (match-end 1))
               (users (if (zerop start)
                          (logior #o7000 (default-file-modes))
                        (apply #'logior (mapcar (lambda (user)
                                                  (pcase user (?u #o4700) (?g #o2070) (?o #o1007) (_ #o7777)))
                                                (substring clause 0 start))))))
          (while (string-match "[-+=]\\([^-+=]*\\)" clause start)
            (let ((bits (logand users (file-modes--bits (match-string 1 clause) mode))))
              (setq mode (pcase (aref clause start)
                           (?+ (logior mode bits))
                           (?- (logand mode (lognot bits)))
                           (_ (logior bits (logand mode (lognot users)))))
                    start (match-end 0)))))))))

(defun file-size-human-readable (file-size &optional flavor space unit)
  "Return FILE-SIZE in a few digits, then SPACE, a prefix and UNIT.
FLAVOR `si' counts in thousands, and `iec' writes KiB, MiB and so on."
  (let ((base (if (memq flavor '(nil iec)) 1024.0 1000.0))
        (power 0))
    (while (and (>= file-size base) (< power 8))
      (setq file-size (/ file-size base) power (1+ power)))
    (let* ((prefix (cond ((zerop power) "")
                         ((eq flavor 'iec) (string (aref " KMGTPEZY" power) ?i))
                         (t (string (aref " kMGTPEZY" power)))))
           (suffix (concat prefix (or unit (and (eq flavor 'iec) "B")))))
      (concat (string-remove-suffix ".0" (format "%.1f" file-size)) (and (not (equal suffix "")) space) suffix))))

(defun file-size-human-readable-iec (size)
  "Return SIZE in a few digits, with a unit such as KiB."
  (file-size-human-readable size 'iec " "))
