;;; properties.el --- Library functions for text properties and overlays  -*- lexical-binding: t -*-

(defun add-to-invisibility-spec (element)
  "Add ELEMENT to `buffer-invisibility-spec'."
  (let ((spec buffer-invisibility-spec))
    (setq buffer-invisibility-spec (cons element (if (listp spec) spec '(t))))))

(defun remove-from-invisibility-spec (element)
  "Remove ELEMENT from `buffer-invisibility-spec'."
  (let ((spec buffer-invisibility-spec))
    (setq buffer-invisibility-spec (if (consp spec) (remove element spec) (list t)))))

(defun remove-overlays (&optional start end name value)
  "Clear the text from START to END of overlays whose property NAME is VALUE, trimming those that jut out."
  (let* ((one (or start (point-min)))
         (other (or end (point-max)))
         (from (min one other))
         (to (max one other)))
    (overlay-recenter other)
    (dolist (overlay (overlays-in from to))
      (let ((head (overlay-start overlay)) (tail (overlay-end overlay)))
        (cond ((not (eq value (overlay-get overlay name))))
              ((> tail to)
               (when (< head from) (move-overlay (copy-overlay overlay) head from))
               (move-overlay overlay to tail))
              ((< head from) (move-overlay overlay head from))
              (t (delete-overlay overlay)))))))

(defun alter-text-property (start end property function &optional object)
  "Pass each value of PROPERTY from START to END in OBJECT through FUNCTION."
  (el2js--each-property-run
   property start end
   (lambda (value from to) (put-text-property from to property (funcall function value) object))
   object))

(defun el2js--display-specs (display)
  "Return the value DISPLAY of a `display' property as a list of specifications."
  (cond ((vectorp display) (append display nil))
        ((or (null display) (consp (car-safe display))) display)
        (t (list display))))

(defun get-display-property (position property &optional object properties)
  "Return the value of PROPERTY in the `display' property at POSITION in OBJECT, or in PROPERTIES."
  (cadr (assq property (el2js--display-specs (or properties (get-char-property position 'display object))))))

(defun add-display-text-property (start end property value &optional object)
  "Give PROPERTY the VALUE within the `display' property from START to END in OBJECT."
  (alter-text-property
   start end 'display
   (lambda (display)
     (let* ((specs (el2js--display-specs display))
            (merged (cons (list property value) (remq (assq property specs) specs))))
       (cond ((vectorp display) (vconcat merged)) (display merged) (t (car merged)))))
   object))
