;;; widgets.el --- The types of options  -*- lexical-binding: t -*-

(defun define-widget (name class doc &rest args)
  "Define the widget type NAME as CLASS with the properties ARGS, described by DOC."
  (declare (indent defun) (doc-string 3))
  (unless (string-or-null-p doc)
    (error "Widget documentation must be nil or a string"))
  (put name 'widget-type (cons class args))
  (put name 'widget-documentation doc)
  name)

(defun widget-get (widget property)
  "Return PROPERTY of WIDGET, or of the type that it inherits from."
  (while (and widget (not (plist-member (cdr widget) property)))
    (setq widget (and (car widget) (get (car widget) 'widget-type))))
  (plist-get (cdr widget) property))

(defun widget-put (widget property value)
  "Set PROPERTY of WIDGET to VALUE."
  (setcdr widget (plist-put (cdr widget) property value))
  value)

(defun widget-apply (widget property &rest args)
  "Call the function that is PROPERTY of WIDGET, with WIDGET and ARGS."
  (apply (widget-get widget property) widget args))
