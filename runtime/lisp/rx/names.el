;;; names.el --- The vocabulary of rx, and what programs add to it  -*- lexical-binding: t -*-

(defconst rx--keywords
  '(("^" starts-line line-start bol)
    ("$" ends-line line-end eol)
    ("\\`" atom string-start buffer-start bos bot)
    ("\\'" atom string-end buffer-end eos eot)
    ("\\=" atom point)
    ("\\<" atom word-start bow)
    ("\\>" atom word-end eow)
    ("\\b" atom word-boundary)
    ("\\B" atom not-word-boundary)
    ("\\_<" atom symbol-start)
    ("\\_>" atom symbol-end)
    ("\\W" atom not-wordchar)
    ("." atom not-newline nonl any)
    ("[^z-a]" atom anychar anything)
    ("\\`a\\`" run unmatchable))
  "The symbols that stand for a fixed regexp, as (REGEXP SHAPE NAME...).")

(defconst rx--classes
  '((alpha alphabetic letter) (alnum alphanumeric) (digit numeric num) (xdigit hex-digit hex)
    (cntrl control) (blank) (space whitespace white) (lower lower-case) (upper upper-case)
    (graph graphic) (print printing) (punct punctuation) (word wordchar)
    (ascii) (nonascii) (unibyte) (multibyte))
  "The character classes, each with its other names.")

(defconst rx--operators
  '((seq : and sequence) (or |) (any in char) (not-char) (not) (intersection)
    (*) (+) (\? ?\s) (*\?) (+\?) (\?\? ??)
    (zero-or-more 0+) (one-or-more 1+) (zero-or-one opt optional) (minimal-match) (maximal-match)
    (=) (>=) (**) (repeat) (group submatch) (group-n submatch-n) (backref)
    (syntax) (category) (literal) (regexp regex) (eval))
  "The heads of forms, each with its other names.  The reader makes characters of `? ' and `??'.")

(defconst rx--syntax-designators
  '((whitespace . ?-) (punctuation . ?.) (word . ?w) (symbol . ?_) (open-parenthesis . ?\()
    (close-parenthesis . ?\)) (expression-prefix . ?\') (string-quote . ?\") (paired-delimiter . ?$)
    (escape . ?\\) (character-quote . ?/) (comment-start . ?<) (comment-end . ?>)
    (string-delimiter . ?|) (comment-delimiter . ?!)))

(defconst rx--category-letters
  '((?\s space-for-indent) (?. base) (?0 consonant) (?1 base-vowel) (?2 upper-diacritical-mark)
    (?3 lower-diacritical-mark) (?4 tone-mark) (?5 symbol) (?6 digit) (?7 vowel-modifying-diacritical-mark)
    (?8 vowel-sign) (?9 semivowel-lower) (?< not-at-end-of-line) (?> not-at-beginning-of-line)
    (?A alpha-numeric-two-byte) (?C chinese-two-byte chinse-two-byte) (?G greek-two-byte)
    (?H japanese-hiragana-two-byte) (?I indian-two-byte) (?K japanese-katakana-two-byte)
    (?L strong-left-to-right) (?N korean-hangul-two-byte) (?R strong-right-to-left) (?Y cyrillic-two-byte)
    (?^ combining-diacritic) (?a ascii) (?b arabic) (?c chinese) (?e ethiopic) (?g greek) (?h korean)
    (?i indian) (?j japanese) (?k japanese-katakana) (?l latin) (?o lao) (?q tibetan) (?r japanese-roman)
    (?t thai) (?v vietnamese) (?w hebrew) (?y cyrillic) (?| can-break)))

(defvar rx-constituents nil
  "Old-style extensions: (NAME . REGEXP), (NAME . OTHER-NAME) or (NAME FUNCTION MIN MAX PREDICATE).")

(defvar rx--scope nil
  "The local definitions in effect: (NAME RX) or (NAME PARAMETERS RX).")

(defun rx--row (name rows)
  "Return the first of ROWS that holds NAME."
  (while (and rows (not (memq name (car rows))))
    (setq rows (cdr rows)))
  (car rows))

(defun rx--keyword (name)
  "Return (REGEXP SHAPE ...) if NAME stands for a fixed regexp."
  (let ((row (rx--row name rx--keywords)))
    (and (memq name (cddr row)) row)))

(defun rx--class (name)
  "Return the character class that NAME stands for, or nil."
  (car (rx--row name rx--classes)))

(defun rx--operator (form)
  "Return the main name of the built-in operator that heads FORM, or nil."
  (and (consp form) (car (rx--row (car form) rx--operators))))

(defun rx--check-definition (name definition)
  "Return (NAME . DEFINITION) if that is a valid definition."
  (cond ((not (symbolp name)) (error "Bad `rx' definition name: %S" name))
        ((or (rx--keyword name) (rx--class name) (rx--operator (list name)))
         (error "Cannot redefine built-in rx name `%s'" name))
        ((not (memq (proper-list-p definition) '(1 2)))
         (error "Bad `rx' definition of %s: %S" name definition))
        ((and (cdr definition)
              (or (not (listp (car definition))) (memq nil (mapcar #'symbolp (car definition)))))
         (error "Bad argument list for `rx' definition %s: %S" name (car definition)))
        (t (cons name definition))))

(defun rx--extend-scope (bindings scope)
  "Return SCOPE with BINDINGS in front."
  (append (mapcar (lambda (binding)
                    (if (consp binding)
                        (rx--check-definition (car binding) (cdr binding))
                      (error "Bad `rx-let' binding: %S" binding)))
                  bindings)
          scope))

(defun rx--definition (name)
  "Return (RX) or (PARAMETERS RX) if a program has defined NAME."
  (and (symbolp name) (or (cdr (assq name rx--scope)) (get name 'rx-definition))))

(defun rx--instantiate (template values)
  "Return the forms that TEMPLATE stands for; VALUES gives the forms of each parameter."
  (cond ((and (symbolp template) (assq template values)) (cdr (assq template values)))
        ((atom template) (list template))
        (t (let (forms)
             (while (consp template)
               (setq forms (append (reverse (rx--instantiate (pop template) values)) forms)))
             (list (nconc (nreverse forms) (and template (car (rx--instantiate template values)))))))))

(defun rx--apply-definition (form parameters template)
  "Return TEMPLATE with the arguments of FORM in place of PARAMETERS."
  (let* ((rest (memq '&rest parameters))
         (needed (- (length parameters) (length rest)))
         (arguments (cdr form))
         (given (length arguments))
         (values nil))
    (unless (if rest (>= given needed) (= given needed))
      (error "Expanding rx def `%s': too %s arguments (got %d, need %s%d)"
             (car form) (if (< given needed) "few" "many") given (if rest "at least " "") needed))
    (dotimes (_ needed)
      (push (list (pop parameters) (pop arguments)) values))
    (let ((forms (rx--instantiate template (if rest (cons (cons (cadr rest) arguments) values) values))))
      (if (= (length forms) 1)
          (car forms)
        (error "Expanding rx def `%s': must result in a single value" (car form))))))

(defun rx--sole-argument (form)
  "Return the argument of FORM, which must have exactly one."
  (if (= (length form) 2) (cadr form) (error "rx `%s' form takes exactly one argument" (rx--operator form))))

(defun rx--resolve (form)
  "Expand the definitions and `eval' forms at the top of FORM."
  (let ((definition (rx--definition (if (consp form) (car form) form))))
    (cond ((eq (car-safe form) 'eval) (rx--resolve (eval (rx--sole-argument form) lexical-binding)))
          ((null definition) form)
          ((symbolp form)
           (when (cdr definition)
             (error "Not an `rx' symbol definition: %s" form))
           (rx--resolve (car definition)))
          ((cdr definition) (rx--resolve (rx--apply-definition form (car definition) (cadr definition))))
          (t (error "Not an `rx' form definition: %s" (car form))))))
