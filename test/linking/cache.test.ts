import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { lisp, type Project, project } from "../support/project.js";

/** Bundles a program into `main.js`, and gives what that prints. */
function outputOf(app: Project, main: string, ...flags: string[]): string {
  app.write({ "main.el": lisp(main) });
  app.el2jsOutput("bundle", "main.el", "-o", "main.js", ...flags);
  return app.nodeOutput("main.js");
}

describe("preloaded definitions", () => {
  const BASICS = lisp(`
(defun basics-up+ () (list 'a+b '("up") '#:mark))
(defun basics-up_plus_ () (list 'a_plus_b '("down") '#:mark :side 'key-side))
(defun basics-peek () (symbol-value 'width))
(defun basics-local () (let ((width 1)) (list width (basics-peek))))`);
  const withEmacs = (): Project =>
    project(
      { "emacs/loadup.el": '(load "basics")\n', "emacs/loaddefs.el": "", "emacs/basics.el": BASICS },
      { ownCache: true },
    );
  const BOTH = "(prin1 (append (basics-up+) (basics-up_plus_)))";

  it("that different builds compiled fit together, as if one had", () => {
    const app = withEmacs();
    expect(outputOf(app, "(prin1 (basics-up_plus_))", "-L", "emacs")).toContain("down");
    expect(outputOf(app, BOTH, "-L", "emacs")).toBe(
      '(a+b ("up") mark a_plus_b ("down") mark :side key-side)',
    );
    const fromCache = app.read("main.js");
    outputOf(app, BOTH, "-L", "emacs", "--no-cache");
    expect(app.read("main.js")).toBe(fromCache);
  });

  it("do not depend on the program that first needs them", () => {
    const main = "(defvar width 0) (prin1 (basics-local))";
    expect(outputOf(withEmacs(), main, "-L", "emacs")).toBe("(1 0)");
  });

  it("are compiled again when their file changes", () => {
    const app = withEmacs();
    expect(outputOf(app, BOTH, "-L", "emacs")).toContain('"up"');
    app.write({ "emacs/basics.el": BASICS.replace('"up"', '"further up"') });
    expect(outputOf(app, BOTH, "-L", "emacs")).toMatch(/"further up".*"down"/);
  });
});

it("a large bundle is used again only for the same program and options", () => {
  const app = project({}, { ownCache: true });
  const program = (form: string): string => `(princ (eval (read "${form}") t))`;
  expect(outputOf(app, program("(+ 1 2)"), "--minify")).toBe("3");
  const minified = app.read("main.js");
  const [version] = readdirSync(app.path("cache"));
  expect(readdirSync(app.path(`cache/${version}/bundles`))).toHaveLength(1);
  app.write({ "main.js": "" });
  expect(outputOf(app, program("(+ 1 2)"), "--minify")).toBe("3");
  expect(app.read("main.js")).toBe(minified);
  expect(outputOf(app, program("(+ 1 2)"))).toBe("3");
  expect(app.read("main.js").length).toBeGreaterThan(minified.length);
  expect(outputOf(app, program("(+ 1 3)"))).toBe("4");
});
