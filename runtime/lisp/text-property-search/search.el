;;; search.el --- Searching for text by its properties  -*- lexical-binding: t -*-

(cl-defstruct prop-match
  "A stretch of text that a property search found."
  beginning end value)

(defun el2js--property-beside (position property forward)
  "Return PROPERTY of the character after POSITION if FORWARD, else of the one before."
  (get-text-property (if forward position (1- position)) property))

(defun el2js--search-property (property value predicate not-current forward)
  "Search for PROPERTY, FORWARD or back; VALUE, PREDICATE and NOT-CURRENT say what matches."
  (let* ((edge (if forward (point-max) (point-min)))
         (step (if forward #'next-single-property-change #'previous-single-property-change))
         (test (pcase predicate
                 ('t #'equal)
                 ('nil (lambda (wanted found) (not (equal wanted found))))
                 (_ predicate)))
         (position (point))
         (matches (lambda () (funcall test value (el2js--property-beside position property forward))))
         (advance (lambda () (setq position (funcall step position property nil edge)))))
    (when (and not-current (/= position edge)) (funcall advance))
    (while (and (/= position edge) (not (funcall matches))) (funcall advance))
    (unless (= position edge)
      (let ((origin position) (found (el2js--property-beside position property forward)))
        (funcall advance)
        ;; A search for what is not VALUE takes all the text up to the next VALUE.
        (while (and value (not predicate) (/= position edge) (funcall matches)) (funcall advance))
        (goto-char position)
        (make-prop-match :beginning (min origin position) :end (max origin position) :value found)))))

(defun text-property-search-forward (property &optional value predicate not-current)
  "Move past the next text whose PROPERTY and VALUE satisfy PREDICATE, and return a `prop-match'.
PREDICATE t means `equal', and nil its opposite.  NOT-CURRENT skips the text at point."
  (interactive "SSearch for property: ")
  (el2js--search-property property value predicate not-current t))

(defun text-property-search-backward (property &optional value predicate not-current)
  "Like `text-property-search-forward' with PROPERTY, VALUE, PREDICATE and NOT-CURRENT, backward."
  (interactive "SSearch for property: ")
  (el2js--search-property property value predicate not-current nil))
