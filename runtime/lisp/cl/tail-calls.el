;;; tail-calls.el --- A local function's calls to itself, as a loop  -*- lexical-binding: t -*-

;; The body of the function becomes the test of a `while'.  A tail call stores the next arguments
;; and gives t; any other tail stores the result and gives nil.

(defun cl--binds-dynamically-p (bindings)
  "Whether one of BINDINGS, as in `let', must stay in force during a call."
  (let ((dynamic (not lexical-binding)))
    (dolist (binding bindings dynamic)
      (let ((variable (if (consp binding) (car binding) binding)))
        (when (or (special-variable-p variable) (memq variable (bound-and-true-p macroexp--dynvars)))
          (setq dynamic t))))))

(defun cl--rewrite-tails (form rewrite)
  "Return the expanded FORM with each form in tail position passed through REWRITE."
  (let ((sequence (lambda (body)
                    (append (butlast body) (list (cl--rewrite-tails (car (last body)) rewrite)))))
        (head (car-safe form)))
    (cond ((eq head 'progn) (cons head (funcall sequence (cdr form))))
          ((eq head 'if)
           `(if ,(nth 1 form) ,(cl--rewrite-tails (nth 2 form) rewrite) ,@(funcall sequence (nthcdr 3 form))))
          ((and (memq head '(let let*)) (not (cl--binds-dynamically-p (nth 1 form))))
           `(,head ,(nth 1 form) ,@(funcall sequence (nthcdr 2 form))))
          ((and (eq head 'condition-case) (not (cl--binds-dynamically-p (list (nth 1 form)))))
           `(,head ,(nth 1 form)
                   ,(if (assq :success (nthcdr 3 form)) (nth 2 form) (funcall rewrite (list 'progn (nth 2 form))))
                   ,@(mapcar (lambda (handler) (cons (car handler) (funcall sequence (cdr handler))))
                             (nthcdr 3 form))))
          ((and (memq head '(and or cond)) (cdr form)) (cl--rewrite-tails (cl--first-test-as-if form) rewrite))
          (t (funcall rewrite form)))))

(defun cl--first-test-as-if (form)
  "Return FORM, an `and', `or' or `cond', with its first step written as an `if'."
  (let ((first (nth 1 form))
        (others (and (cddr form) (cons (car form) (cddr form)))))
    (cond ((eq (car form) 'cond)
           (cond ((null (cdr first)) `(or ,(car first) ,others))
                 ((eq (car first) t) (cons 'progn (cdr first)))
                 (t `(if ,(car first) (progn ,@(cdr first)) ,others))))
          ((null others) first)
          ((eq (car form) 'and) `(if ,first ,others))
          (t (let ((value (make-symbol "value")))
               `(let ((,value ,first)) (if ,value ,value ,others)))))))

(defun cl--pass-arguments (parameters arguments)
  "Return `setq' operands that give ARGUMENTS to PARAMETERS, or `mismatch'."
  (let (optional missing operands)
    (while parameters
      (let ((parameter (pop parameters)))
        (cond ((eq parameter '&optional) (setq optional t))
              ((eq parameter '&rest)
               (setq operands `((list ,@arguments) ,(pop parameters) ,@operands)
                     arguments nil))
              ((or arguments optional) (setq operands `(,(pop arguments) ,parameter ,@operands)))
              (t (setq missing t)))))
    (if (or missing arguments) 'mismatch (nreverse operands))))

(defun cl--loop-tail-calls (self function)
  "Return the expanded FUNCTION form, looping where it calls the variable SELF last."
  (let* ((parameters (nth 1 (nth 1 function)))
         (parsed (macroexp-parse-body (cddr (nth 1 function))))
         (result (make-symbol "result"))
         bindings looped)
    (let* ((carriers (mapcar (lambda (parameter)
                               (if (memq parameter '(&optional &rest))
                                   parameter
                                 (push (list parameter (make-symbol (symbol-name parameter))) bindings)
                                 (nth 1 (car bindings))))
                             parameters))
           (body (cl--rewrite-tails
                  (macroexp-progn (cdr parsed))
                  (lambda (tail)
                    (let ((operands (if (and (eq (car-safe tail) 'funcall) (eq (nth 1 tail) self))
                                        (cl--pass-arguments carriers (cddr tail))
                                      'mismatch)))
                      (cond ((listp operands) (setq looped t) `(progn (setq ,@operands) t))
                            (tail `(progn (setq ,result ,tail) nil))))))))
      (if (and looped (not (cl--binds-dynamically-p bindings)))
          `#'(lambda ,carriers
               ,@(car parsed)
               (let (,result)
                 (while (let ,(nreverse bindings) ,body))
                 ,result))
        function))))
