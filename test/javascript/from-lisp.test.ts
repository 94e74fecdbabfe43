import { describe, expect, it } from "vitest";
import { lisp, project } from "../support/project.js";

const app = project({
  "src/near.js":
    "export let count = 0; export const bump = (by) => (count += by); export default (f) => f(20);",
  "src/node_modules/only-import/package.json": '{ "type": "module", "exports": { "import": "./main.js" } }',
  "src/node_modules/only-import/main.js": 'export const origin = () => "package";',
  "src/imports.el": lisp(`
(require 'el2js)
(require 'noisy)
(js/import "node:path" basename (join path-join) sep)
(js/import "node:url" URL)
(js/import "./near.js" bump count (default with-twenty) (* near))
(js/import "only-import" origin)
(princ (list (basename "/a/b.el") (path-join "a" "b") (sep) (js/get (js/new #'URL "file:///x") "pathname")
             (bump 2) (count) (js/get (near) "count") (with-twenty #'1+) (origin) (js/raw "typeof runtime")))`),
  "src/noisy.el": lisp(`
(require 'el2js)
(js/call (js/global "console") "log" "loaded")
(js/raw "console.log('raw')")
(provide 'noisy)`),
  "objects.el": lisp(`
(require 'el2js)
(defun larger (a b) (js/call (js/global "Math") "max" a b))
(defun settings () (js/object :name "x" "list" '(1 2) :off js/false :inner (js/object :n 1)))
(defun change (object) (setf (js/get object :name) "y") (cl-incf (js/get object "inner" "n")) object)
(defun year (text) (js/call (js/new "Date" text) "getUTCFullYear"))
(defun double (n &rest _) (* 2 n))
(defun doubled (list) (js/call list "map" #'double))
(defun listener () (js/get (js/object :f #'double) :f))
(defun failure (object) (condition-case e (js/call object "absent") (js-error (cadr e))))
(defun uncaptured (Date list)
  (list Date list (js/raw "typeof Date") (js/raw "typeof list") (js/raw "typeof $double // comment") (js/raw "(list => list)(1)")))`),
  "waiting.el": lisp(`
(require 'el2js)
(defvar where "outside")
(defvar-local local "default")
(defun state () (list where local (buffer-name) (point) (point-max)))
(js/async (defun add-later (a &optional b) "Add." (+ (js/await a) (or (js/await b) 0))))
(js/async (defun bound (where promise) (js/await promise) where))
(defun nested (promise) (let ((where "caller")) (catch 'unused (bound "inner" promise))))
(js/async (defun in-buffer (promise)
  (with-temp-buffer
    (insert "abcdef")
    (setq local "own")
    (let ((local "bound"))
      (save-excursion
        (save-restriction
          (narrow-to-region 1 4)
          (goto-char 2)
          (js/await promise)
          (insert local))))
    (list (buffer-string) (point) local))))
(js/async (defun guarded (promise)
  (let (log)
    (push (catch 'out (unwind-protect (condition-case e (js/await promise) (error (funcall (lambda () (throw 'out (car e))))))
                        (push (js/await "cleanup") log)))
          log)
    (format "%S" log))))
(defun failing () (condition-case nil (js/async (car 1)) (error "caught by the caller")))
(defun throwing () (catch 'out (js/async (throw 'out 1))))
(js/async (defun unconverted () (format "%S" (js/await (js/async (js/await nil) (vector 2.0))))))
(js/async (defun emptyp (list) (declare (ftype (function (list) boolean))) (null list)))
(defun summer () (js/async (lambda (promises) (let ((sum 0)) (dolist (p promises sum) (setq sum (+ sum (js/await p))))))))`),
});

describe("js/import", () => {
  const expected = "loaded\nraw\n(b.el a/b / /x 2 2 2 21 package undefined)";

  it("works under run", () => expect(app.el2jsOutput("run", "src/imports.el")).toBe(expected));

  it("works from the output folder, and does nothing at compile time", () => {
    expect(app.el2jsOutput("build", "src/imports.el", "-o", "deep/out", "--no-cache")).toBe("");
    expect(app.read("deep/out/imports.js")).toMatch(/^import .* from "node:path";$/m);
    expect(app.nodeOutput("deep/out/imports.js")).toBe(expected);
  });

  it("works in a bundle", () => {
    app.el2jsOutput("bundle", "src/imports.el", "--minify", "-o", "deep/bundle.js");
    expect(app.nodeOutput("deep/bundle.js")).toBe(expected);
  });

  it("works in the evaluator", () => {
    expect(
      app.el2jsOutput("eval", '(js/import "node:path" basename) (list (basename "a/b") (js/raw "1 + 1"))'),
    ).toBe('("b" 2)\n');
  });

  it.each([
    ['(js/import "./absent.js" f)', "cannot find the module ./absent.js"],
    ['(js/import "node:path" absent)', "the module node:path has no export `absent`"],
  ])("says under run what %s lacks", (form, message) => {
    app.write({ "lacking.el": lisp(form) });
    expect(app.el2js("run", "lacking.el").stderr).toContain(`el2js: error: ${message}`);
  });

  it("finds a package that only el2js depends on", () => {
    app.write({ "crypt.el": lisp(`(require 'euslisp-passwords) (princ (eus:crypt "secret" "ab"))`) });
    app.el2jsOutput("build", "crypt.el", "-o", "crypt");
    expect(app.nodeOutput("crypt/crypt.js")).toBe("abNANd1rDfiNc");
  });
});

app.el2jsOutput("build", "objects.el", "waiting.el", "-o", "out");

describe("objects", () => {
  const lib = app.load("./out/objects.js");

  it("makes, reads, changes and calls them", () => {
    expect(lib.larger(2, 7.5)).toBe(7.5);
    expect(lib.change(lib.settings())).toEqual({ name: "y", list: [1, 2], off: false, inner: { n: 2 } });
    expect(lib.year("1985-03-20")).toBe(1985);
    expect(lib.failure({})).toBe("absent is not a function");
    expect(() => lib.change([1])).toThrow("Wrong type argument: js/object-p");
  });

  it("passes #'NAME as a function, always the same", () => {
    expect(lib.doubled([1, 2])).toEqual([2, 4]);
    expect(lib.listener()).toBe(lib.listener());
  });

  it("keeps generated names out of js/raw", () => {
    expect(lib.uncaptured(1, 2)).toEqual([1, 2, "function", "undefined", "undefined", 1]);
  });
});

describe("js/async", () => {
  const lib = app.load("./out/waiting.js");
  const later = (value?: unknown, delay = 1) => new Promise((resolve) => setTimeout(resolve, delay, value));

  it("waits for promises and plain values", async () => {
    expect(await lib.addLater(later(1), 2)).toBe(3);
    expect(await lib.summer()([later(1), later(2)])).toBe(3);
    expect(await lib.unconverted()).toBe("[2.0]");
    expect(await lib.emptyp([1])).toBe(false);
  });

  it("keeps bindings and buffers to itself while it waits", async () => {
    const before = lib.state();
    const pending = [lib.bound("first", later(0, 10)), lib.nested(later()), lib.inBuffer(later())];
    expect(lib.state()).toEqual(before);
    expect(await Promise.all(pending)).toEqual(["first", "inner", ["aboundbcdef", 12, "own"]]);
    expect(lib.state()).toEqual(before);
  });

  it("handles exits across a wait", async () => {
    expect(await lib.guarded(Promise.reject(new Error("no")))).toBe('(js-error "cleanup")');
    expect(await lib.guarded(lib.addLater(later("x")))).toBe('(wrong-type-argument "cleanup")');
  });

  it("leaves only by rejecting", async () => {
    await expect(lib.failing()).rejects.toMatchObject({ symbol: "wrong-type-argument" });
    await expect(lib.throwing()).rejects.toMatchObject({ symbol: "no-catch" });
  });

  it("finishes under run, with dynamic binding too", () => {
    app.write({
      "old.el": "(require 'el2js) (js/async (defun show (x) (js/await nil) (princ x))) (show 2) (princ 1)",
    });
    expect(app.el2jsOutput("run", "old.el")).toBe("12");
  });
});

it("reports mistakes at their places", () => {
  app.write({
    "bad.el": lisp(`
(js/raw "\\"a\\" +* 2")
(js/raw "1; 2")
(defun early (p) (js/await p))
(js/async (mapcar (lambda (p) (js/await p)) nil))`),
  });
  const { status, stderr } = app.el2js("check", "bad.el");
  expect(status).toBe(1);
  expect(stderr.match(/^bad.el:.*error.*/gm)).toEqual([
    "bad.el:2:17: error: in this JavaScript: Unexpected token",
    "bad.el:3:11: error: in this JavaScript: Unexpected token after the expression",
    "bad.el:4:18: error: `js/await` is outside `js/async`",
    "bad.el:5:31: error: `js/await` is in a function inside `js/async`, which cannot wait",
  ]);
});
