;;; features.el --- Asking about the optional parts of Emacs  -*- lexical-binding: t -*-

(defun libxml-available-p () "Return t: HTML and XML can be parsed." t)

;; The other answers are those of an Emacs that was built without them.

(defun native-comp-available-p () "Return nil: Lisp is compiled to JavaScript." nil)
(defun gnutls-available-p () "Return nil: there is no TLS library." nil)
(defun lcms2-available-p () "Return nil: there is no colour management library." nil)
(defun sqlite-available-p () "Return nil: there is no SQLite." nil)
(defun treesit-available-p () "Return nil: there is no tree-sitter." nil)
(defun zlib-available-p () "Return nil: Lisp cannot call zlib." nil)

(defun subr-native-elisp-p (_object) "Return nil: no function is native code." nil)
(defalias 'native-comp-function-p #'subr-native-elisp-p)
(defun module-function-p (_object) "Return nil: there are no dynamic modules." nil)
(defun user-ptrp (_object) "Return nil: there are no dynamic modules." nil)
(defun threadp (_object) "Return nil: there are no threads." nil)
(defun mutexp (_object) "Return nil: there are no threads." nil)
(defun condition-variable-p (_object) "Return nil: there are no threads." nil)
(defun fontp (_object &optional _extra-type) "Return nil: a terminal has no fonts." nil)
(defun font-family-list (&optional _frame) "Return nil: a terminal has no fonts." nil)

(defun file-acl (filename)
  "Return nil: the access control list of FILENAME cannot be read."
  (ignore (expand-file-name filename)))

(defun set-file-acl (filename _acl-string)
  "Return nil: the access control list of FILENAME cannot be set."
  (file-acl filename))

(defun file-selinux-context (filename)
  "Return four nils: the security context of FILENAME cannot be read."
  (make-list 4 (file-acl filename)))

(defun set-file-selinux-context (filename _context)
  "Return nil: the security context of FILENAME cannot be set."
  (file-acl filename))

(defun ngettext (msgid msgid-plural n)
  "Return MSGID if N is 1, and otherwise MSGID-PLURAL.  There are no translations."
  (if (eql n 1) msgid msgid-plural))

(defun set-binary-mode (stream _mode)
  "Return t: STREAM, which is `stdin', `stdout' or `stderr', is always binary."
  (unless (memq stream '(stdin stdout stderr))
    (signal 'error (list "unsupported stream" stream)))
  t)
