;;; byte-opt.el --- Which built-in functions have no effects  -*- lexical-binding: t -*-

;; Code analysers such as `unsafep' require this library for the properties `side-effect-free' and `pure'.

;;; Code:

(require 'bytecomp)

(defun byte-opt--classify (side-effect-free pure functions)
  "Give each of FUNCTIONS these values of the properties SIDE-EFFECT-FREE and PURE."
  (dolist (function functions)
    (put function 'side-effect-free side-effect-free)
    (when pure
      (put function 'pure t))))

;; Total, and decided by their arguments alone.
(byte-opt--classify
 'error-free t
 '(eq equal not null atom identity consp listp nlistp symbolp keywordp stringp numberp integerp natnump
   floatp characterp vectorp arrayp sequencep hash-table-p bool-vector-p char-or-string-p
   integer-or-marker-p number-or-marker-p type-of
   car-safe cdr-safe safe-length proper-list-p))

;; Decided by their arguments alone, but may signal.
(byte-opt--classify
 t t
 '(+ - * / % mod 1+ 1- abs max min = /= < <= > >= float floor ceiling round truncate ffloor fceiling fround
   ftruncate sqrt logb isnan ldexp copysign logand logior logxor lognot logcount ash
   car cdr nth nthcdr last length member memq memql assq rassq rassoc plist-get plist-member lax-plist-get
   elt aref
   concat string= string< string> string-equal string-lessp string-greaterp string-search string-replace
   string-to-char regexp-quote regexp-opt
   symbol-name))

;; Never signal, but allocate or read state.
(byte-opt--classify
 'error-free nil
 '(fixnump bignump subrp bufferp markerp overlayp keymapp windowp framep processp
   cons list vector
   max-char
   commandp
   point point-min point-max point-marker mark-marker make-marker bobp eobp bolp eolp following-char
   preceding-char buffer-string buffer-size buffer-list current-buffer syntax-table selected-window
   selected-frame
   current-time user-uid))

;; May signal, and allocate or read state.
(byte-opt--classify
 t nil
 '(zerop exp expt log sin cos tan asin acos atan lsh number-to-string string-to-number
   length< length= length> append reverse copy-alist copy-sequence make-list vconcat gethash
   hash-table-count sxhash sxhash-eq sxhash-eql sxhash-equal
   string substring make-string format propertize upcase downcase capitalize compare-strings char-equal
   char-to-string char-width prin1-to-string read-from-string string-to-multibyte string-as-multibyte
   string-as-unibyte
   symbol-value symbol-function symbol-plist get boundp fboundp featurep default-boundp default-value
   local-variable-p intern-soft make-symbol documentation
   mark copy-marker marker-buffer char-after char-before line-beginning-position line-end-position
   region-beginning region-end count-lines buffer-substring buffer-file-name buffer-modified-p get-buffer
   get-file-buffer match-beginning match-end window-buffer
   file-exists-p file-readable-p file-writable-p file-directory-p file-symlink-p file-newer-than-file-p
   current-time-string current-time-zone float-time format-time-string decode-time encode-time
   user-login-name user-full-name))

(provide 'byte-opt)

;;; byte-opt.el ends here
