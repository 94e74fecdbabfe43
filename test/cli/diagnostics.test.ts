import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { problems } from "../../src/diagnostics/catalogue.js";
import { LEXICAL, project, root } from "../support/project.js";

/** Each diagnostic as its marked text and its message. */
function check(source: string): string[] {
  const { stderr } = project({ "a.el": source }).el2js("check", "a.el");
  const found = [...stderr.matchAll(/^a\.el:\d+:\d+: \w+: (.*)\n(.*)\n(.*?)(\^+)\n/gm)];
  expect(found.length).toBe(stderr.match(/^\S/gm)?.length ?? 0);
  return found.map(
    ([, message, line, before, marks]) =>
      `${line.slice(before.length, before.length + marks.length)}: ${message}`,
  );
}

describe("warnings", () => {
  test("show the place, the line, the symbol and a hint, and do not fail the command", () => {
    const { el2js } = project({ "a.el": `${LEXICAL}(defun f (items)\n  (1+ (lenght items)))\n` });
    expect(el2js("check", "a.el")).toEqual({
      status: 0,
      stdout: "",
      stderr:
        "a.el:3:8: warning: unknown function `lenght`\n 3 |   (1+ (lenght items)))\n   |        ^^^^^^\n   = hint: did you mean `length`?\n",
    });
  });

  test("cover each kind of mistake", () => {
    const source = `${LEXICAL}
      (defun f (items spare)
        (let ((idle 1))
          (setq total (car itmes 2))
          (dolist (item items) (g))
          (mapcar #'stringpp (late))
          (x-popup-menu nil nil)
          (doctor)))
      (defun g (a &optional b) (list a b))
      (defmacro late () (unreached))`;
    expect(check(source)).toEqual([
      "spare: unused argument `spare`",
      "idle: unused variable `idle`",
      "total: assignment to free variable `total`",
      "car: `car` takes 1 argument, but is called with 2",
      "itmes: reference to free variable `itmes`",
      "item: unused variable `item`",
      "g: `g` takes 1 to 2 arguments, but is called with 0",
      "stringpp: unknown function `stringpp`",
      "late: the macro `late` is used before it is defined",
      "x-popup-menu: `x-popup-menu` is a primitive of Emacs that el2js does not have",
      "doctor: `doctor` is a function of Emacs that is not built into el2js",
      "unreached: unknown function `unreached`",
    ]);
  });

  test("spare ordinary code", () => {
    const source = `${LEXICAL}
      (require 'el2js)
      (js/import "node:path" basename)
      (declare-function elsewhere "other")
      (autoload 'later "a")
      (defvar declared)
      (cl-defstruct point x)
      (cl-defmethod size ((p point)) (point-x p))
      (define-derived-mode my-mode text-mode "Mine" (list my-mode-map my-mode-hook))
      (defmacro with-it (&rest body) \`(let ((it 1)) ,@body))
      (with-suppressed-warnings ((free-vars loose)) (defun quiet () loose))
      (if (boundp 'old) (defun either (a) a) (defun either () nil))
      (defun f (_unused ignored)
        (let ((declared 1) (font-lock-verbose nil))
          (when (fboundp 'maybe) (maybe))
          (if (featurep 'xemacs) (xemacs-only))
          (with-it (with-it it))
          (with-no-warnings (unheard-of thing))
          (condition-case err (either) (quit nil) (error err))
          (pcase (either 1) ((or \`(,x) \`[,x]) x))
          (list (bound-and-true-p optional) (elsewhere) (later) (basename "a") (size (make-point)) (my-mode) (below))))
      (defun below () nil)`;
    expect(check(source)).toEqual([]);
  });

  test("know that without lexical binding a caller's variables are in reach", () => {
    const source =
      "(defun outer (depth) (let ((width 1)) (inner)))\n(defun inner () (list depth width height))";
    expect(check(source)).toEqual(["height: reference to free variable `height`"]);
  });

  test("of libraries are counted, unless asked for, and run gives none", () => {
    const { el2js } = project({
      "a.el": "(require 'lib) (defun f () (helper nothing))",
      "vendor/lib.el": "(defun helper (x) (oops x)) (provide 'lib)",
    });
    // This also leaves the library in the cache without its warnings.
    expect(el2js("run", "a.el", "-L", "vendor")).toEqual({ status: 0, stdout: "", stderr: "" });
    const { stderr } = el2js("build", "a.el", "-L", "vendor", "-o", "out");
    expect(stderr).toMatch(
      /^a\.el:1:36: warning.*\n(?: .*\n)+el2js: 1 warning in libraries \(lib\); --library-warnings shows them\n$/,
    );
    expect(el2js("check", "a.el", "-L", "vendor", "--library-warnings").stderr).toContain(
      "lib.el:1:20: warning: unknown function `oops`",
    );
  });
});

test("check reports every error, and judges each file on its own", () => {
  const { el2js } = project({
    "a.el": "(defun f () nil)\n(if)\n#<no>\n(let ((a 1 2)))\n(car",
    "b.el": "(f)",
  });
  const { status, stderr } = el2js("check", ".");
  expect(status).toBe(1);
  expect(stderr.match(/^\S+ \w+/gm)).toEqual([
    "a.el:2:1: error",
    "a.el:3:1: error",
    "a.el:4:1: error",
    "a.el:5:1: error",
    "b.el:1:2: warning",
  ]);
});

test("the documentation lists every code of the catalogue", () => {
  const page = readFileSync(join(root, "docs/diagnostics.md"), "utf8");
  const codes = Object.values(problems).map((make) => Reflect.apply(make, undefined, ["", "", "", ""]).code);
  expect(codes.filter((code) => !page.includes(`| \`${code}\` `))).toEqual([]);
});
