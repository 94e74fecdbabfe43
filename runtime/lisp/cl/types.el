;;; types.el --- Type specifiers, checks and assertions  -*- lexical-binding: t -*-

(defmacro cl-deftype (name lambda-list &rest body)
  "Make NAME with arguments that match LAMBDA-LIST stand for the type that BODY returns."
  (declare (indent 2) (doc-string 3))
  (let (section)
    `(eval-and-compile
       (put ',name 'cl-deftype-handler
            (cl-function
             (lambda ,(mapcar (lambda (item)
                                (cond ((memq item cl--lambda-list-keywords) (setq section item))
                                      ((and (memq section '(&optional &key)) (null (cdr-safe item)))
                                       (list (cl--parameter-target item) ''*))
                                      (t item)))
                              lambda-list)
               ,@body))))))

(defconst cl--type-predicates
  (list 'null #'null 'atom #'atom 'symbol #'symbolp 'keyword #'keywordp 'boolean #'booleanp
        'cons #'consp 'list #'listp 'sequence #'sequencep 'array #'arrayp 'vector #'vectorp 'string #'stringp
        'number #'numberp 'real #'numberp 'integer #'integerp 'float #'floatp 'natnum #'natnump
        'fixnum #'fixnump 'bignum #'bignump 'character #'natnump 'base-char #'characterp
        'extended-char #'cl--extended-char-p 'function #'functionp 'record #'recordp
        'hash-table #'hash-table-p 'bool-vector #'bool-vector-p 'char-table #'char-table-p
        'cl-structure-object #'cl-struct-p)
  "The predicates of the standard types, as a property list.")

(defun cl--extended-char-p (object)
  "Whether OBJECT is a character with modifiers."
  (and (natnump object) (not (characterp object))))

(defun cl--type-predicate (name)
  "Return the name of the predicate for the type NAME, or nil."
  (or (get name 'cl-deftype-satisfies)
      (plist-get cl--type-predicates name)
      (let ((joined (intern-soft (concat (symbol-name name) "p")))
            (hyphenated (intern-soft (concat (symbol-name name) "-p"))))
        (cond ((fboundp joined) joined)
              ((fboundp hyphenated) hyphenated)
              ((fboundp name) name)))))

(defun cl--resolve-type (type)
  "Return TYPE, expanded for as long as `cl-deftype' defined its head."
  (let* ((head (if (consp type) (car type) type))
         (handler (and (symbolp head) (get head 'cl-deftype-handler))))
    (if handler (cl--resolve-type (apply handler (cdr-safe type))) type)))

(defun cl--bound-test (value bound inclusive exclusive)
  "Return a list of the test, if any, that compares VALUE with BOUND.
The comparison is EXCLUSIVE for a bound in a list, else INCLUSIVE."
  (cond ((memq bound '(nil *)) nil)
        ((consp bound) `((,exclusive ,value ,(car bound))))
        (t `((,inclusive ,value ,bound)))))

(defun cl--type-test (value type)
  "Return a test of whether the copyable form VALUE is of TYPE."
  (let* ((type (cl--resolve-type type))
         (head (car-safe type)))
    (cond ((memq type '(nil t)) type)
          ((and (symbolp type) (cl--type-predicate type)) (list (cl--type-predicate type) value))
          ((memq head '(and or not))
           (cons head (mapcar (lambda (part) (cl--type-test value part)) (cdr type))))
          ((memq head '(member eql)) `(and ,(cl--key-test value (cdr type)) t))
          ((eq head 'satisfies) (cl--call-form (nth 1 type) (list value)))
          ((memq head '(integer float real number))
           `(and ,(cl--type-test value head)
                 ,@(cl--bound-test value (nth 1 type) '>= '>)
                 ,@(cl--bound-test value (nth 2 type) '<= '<)))
          ;; The type may be defined by the time the test runs.
          (t `(cl--of-type-p ,value ',type)))))

(defun cl--in-order-p (low high)
  "Whether LOW comes before HIGH; one is a number, the other a bound of a range."
  (cond ((or (memq low '(nil *)) (memq high '(nil *))) t)
        ((consp low) (< (car low) high))
        ((consp high) (< low (car high)))
        (t (<= low high))))

(defun cl--of-type-p (value type)
  "Whether VALUE is of TYPE, which is interpreted now."
  (let* ((type (cl--resolve-type type))
         (head (car-safe type)))
    (cond ((memq type '(nil t)) type)
          ((symbolp type) (funcall (or (cl--type-predicate type) (error "Unknown type %S" type)) value))
          ((memq head '(and or))
           (let ((result (eq head 'and)))
             (while (and (setq type (cdr type)) (if (eq head 'and) result (not result)))
               (setq result (cl--of-type-p value (car type))))
             result))
          ((eq head 'not) (not (cl--of-type-p value (nth 1 type))))
          ((memq head '(member eql)) (and (memql value (cdr type)) t))
          ((eq head 'list-of)
           (and (proper-list-p value) (cl-every (lambda (element) (cl--of-type-p element (nth 1 type))) value)))
          ((eq head 'satisfies) (funcall (nth 1 type) value))
          ((memq head '(integer float real number))
           (and (cl--of-type-p value head)
                (cl--in-order-p (nth 1 type) value)
                (cl--in-order-p value (nth 2 type))))
          (t (error "Bad type spec: %S" type)))))

(defun cl-typep (value type)
  "Whether VALUE is of TYPE."
  (cl--of-type-p value type))

(put 'cl-typep 'compiler-macro
     (lambda (call value type)
       (if (eq (car-safe type) 'quote)
           (macroexp-let2 macroexp-copyable-p value value (cl--type-test value (nth 1 type)))
         call)))

(pcase-defmacro cl-type (type)
  "Match a value of TYPE."
  (let ((value (make-symbol "value")))
    `(pred (lambda (,value) ,(cl--type-test value type)))))

(defun cl--checked (form type description)
  "Return code for the value of FORM, which must be of TYPE, named by DESCRIPTION."
  (macroexp-let2 macroexp-copyable-p value form
    `(if ,(cl--type-test value type)
         ,value
       (signal 'wrong-type-argument (list ,(or description (macroexp-quote type)) ,value ',form)))))

(defmacro cl-the (type form)
  "Return the value of FORM, which must be of TYPE."
  (declare (indent 1))
  (cl--checked form type nil))

(defmacro cl-check-type (form type &optional description)
  "Signal an error, mentioning DESCRIPTION, unless FORM's value is of TYPE."
  `(progn ,(cl--checked form type description) nil))

(define-error 'cl-assertion-failed "Assertion failed")

(defmacro cl-assert (test &optional show-arguments message &rest values)
  "Signal an error if TEST is nil, formatting MESSAGE with VALUES if it is given.
With SHOW-ARGUMENTS, the error also has the values of TEST's arguments."
  (let ((shown (and show-arguments (consp test) (cl-remove-if #'macroexp-const-p (cdr test)))))
    `(unless ,test
       ,(if message
            `(error ,message ,@shown ,@values)
          `(signal 'cl-assertion-failed (list ',test ,@shown))))))

(defconst cl--sequence-types '(list vector array string bool-vector))

(defun cl--as-sequence (value type)
  "Return the sequence VALUE converted to TYPE."
  (cond ((eq type 'list) (if (listp value) value (append value nil)))
        ((eq type 'vector) (if (vectorp value) value (vconcat value)))
        ((eq type 'array) (if (arrayp value) value (vconcat value)))
        ((eq type 'string) (if (stringp value) value (concat value)))
        ((eq type 'bool-vector) (if (bool-vector-p value) value (apply #'bool-vector (append value nil))))
        ((eq type 'sequence) value)
        (t (error "Unknown type %S" type))))

(defun cl-coerce (value type)
  "Return VALUE converted to TYPE."
  (cond ((memq type cl--sequence-types) (cl--as-sequence value type))
        ((eq type 'float) (float value))
        ((and (eq type 'character) (symbolp value)) (cl-coerce (symbol-name value) type))
        ((and (eq type 'character) (stringp value) (= (length value) 1)) (aref value 0))
        ((cl--of-type-p value type) value)
        (t (error "Can't coerce %s to type %s" value type))))

(put 'cl-coerce 'compiler-macro
     (lambda (call value type)
       (cond ((equal type ''float) `(float ,value))
             ((and (eq (car-safe type) 'quote) (memq (nth 1 type) cl--sequence-types)) `(cl--as-sequence ,value ,type))
             (t call))))

(defun cl-equalp (a b)
  "Whether A and B are `equal', ignoring the case of strings and the types of numbers."
  (while (and (consp a) (consp b) (not (eq a b)) (cl-equalp (car a) (car b)))
    (setq a (cdr a) b (cdr b)))
  (cond ((eq a b))
        ((consp a) nil)
        ((stringp a) (and (stringp b) (eq (compare-strings a nil nil b nil nil t) t)))
        ((numberp a) (and (numberp b) (= a b)))
        ((vectorp a) (and (vectorp b) (= (length a) (length b)) (cl-every #'cl-equalp a b)))
        (t (equal a b))))
