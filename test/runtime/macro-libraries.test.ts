// What the macro libraries promise beyond Emacs's results, which the conformance cases cover.

import { beforeAll, expect, test } from "vitest";
import { bootstrap, type World } from "../../scripts/build/bootstrap.js";
import { allDeclarations, scanRuntime } from "../../scripts/build/declarations.js";

let world: World;

beforeAll(async () => {
  world = (await bootstrap(allDeclarations(await scanRuntime())))([]);
}, 60_000);

function run(source: string): string {
  let printed = "";
  const write = (text: string): void => void (printed += text);
  world.redirectOutput({ writeOutput: write, writeError: write });
  expect(world.interpret(`;;; -*- lexical-binding: t -*-\n${source}`, true)).toEqual([]);
  return printed;
}

function expansionOf(form: string): string {
  return run(`(prin1 (macroexpand-all '${form}))`);
}

function occurrences(text: string, part: string): number {
  return text.split(part).length - 1;
}

test("pcase shares tests between clauses and repeats no body", () => {
  const code = expansionOf("(pcase node (`(add ,a ,b) (first a b)) (`(neg ,a) (second a)) (_ (fallback)))");
  for (const part of ["(consp node)", "(car node)", "(first a b)", "(second a)", "(fallback)"]) {
    expect(occurrences(code, part), part).toBe(1);
  }
  expect(code).not.toContain("lambda");
});

test("pcase stays linear in the number of alternatives", () => {
  const columns = (count: number): number => {
    const patterns = Array.from({ length: count }, (_, n) => `,(or \`(a ,v${n}) \`(b ,v${n}))`);
    return expansionOf(`(pcase x (\`(${patterns.join(" ")}) t))`).length;
  };
  expect(columns(10)).toBeLessThan(columns(5) * 2.2);
});

test("setf needs no temporaries for a plain setter", () => {
  expect(expansionOf("(setf (aref (table) i) (value))")).toBe("(aset (table) i (value))");
});

test("named-let is a loop when its calls are in tail position, through pcase too", () => {
  const code = expansionOf("(named-let walk ((l x)) (pcase l (`(,_ ,_ . ,r) (walk r)) (_ (done l))))");
  expect(code).toContain("while");
  expect(code).not.toContain("lambda");
});

test("ERT prints a line a test, and a test that cannot be expanded fails alone", () => {
  const report = run(`(require 'ert)
    (defmacro broken () (error "No expansion"))
    (ert-deftest a-passes () (should t))
    (ert-deftest b-broken () (broken))
    (ert-deftest c-differs () (should (= 1 (+ 1 1))))
    (ert-deftest d-skips () (skip-when t))
    (ert-run-tests-batch)`);
  expect(report.match(/\w+ {2}\d\/4 {2}\S+/g)).toEqual([
    "passed  1/4  a-passes",
    "FAILED  2/4  b-broken",
    "FAILED  3/4  c-differs",
    "skipped  4/4  d-skips",
  ]);
  expect(report).toContain('(error "No expansion")');
  expect(report).toContain(":form (= 1 2)");
});

test("ert-with-temp-file fills its file and deletes it", () => {
  expect(
    run(`(require 'ert-x)
      (let (name)
        (ert-with-temp-file file :text "hi"
          (setq name file)
          (with-temp-buffer (insert-file-contents file) (princ (buffer-string))))
        (princ (file-exists-p name)))`),
  ).toBe("hinil");
});
