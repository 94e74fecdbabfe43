;;; layers.el --- Advice on function values  -*- lexical-binding: t -*-

;; Each piece of advice is a layer: a closure around the function inside it.  Layers are never
;; changed; adding or removing one rebuilds those outside it.

(defvar advice--layers (make-hash-table :test 'eq :weakness 'key)
  "For each layer, the vector [HOW ADVICE INNER PROPERTIES].")

(defvar advice--stripper #'identity
  "The function that takes all advice off a function.  Using it does not link advice into a program.")

(defun advice--p (object)
  "Whether OBJECT is a layer of advice."
  (and (gethash object advice--layers) t))

(defun advice--where (layer)
  "Return how LAYER combines its advice with the inner function."
  (aref (gethash layer advice--layers) 0))

(defalias 'advice--how #'advice--where)

(defun advice--car (layer)
  "Return the advice of LAYER."
  (aref (gethash layer advice--layers) 1))

(defun advice--cdr (layer)
  "Return the function inside LAYER."
  (aref (gethash layer advice--layers) 2))

(defun advice--props (layer)
  "Return the properties of LAYER."
  (aref (gethash layer advice--layers) 3))

(defun advice--cd*r (function)
  "Return FUNCTION without any of its advice."
  (if (advice--p function) (advice--cd*r (advice--cdr function)) function))

(defun advice--combine (how advice inner)
  "Return the function that combines ADVICE and INNER as HOW says."
  (pcase how
    (:around (lambda (&rest arguments) (apply advice inner arguments)))
    (:override (lambda (&rest arguments) (apply advice arguments)))
    (:before (lambda (&rest arguments) (apply advice arguments) (apply inner arguments)))
    (:after (lambda (&rest arguments) (prog1 (apply inner arguments) (apply advice arguments))))
    (:before-while (lambda (&rest arguments) (and (apply advice arguments) (apply inner arguments))))
    (:before-until (lambda (&rest arguments) (or (apply advice arguments) (apply inner arguments))))
    (:after-while (lambda (&rest arguments) (and (apply inner arguments) (apply advice arguments))))
    (:after-until (lambda (&rest arguments) (or (apply inner arguments) (apply advice arguments))))
    (:filter-args (lambda (&rest arguments) (apply inner (funcall advice arguments))))
    (:filter-return (lambda (&rest arguments) (funcall advice (apply inner arguments))))
    (_ (error "Unknown add-function location `%S'" how))))

(defun advice--interactive (advice inner)
  "Return the `interactive' form of INNER once it has ADVICE, or nil."
  (let ((own (and (commandp advice) (interactive-form advice)))
        (inherited (and (commandp inner) (interactive-form inner))))
    (pcase (nth 1 own)
      ((or 'nil (pred stringp)) (or own inherited))
      (code `(interactive (funcall ',#'advice--arguments
                                   ,(if (compiled-function-p code) `(funcall ',code) code)
                                   ',(nth 1 inherited)))))))

(defun advice--arguments (result inherited)
  "Return the arguments that RESULT, the value of an advice's `interactive' code, stands for.
It is their list, or a function that makes that from the specification INHERITED."
  (if (functionp result) (funcall result inherited) result))

(defun advice-eval-interactive-spec (spec)
  "Return the list of arguments that SPEC, as in `interactive', asks for."
  (call-interactively (el2js--make-command #'list (list 'interactive spec))))

(defun advice--make (how advice inner properties)
  "Return a layer with PROPERTIES that puts ADVICE around INNER as HOW says."
  (let ((layer (advice--combine how advice inner))
        (interactive (advice--interactive advice inner)))
    (when interactive
      (setq layer (el2js--make-command layer interactive)))
    (setq advice--stripper #'advice--cd*r)
    (puthash layer (vector how advice inner properties) advice--layers)
    layer))

(defun advice--rewrap (layer inner)
  "Return a layer like LAYER around INNER."
  (if (eq inner (advice--cdr layer))
      layer
    (advice--make (advice--where layer) (advice--car layer) inner (advice--props layer))))

(defun advice--replace-core (function core)
  "Return CORE with all the advice of FUNCTION."
  (if (advice--p function)
      (advice--rewrap function (advice--replace-core (advice--cdr function) core))
    core))

(defun advice--named-p (layer name)
  "Whether NAME is the `name' property of LAYER."
  (and name (equal name (cdr (assq 'name (advice--props layer))))))

(defun advice--designates-p (designator layer)
  "Whether DESIGNATOR is the advice of LAYER or its name."
  (or (equal designator (advice--car layer)) (advice--named-p layer designator)))

(defun advice--without (function unwanted-p)
  "Return FUNCTION without the layers that satisfy UNWANTED-P."
  (if (advice--p function)
      (let ((inner (advice--without (advice--cdr function) unwanted-p)))
        (if (funcall unwanted-p function) inner (advice--rewrap function inner)))
    function))

(defun advice--remove-function (function designator)
  "Return FUNCTION without the advice DESIGNATOR, a function or a name."
  (advice--without function (lambda (layer) (advice--designates-p designator layer))))

(defun advice--insert (function how advice properties)
  "Return FUNCTION with a layer of HOW, ADVICE and PROPERTIES, outside all that are as deep."
  (if (and (advice--p function)
           (< (or (cdr (assq 'depth (advice--props function))) 0) (or (cdr (assq 'depth properties)) 0)))
      (advice--rewrap function (advice--insert (advice--cdr function) how advice properties))
    (advice--make how advice function properties)))

(defun advice--with (function how advice properties)
  "Return FUNCTION with a layer of HOW, ADVICE and PROPERTIES, in place of any with the same name."
  (let ((name (cdr (assq 'name properties))))
    (advice--insert (advice--without function (lambda (layer)
                                                (if name
                                                    (advice--named-p layer name)
                                                  (equal advice (advice--car layer)))))
                    how advice properties)))

(defun advice-function-mapc (visit function)
  "Call VISIT with each advice of FUNCTION and its properties."
  (while (advice--p function)
    (funcall visit (advice--car function) (advice--props function))
    (setq function (advice--cdr function))))

(defun advice-function-member-p (designator function)
  "Return non-nil if FUNCTION has the advice DESIGNATOR, a function or a name."
  (and (advice--p function)
       (if (advice--designates-p designator function)
           function
         (advice-function-member-p designator (advice--cdr function)))))

;;; Places

(defun advice--forwarder (variable)
  "Return the function that calls the default value of VARIABLE."
  (with-memoization (get variable 'advice--forwarder)
    (lambda (&rest arguments) (apply (default-value variable) arguments))))

(defun advice--buffer-local (variable)
  "Return the function in VARIABLE for this buffer, which by default defers to the global one."
  (if (local-variable-p variable) (symbol-value variable) (advice--forwarder variable)))

(defun advice--set-buffer-local (variable function)
  "Make FUNCTION the value of VARIABLE in this buffer, unless it only defers to the global one."
  (if (eq function (advice--forwarder variable))
      (kill-local-variable variable)
    (set (make-local-variable variable) function)))

(gv-define-simple-setter advice--buffer-local advice--set-buffer-local)

(defun advice--place (place)
  "Return PLACE, as `add-function' takes it, as an ordinary place."
  (pcase place
    ((pred symbolp) `(default-value ',place))
    (`(local ,variable) `(advice--buffer-local ,variable))
    (`(var ,variable) variable)
    (_ place)))

(defmacro add-function (how place advice &optional properties)
  "Combine ADVICE with the function in PLACE as HOW says.  PROPERTIES may give a name and a depth.
A symbol as PLACE means its default value; see also (local SYMBOL) and (var VARIABLE)."
  (gv-letplace (function store) (advice--place place)
    (funcall store `(advice--with ,function ,how ,advice ,properties))))

(defmacro remove-function (place designator)
  "Remove the advice DESIGNATOR, a function or a name, from the function in PLACE."
  (gv-letplace (function store) (advice--place place)
    (macroexp-let2* nil ((old function) (new `(advice--remove-function ,old ,designator)))
      `(unless (eq ,new ,old) ,(funcall store new)))))
