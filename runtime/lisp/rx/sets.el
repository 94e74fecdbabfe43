;;; sets.el --- The character sets of rx  -*- lexical-binding: t -*-

;; A set is an ascending list of ranges (FIRST . LAST) that neither overlap nor touch.

(defun rx--normalize (ranges)
  "Return the set that RANGES cover together."
  (let (set)
    (dolist (range (sort (copy-sequence ranges) #'car-less-than-car) (nreverse set))
      (if (and set (<= (car range) (1+ (cdar set))))
          (setcdr (car set) (max (cdar set) (cdr range)))
        (push (cons (car range) (cdr range)) set)))))

(defun rx--complement (set)
  "Return the set of the characters outside SET."
  (let ((next 0)
        (gaps nil))
    (dolist (range (append set (list (cons (1+ (max-char)) 0))) (nreverse gaps))
      (when (< next (car range))
        (push (cons next (1- (car range))) gaps))
      (setq next (1+ (cdr range))))))

(defun rx--string-ranges (string)
  "Return the ranges that STRING lists, as in \"a-z_\"."
  (let ((characters (append (string-to-multibyte string) nil))
        (ranges nil))
    (while characters
      (let* ((first (pop characters))
             (last (if (and (eq (car characters) ?-) (cdr characters))
                       (progn (pop characters) (pop characters))
                     first)))
        (cond ((> first last) (error "Invalid rx `any' range: %c-%c" first last))
              ;; From ASCII to a raw byte leaves out the characters between.
              ((and (< first #x80) (>= last #x3fff80))
               (push (cons first #x7f) ranges)
               (push (cons #x3fff80 last) ranges))
              (t (push (cons first last) ranges)))))
    ranges))

(defun rx--members (arguments)
  "Return (SET . CLASSES) for the ARGUMENTS of an `any' form."
  (let (ranges classes)
    (dolist (argument arguments)
      (cond ((stringp argument) (setq ranges (nconc (rx--string-ranges argument) ranges)))
            ((characterp argument) (push (cons argument argument) ranges))
            ((and (characterp (car-safe argument)) (characterp (cdr argument))
                  (<= (car argument) (cdr argument)))
             (push argument ranges))
            ((rx--class argument) (push (rx--class argument) classes))
            (t (error "Invalid rx `any' argument: %s" argument))))
    (cons (rx--normalize ranges) (delete-dups (nreverse classes)))))

(defun rx--set (form &optional on-failure)
  "Return the set that FORM matches.  If it is no plain set, throw nil to ON-FAILURE, or signal."
  (setq form (rx--resolve form))
  (let* ((operator (rx--operator form))
         (members (cond ((eq operator 'any) (rx--members (cdr form)))
                        ((or (characterp form) (and (stringp form) (= (length form) 1)))
                         (rx--members (list form))))))
    (cond ((and members (null (cdr members))) (car members))
          ((and (eq operator 'not) (= (length form) 2)) (rx--complement (rx--set (cadr form) on-failure)))
          ((eq operator 'or) (rx--normalize (mapcan (lambda (part) (rx--set part on-failure)) (cdr form))))
          ((eq operator 'intersection)
           (rx--complement
            (rx--set (cons 'or (mapcar (lambda (part) (list 'not part)) (cdr form))) on-failure)))
          (on-failure (throw on-failure nil))
          (members (error "Character class not permitted in set operations: %S" form))
          (t (error "Bad character set: %S" form)))))

(defun rx--range-text (range)
  "Return how RANGE is written between brackets."
  (cond ((= (car range) (cdr range)) (string (car range)))
        ((= (1+ (car range)) (cdr range)) (string (car range) (cdr range)))
        (t (string (car range) ?- (cdr range)))))

(defun rx--bracket (set classes negated)
  "Return the bracket expression for SET and CLASSES, or for what is outside them if NEGATED."
  ;; A `]' can only come first, a range can start with `-' only there, and a `^' cannot.
  (let (front middle dash)
    (dolist (range set)
      (let ((first (car range))
            (last (cdr range)))
        (cond ((= first ?\]) (setq front range last nil))
              ((= last ?\]) (setq front (cons last last) last (1- last))))
        (cond ((and last (= first ?-)) (setq dash "-" first (1+ first)))
              ((and (= first ?,) (eq last ?-)) (setq dash "-" last first)))
        (when (and last (<= first last))
          (push (cons first last) middle))))
    (let ((items (delq nil `(,(and front (rx--range-text front))
                             ,@(mapcar #'rx--range-text (reverse middle))
                             ,@(mapcar (lambda (class) (format "[:%s:]" class)) classes)
                             ,dash))))
      (when (and (eq (aref (car items) 0) ?^) (or (cdr items) (not negated)))
        (setq items (if (cdr items)
                        `(,(cadr items) ,(car items) ,@(cddr items))
                      (list (rx--range-text (cons ?_ (cdar middle))) "^"))))
      (concat (if negated "[^" "[") (apply #'concat items) "]"))))

(defun rx--set-fragment (set classes negated)
  "Return the fragment for SET and CLASSES, or for what is outside them if NEGATED."
  (let ((only (and (null classes) set (null (cdr set)) (= (caar set) (cdar set)) (caar set))))
    (cond ((and (null set) (null classes)) (rx--fragment (if negated 'anychar 'unmatchable)))
          ((and only (not negated)) (rx--fragment only))
          ((eq only ?\n) (rx--fragment 'nonl))
          (t (list 'atom (rx--bracket set classes negated))))))

(defun rx--computed-set-fragment (set)
  "Return the fragment for SET, written as a complement if it reaches past Unicode."
  (let ((outside (rx--complement set)))
    (if (and set (>= (cdar (last set)) #x3fff7f) (<= (caar (last set)) #x3fff7f))
        (rx--set-fragment outside nil t)
      (rx--set-fragment set nil nil))))
