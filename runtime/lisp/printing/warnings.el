;;; warnings.el --- Warnings, as batch Emacs gives them  -*- lexical-binding: t -*-

(defvar warning-levels
  '((:emergency "Emergency%s: ") (:error "Error%s: ") (:warning "Warning%s: ") (:debug "Debug%s: "))
  "Each level with the template of its heading, the gravest first.")

(defvar warning-minimum-level :warning
  "The least grave level that pops up a window.  Batch mode shows all that it logs.")

(defvar warning-minimum-log-level :warning
  "The least grave level that is reported.")

(defvar warning-suppress-types nil
  "Types of warning that pop up no window.  Batch mode shows all that it logs.")

(defvar warning-suppress-log-types nil
  "Types of warning that are not reported.  Each is a list that the type starts with.")

(defvar warning-type-format " (%s)"
  "How a heading shows the type.")

(defvar warning-prefix-function nil
  "If set, a function of a level and its entry in `warning-levels' that returns the entry to use.")

(defun warning-numeric-level (level)
  "Return a number that is higher the graver LEVEL is."
  (length (memq (assq level warning-levels) warning-levels)))

(defun warning-suppress-p (type suppressed)
  "Return t if TYPE starts with one of the lists in SUPPRESSED."
  (let ((path (if (listp type) type (list type))) (found nil))
    (dolist (prefix suppressed found)
      (when (and (consp prefix) (equal prefix (take (length prefix) path)))
        (setq found t)))))

(defun display-warning (type message &optional level buffer-name)
  "Report MESSAGE, a warning of TYPE and LEVEL, and log it in the buffer BUFFER-NAME."
  (setq level (or (if (memq level '(emergency error warning))
                      (plist-get '(emergency :emergency error :error warning :warning) level)
                    level)
                  :warning))
  (or (< (warning-numeric-level level) (warning-numeric-level warning-minimum-log-level))
      (warning-suppress-p type warning-suppress-log-types)
      (with-current-buffer (get-buffer-create (or buffer-name "*Warnings*"))
        (goto-char (point-max))
        (let ((inhibit-read-only t)
              (start (point))
              (entry (assq level warning-levels)))
          (when warning-prefix-function
            (setq entry (funcall warning-prefix-function level entry)))
          (insert (format (cadr entry) (format warning-type-format (if (consp type) (car type) type)))
                  message "\n")
          (message "%s" (buffer-substring start (1- (point))))))))

(defun lwarn (type level template &rest arguments)
  "Report a warning of TYPE and LEVEL, made by `format-message' of TEMPLATE and ARGUMENTS."
  (display-warning type (apply #'format-message template arguments) level))

(defun warn (template &rest arguments)
  "Report a warning made by `format-message' of TEMPLATE and ARGUMENTS."
  (apply #'lwarn 'emacs :warning template arguments))

(defalias 'delay-warning #'display-warning
  "Report a warning at once, since batch mode has no command loop to wait for.")
