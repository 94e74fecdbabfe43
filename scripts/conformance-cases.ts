// A case is a line `FORM<TAB>EXPECTED<TAB>SETUP`: what `prin1` prints for FORM in Emacs, after the top-level SETUP.

import { readFileSync } from "node:fs";

export interface Case {
  form: string;
  expected: string;
  setup: string;
}

const PRELUDE = `
(defun conformance--print (value)
  (let ((print-escape-newlines t) (print-escape-control-characters t) (print-escape-nonascii t))
    (prin1-to-string value)))
(defun conformance--run (index thunk)
  (let ((text (condition-case problem (conformance--print (funcall thunk))
                (error (concat "signals " (conformance--print problem))))))
    (princ (concat "\\n@@" (number-to-string index) " " text "\\n"))))`;

export function readCases(path: string): { comments: string[]; cases: Case[] } {
  const lines = readFileSync(path, "utf8").split("\n").filter(Boolean);
  const cases = lines
    .filter((line) => !line.startsWith(";;"))
    .map((line) => {
      const [form, expected = "", setup = ""] = line.split("\t");
      return { form, expected, setup };
    });
  return { comments: lines.filter((line) => line.startsWith(";;")), cases };
}

/** One program that prints the result of every case in the file. With `viaEval`, the evaluator runs the forms. */
export function programFor(path: string, viaEval = false): string {
  const { comments, cases } = readCases(path);
  const features = comments.flatMap((line) => /^;; requires:(.*)/.exec(line)?.[1].trim().split(/\s+/) ?? []);
  const calls = cases.map(
    ({ form, setup }, index) =>
      `${setup}\n(conformance--run ${index} (lambda () ${viaEval ? `(eval '${form} t)` : form}))`,
  );
  return [
    ";;; -*- lexical-binding: t -*-",
    ...features.map((feature) => `(require '${feature})`),
    PRELUDE,
    ...calls,
    "",
  ].join("\n");
}

export function resultsIn(output: string): Map<number, string> {
  return new Map([...output.matchAll(/\n@@(\d+) ([^\n]*)/g)].map(([, index, text]) => [Number(index), text]));
}
