;;; formulas.el --- Emacs's Calc, as one function  -*- lexical-binding: t -*-

(require 'calc)
(require 'calc-ext)

(defun calculate (formula)
  "Evaluate FORMULA, with angles in radians and 30 digits of precision.
Return the result as a string, or (POSITION MESSAGE) for a syntax error."
  (calc-eval (list formula 'calc-angle-mode 'rad 'calc-internal-prec 30
                   'calc-display-working-message nil)))
