;;; documentation.el --- Keys in documentation  -*- lexical-binding: t -*-

(defun help--key-text (text no-face)
  "Return TEXT, in the face for keys unless NO-FACE."
  (if no-face text (propertize text 'font-lock-face 'help-key-binding 'face 'help-key-binding)))

(defun help--command-keys (command keymap no-face)
  "Return how to run COMMAND, looking first in KEYMAP."
  (let ((key (where-is-internal command keymap t)))
    (if key
        (help--key-text (key-description key) no-face)
      (concat (help--key-text "M-x " no-face) (help--key-text (symbol-name command) no-face)))))

(defun help--keymap-named (name)
  "Return the keymap that is the value of the variable called NAME, if any."
  (let ((symbol (obarray-get nil name)))
    (and (boundp symbol) (keymapp (symbol-value symbol)) (symbol-value symbol))))

(defun substitute-command-keys (string &optional no-face _include-menus)
  "Return STRING with its quotes styled and its references to commands and keymaps filled in."
  (when string
    (let ((keymap overriding-local-map) (start 0) (parts nil))
      (save-match-data
        (while (string-match "\\\\\\(?:=\\(?1:.\\|\n\\)\\|\\[\\(?2:[^]]+\\)]\\|<\\(?3:[^>]+\\)>\\|{\\(?4:[^}]+\\)}\\)"
                             string start)
          (let* ((literal (match-string 1 string))
                 (command (match-string 2 string))
                 (listed (match-string 4 string))
                 (name (or listed (match-string 3 string)))
                 (named (and name (help--keymap-named name))))
            (push (substitute-quotes (substring string start (match-beginning 0))) parts)
            (setq start (match-end 0))
            (push (cond (literal)
                        (command (help--command-keys (obarray-put nil command) keymap no-face))
                        ((not named) (format-message "\nUses keymap `%s', which is not currently defined.\n" name))
                        (listed (el2js--describe-keymap named))
                        (t (setq keymap named) ""))
                  parts))))
      (apply #'concat (nreverse (cons (substitute-quotes (substring string start)) parts))))))
