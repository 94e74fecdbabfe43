;;; variables.el --- Settings and hooks that only a display acts on  -*- lexical-binding: t -*-

;; Windows.
(el2js--define-variables
 window-configuration-change-hook window-scroll-functions window-size-change-functions
 window-buffer-change-functions window-selection-change-functions window-state-change-functions
 window-state-change-hook window-combination-resize window-resize-pixelwise window-point-insertion-type
 (window-persistent-parameters ((clone-of . t))) minibuffer-scroll-window (auto-window-vscroll t)
 fast-but-imprecise-scrolling (mode-line-in-non-selected-windows t) (recenter-redisplay tty)
 scroll-preserve-screen-position (scroll-conservatively 0) (scroll-step 0) (maximum-scroll-margin 0.25)
 (auto-hscroll-mode t) (hscroll-margin 5) (hscroll-step 0) (max-mini-window-height 0.25)
 (resize-mini-windows grow-only) highlight-nonselected-windows mouse-autoselect-window)

;; Frames and terminals.
(el2js--define-variables
 minibuffer-auto-raise resize-mini-frames (menu-prompting t) redisplay-end-trigger-functions
 window-system initial-window-system window-system-version default-frame-alist initial-frame-alist
 default-minibuffer-frame default-frame-scroll-bars delete-frame-functions after-delete-frame-functions
 after-make-frame-functions before-make-frame-hook move-frame-functions focus-in-hook focus-out-hook
 focus-follows-mouse (frame-inhibit-implied-resize t) frame-resize-pixelwise (frame-title-format "%b")
 (icon-title-format "%b") multiple-frames menu-bar-mode tool-bar-mode tab-bar-mode menu-bar-update-hook
 (menu-bar-final-items (help-menu)) menu-updating-frame (mouse-highlight t) (make-pointer-invisible t)
 mouse-position-function mouse-leave-buffer-hook track-mouse (double-click-time 500) (double-click-fuzz 3)
 show-help-function (baud-rate 0) inverse-video visible-bell ring-bell-function (visible-cursor t)
 cursor-in-echo-area no-redraw-on-reenter delete-terminal-functions suspend-tty-functions resume-tty-functions
 (use-dialog-box t) (use-file-dialog t) (select-active-regions t) saved-region-selection)

;; Redisplay.
(el2js--define-variables
 inhibit-redisplay inhibit-eval-during-redisplay pre-redisplay-function pre-redisplay-functions
 (redisplay-dont-pause t) redisplay-skip-fontification-on-input global-mode-string mode-line-compact
 standard-display-table glyph-table (nobreak-char-display t) display-raw-bytes-as-hex
 unibyte-display-via-language-environment (display-hourglass t) (hourglass-delay 1)
 (display-pixels-per-inch 72.0) line-number-display-limit (line-number-display-limit-width 200)
 overlay-arrow-position (overlay-arrow-string "=>") (overlay-arrow-variable-list (overlay-arrow-position))
 (make-cursor-line-fully-visible t) (void-text-area-pointer arrow) word-wrap-by-category bidi-inhibit-bpa
 message-truncate-lines set-message-function clear-message-function echo-area-clear-hook
 blink-cursor-alist inhibit-compacting-font-caches (display-line-numbers-current-absolute t)
 face-font-rescale-alist face-ignored-fonts disable-point-adjustment global-disable-point-adjustment)

(defvar glyphless-char-display (make-char-table 'glyphless-char-display)
  "How to show characters that have no glyph.")
(defvar composition-function-table (make-char-table nil) "How to join characters into one glyph.")

(defvar-local mode-line-format '("%e" mode-line-buffer-identification " " mode-name mode-line-misc-info)
  "What the mode line would show; nil gives its line to the text.")
(defvar-local mode-line-process nil "What the mode line says about the buffer's process.")
(defvar-local mode-line-buffer-identification '("%12b") "How the mode line names the buffer.")
(defvar mode-line-misc-info '((global-mode-string ("" global-mode-string))) "More text for the mode line.")

;; Tool bars, fonts and selections.
(el2js--define-variables
 tool-bar-style (tool-bar-max-label-size 14) (tool-bar-button-margin 4) (tool-bar-button-relief 1)
 (tool-bar-border internal-border-width) (auto-resize-tool-bars t) (auto-raise-tool-bar-buttons t)
 tool-bar-separator-image-expression (overline-margin 2) (underline-minimum-offset 1) scalable-fonts-allowed
 font-encoding-alist script-representative-chars selection-converter-alist system-key-alist
 (display-line-numbers-major-tick 0) (display-line-numbers-minor-tick 0) nobreak-char-ascii-display
 (minibuffer-follows-selected-frame t) mouse-fine-grained-tracking tty-erase-char
 internal--daemon-sockname auto-save-no-message inherit-process-coding-system)

;; The echo area.  Emacs declares these two through a macro, where the linker cannot find them.
(defvar eldoc-documentation-strategy 'eldoc-documentation-default)
(defvaralias 'eldoc-documentation-function 'eldoc-documentation-strategy)
