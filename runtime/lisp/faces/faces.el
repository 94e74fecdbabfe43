;;; faces.el --- Faces and their attributes  -*- lexical-binding: t -*-

;; There is one frame, a monochrome terminal.  A face has two vectors of attributes: those
;; on that frame, and those that a new frame would start with, which FRAME t asks for.

(defconst face--attributes
  [:family :foundry :width :height :weight :slant :underline :inverse-video :foreground :background
   :stipple :overline :strike-through :box :font :inherit :fontset :distant-foreground :extend])

(defvar face-remapping-alist nil "Replacements for faces.")
(defvar frame-background-mode nil "The brightness of the background, if it is not to be guessed.")

(defvar face--definitions nil "Each face as (NAME ON-FRAME . FOR-NEW-FRAMES), the latest first.")

(defun face--table ()
  "Return `face--definitions', with the standard faces in it."
  (unless face--definitions
    (dolist (entry face--standard)
      (face--add (car entry)))
    (dolist (entry face--standard)
      (put (car entry) 'face-defface-spec (list (cons t (cdr entry))))
      (face--apply (car entry) (cdr entry))))
  face--definitions)

(defun face--blank ()
  "Return the attributes of a face that specifies none."
  (let ((attributes (make-vector (1+ (length face--attributes)) 'unspecified)))
    (aset attributes 0 'face)
    attributes))

(defun face--add (face)
  "Record the new FACE."
  (put face 'face (length face--definitions))
  (push (cons face (cons (face--blank) (face--blank))) face--definitions))

(defun face--resolve (face)
  "Return the symbol that FACE, a name or an alias, stands for."
  (let ((name (if (stringp face) (car (assoc-string face (face--table))) face)))
    (dotimes (_ 10 name)
      (setq name (or (and name (symbolp name) (get name 'face-alias)) name)))))

(defun internal-lisp-face-p (face &optional frame)
  "Return the attributes of FACE on FRAME, or for new frames; nil if it is no face."
  (let ((vectors (cdr (assq (face--resolve face) (face--table)))))
    (if frame (car vectors) (cdr vectors))))

(defun facep (face)
  "Return non-nil if FACE, a symbol or string, names a face."
  (internal-lisp-face-p face))

(defun face--vector (face frame)
  "Return the attributes of FACE on FRAME; t stands for new frames."
  (or (internal-lisp-face-p face (not (eq frame t)))
      (signal 'error (list "Invalid face" face))))

(defun face--index (attribute)
  "Return the place of ATTRIBUTE in the vector of a face."
  (let ((index (length face--attributes)))
    (while (and (> index 0) (not (eq attribute (aref face--attributes (1- index)))))
      (setq index (1- index)))
    (if (> index 0) index (signal 'error (list "Invalid face attribute name" attribute)))))

(defun internal-make-lisp-face (face &optional frame)
  "Define FACE unless it exists, and return its attributes on FRAME."
  (unless (facep face)
    (face--add (face--resolve face)))
  (internal-lisp-face-p face frame))

(defun make-face (face)
  "Define FACE, with no attributes, unless it exists."
  (internal-make-lisp-face face)
  face)

(defalias 'make-empty-face #'make-face)

(defun face-list ()
  "Return every face."
  (mapcar #'car (face--table)))

(defun check-face (face)
  "Signal an error unless FACE is a face; return its attributes."
  (or (facep face) (error "Not a face: %s" face)))

(defun face-name (face)
  "Return the name of FACE."
  (check-face face)
  (if (stringp face) face (symbol-name face)))

(defun face-id (face &optional _frame)
  "Return the number of FACE."
  (check-face face)
  (get (face--resolve face) 'face))

(defun face-documentation (face)
  "Return the documentation of FACE."
  (get (face--resolve face) 'face-documentation))

(defun set-face-documentation (face string)
  "Make STRING the documentation of FACE."
  (put face 'face-documentation string))

(defalias 'face-doc-string #'face-documentation)

(defun internal-get-lisp-face-attribute (symbol keyword &optional frame)
  "Return the attribute KEYWORD that the face SYMBOL itself has on FRAME."
  (aref (face--vector symbol frame) (face--index keyword)))

(defun face--complaint (attribute value)
  "Return why VALUE cannot be that of ATTRIBUTE, or nil if it can."
  (cond ((eq value 'unspecified) nil)
        ((eq attribute :weight)
         (and (not (memq value '(thin ultra-light ultralight extra-light extralight light semi-light semilight
                                 demilight book normal regular medium semi-bold semibold demibold demi bold
                                 extra-bold extrabold ultra-bold ultrabold heavy black)))
              "Invalid face weight"))
        ((eq attribute :slant)
         (and (not (memq value '(normal r roman italic i ot oblique o reverse-italic ri reverse-oblique ro)))
              "Invalid face slant"))
        ((eq attribute :height)
         (and (not (if (numberp value) (> value 0) (functionp value)))
              "Face height does not produce a positive integer"))
        ((eq attribute :inherit) (and (nlistp value) (not (symbolp value)) "Invalid face inheritance"))
        ((memq attribute '(:foreground :background :distant-foreground :family :foundry))
         (unless (stringp value)
           (signal 'wrong-type-argument (list 'stringp value))))))

(defun internal-set-lisp-face-attribute (face attr value &optional frame)
  "Set ATTR of FACE to VALUE on FRAME: t means new frames, and 0 all."
  (cond ((eq attr :bold) (setq attr :weight value (if value 'bold 'normal)))
        ((eq attr :italic) (setq attr :slant value (if value 'italic 'normal)))
        ((eq attr :reverse-video) (setq attr :inverse-video))
        ((and (null value) (memq attr '(:foreground :background :distant-foreground)))
         (setq value 'unspecified)))
  (let ((complaint (face--complaint attr value)))
    (when complaint
      (signal 'error (list complaint value))))
  (dolist (where (if (eq frame 0) '(t nil) (list frame)) face)
    (aset (face--vector face where) (face--index attr) value)))

(defun set-face-attribute (face frame &rest args)
  "Set attributes of FACE on FRAME, or on all; ARGS are keywords and values."
  (while args
    (internal-set-lisp-face-attribute face (pop args) (pop args) (or frame 0))))

;;;; Specifications

(defun face-spec-set-match-display (display _frame)
  "Return non-nil if a monochrome terminal meets each requirement in DISPLAY."
  (let ((match t))
    (dolist (requirement (and (listp display) display) match)
      (let ((kind (car requirement)) (options (cdr requirement)))
        (setq match (and match
                         (cond ((eq kind 'type) (or (memq nil options) (memq 'tty options)))
                               ((eq kind 'class) (memq 'mono options))
                               ((eq kind 'background) (memq (or frame-background-mode 'dark) options))
                               ((eq kind 'min-colors) (<= (car options) 0))
                               ((eq kind 'supports) nil)
                               (t (error "Unknown req `%S' with options `%S'" kind options)))))))))

(defun face-spec-choose (spec &optional frame no-match-retval)
  "Return the attributes that the face SPEC gives FRAME, or else NO-MATCH-RETVAL."
  (let ((defaults nil) (chosen nil))
    (dolist (clause spec)
      (let ((attributes (if (cdr (cdr clause)) (cdr clause) (car (cdr clause)))))
        (cond (chosen)
              ((eq (car clause) 'default) (setq defaults attributes))
              ((face-spec-set-match-display (car clause) frame) (setq chosen (list attributes))))))
    (if (or chosen defaults) (append defaults (car chosen)) no-match-retval)))

(defun face--apply (face attributes)
  "Give FACE the ATTRIBUTES on the frame, skipping keywords that are not attributes."
  (while (consp attributes)
    (let ((attribute (pop attributes)) (value (pop attributes)))
      (when (memq attribute (append face--attributes '(:bold :italic :reverse-video)))
        (internal-set-lisp-face-attribute face attribute value)))))

(defun face-spec-reset-face (face &optional _frame)
  "Make every attribute of FACE unspecified, unless it is the default face."
  (unless (eq face 'default)
    (let ((attributes (face--vector face nil)))
      (fillarray attributes 'unspecified)
      (aset attributes 0 'face))))

(defun face-spec-recalc (face frame)
  "Work out the attributes of FACE on FRAME from its specifications."
  (let* ((face (face--resolve face))
         (themed (mapcar (lambda (entry) (car (cdr entry))) (reverse (get face 'theme-face)))))
    (face-spec-reset-face face)
    ;; A theme replaces all of the face's own attributes but this one.
    (let ((extend (plist-member (face-spec-choose (get face 'face-defface-spec) frame) :extend)))
      (when (and themed extend)
        (face--apply face (list :extend (cadr extend)))))
    (dolist (spec (append (or themed (list (get face 'face-defface-spec)))
                          (list (get face 'face-override-spec))))
      (face--apply face (face-spec-choose spec frame)))))

(defun face-spec-set (face spec &optional spec-type)
  "Define FACE if need be and give it SPEC, as its SPEC-TYPE or as an override."
  (let ((face (face--resolve face)))
    (when (memq spec-type '(reset customized-face saved-face))
      (put face 'face-override-spec nil)
      (custom-push-theme 'theme-face face 'user (if (eq spec-type 'reset) 'reset 'set) spec))
    (unless (eq spec-type 'reset)
      (put face (or spec-type 'face-override-spec) spec))
    (face-spec-recalc (make-face face) nil)))

(defun face-default-spec (face)
  "Return the specification that FACE was defined with."
  (face--table)
  (get face 'face-defface-spec))

(defun face-user-default-spec (face)
  "Return the user's specification of FACE, or else its default one."
  (or (get face 'customized-face) (get face 'saved-face) (face-default-spec face)))

(defun custom-declare-face (face spec doc &rest args)
  "Like `defface', but evaluate FACE."
  (unless (string-or-null-p doc)
    (error "Invalid (or missing) doc string %S" doc))
  (unless (face-default-spec face)
    (put face 'face-defface-spec spec)
    (face-spec-recalc (make-face face) nil)
    (when doc (set-face-documentation face doc))
    (custom-handle-all-keywords face args 'custom-face)
    (run-hooks 'custom-define-hook))
  face)

(defmacro defface (face spec doc &rest args)
  "Declare FACE, with the attributes that SPEC gives each kind of display."
  (declare (indent defun) (doc-string 3))
  `(custom-declare-face ',face ,spec ,doc ,@args))

(defmacro define-obsolete-face-alias (obsolete-face current-face when)
  "Make OBSOLETE-FACE another name for CURRENT-FACE, since version WHEN."
  `(progn (put ,obsolete-face 'face-alias ,current-face)
          (put ,obsolete-face 'obsolete-face (or ,when t))))
