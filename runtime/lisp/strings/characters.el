;;; characters.el --- Charsets and character properties  -*- lexical-binding: t -*-

(defun get-charset-property (charset property)
  "Return the value of PROPERTY for CHARSET."
  (plist-get (charset-plist charset) property))

(defun put-charset-property (charset property value)
  "Give PROPERTY of CHARSET the given VALUE."
  (set-charset-plist charset (plist-put (charset-plist charset) property value)))

(defun charset-list ()
  "Return the names of all charsets."
  (charset-priority-list))

(defvar charset-list (charset-priority-list)
  "The names of all charsets.")

(defun charset-after (&optional position)
  "Return the charset of the character at POSITION, or nil if there is none."
  (let ((character (char-after position)))
    (and character (char-charset character))))

(defun find-charset-region (start end &optional table)
  "Return the charsets of the text between START and END.  TABLE has no effect."
  (find-charset-string (buffer-substring-no-properties start end) table))

(defun char-displayable-p (character)
  "Return non-nil if a UTF-8 terminal can show CHARACTER."
  (or (< character 128) (char-charset character '(unicode))))

(defun get-byte (&optional position string)
  "Return the byte at POSITION in the current buffer, or at that index of STRING."
  (let ((code (cond ((not string) (or (char-after position)
                                      (if position
                                          (signal 'args-out-of-range (list position (point-min) (point-max)))
                                        0)))
                    (position (aref string position))
                    (t (string-to-char string)))))
    (cond ((< code 128) code)
          ((not (if string (multibyte-string-p string) enable-multibyte-characters)) code)
          ((>= code #x3fff80) (logand code #xff))
          (t (error "Not an ASCII nor an 8-bit character: %d" code)))))

(defun char-resolve-modifiers (character)
  "Return CHARACTER with its shift and control bits worked into its code, where ASCII allows."
  (let ((code (logand character #x3fffff))
        (bits (logand character (lognot #x3fffff)))
        (shift (ash 1 25))
        (control (ash 1 26)))
    (when (and (/= 0 (logand bits shift)) (or (<= code ?\s) (<= ?A code ?Z) (<= ?a code ?z)))
      (setq code (upcase code)
            bits (- bits shift)))
    (when (and (/= 0 (logand bits control)) (or (= code ?\s) (<= ?? code ?_) (<= ?a code ?z)))
      (setq code (if (= code ??) 127 (logand code 31))
            bits (- bits control)))
    (logior code bits)))

(defun ucs-normalize--region (start end normalize)
  "Replace the text between START and END with what NORMALIZE makes of it."
  (let* ((old (buffer-substring-no-properties start end))
         (new (funcall normalize old)))
    (unless (string= old new)
      (save-excursion
        (goto-char (min start end))
        (insert new)
        (delete-char (length old))))))

(defmacro ucs-normalize--define-commands (&rest forms)
  "Define a command on the region for each of the normal FORMS."
  (macroexp-progn
   (mapcar (lambda (form)
             `(defun ,(intern (format "ucs-normalize-%s-region" form)) (start end)
                ,(format "Put the text between START and END in the normal form %s." form)
                (interactive "r")
                (ucs-normalize--region start end #',(intern (format "ucs-normalize-%s-string" form)))))
           forms)))

(ucs-normalize--define-commands NFC NFD NFKC NFKD HFS-NFC HFS-NFD)
