;;; face-attributes.el --- Reading and setting single attributes of faces  -*- lexical-binding: t -*-

(defun face-attribute-relative-p (attribute value)
  "Return non-nil if VALUE of ATTRIBUTE depends on an underlying face."
  (or (memq value '(unspecified :ignore-defface))
      (and (eq attribute :height) (not (integerp value)))))

(defun merge-face-attribute (attribute value1 value2)
  "Return VALUE1 of ATTRIBUTE laid over VALUE2."
  (cond ((memq value1 '(unspecified :ignore-defface)) value2)
        ((or (not (eq attribute :height)) (integerp value1) (not (numberp value2))) value1)
        ((not (floatp value1)) (funcall value1 value2))
        ((integerp value2) (truncate (* value1 value2)))
        (t (* value1 value2))))

(defun face-attribute (face attribute &optional frame inherit)
  "Return ATTRIBUTE of FACE on FRAME.
Non-nil INHERIT consults the faces that FACE inherits from, and then INHERIT itself."
  (let ((value (internal-get-lisp-face-attribute face attribute frame))
        (parents (internal-get-lisp-face-attribute face :inherit frame)))
    (when inherit
      (dolist (other (append (ensure-list parents) (ensure-list inherit)))
        (when (and (face-attribute-relative-p attribute value) (facep other))
          (setq value (merge-face-attribute attribute value (face-attribute other attribute frame t))))))
    value))

(defun face-all-attributes (face &optional frame)
  "Return the attributes of FACE on FRAME, or for new frames, as an alist."
  (mapcar (lambda (attribute) (cons attribute (face-attribute face attribute (or frame t))))
          '(:family :foundry :width :height :weight :slant :underline :overline :extend :strike-through :box
            :inverse-video :foreground :background :stipple :inherit)))

(defun face-attributes-as-vector (plist)
  "Return the attributes in PLIST as the vector of a face."
  (let ((attributes (make-vector (1+ (length face--attributes)) 'unspecified)))
    (while plist
      (aset attributes (face--index (pop plist)) (pop plist)))
    attributes))

(defun face-attribute-specified-or (value &optional default)
  "Return VALUE, or DEFAULT if it is `unspecified'."
  (if (eq value 'unspecified) default value))

(defmacro face--define-accessors (attribute getter setter)
  "Define GETTER and SETTER for ATTRIBUTE."
  `(progn
     (defun ,getter (face &optional frame inherit)
       ,(format "Return the `%s' of FACE, or nil; see `face-attribute'." attribute)
       (face-attribute-specified-or (face-attribute face ,attribute frame inherit)))
     (defun ,setter (face value &optional frame)
       ,(format "Set the `%s' of FACE to VALUE on FRAME." attribute)
       (set-face-attribute face frame ,attribute value))))

(face--define-accessors :foreground face-foreground set-face-foreground)
(face--define-accessors :background face-background set-face-background)
(face--define-accessors :stipple face-stipple set-face-stipple)
(face--define-accessors :underline face-underline-p set-face-underline)
(face--define-accessors :inverse-video face-inverse-video-p set-face-inverse-video)
(face--define-accessors :extend face-extend-p set-face-extend)

(defun face-bold-p (face &optional frame inherit)
  "Return non-nil if FACE is bold; see `face-attribute'."
  (memq (face-attribute face :weight frame inherit) '(semi-bold bold extra-bold ultra-bold)))

(defun face-italic-p (face &optional frame inherit)
  "Return non-nil if FACE slants; see `face-attribute'."
  (memq (face-attribute face :slant frame inherit) '(italic oblique)))

(defun set-face-bold (face bold-p &optional frame)
  "Make FACE bold on FRAME, or not if BOLD-P is nil."
  (set-face-attribute face frame :bold bold-p))

(defun set-face-italic (face italic-p &optional frame)
  "Make FACE italic on FRAME, or not if ITALIC-P is nil."
  (set-face-attribute face frame :italic italic-p))

(defun make-face-bold (face &optional frame) "Make FACE bold on FRAME." (set-face-bold face t frame))
(defun make-face-unbold (face &optional frame) "Make FACE not bold on FRAME." (set-face-bold face nil frame))
(defun make-face-italic (face &optional frame) "Make FACE italic on FRAME." (set-face-italic face t frame))

(defun make-face-unitalic (face &optional frame)
  "Make FACE upright on FRAME."
  (set-face-italic face nil frame))

(defun set-face-font (face font &optional frame)
  "Set the `:font' of FACE to FONT on FRAME."
  (set-face-attribute face frame :font font))

(defun face-font (face &optional frame _character)
  "Return the font of FACE on FRAME; for new frames, a list of its styles."
  (face--vector face frame)
  (if (eq frame t)
      (append (and (face-italic-p face t) '(italic)) (and (face-bold-p face t) '(bold)))
    "tty"))

(defun internal-copy-lisp-face (from to frame _new-frame)
  "Give the face TO the attributes of FROM on FRAME."
  (let ((source (face--vector from frame))
        (target (face--vector (make-face to) frame)))
    (dotimes (index (length source) to)
      (aset target index (aref source index)))))

(defun copy-face (old-face new-face &optional frame new-frame)
  "Define NEW-FACE as a copy of OLD-FACE, on FRAME or everywhere."
  (unless frame
    (internal-copy-lisp-face old-face new-face t nil))
  (internal-copy-lisp-face old-face new-face frame new-frame))

(defun face-equal (face1 face2 &optional frame)
  "Return t if FACE1 and FACE2 have the same attributes on FRAME."
  (equal (face--vector face1 frame) (face--vector face2 frame)))

(defalias 'internal-lisp-face-equal-p #'face-equal)

(defun internal-lisp-face-empty-p (face &optional frame)
  "Return t if FACE specifies no attribute on FRAME."
  (equal (face--vector face frame) (face--blank)))

(defun face-nontrivial-p (face &optional frame)
  "Return t if FACE specifies some attribute on FRAME."
  (not (internal-lisp-face-empty-p face frame)))

(defun face-differs-from-default-p (face &optional frame)
  "Return nil once FACE is checked: a batch FRAME shows no attribute."
  (face--vector face frame)
  nil)

;;;; Remapping

(defun face-remap--entry (face)
  "Return the buffer's own entry for FACE in `face-remapping-alist'."
  (unless (local-variable-p 'face-remapping-alist)
    (setq-local face-remapping-alist (copy-tree face-remapping-alist)))
  (or (assq face face-remapping-alist)
      (car (push (list face face) face-remapping-alist))))

(defun face-remap-add-relative (face &rest specs)
  "Lay SPECS over FACE in this buffer; return a cookie for `face-remap-remove-relative'."
  (let ((spec (if (cdr specs) specs (car specs))))
    (push spec (cdr (face-remap--entry face)))
    (cons face spec)))

(defun face-remap--tidy (entry)
  "Drop ENTRY from `face-remapping-alist' if it changes nothing."
  (when (member (cdr entry) (list nil (list (car entry))))
    (setq face-remapping-alist (delq entry face-remapping-alist))))

(defun face-remap-remove-relative (cookie)
  "Undo the remapping that returned COOKIE."
  (let ((entry (assq (car cookie) face-remapping-alist)))
    (when entry
      (setcdr entry (remq (cdr cookie) (cdr entry)))
      (face-remap--tidy entry)
      (cdr cookie))))

(defun face-remap-set-base (face &rest specs)
  "Make SPECS replace FACE in this buffer."
  (let ((entry (face-remap--entry face)))
    (setcar (last entry) (if (cdr specs) specs (or (car specs) face)))
    (face-remap--tidy entry)
    nil))

(defun face-remap-reset-base (face)
  "Undo `face-remap-set-base' for FACE."
  (face-remap-set-base face))

(defun face-at-point (&optional _text multiple)
  "Return the face of the character after point, or with MULTIPLE all of them."
  (let ((faces (seq-filter #'facep (ensure-list (or (get-char-property (point) 'read-face-name)
                                                    (get-char-property (point) 'face))))))
    (if multiple (delete-dups faces) (car faces))))

(defun internal-lisp-face-attribute-values (attribute)
  "Return the values that ATTRIBUTE can have, if it is one that can be just on or off."
  (and (memq attribute '(:underline :overline :strike-through :inverse-video :extend)) (list t nil)))
