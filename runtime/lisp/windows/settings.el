;;; settings.el --- What windows record for redisplay, and window groups  -*- lexical-binding: t -*-

(defmacro window--define-setting (name)
  "Define `window-NAME' and `set-window-NAME'."
  `(progn
     (defun ,(intern (format "window-%s" name)) (&optional window)
       ,(format "Return the %s of WINDOW." name)
       (el2js--window-setting window ',name))
     (defun ,(intern (format "set-window-%s" name)) (window value)
       ,(format "Make VALUE the %s of WINDOW." name)
       (el2js--set-window-setting window ',name value))))

(window--define-setting next-buffers)
(window--define-setting display-table)
(window--define-setting combination-limit)
(window--define-setting redisplay-end-trigger)

(defun window-margins (&optional window)
  "Return (LEFT . RIGHT), the widths of the margins of WINDOW."
  (copy-tree (or (el2js--window-setting window 'margins) '(nil))))

(defun set-window-margins (window left-width &optional right-width)
  "Give WINDOW margins of LEFT-WIDTH and RIGHT-WIDTH; return t if that changes them."
  (let ((margins (cons (and (not (eq left-width 0)) left-width) (and (not (eq right-width 0)) right-width))))
    (and (not (equal margins (window-margins window)))
         (el2js--set-window-setting window 'margins margins)
         t)))

(defun window-fringes (&optional window)
  "Describe the fringes of WINDOW, which on a terminal has none."
  (window-normalize-window window t)
  (list 0 0 nil nil))

(defun window-scroll-bars (&optional window)
  "Describe the scroll bars of WINDOW, which on a terminal has none."
  (window-normalize-window window t)
  (list nil 0 t nil 0 t nil))

(defun set-window-fringes (window _left-width &optional _right-width _outside-margins _persistent)
  "Return nil: on a terminal, WINDOW can have no fringes."
  (window-normalize-window window t)
  nil)

(defun set-window-scroll-bars (window &optional _width _vertical _height _horizontal _persistent)
  "Return nil: on a terminal, WINDOW can have no scroll bars."
  (window-normalize-window window t)
  nil)

(defun set-window-vscroll (window _vscroll &optional _pixels-p _preserve)
  "Return 0: on a terminal, WINDOW scrolls by whole lines."
  (window-vscroll window))

(defvar-local window-size-fixed nil "Whether windows on this buffer are meant to keep their size.")

(defun run-window-configuration-change-hook (&optional _frame)
  "Run `window-configuration-change-hook'."
  (run-hooks 'window-configuration-change-hook))

(defun run-window-scroll-functions (&optional window)
  "Run `window-scroll-functions' for WINDOW."
  (with-current-buffer (window-buffer window)
    (run-hook-with-args 'window-scroll-functions (or window (selected-window)) (window-start window))))

;;;; Window groups: a mode such as Follow makes several windows act as one.

(defmacro window--define-group-function (name parameters &rest single)
  "Define NAME to call the buffer's `NAME-function' with PARAMETERS, or else to run SINGLE."
  (declare (indent 2))
  (let ((variable (intern (format "%s-function" name))))
    `(progn
       (defvar-local ,variable nil ,(format "What `%s' calls in this buffer." name))
       (put ',variable 'permanent-local t)
       (defun ,name ,parameters
         "Act on a group of windows as on one."
         (if (functionp ,variable)
             (funcall ,variable ,@(remq '&optional parameters))
           ,@single)))))

(window--define-group-function selected-window-group () (list (selected-window)))
(window--define-group-function window-group-start (&optional window) (window-start window))
(window--define-group-function window-group-end (&optional window update) (window-end window update))
(window--define-group-function recenter-window-group (&optional arg) (recenter arg))
(window--define-group-function move-to-window-group-line (arg) (move-to-window-line arg))

(window--define-group-function set-window-group-start (window pos &optional noforce)
  (set-window-start window pos noforce))

(window--define-group-function pos-visible-in-window-group-p (&optional pos window partially)
  (pos-visible-in-window-p pos window partially))

;;;; The resizing protocol: record new sizes, then apply them together

(defun window-new-pixel (&optional window)
  "Return the size recorded for WINDOW."
  (or (el2js--window-setting window 'new-pixel) 0))

(defun window-new-total (&optional window)
  "Return the lines or columns recorded for WINDOW."
  (or (el2js--window-setting window 'new-total) 0))

(defun window-new-normal (&optional window)
  "Return the proportion recorded for WINDOW."
  (el2js--window-setting window 'new-normal))

(defun set-window-new-pixel (window size &optional add)
  "Record SIZE for WINDOW, or ADD it to what is recorded."
  (el2js--set-window-setting window 'new-pixel (+ size (if add (window-new-pixel window) 0))))

(defun set-window-new-total (window size &optional add)
  "Record SIZE in lines or columns for WINDOW, or ADD it to what is recorded."
  (el2js--set-window-setting window 'new-total (+ size (if add (window-new-total window) 0))))

(defun set-window-new-normal (window &optional size)
  "Record the proportion SIZE for WINDOW."
  (el2js--set-window-setting window 'new-normal size))
