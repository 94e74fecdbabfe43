;;; euslisp-kana.el --- Between romaji and kana  -*- lexical-binding: t -*-

(require 'euslisp-codes)

(defconst eus--kana-rows
  '(("" . "あいうえお") ("k" . "かきくけこ") ("s" . "さしすせそ") ("t" . "たちつてと") ("n" . "なにぬねの")
    ("h" . "はひふへほ") ("m" . "まみむめも") ("y" . "や-ゆ-よ") ("r" . "らりるれろ") ("w" . "わゐ-ゑを")
    ("g" . "がぎぐげご") ("z" . "ざじずぜぞ") ("d" . "だぢづでど") ("b" . "ばびぶべぼ") ("p" . "ぱぴぷぺぽ"))
  "Each consonant with its kana for the vowels a, i, u, e and o.")

(defun eus--contractions (consonants kana)
  "Return the syllables of CONSONANTS with a, u and o, which are KANA with a small ya, yu or yo."
  (cl-mapcar (lambda (vowel small) (cons (concat consonants (list vowel)) (string kana small))) "auo" "ゃゅょ"))

(defconst eus--syllables
  (append
   '(("shi" . "し") ("chi" . "ち") ("tsu" . "つ") ("fu" . "ふ") ("ji" . "じ") ("nn" . "ん") ("she" . "しぇ")
     ("che" . "ちぇ") ("je" . "じぇ") ("fa" . "ふぁ") ("fi" . "ふぃ") ("fe" . "ふぇ") ("fo" . "ふぉ"))
   (eus--contractions "sh" ?し)
   (eus--contractions "ch" ?ち)
   (eus--contractions "j" ?じ)
   (cl-loop for (consonant . kana) in eus--kana-rows
            append (cl-loop for vowel across "aiueo"
                            for character across kana
                            unless (= character ?-)
                            collect (cons (concat consonant (list vowel)) (string character)))
            unless (member consonant '("" "y" "w"))
            append (eus--contractions (concat consonant "y") (aref kana 1)))
   (eus--contractions "jy" ?じ))
  "Romaji syllables and their hiragana.  Hepburn's spelling comes before Kunrei's.")

(defconst eus--other-kana
  '(("-" . "ー") ("," . "、") ("." . "。") ("a" . "ぁ") ("i" . "ぃ") ("u" . "ぅ") ("e" . "ぇ") ("o" . "ぉ")
    ("ya" . "ゃ") ("yu" . "ゅ") ("yo" . "ょ") ("wa" . "ゎ") ("ji" . "ぢ") ("zu" . "づ") ("vu" . "ヴ")
    ("ja" . "ぢゃ") ("ju" . "ぢゅ") ("jo" . "ぢょ") ("ka" . "ヵ") ("ke" . "ヶ"))
  "Spellings that only `eus:romanji' uses.")

(defun eus--spell-number (number)
  "Return the natural NUMBER in romaji."
  (cond ((= number 0) "rei")
        ((>= number 100000) "totemotakusann")
        (t (cl-loop for (size . unit) in '((10000 . "mann") (1000 . "senn") (100 . "hyaku")
                                           (10 . "juu") (1 . ""))
                    for digit = (% (/ number size) 10)
                    unless (or (= digit 0) (and (= digit 1) (memq size '(10 100))))
                    concat (aref ["ichi" "ni" "sann" "yonn" "go" "roku" "nana" "hachi" "kyuu"] (1- digit))
                    unless (= digit 0) concat unit))))

(defun eus--longest-entry (find text start)
  "Return what FIND gives for the longest piece of TEXT from START, of up to 3 characters."
  (cl-loop for end downfrom (min (length text) (+ start 3)) above start
           thereis (funcall find (substring text start end))))

(defun eus--consonant-p (character)
  "Return t if CHARACTER is a small letter other than a vowel."
  (and (eus:lower-case-p character) (not (memq character '(?a ?i ?u ?e ?o)))))

(defun eus:romkan (string)
  "Return the romaji in STRING as EUC hiragana.  Digits are spelled as numbers."
  (let* ((text (replace-regexp-in-string "[0-9]+"
                                         (lambda (digits) (eus--spell-number (string-to-number digits)))
                                         (eus:string-downcase (eus--bytes string)) t t))
         (index 0)
         vowel pieces)
    (while (< index (length text))
      (let* ((syllable (eus--longest-entry (lambda (romaji) (assoc romaji eus--syllables)) text index))
             (letter (aref text index))
             (next (and (< (1+ index) (length text)) (aref text (1+ index)))))
        (push (cond (syllable (cdr syllable))
                    ((= letter ?n) "ん")
                    ((and (eql letter next) (eus--consonant-p letter)) "っ")
                    ((and vowel (= letter ?-)) (cdr (assoc vowel eus--syllables)))
                    (t (unibyte-string letter)))
              pieces)
        (when (and syllable (not (equal (car syllable) "nn")))
          (setq vowel (substring (car syllable) -1)))
        (cl-incf index (if syllable (length (car syllable)) 1))))
    (encode-coding-string (apply #'concat (nreverse pieces)) 'euc-jp-unix)))

(defun eus:romanji (string)
  "Return the EUC hiragana and katakana in STRING as Hepburn romaji."
  (let ((text (concat (mapcar (lambda (character)
                                (if (<= ?ァ character ?ン) (- character (- ?ァ ?ぁ)) character))
                              (decode-coding-string (eus--bytes string) 'euc-jp-unix))))
        (find (lambda (kana) (or (rassoc kana eus--other-kana) (rassoc kana eus--syllables))))
        (index 0)
        doubled pieces)
    (while (< index (length text))
      (let* ((syllable (eus--longest-entry find text index))
             (piece (if syllable (car syllable) (substring text index (1+ index)))))
        (cond ((equal piece "っ") (setq doubled t))
              (t (when (and doubled (eus:alpha-char-p (aref piece 0)))
                   (push (substring piece 0 1) pieces))
                 (push piece pieces)
                 (setq doubled nil)))
        (cl-incf index (if syllable (length (cdr syllable)) 1))))
    (encode-coding-string (apply #'concat (nreverse pieces)) 'euc-jp-unix)))

(provide 'euslisp-kana)
