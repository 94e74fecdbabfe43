;;; features.el --- What Emacs has loaded before any program starts  -*- lexical-binding: t -*-

;; Requiring one of these does nothing.  A function of theirs that is not built in is linked
;; by itself, when Emacs's own folder is on the load path.
(set-default
 'features
 '(backquote hashtable-print-readable widget custom mule code-pages env format base64 md5 sha1
   overlay text-properties window files macroexp cus-face faces loaddefs button nadvice
   cl-preloaded obarray abbrev simple help jka-cmpr-hook epa-hook case-table charprop charscript
   emoji-zwj composite chinese cyrillic indian ethiopic european czech slovak romanian greek hebrew
   cp51932 eucjp-ms japanese korean lao tai-viet thai tibetan vietnamese misc-lang utf-8-lang
   georgian cham cl-generic minibuffer frame font-core syntax font-lock jit-lock mouse select timer
   easymenu isearch rfn-eshadow menu-bar tab-bar page register prog-mode lisp-mode text-mode
   newcomment replace tabulated-list elisp-mode lisp-float-type vc-hooks ediff-hook uniquify
   electric paren eldoc tooltip iso-transl regexp-opt emacs))
