;;; minor-modes.el --- Defining minor modes  -*- lexical-binding: t -*-

(defvar minor-mode-list nil "Every minor mode that has been defined.")
(defvar minor-mode-alist nil "The mode-line text of minor modes, by their variables.")
(defvar global-minor-modes nil "The global minor modes that are on.")

(defun minor-mode--register (alist variable value after)
  "Return ALIST with VALUE under VARIABLE; a new entry follows that of AFTER."
  (let ((entry (assq variable alist))
        (previous (and after (memq (assq after alist) alist))))
    (cond (entry (setcdr entry value))
          (previous (setcdr previous (cons (cons variable value) (cdr previous))))
          (t (push (cons variable value) alist)))
    alist))

(defun add-minor-mode (toggle name &optional keymap after toggle-fun)
  "Register the minor mode whose variable is TOGGLE, with lighter NAME and KEYMAP."
  (unless (memq toggle minor-mode-list)
    (push toggle minor-mode-list))
  (when (and toggle-fun (not (eq toggle-fun toggle)))
    (put toggle :minor-mode-function toggle-fun))
  (when name
    (setq minor-mode-alist (minor-mode--register minor-mode-alist toggle (list name) after)))
  (when keymap
    (setq minor-mode-map-alist (minor-mode--register minor-mode-map-alist toggle keymap after))))

(defun easy-mmode-define-keymap (bs &optional name m args)
  "Add the (KEY . BINDING) pairs BS to the keymap M, or to a new one called NAME."
  (let ((map (or m (if (plist-get args :dense) (make-keymap name) (make-sparse-keymap name))))
        (parent (plist-get args :inherit)))
    (when (plist-get args :suppress)
      (suppress-keymap map (eq (plist-get args :suppress) 'nodigits)))
    (dolist (pair bs)
      (dolist (key (if (consp (car pair)) (car pair) (list (car pair))))
        (let ((old (and (not (symbolp key)) (lookup-key map key))))
          (cond ((symbolp key) (substitute-key-definition key (cdr pair) map global-map))
                ((or (null old) (numberp old) (eq old 'undefined)) (define-key map key (cdr pair)))))))
    (when (or (keymapp parent) (consp parent))
      (set-keymap-parent map (if (keymapp parent) parent (make-composed-keymap parent))))
    map))

(defmacro easy-mmode-defmap (m bs doc &rest args)
  "Define the constant M as a keymap with the bindings BS."
  (declare (indent 1))
  `(defconst ,m (easy-mmode-define-keymap ,bs nil (and (boundp ',m) ,m) (list ,@args)) ,doc))

(defun minor-mode--keymap (keymap)
  "Return KEYMAP as a keymap; it may be a list of bindings."
  (cond ((keymapp keymap) keymap)
        ((listp keymap) (easy-mmode-define-keymap keymap))
        (t (error "Invalid keymap %S" keymap))))

(defun easy-mmode-pretty-mode-name (mode &optional lighter)
  "Return the name of MODE for messages, spelled as in LIGHTER where it is part of it."
  (let* ((case-fold-search t)
         (stem (replace-regexp-in-string "toggle-\\|-mode\\'" "" (symbol-name mode)))
         (words (string-replace "-Minor" " minor" (capitalize stem)))
         (name (concat (replace-regexp-in-string "\\`Global-" "Global " words) " mode"))
         (spelling (and (stringp lighter) (string-trim lighter))))
    (if (member spelling '(nil ""))
        name
      (replace-regexp-in-string (regexp-quote spelling) spelling name t t))))

(defun mode--symbol (mode suffix)
  "Return the symbol named like MODE followed by SUFFIX."
  (intern (concat (symbol-name mode) suffix)))

(defun mode--split-keywords (body)
  "Return (KEYWORDS . FORMS) for a BODY that starts with keywords and their values."
  (let ((keywords nil))
    (while (keywordp (car body))
      (setq keywords (nconc keywords (list (pop body) (pop body)))))
    (cons keywords body)))

(defun mode--without-keywords (plist keywords)
  "Return PLIST without KEYWORDS and their values."
  (let ((kept nil))
    (while plist
      (let ((pair (list (pop plist) (pop plist))))
        (unless (memq (car pair) keywords)
          (setq kept (nconc kept pair)))))
    kept))

(defun minor-mode--normalize (body)
  "Return BODY with the old positional INIT-VALUE, LIGHTER and KEYMAP as keywords."
  (let ((keywords nil))
    (dolist (keyword '(:init-value :lighter :keymap))
      (when (and body (not (keywordp (car body))))
        (setq keywords (nconc keywords (list keyword (pop body))))))
    (append keywords body)))

(defun minor-mode--wanted-p (arg state)
  "Return whether a mode that is in STATE should be on after a call with ARG."
  (if (eq arg 'toggle) (not state) (not (and (numberp arg) (< arg 1)))))

(defun minor-mode--listed (mode on modes)
  "Return MODES with MODE first if ON is non-nil, and without it otherwise."
  (if on (cons mode (delq mode modes)) (delq mode modes)))

(defun minor-mode--variable-forms (mode options)
  "Return the forms that define the variable of MODE, given its keyword OPTIONS."
  (let ((initial (plist-get options :init-value))
        (doc (format "Non-nil when `%s' is on." mode)))
    (cond ((plist-get options :variable) nil)
          ((not (plist-get options :global))
           `((defvar ,mode ,initial ,doc) (make-variable-buffer-local ',mode)))
          (t `((defcustom ,mode ,initial ,doc
                 :set #'custom-set-minor-mode :initialize #'custom-initialize-default :type 'boolean
                 ,@(mode--without-keywords options '(:init-value :lighter :keymap :global :extra-args
                                                     :after-hook :interactive :variable))))))))

(defun minor-mode--accessors (mode variable global)
  "Return (GETTER . SETTER) for the state of MODE, which may be GLOBAL;
SETTER starts a form that ends in the value."
  (let ((setter (cdr-safe variable)))
    (cond ((null variable) (if global `((default-value ',mode) setq-default ,mode) `(,mode setq ,mode)))
          ((and setter (or (symbolp setter) (functionp setter) (eq (car-safe setter) 'lambda)))
           `(,(car variable) funcall #',setter))
          (t `(,variable setf ,variable)))))

(defun minor-mode--function-form (mode doc options body)
  "Return the definition of the command MODE, given its DOC, keyword OPTIONS and BODY."
  (let* ((global (plist-get options :global))
         (accessors (minor-mode--accessors mode (plist-get options :variable) global))
         (state (car accessors))
         (modes (if global 'global-minor-modes 'local-minor-modes))
         (interactive (or (not (plist-member options :interactive)) (plist-get options :interactive)))
         (name (easy-mmode-pretty-mode-name mode (plist-get options :lighter))))
    `(defun ,mode (&optional arg ,@(plist-get options :extra-args))
       ,(or doc (format "Turn %s on, or off if ARG is a number below one." name))
       ,@(and interactive
              `((interactive (list (if current-prefix-arg (prefix-numeric-value current-prefix-arg) 'toggle))
                             ,@(and (consp interactive) interactive))))
       (,@(cdr accessors) (minor-mode--wanted-p arg ,state))
       (setq ,modes (minor-mode--listed ',mode ,state ,modes))
       ,@body
       (run-hooks ',(mode--symbol mode "-hook")
                  (if ,state ',(mode--symbol mode "-on-hook") ',(mode--symbol mode "-off-hook")))
       (when (called-interactively-p 'any)
         (message ,(concat "%s %s" (if global "" " in current buffer")) ,name (if ,state "enabled" "disabled")))
       ,@(and (plist-get options :after-hook) (list (plist-get options :after-hook)))
       ,state)))

(defun minor-mode--install (mode variable lighter keymap)
  "Register MODE, whose state is in VARIABLE, with its LIGHTER and KEYMAP."
  (let ((keymap (if (symbolp keymap) (and (boundp keymap) (symbol-value keymap)) keymap)))
    (add-minor-mode variable lighter keymap nil mode)))

(defun mode--declare-hook (hook)
  "Record that HOOK is an option whose value is a hook."
  (unless (get hook 'standard-value)
    (put hook 'custom-type 'hook)
    (put hook 'standard-value (list nil))))

(defmacro define-minor-mode (mode doc &rest body)
  "Define the command MODE, which turns a minor mode on or off and then runs BODY.
Keywords may precede BODY: `:global', `:init-value', `:lighter', `:keymap',
`:variable', `:after-hook', `:interactive', and those of `defcustom'."
  (declare (indent defun) (doc-string 2))
  (let* ((parts (mode--split-keywords (minor-mode--normalize body)))
         (options (car parts))
         (keymap (plist-get options :keymap))
         (map (if (and keymap (symbolp keymap)) keymap (mode--symbol mode "-map")))
         (hook (mode--symbol mode "-hook"))
         (state (car (minor-mode--accessors mode (plist-get options :variable) nil)))
         (variable (if (eq (car-safe state) 'default-value) (cadr (cadr state)) state)))
    `(progn
       ,@(minor-mode--variable-forms mode options)
       ,(minor-mode--function-form mode doc options (cdr parts))
       (defvar ,hook nil ,(format "Hook run when `%s' is turned on or off." mode))
       (mode--declare-hook ',hook)
       ,@(and (not (symbolp keymap))
              `((defvar ,map (minor-mode--keymap ,keymap) ,(format "Keys of `%s'." mode))))
       ,@(and (symbolp variable)
              `((minor-mode--install ',mode ',variable ',(plist-get options :lighter) ',map))))))

(defalias 'easy-mmode-define-minor-mode 'define-minor-mode)

;;;; Globalized minor modes

(defun easy-mmode--globalized-predicate-p (predicate)
  "Return non-nil if PREDICATE, the value of `:predicate', admits the current buffer."
  (if (not (consp predicate))
      predicate
    (catch 'verdict
      (dolist (rule (if (eq (car predicate) 'not) (list predicate t) predicate))
        (cond ((booleanp rule) (throw 'verdict rule))
              ((symbolp rule) (when (derived-mode-p rule) (throw 'verdict t)))
              ((apply #'derived-mode-p (cdr rule)) (throw 'verdict nil)))))))

(defun minor-mode--globalize (on mode variable turn-on follower)
  "Turn MODE, whose state is in VARIABLE, ON or off in every buffer.
TURN-ON does so in one buffer, and FOLLOWER after a change of major mode."
  (funcall (if on #'add-hook #'remove-hook) 'after-change-major-mode-hook follower)
  (dolist (buffer (buffer-list))
    (with-current-buffer buffer
      (cond (on (funcall turn-on))
            ((symbol-value variable) (funcall mode -1))))))

(defmacro define-globalized-minor-mode (global-mode mode turn-on &rest body)
  "Define GLOBAL-MODE, which calls TURN-ON in every buffer to enable the minor MODE."
  (declare (indent defun) (doc-string 2))
  (let* ((parts (mode--split-keywords body))
         (options (car parts))
         (variable (or (plist-get options :variable) mode))
         (predicate (and (plist-member options :predicate)
                         (intern (concat (string-remove-suffix "-mode" (symbol-name global-mode)) "-modes"))))
         (enable (if predicate
                     `(lambda () (when (easy-mmode--globalized-predicate-p ,predicate) (funcall #',turn-on)))
                   `#',turn-on))
         (explicit (mode--symbol mode "-set-explicitly"))
         (follower (mode--symbol global-mode "-enable-in-buffers")))
    `(progn
       (put ',global-mode 'globalized-minor-mode t)
       ,@(and predicate
              `((defcustom ,predicate ,(plist-get options :predicate)
                  ,(format "The major modes in which `%s' acts." global-mode)
                  :type '(repeat sexp))))
       (define-minor-mode ,global-mode ,(format "Turn `%s' on or off in every buffer." mode)
         :global t ,@(mode--without-keywords options '(:global :variable :predicate))
         ;; A choice that a major mode's hook makes stands.
         (add-hook ',(mode--symbol mode "-hook") #',explicit)
         (minor-mode--globalize ,global-mode #',mode ',variable ,enable #',follower)
         ,@(cdr parts))
       (defvar ,explicit nil)
       (make-variable-buffer-local ',explicit)
       (defun ,explicit () (setq ,explicit t))
       (defun ,follower () (unless ,explicit (funcall ,enable))))))

(defalias 'define-global-minor-mode 'define-globalized-minor-mode)
(defalias 'easy-mmode-define-global-mode 'define-globalized-minor-mode)
