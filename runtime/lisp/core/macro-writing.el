;;; macro-writing.el --- What nearly every macro needs  -*- lexical-binding: t -*-

(defvar gensym-counter 0
  "The number in the name of the next `gensym'.")

(defun gensym (&optional prefix)
  "Return a new uninterned symbol."
  (prog1 (make-symbol (format "%s%d" (or prefix "g") gensym-counter))
    (setq gensym-counter (1+ gensym-counter))))

(defun macroexp-progn (forms)
  "Return one form that runs FORMS."
  (if (cdr forms) (cons 'progn forms) (car forms)))

(defun macroexp-parse-body (body)
  "Split a function's BODY into (DECLARATIONS . FORMS)."
  (let (declarations)
    (while (and (cdr body)
                (or (stringp (car body))
                    (memq (car-safe (car body)) '(declare interactive cl-declare :documentation))))
      (setq declarations (cons (car body) declarations)
            body (cdr body)))
    (cons (nreverse declarations) body)))
