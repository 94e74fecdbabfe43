;;; directories.el --- Searching and copying directories  -*- lexical-binding: t -*-

(defvar delete-by-moving-to-trash nil "Whether commands would move deleted files to the trash.")
(defvar locate-dominating-stop-dir-regexp "\\`/\\(?:net\\|afs\\)/\\'"
  "Where `locate-dominating-file' gives up.")
(defvar completion-ignored-extensions '(".o" "~" ".a" ".so" ".elc" ".class" ".pyc" ".git/")
  "Endings of the file names that completion passes over.")

(defun directory--entries (directory)
  "Return the names in DIRECTORY, without . and .."
  (delete "." (delete ".." (directory-files directory))))

(defun directory-empty-p (dir)
  "Return t if DIR is a directory with nothing in it."
  (and (file-directory-p dir) (null (directory--entries dir))))

(defun directory-files-recursively (dir regexp &optional include-directories predicate follow-symlinks)
  "Return the files under DIR whose own names match REGEXP, the deepest first.
A function as PREDICATE chooses the directories to enter, and t skips unreadable ones."
  (let ((inner nil) (own nil))
    (dolist (name (file-name--sorted-completions dir))
      (let* ((leaf (directory-file-name name))
             (file (concat (file-name-as-directory dir) leaf))
             (matches (string-match-p regexp leaf)))
        (cond ((not (directory-name-p name)) (when matches (push file own)))
              (t (when (and (or follow-symlinks (not (file-symlink-p file)))
                            (cond ((functionp predicate) (funcall predicate file))
                                  (t (or (not predicate) (file-readable-p file)))))
                   (push (directory-files-recursively file regexp include-directories predicate follow-symlinks)
                         inner))
                 (when (and include-directories matches)
                   (push (list file) inner))))))
    (apply #'nconc (nreverse (cons (nreverse own) inner)))))

(defun file-name--sorted-completions (directory)
  "Return the names in DIRECTORY in order, those of directories with a slash."
  (sort (delete "./" (delete "../" (file-name-all-completions "" directory))) #'string<))

(defun file-name-all-completions (file directory)
  "Return the names in DIRECTORY that start with FILE, those of directories with a slash."
  (mapcar (lambda (name)
            (if (file-directory-p (concat (file-name-as-directory directory) name)) (concat name "/") name))
          (all-completions file (directory-files directory))))

(defun file-name-completion (file directory &optional predicate)
  "Complete FILE among the names in DIRECTORY that satisfy PREDICATE."
  (let* ((default-directory (file-name-as-directory (expand-file-name directory)))
         (names (seq-filter (or predicate #'identity) (file-name-all-completions file default-directory)))
         (ignored (lambda (name)
                    (and (not (equal name file))
                         (or (member name '("./" "../"))
                             (seq-some (lambda (ending) (string-suffix-p ending name))
                                       completion-ignored-extensions))))))
    (try-completion file (or (seq-remove ignored names) names))))

(defun file-expand-wildcards (pattern &optional full regexp)
  "Return the files that match the shell PATTERN, or with REGEXP the regexps between its slashes.
The names are absolute if PATTERN is, or if FULL is non-nil."
  (let* ((parent (file-name-directory pattern))
         (leaf (file-name-nondirectory pattern))
         (parents (if (and parent (string-match-p "[[*?]" parent))
                      (mapcar #'file-name-as-directory
                              (file-expand-wildcards (directory-file-name parent) nil regexp))
                    (list parent))))
    (mapcan (lambda (directory)
              (and (file-accessible-directory-p (or directory "."))
                   (mapcar (lambda (name) (if full (expand-file-name name directory) (concat directory name)))
                           (delete "." (delete ".." (directory-files (or directory ".") nil
                                                                     (if regexp (concat "\\`" leaf "\\'")
                                                                       (wildcard-to-regexp leaf))))))))
            parents)))

(defun locate-file (filename path &optional suffixes predicate)
  "Return FILENAME, with one of SUFFIXES, in the first directory of PATH where it satisfies PREDICATE."
  (let ((bits '((executable . 1) (writable . 2) (readable . 4) (exists . 0))))
    (locate-file-internal filename path suffixes
                          (if (or (null predicate) (integerp predicate) (functionp predicate))
                              predicate
                            (apply #'logior (mapcar (lambda (name) (alist-get name bits 0))
                                                    (ensure-list predicate)))))))

(defun exec-path () "Return the variable `exec-path'." exec-path)

(defun executable-find (command &optional _remote)
  "Return the file of the program COMMAND, found on `exec-path'."
  (locate-file command exec-path exec-suffixes 1))

(defun locate-dominating-file (file name)
  "Return the nearest directory from FILE up that holds NAME, or that satisfies it."
  (let ((place (abbreviate-file-name (expand-file-name file))))
    (while (and place (not (if (stringp name) (file-exists-p (expand-file-name name place)) (funcall name place))))
      (setq place (and (not (string-match-p locate-dominating-stop-dir-regexp place))
                       (file-name-parent-directory place)))
      (when place
        (setq place (abbreviate-file-name place))))
    (and place (file-name-as-directory place))))

(defun file-in-directory-p (file dir)
  "Return t if FILE is the directory DIR or lies under it."
  (and (file-directory-p dir)
       (string-prefix-p (file-name-as-directory (file-truename dir)) (file-name-as-directory (file-truename file)))))

(defun file-chase-links (filename &optional limit)
  "Return what FILENAME leads to through symbolic links, at most LIMIT of them."
  (let ((name filename) (count 0) (target nil))
    (while (and (not (eql count limit)) (setq target (file-symlink-p name)))
      (when (> (setq count (1+ count)) 100)
        (error "Apparent cycle of symbolic links for %s" filename))
      (setq name (if (string-prefix-p "/" target) target (concat (file-name-directory name) target))))
    name))

(defun make-empty-file (filename &optional parents)
  "Create FILENAME, empty; with PARENTS, also the directories on the way."
  (when parents
    (make-directory (file-name-directory (expand-file-name filename)) t))
  (when (and (not parents) (file-exists-p filename))
    (signal 'file-already-exists (list "File exists" filename)))
  (write-region "" nil filename nil 0))

(defun copy-directory (directory newname &optional keep-time parents copy-contents)
  "Copy DIRECTORY to NEWNAME; into it if that is a directory name, unless COPY-CONTENTS."
  (when (file-in-directory-p newname directory)
    (error "Cannot copy `%s' into its subdirectory `%s'" directory newname))
  (let* ((source (directory-file-name (expand-file-name directory)))
         (names (directory--entries source))
         (target (expand-file-name (if (and (directory-name-p newname) (not copy-contents))
                                       (concat newname (file-name-nondirectory source))
                                     newname))))
    (unless (and (directory-name-p newname) (file-directory-p target))
      (make-directory target parents))
    (dolist (name names)
      (let ((from (file-name-concat source name)) (to (file-name-concat target name)))
        (cond ((file-symlink-p from) (make-symbolic-link (file-symlink-p from) to t))
              ((file-directory-p from) (copy-directory from to keep-time t))
              (t (copy-file from to t keep-time)))))
    (set-file-modes target (file-modes source))
    (when keep-time
      (set-file-times target (file-attribute-modification-time (file-attributes source))))))

(defun cd (dir)
  "Make DIR the current buffer's `default-directory'."
  (interactive "DChange default directory: ")
  (let ((directory (file-name-as-directory (expand-file-name dir))))
    (unless (file-directory-p directory)
      (error "No such directory: %s" dir))
    (setq default-directory directory)))

(defalias 'cd-absolute #'cd)

(defmacro with-existing-directory (&rest body)
  "Run BODY with a `default-directory' that exists."
  (declare (indent 0))
  `(let ((default-directory (seq-find (lambda (name) (and name (file-exists-p name)))
                                      (list default-directory (expand-file-name "~/") temporary-file-directory)
                                      "/")))
     ,@body))
