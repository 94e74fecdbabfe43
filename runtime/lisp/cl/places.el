;;; places.el --- Macros that update, exchange and rebind places  -*- lexical-binding: t -*-

(defun cl--update (place compute)
  "Return code that stores in PLACE the form that COMPUTE makes from its getter."
  (if (symbolp place)
      (list 'setq place (funcall compute place))
    (gv-letplace (current store) place
      (funcall store (funcall compute current)))))

(defmacro cl-incf (place &optional amount)
  "Add AMOUNT, or 1, to the number in PLACE and return the sum."
  (cl--update place (lambda (current) (if amount (list '+ current amount) (list '1+ current)))))

(defmacro cl-decf (place &optional amount)
  "Subtract AMOUNT, or 1, from the number in PLACE and return the difference."
  (cl--update place (lambda (current) (if amount (list '- current amount) (list '1- current)))))

(defun cl--call-form (function arguments)
  "Return a call of FUNCTION, a name or a lambda, with the forms ARGUMENTS."
  (if (symbolp function) (cons function arguments) `(funcall #',function ,@arguments)))

(defmacro cl-callf (function place &rest arguments)
  "Set PLACE to (FUNCTION PLACE . ARGUMENTS)."
  (declare (indent 2))
  (cl--update place (lambda (current) (cl--call-form function (cons current arguments)))))

(defmacro cl-callf2 (function first place &rest arguments)
  "Set PLACE to (FUNCTION FIRST PLACE . ARGUMENTS)."
  (declare (indent 3))
  (macroexp-let2 nil first first
    (cl--update place (lambda (current) (cl--call-form function `(,first ,current ,@arguments))))))

(defmacro cl-pushnew (item place &rest options)
  "Push ITEM onto the list in PLACE, unless `cl-adjoin' with OPTIONS finds it there."
  (macroexp-let2 macroexp-copyable-p item item
    (if (and (symbolp place) (null options))
        `(if (memql ,item ,place) ,place (setq ,place (cons ,item ,place)))
      (cl--update place (lambda (list) `(cl-adjoin ,item ,list ,@options))))))

(defun cl--with-places (places build)
  "Call BUILD with a (GETTER . SETTER) for each of PLACES, and return its code."
  (if (null places)
      (funcall build nil)
    (gv-letplace (current store) (car places)
      (cl--with-places (cdr places)
                       (lambda (others) (funcall build (cons (cons current store) others)))))))

(defmacro cl-psetf (&rest pairs)
  "Evaluate each VALUE, then store each in its PLACE, and return nil.

\(fn PLACE VALUE PLACE VALUE ...)"
  (unless (cl-evenp (length pairs))
    (error "Odd number of arguments to cl-psetf"))
  (cl--parallel-assignment pairs nil))

(defun cl--parallel-assignment (pairs stores)
  "Return code that evaluates PAIRS and then assigns them, after the reversed STORES."
  (if (null pairs)
      `(progn ,@(reverse stores) nil)
    (gv-letplace (_current store) (car pairs)
      (let ((value (nth 1 pairs)))
        (macroexp-let2 nil value value
          (cl--parallel-assignment (cddr pairs) (cons (funcall store value) stores)))))))

(defmacro cl-psetq (&rest pairs)
  "Evaluate each VALUE, then set each VARIABLE, and return nil.

\(fn VARIABLE VALUE VARIABLE VALUE ...)"
  (cons 'cl-psetf pairs))

(defun cl--shift (places last)
  "Return code that moves the values of PLACES left and returns the one pushed out.
LAST makes the form for the last place from the variable that holds that value."
  (cl--with-places
   places
   (lambda (accesses)
     (let* ((variables (mapcar (lambda (_) (make-symbol "value")) (cons nil places))))
       `(let* ,(cl-mapcar #'list variables
                          (append (mapcar #'car accesses) (list (funcall last (car variables)))))
          ,@(cl-mapcar #'funcall (mapcar #'cdr accesses) (cdr variables))
          ,(car variables))))))

(defmacro cl-shiftf (place &rest more)
  "Give each place the value of the next argument, and return PLACE's old value."
  (if more
      (cl--shift (cons place (butlast more)) (lambda (_) (car (last more))))
    place))

(defmacro cl-rotatef (&rest places)
  "Give each of PLACES the value of the next, and the last that of the first."
  `(progn ,(and places (cl--shift places #'identity)) nil))

(defun cl--rebind (bindings body variables changes)
  "Return the code of a `cl-letf' of BINDINGS around BODY.
VARIABLES and CHANGES, both reversed, come from the bindings already seen:
plain `let' bindings, and a (SAVED GETTER SETTER [VALUE]) for each other place."
  (if bindings
      (let ((place (caar bindings)))
        (gv-letplace (current store) place
          (let ((value (if (cdar bindings) (nth 1 (car bindings)) current)))
            (macroexp-let2 nil value (and (or (cdar bindings) (eq current place)) value)
              (if (and (symbolp place) (eq current place))
                  (cl--rebind (cdr bindings) body (cons (list place value) variables) changes)
                (cl--rebind (cdr bindings) body variables
                            (cons `(,(make-symbol "saved") ,current ,store ,@(and (cdar bindings) (list value)))
                                  changes)))))))
    (setq changes (reverse changes))
    `(let (,@(mapcar (lambda (change) (list (car change) (nth 1 change))) changes) ,@(reverse variables))
       ,@(if (null changes)
             body
           `((unwind-protect
                 (progn ,@(mapcan (lambda (change) (mapcar (nth 2 change) (nthcdr 3 change))) changes)
                        ,@body)
               ,@(mapcar (lambda (change) (funcall (nth 2 change) (car change))) changes)))))))

(defmacro cl-letf (bindings &rest body)
  "Evaluate BODY with each (PLACE [VALUE]) of BINDINGS changed, then restore them."
  (declare (indent 1))
  (cl--rebind bindings (or body '(nil)) nil nil))

(defmacro cl-letf* (bindings &rest body)
  "Like `cl-letf', but make BINDINGS one after another."
  (declare (indent 1))
  (el2js--nest-bindings 'cl-letf bindings body))

;;; Property lists

(defun cl-getf (plist property &optional default)
  "Return the value of PROPERTY in PLIST, or DEFAULT if it is absent."
  (if default (cl--key-value plist property default) (plist-get plist property)))

(defun cl--set-getf (plist property value)
  "Return PLIST with PROPERTY set to VALUE; a new property goes in front."
  (let ((tail (plist-member plist property)))
    (if (null tail)
        (cons property (cons value plist))
      (setcar (cdr tail) value)
      plist)))

(gv-define-expander cl-getf
  (lambda (use place property &optional default)
    (gv-letplace (plist store) place
      (macroexp-let2* nil (property default)
        (funcall use `(cl-getf ,plist ,property ,default)
                 (lambda (value)
                   (macroexp-let2 nil value value
                     `(progn ,(funcall store `(cl--set-getf ,plist ,property ,value)) ,value))))))))

(defun cl--without-property (plist property)
  "Return PLIST with its first PROPERTY spliced out."
  (if (eq (car plist) property)
      (cddr plist)
    (let ((before (cdr plist)))
      (while (and (cdr before) (not (eq (nth 1 before) property)))
        (setq before (cddr before)))
      (when (cdr before)
        (setcdr before (nthcdr 3 before)))
      plist)))

(defmacro cl-remf (place property)
  "Remove PROPERTY from the property list in PLACE, and return whether it was there."
  (gv-letplace (plist store) place
    (macroexp-let2 macroexp-copyable-p property property
      `(when (plist-member ,plist ,property)
         ,(funcall store `(cl--without-property ,plist ,property))
         t))))

(defun cl-get (symbol property &optional default)
  "Return SYMBOL's PROPERTY, or DEFAULT if it has none."
  (cl-getf (symbol-plist symbol) property default))

(gv-define-setter cl-get (value symbol property &optional _default)
  `(put ,symbol ,property ,value))

(defun cl-remprop (symbol property)
  "Remove SYMBOL's PROPERTY, and return whether it had one."
  (cl-remf (symbol-plist symbol) property))
