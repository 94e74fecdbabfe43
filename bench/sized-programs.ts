/** Each defines `(answer N)`. The budget is for the minified bundle, in gzipped KB; `expected` is `answer(10)`. */
export const SIZED_PROGRAMS: { name: string; budget: number; source: string; expected: string }[] = [
  {
    name: "arithmetic",
    budget: 5,
    source: "(defun answer (n) (if (< n 2) n (+ (answer (- n 1)) (answer (- n 2)))))",
    expected: "55",
  },
  {
    name: "format",
    budget: 14,
    source: `(defun answer (n) (format "%S %5.1f" (list n "a") 2.25))`,
    expected: '(10 "a")   2.2',
  },
  {
    name: "cl-loop and seq",
    budget: 16,
    source: `(require 'cl-lib) (require 'seq)
      (defun answer (n) (cl-loop for x in (seq-filter #'cl-evenp (number-sequence 1 n)) sum x))`,
    expected: "30",
  },
  {
    name: "regexp",
    budget: 30,
    source: `(defun answer (n) (replace-regexp-in-string "\\\\<a+" "b" (make-string n ?a)))`,
    expected: "b",
  },
  {
    name: "eval",
    budget: 300,
    source: `(defun answer (n) (eval (read (format "(cadr (number-sequence 1 %d))" n)) t))`,
    expected: "2",
  },
];
