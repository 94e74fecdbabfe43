;;; translate.el --- From rx forms to regexps  -*- lexical-binding: t -*-

;; A form becomes a fragment (SHAPE . PIECES).  Each piece is a string, or code that makes one.
;; The shape says where the fragment can stand without a group around it:
;;
;;   atom         anywhere, also before a postfix operator
;;   run          anywhere in a sequence
;;   starts-line  first in a sequence, since `^' is ordinary elsewhere
;;   ends-line    last in a sequence, likewise
;;   whole        only alone

(defvar rx--lazy nil
  "Whether `zero-or-more' and its kin match as little as they can.")

(defvar rx--allows-code nil
  "Whether `literal' and `regexp' may hold code for run time.")

(defun rx--grouped (fragment)
  "Return the pieces of FRAGMENT in a shy group."
  `("\\(?:" ,@(cdr fragment) "\\)"))

(defun rx--operand (fragment)
  "Return the pieces of FRAGMENT, fit for a postfix operator."
  (if (eq (car fragment) 'atom) (cdr fragment) (rx--grouped fragment)))

(defun rx--sequence (forms)
  "Return the fragment that matches FORMS one after the other."
  (let ((fragments (delq nil (mapcar (lambda (form) (let ((fragment (rx--fragment form)))
                                                      (and (cdr fragment) fragment)))
                                     forms)))
        pieces starts ends)
    (if (null (cdr fragments))
        (or (car fragments) (list 'run))
      (while fragments
        (let* ((fragment (pop fragments))
               (shape (car fragment)))
          (setq starts (or starts (and (null pieces) (eq shape 'starts-line)))
                ends (eq shape 'ends-line))
          (push (if (or (eq shape 'whole) (and pieces (eq shape 'starts-line)))
                    (rx--grouped fragment)
                  (cdr fragment))
                pieces)
          (when (and ends fragments)
            (setq pieces `(("\\)") ,@pieces ("\\(?:"))
                  starts nil))))
      (cons (cond ((and starts ends) 'whole) (starts 'starts-line) (ends 'ends-line) (t 'run))
            (apply #'append (reverse pieces))))))

(defun rx--branch-strings (form)
  "Return the strings that the branch FORM consists of; throw nil to `rx--mixed' if there is more to it."
  (setq form (rx--resolve form))
  (cond ((stringp form) (list form))
        ((characterp form) (list (string form)))
        ((eq (rx--operator form) 'or) (mapcan #'rx--branch-strings (cdr form)))
        (t (throw 'rx--mixed nil))))

(defun rx--choice (forms)
  "Return the fragment that matches one of FORMS."
  (let ((choice (cons 'or (mapcar #'rx--resolve forms))))
    (cond ((null forms) (rx--fragment 'unmatchable))
          ((null (cdr forms)) (rx--fragment (cadr choice)))
          ((catch 'rx--mixed (list 'atom (regexp-opt (rx--branch-strings choice)))))
          ((catch 'rx--mixed (rx--computed-set-fragment (rx--set choice 'rx--mixed))))
          (t (cons 'whole (cdr (mapcan (lambda (form) (cons "\\|" (copy-sequence (cdr (rx--fragment form)))))
                                       (cdr choice))))))))

(defun rx--postfix (shape operator forms)
  "Return a fragment of SHAPE for FORMS with OPERATOR after them."
  (let ((fragment (rx--sequence forms)))
    (if (cdr fragment) `(,shape ,@(rx--operand fragment) ,operator) fragment)))

(defun rx--counted (name arguments count)
  "Return the fragment for the operator NAME, the first COUNT of whose ARGUMENTS are bounds."
  (when (< (length arguments) count)
    (error "rx `%s' requires at least %d argument%s" name count (if (> count 1) "s" "")))
  (let ((least (car arguments))
        (most (nth (1- count) arguments)))
    (cond ((and (natnump least) (natnump most) (<= least most)))
          ((= count 2) (error "rx `%s' range error" name))
          (t (error "rx `%s' first argument must be nonnegative" name)))
    (rx--postfix 'atom
                 (format "\\{%d%s\\}" least
                         (cond ((eq name '>=) ",") ((= least most) "") (t (format ",%d" most))))
                 (nthcdr count arguments))))

(defun rx--designator (form)
  "Return the character that names the class of FORM, a `syntax' or `category' form."
  (let* ((name (rx--sole-argument form))
         (character (cond ((characterp name) name)
                          ((and (symbolp name) (= (length (symbol-name name)) 1))
                           (aref (symbol-name name) 0)))))
    (if (eq (car form) 'category)
        (cond ((characterp name) name)
              ((not (symbolp name)) (error "Invalid rx `category' argument `%s'" name))
              ((car (rx--row name rx--category-letters)))
              (t (error "Unknown rx category `%s'" name)))
      (or (cdr (or (assq name rx--syntax-designators) (rassq character rx--syntax-designators)))
          (error "Unknown rx syntax name `%s'" name)))))

(defun rx--character (form negated)
  "Return the fragment for one character that matches FORM, or that does not if NEGATED."
  (setq form (rx--resolve form))
  (pcase (rx--operator form)
    ('not (rx--character (rx--sole-argument form) (not negated)))
    ('any (let ((members (rx--members (cdr form)))) (rx--set-fragment (car members) (cdr members) negated)))
    ((or 'or 'intersection) (rx--computed-set-fragment (rx--set (if negated (list 'not form) form))))
    ('syntax (list 'atom (string ?\\ (if negated ?S ?s) (rx--designator form))))
    ('category (list 'atom (string ?\\ (if negated ?C ?c) (rx--designator form))))
    (_ (cond ((eq form 'word-boundary) (rx--fragment (if negated 'not-word-boundary form)))
             ((or (rx--class form) (characterp form) (and (stringp form) (= (length form) 1)))
              (rx--character (list 'any form) negated))
             (t (error "Illegal argument to rx `not': %S" form))))))

(defun rx--single-item-p (regexp)
  "Whether REGEXP is plainly one character, set or group."
  (let ((case-fold-search nil))
    (string-match-p (concat "\\`\\(?:[^$^*+?[\\]\\|\\\\.\\|\\\\[sScC].\\|\\\\_[<>]"
                            "\\|\\[\\^?]?\\(?:\\[:[a-z]+:]\\|[^]]\\)*]"
                            "\\|\\\\(\\(?:[^\\]\\|\\\\[^)]\\)*\\\\)\\)\\'")
                    regexp)))

(defun rx--embedded (form)
  "Return the fragment for FORM, a `literal' or `regexp' form."
  (let ((argument (rx--sole-argument form))
        (literal (eq (car form) 'literal)))
    (cond ((and (stringp argument) literal) (rx--fragment argument))
          ((stringp argument) (list (if (rx--single-item-p argument) 'atom 'whole) argument))
          ((not rx--allows-code) (error "rx `%s' form with non-string argument" (rx--operator form)))
          (literal `(run (regexp-quote ,argument)))
          (t (list 'whole argument)))))

(defun rx--constituent (form)
  "Return the fragment for FORM, which is not built in, from `rx-constituents'."
  (let* ((name (if (consp form) (car form) form))
         (entry (cdr (assq name rx-constituents))))
    ;; The function of a form sees the name that was used, not the one that it is an alias of.
    (while (and entry (symbolp entry) (assq entry rx-constituents))
      (setq entry (cdr (assq entry rx-constituents))))
    (cond ((null entry) (error (if (consp form) "Unknown rx form `%s'" "Unknown rx symbol `%s'") name))
          ((symbolp entry) (rx--fragment (if (consp form) (cons entry (cdr form)) entry)))
          ((and (stringp entry) (symbolp form)) (rx--fragment (list 'regexp entry)))
          ((or (stringp entry) (symbolp form)) (error "Bad `rx-constituents' definition of `%s'" name))
          ((not (and (<= (or (nth 1 entry) 0) (length (cdr form)) (or (nth 2 entry) most-positive-fixnum))
                     (not (memq nil (mapcar (or (nth 3 entry) #'list) (cdr form))))))
           (error "Bad arguments to the rx form `%s'" name))
          (t (list 'whole (funcall (car entry) form))))))

(defun rx--compound (form)
  "Return the fragment for the list FORM."
  (let ((operator (rx--operator form))
        (arguments (cdr form)))
    (pcase operator
      ('seq (rx--sequence arguments))
      ('or (rx--choice arguments))
      ((or 'any 'not 'intersection 'syntax 'category) (rx--character form nil))
      ('not-char (rx--character (cons 'any arguments) t))
      ((or '* '+ '\? '*\? '+\? '\?\?) (rx--postfix 'run (symbol-name operator) arguments))
      ('zero-or-more (rx--postfix 'run (if rx--lazy "*?" "*") arguments))
      ('one-or-more (rx--postfix 'run (if rx--lazy "+?" "+") arguments))
      ('zero-or-one (rx--postfix 'run (if rx--lazy "??" "?") arguments))
      ((or 'minimal-match 'maximal-match)
       (let ((rx--lazy (eq operator 'minimal-match))) (rx--sequence arguments)))
      ((or '= '>=) (rx--counted operator arguments 1))
      ((or '** 'repeat)
       (rx--counted operator arguments (if (and (eq operator 'repeat) (= (length arguments) 2)) 1 2)))
      ('group `(atom "\\(" ,@(cdr (rx--sequence arguments)) "\\)"))
      ('group-n
       (unless (and (integerp (car arguments)) (> (car arguments) 0))
         (error "rx `group-n' requires a positive number as first argument"))
       `(atom ,(format "\\(?%d:" (car arguments)) ,@(cdr (rx--sequence (cdr arguments))) "\\)"))
      ('backref
       (unless (and (integerp (car arguments)) (<= 1 (car arguments) 9) (null (cdr arguments)))
         (error "rx `backref' requires an argument in the range 1..9"))
       (list 'atom (format "\\%d" (car arguments))))
      ((or 'literal 'regexp) (rx--embedded form))
      (_ (if (symbolp (car form)) (rx--constituent form) (error "Bad rx operator `%S'" (car form)))))))

(defun rx--fragment (form)
  "Return the fragment for the rx FORM."
  (setq form (rx--resolve form))
  (cond ((equal form "") (list 'run))
        ((stringp form) (list (if (= (length form) 1) 'atom 'run) (regexp-quote form)))
        ((characterp form) (rx--fragment (string form)))
        ((consp form) (rx--compound form))
        ((not (symbolp form)) (error "Bad rx expression: %S" form))
        ((rx--class form) (rx--character form nil))
        (t (let ((keyword (rx--keyword form)))
             (if keyword (list (cadr keyword) (car keyword)) (rx--constituent form))))))

(defun rx-to-string (form &optional no-group)
  "Return the regexp for the rx FORM, fit for a postfix operator unless NO-GROUP."
  (let* ((rx--lazy nil)
         (rx--allows-code nil)
         (fragment (rx--fragment form)))
    (apply #'concat (if no-group (cdr fragment) (rx--operand fragment)))))
