;;; basic-modes.el --- The modes that others derive from  -*- lexical-binding: t -*-

;; Modes describe their text in these variables, for the commands that fill, comment and index it.
(el2js--define-variables
 comment-start (comment-end "") comment-start-skip comment-end-skip comment-continue (comment-add 0)
 (comment-padding " ") (comment-style indent) (comment-use-syntax undecided) comment-multi-line
 (comment-indent-function comment-indent-default) fill-paragraph-function adaptive-fill-function
 (outline-regexp "[*\f]+") (outline-level outline-level) add-log-current-defun-function
 (electric-indent-chars (?\n)) context-menu-functions)

(defvar-local comment-column 32 "The column for comments that follow code.")
(defvar-local imenu-generic-expression nil "Patterns for the definitions to index.")
(defvar-local prettify-symbols-alist nil "Characters to show in place of symbols.")
(defvar-local electric-indent-inhibit nil "Non-nil keeps typing from indenting a line again.")

(define-derived-mode text-mode nil "Text"
  "The major mode for text that people read."
  :syntax-table text-mode-syntax-table
  (setq-local require-final-newline mode-require-final-newline))

(define-derived-mode prog-mode nil "Prog"
  "The parent of the major modes for programs."
  :syntax-table prog-mode-syntax-table
  (setq-local require-final-newline mode-require-final-newline
              parse-sexp-ignore-comments t
              bidi-paragraph-direction 'left-to-right))

(defvar special-mode-map
  (let ((map (make-sparse-keymap)))
    (suppress-keymap map)
    (dolist (binding '((?q . quit-window) (?\s . scroll-up-command) (?\S-\s . scroll-down-command)
                       (?\d . scroll-down-command) (?? . describe-mode) (?h . describe-mode)
                       (?> . end-of-buffer) (?< . beginning-of-buffer) (?g . revert-buffer)))
      (define-key map (vector (car binding)) (cdr binding)))
    map))

(put 'special-mode 'mode-class 'special)

(define-derived-mode special-mode nil "Special"
  "The parent of the major modes for text that programs make."
  (setq buffer-read-only t))

(defvar lisp-mode-shared-map
  (make-composed-keymap nil `(keymap (?\d . backward-delete-char-untabify) (?\e keymap (?\C-q . indent-sexp))
                                     ,@prog-mode-map))
  "The keys of every Lisp mode.")

(defun lisp-mode-variables (&optional lisp-syntax _keywords-case-insensitive _elisp)
  "Set the variables that describe Lisp text; with LISP-SYNTAX, also the syntax table."
  (when lisp-syntax
    (set-syntax-table lisp-mode-syntax-table))
  (setq-local comment-start ";"
              comment-start-skip ";+ *"
              comment-add 1
              comment-column 40
              comment-use-syntax t
              comment-indent-function #'lisp-comment-indent
              indent-line-function #'lisp-indent-line
              indent-region-function #'lisp-indent-region
              fill-paragraph-function #'lisp-fill-paragraph
              paragraph-ignore-fill-prefix t
              parse-sexp-ignore-comments t
              multibyte-syntax-as-symbol t
              outline-regexp ";;;\\(;* [^ \t\n]\\|###autoload\\)\\|("
              prettify-symbols-alist '(("lambda" . ?λ))))

(defvar lisp-data-mode-map (make-composed-keymap nil lisp-mode-shared-map))

(define-derived-mode lisp-data-mode prog-mode "Lisp-Data"
  "The major mode for data in Lisp syntax."
  :syntax-table lisp-data-mode-syntax-table
  (lisp-mode-variables))

(define-derived-mode emacs-lisp-mode lisp-data-mode '("ELisp" (lexical-binding "/l" "/d"))
  "The major mode for Emacs Lisp."
  :syntax-table emacs-lisp-mode-syntax-table)

(define-derived-mode lisp-mode lisp-data-mode "Lisp"
  "The major mode for Lisps other than Emacs's."
  :syntax-table lisp-mode-syntax-table
  (setq-local comment-start-skip "\\(\\(^\\|[^\\\n]\\)\\(\\\\\\\\\\)*\\)\\(;+\\|#|\\) *"
              comment-end-skip "[ \t]*\\(\\s>\\||#\\)"))

(define-derived-mode lisp-interaction-mode emacs-lisp-mode "Lisp Interaction"
  "The major mode for trying out Emacs Lisp."
  (setq-local lexical-binding t))

(define-minor-mode read-only-mode
  "Forbid changes to the buffer."
  :variable buffer-read-only)

(define-minor-mode transient-mark-mode
  "Keep the region active only until the next change."
  :global t :variable (default-value 'transient-mark-mode))

(define-minor-mode overwrite-mode
  "Make typed characters replace the text."
  :variable (overwrite-mode . (lambda (on) (setq overwrite-mode (and on 'overwrite-mode-textual)))))

(define-minor-mode indent-tabs-mode
  "Let indentation use tabs."
  :variable indent-tabs-mode)
