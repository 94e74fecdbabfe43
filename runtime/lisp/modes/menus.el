;;; menus.el --- Menus as keymaps  -*- lexical-binding: t -*-

(defun easy-menu-intern (name)
  "Return the event for the menu item NAME."
  (if (stringp name) (obarray-put nil name) name))

(defun easy-menu--event (name)
  "Return the event for the menu NAME on the menu bar."
  (easy-menu-intern (if (stringp name) (downcase name) name)))

(defun easy-menu-make-symbol (callback &optional noexp)
  "Return a command for CALLBACK, which is a form unless it is a function or NOEXP."
  (let ((symbol (make-symbol "menu-function")))
    (fset symbol (if (or noexp (functionp callback) (keymapp callback))
                     callback
                   (lambda () (interactive) (custom--value callback))))
    symbol))

(defun easy-menu--condition (keyword options aliases)
  "Return (KEYWORD FORM) for the first of ALIASES in OPTIONS, unless it always holds."
  (let ((found (or (plist-member options (car aliases)) (plist-member options (cadr aliases)))))
    (and found (not (eq (cadr found) t))
         (list keyword (or (cadr found) ''nil)))))

(defun easy-menu--properties (options)
  "Return the `menu-item' properties for the keyword OPTIONS of an item or menu."
  (let ((style (plist-get options :style))
        (given (lambda (keyword) (and (plist-get options keyword) (list keyword (plist-get options keyword))))))
    (append (easy-menu--condition :visible options '(:visible :included))
            (easy-menu--condition :enable options '(:active :enable))
            (mapcan given '(:filter :keys :key-sequence))
            (and (memq style '(toggle radio))
                 (list :button (cons (if (eq style 'toggle) :toggle :radio) (plist-get options :selected))))
            (funcall given :help))))

(defun easy-menu--label (name options)
  "Return the text, or a form for it, of the item NAME with keyword OPTIONS."
  (let ((label (or (plist-get options :label) name))
        (suffix (plist-get options :suffix)))
    (cond ((null suffix) label)
          ((and (stringp label) (stringp suffix)) (concat label " " suffix))
          (t (list 'concat label " " suffix)))))

(defun easy-menu--entry (name definition options)
  "Return the keymap element for the item NAME that runs DEFINITION."
  `(,(easy-menu-intern name) menu-item ,(easy-menu--label name options) ,definition
    ,@(easy-menu--properties options)))

(defun easy-menu-convert-item (item)
  "Return the keymap element for the menu ITEM."
  (cond ((stringp item) (list nil 'menu-item item))
        ((and (vectorp item) (> (length item) 1))
         (let ((callback (aref item 1))
               (options (nthcdr 2 (append item nil))))
           (easy-menu--entry (aref item 0)
                             (if (or (symbolp callback) (keymapp callback))
                                 callback
                               (easy-menu-make-symbol callback))
                             (if (or (null options) (keywordp (car options)))
                                 options
                               (list :active (car options))))))
        ((keymapp item) (easy-menu--entry (keymap-prompt item) item nil))
        ((not (consp item)) (error "Invalid menu item in easymenu"))
        ((keymapp (cdr item)) (easy-menu--entry (car item) (cdr item) nil))
        (t (let ((parts (mode--split-keywords (cdr item))))
             (easy-menu--entry (car item) (easy-menu-create-menu (car item) (cdr parts)) (car parts))))))

(defun easy-menu-create-menu (menu-name menu-items)
  "Return a menu called MENU-NAME of MENU-ITEMS: a keymap, or a symbol for one."
  (let* ((parts (mode--split-keywords menu-items))
         (elements nil)
         (menu (make-sparse-keymap menu-name)))
    (dolist (item (cdr parts))
      (let ((element (easy-menu-convert-item item)))
        (when (assq (car element) elements)
          (setcar element (easy-menu-intern (format "%s-%d" (car element) (length elements)))))
        (push element elements)))
    (nconc menu (nreverse elements))
    (when (car parts)
      (setq menu (easy-menu-make-symbol menu t))
      (put menu 'menu-prop (cons (plist-get (car parts) :label) (easy-menu--properties (car parts)))))
    menu))

(defun easy-menu-binding (menu &optional item-name)
  "Return the `menu-item' binding for MENU, called ITEM-NAME."
  (let ((properties (and (symbolp menu) (get menu 'menu-prop))))
    `(menu-item ,(or item-name (car properties) (keymap-prompt menu) "")
                ,(indirect-function menu) ,@(cdr properties))))

(defun easy-menu-do-define (symbol maps doc menu)
  "Like `easy-menu-define', but evaluate SYMBOL."
  (let ((keymap (easy-menu-create-menu (car menu) (cdr menu))))
    (when symbol
      (set symbol keymap)
      (defalias symbol (lambda (_event) (interactive "@e") (error "Menus need a display")) doc))
    (dolist (map (if (keymapp maps) (list maps) maps))
      (define-key map (vector 'menu-bar (easy-menu--event (car menu))) (easy-menu-binding keymap (car menu))))))

(defmacro easy-menu-define (symbol maps doc menu)
  "Make MENU the value of SYMBOL, and put it on the menu bar of MAPS."
  (declare (indent defun) (doc-string 3))
  `(progn ,@(and symbol `((defvar ,symbol nil ,doc)))
          (easy-menu-do-define ',symbol ,maps ,doc ,menu)))

(defun easy-menu-filter-return (menu &optional name)
  "Return MENU, which a `:filter' made, as a keymap called NAME."
  (cond ((or (keymapp menu) (not (consp menu))) menu)
        ((stringp (car menu)) (easy-menu-create-menu (or name (car menu)) (cdr menu)))
        (t (easy-menu-create-menu name menu))))

(defun easy-menu--find (menu name)
  "Return the element of the keymap MENU whose event or label is NAME, in any case."
  (let ((wanted (downcase (format "%s" name))))
    (seq-find (lambda (element)
                (and (consp element)
                     (or (equal (downcase (format "%s" (car element))) wanted)
                         (and (consp (cdr element))
                              (equal name (if (eq (cadr element) 'menu-item) (nth 2 element) (cadr element)))))))
              (cdr menu))))

(defun easy-menu-get-map (map path &optional _to-modify)
  "Return the submenu of MAP, by default the menu bar, that PATH leads to; make it if need be."
  (let ((menu (cond ((null map) (setq path (cons 'menu-bar (append path nil))) (current-global-map))
                    ((keymapp map) (indirect-function map))
                    (t (indirect-function (symbol-value map))))))
    (dolist (name (append path nil) menu)
      (let* ((element (easy-menu--find menu name))
             (submenu (and element (lookup-key menu (vector (car element))))))
        (unless (keymapp submenu)
          (setq submenu (make-sparse-keymap (and (stringp name) name)))
          (define-key menu (vector (easy-menu-intern name)) (if (stringp name) (cons name submenu) submenu)))
        (setq menu (indirect-function submenu))))))

(defun easy-menu-add-item (map path item &optional before)
  "Add ITEM to the submenu PATH of MAP, at its end or BEFORE the item of that name."
  (let* ((menu (easy-menu-get-map map path))
         (item (if (and (symbolp item) (boundp item)) (symbol-value item) item))
         (element (if (and (consp item) (stringp (car item)) (symbolp (cdr item)) (cdr item))
                      (cons (easy-menu-intern (car item)) item)
                    (easy-menu-convert-item item)))
         (old (and (car element) (assq (car element) (cdr menu))))
         (next (and before (easy-menu--find menu before)))
         (tail menu))
    (if (and old (memq next (list nil old)))
        (setcdr old (cdr element))
      (when old (delq old menu))
      (while (and (cdr tail) (not (memq (cadr tail) (list next 'keymap))))
        (setq tail (cdr tail)))
      (setcdr tail (cons element (cdr tail))))))

(defun easy-menu-item-present-p (map path name)
  "Return (NAME . BINDING) if the submenu PATH of MAP has an item NAME."
  (let* ((menu (easy-menu-get-map map path))
         (element (easy-menu--find menu name)))
    (and element (cons name (lookup-key menu (vector (car element)))))))

(defun easy-menu-remove-item (map path name)
  "Remove the item NAME from the submenu PATH of MAP; return it as (NAME . BINDING)."
  (let ((menu (easy-menu-get-map map path))
        (item (easy-menu-item-present-p map path name)))
    (when item
      (delq (easy-menu--find menu name) menu))
    item))

(defun easy-menu-change (path name items &optional before map)
  "Make ITEMS the submenu NAME under PATH of MAP."
  (easy-menu-add-item map path (cons name items) before))

(defalias 'easy-menu-add #'ignore "Obsolete: a menu appears with its keymap.")
(defalias 'easy-menu-remove #'ignore "Obsolete: a menu goes with its keymap.")
