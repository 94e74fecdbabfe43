import { expect, test } from "vitest";
import { LEXICAL, project } from "../support/project.js";

const { el2js } = project({
  "src/double.el": "(defun double (n) (* 2 n)) (provide 'double)",
  "double-test.el": `${LEXICAL}(require 'double)
(defmacro broken () (error "No expansion"))
(ert-deftest a-passes () :tags '(quick) (should (= (double 2) 4)))
(ert-deftest b-fails ()
  (should t)
  (should (= (double 2) 5)))
(ert-deftest c-macro-signals () (broken))
(ert-deftest d-is-malformed () (let ((a 1 2)) a))
(ert-deftest e-has-a-bad-keyword () :colour 'red)
(ert-deftest f-is-skipped () (skip-unless nil))
(ert-deftest g-passes () (should-error (double "a") :type 'wrong-type-argument))`,
  "examples.el": `(defmacro example (name form value) \`(ert-deftest ,name () (should (equal ,form ,value))))
(example sum
  (+ 1 1) 3)`,
  "malformed.el": "(if)\n(ert-deftest never-runs ())",
});

const outcomes = (stderr: string): string[] =>
  [...stderr.matchAll(/^ +(\w+) +(\d+\/\d+) +(\S+)/gm)].map((match) => match.slice(1).join(" "));

test("each test gets a line, and one that cannot be compiled fails alone", () => {
  const { status, stderr } = el2js("test", "double-test.el", "-L", "src");
  expect(outcomes(stderr)).toEqual([
    "passed 1/7 a-passes",
    "FAILED 2/7 b-fails",
    "FAILED 3/7 c-macro-signals",
    "FAILED 4/7 d-is-malformed",
    "FAILED 5/7 e-has-a-bad-keyword",
    "skipped 6/7 f-is-skipped",
    "passed 7/7 g-passes",
  ]);
  expect(stderr).toMatch(/at double-test\.el:7\n.*\n.*\(should \(= \(double 2\) 5\)\)\n +:form \(= 4 5\)/);
  expect(status).toBe(1);
});

test.each([
  ["passes$", ["passed 1/2 a-passes", "passed 2/2 g-passes"]],
  ["(tag quick)", ["passed 1/1 a-passes"]],
])("the selector %s picks tests", (selector, expected) => {
  const { status, stderr } = el2js("test", "double-test.el", "-L", "src", "--selector", selector);
  expect(outcomes(stderr)).toEqual(expected);
  expect(status).toBe(0);
});

test("a test that a macro wrote fails at the line of its form", () => {
  expect(el2js("test", "examples.el").stderr).toContain("at examples.el:3\n");
});

test("an error outside the tests stops the command", () => {
  const { status, stderr } = el2js("test", "malformed.el");
  expect(stderr).toMatch(/^malformed\.el:1:1: error: /);
  expect(outcomes(stderr)).toEqual([]);
  expect(status).toBe(1);
});
