;;; euslisp-example.el --- Romaji, kana and Japanese encodings  -*- lexical-binding: t -*-

;; el2js run examples/dialects/euslisp-example.el

(require 'euslisp)

(defun show-euc (label bytes)
  "Print LABEL and the text in BYTES, which are EUC-JP."
  (princ (format "%-9s %s\n" label (decode-coding-string bytes 'euc-jp))))

(let* ((hiragana (eus:romkan "toukyou 25"))
       (katakana (eus:hira2kata hiragana)))
  (show-euc "hiragana" hiragana)
  (show-euc "katakana" katakana)
  (show-euc "romaji" (eus:romanji katakana))
  (show-euc "Shift-JIS" (eus:base64encode (eus:euc2sjis katakana)))
  (show-euc "date" (eus:kana-date [0 0 0 3 4 124 5])))
