;;; session.el --- The running program and its memory  -*- lexical-binding: t -*-

(el2js--define-variables
 (invocation-name "el2js") invocation-directory installation-directory user-init-file init-file-user
 init-file-debug before-init-hook after-init-hook emacs-startup-hook window-setup-hook tty-setup-hook
 kill-emacs-query-functions command-switch-alist command-line-functions dump-mode purify-flag
 mail-host-address module-file-suffix dynamic-library-alist)

;; Libraries bind and customize these, but nothing here acts on them.
(el2js--define-variables
 signal-hook-function debug-on-next-call debug-on-message (debugger-may-continue t)
 debugger-stack-frame-as-list (backtrace-on-error-noninteractive t) (attempt-orderly-shutdown-on-fatal-signal t)
 (attempt-stack-overflow-recovery t) read-with-symbol-positions read-symbol-positions-list load-force-doc-strings
 force-load-messages preloaded-file-list (internal-doc-file-name "DOC") shared-game-score-directory
 (report-emacs-bug-address "bug-gnu-emacs@gnu.org") system-uses-terminfo cannot-suspend (polling-period 2)
 (inhibit-x-resources t) write-region-annotate-functions write-region-post-annotation-function
 auto-save-include-big-deletions (enable-character-translation t) char-code-property-alist
 (set-auto-coding-function set-auto-coding) coding-system-history yes-or-no-p-history)

;; No files of Emacs come with a program, so these name a directory that is not there.
(el2js--define-variables
 (data-directory "/nonexistent/") (doc-directory "/nonexistent/") (exec-directory "/nonexistent/")
 (source-directory "/nonexistent/") (configure-info-directory "/nonexistent/"))

;; JavaScript collects the garbage, whatever these say.
(el2js--define-variables
 (gc-cons-threshold 800000) (gc-cons-percentage 0.1) garbage-collection-messages post-gc-hook memory-full
 (gcs-done 0) (gc-elapsed 0.0))

(defun invocation-name () "Return the variable `invocation-name'." invocation-name)
(defun invocation-directory () "Return the variable `invocation-directory'." invocation-directory)
(defun daemonp () "Return nil: the program is no Emacs daemon." nil)

(defun emacs-version (&optional here)
  "Return a description of the Emacs that el2js follows; with HERE, insert it."
  (interactive "P")
  (let ((text (format "GNU Emacs %s (build %d, %s)" emacs-version emacs-build-number system-configuration)))
    (if here (insert text) text)))
