import { describe, expect, it } from "vitest";
import { lisp, project } from "../support/project.js";

/** Bundles `main.el`, and runs the bundle, which has no load path. */
function bundled(files: Record<string, string>): (...flags: string[]) => { output: string; code: string } {
  const app = project(files);
  return (...flags) => {
    app.el2jsOutput("bundle", "main.el", "-o", "main.js", ...flags);
    return { output: app.nodeOutput("main.js"), code: app.read("main.js") };
  };
}

describe("libraries under computed names", () => {
  const siblings = bundled({
    "main.el": lisp("(require 'kit) (princ (list (kit-saw) (kit-drill)))"),
    "kit.el": lisp(`
      (dolist (part '("saw")) (require (intern (concat "kit-" part))))
      (load (expand-file-name "kit-drill" (file-name-directory load-file-name)))
      (provide 'kit)`),
    "kit-saw.el": lisp("(defun kit-saw () 'saw) (provide 'kit-saw)"),
    "kit-drill.el": lisp("(defun kit-drill () 'drill)"),
  });
  it("links what a library loads while it loads", () => {
    expect(siblings().output).toBe("(saw drill)");
  });

  const autoloads = bundled({
    "main.el": lisp("(require 'kit) (princ (kit-saw))"),
    "kit.el": lisp(`
      (dolist (entry '((kit-saw . "blades") (kit-drill . "bits"))) (autoload (car entry) (cdr entry)))
      (provide 'kit)`),
    "blades.el": lisp("(defun kit-saw () 'saw)"),
  });
  it("follows autoloads that a loop makes", () => {
    expect(autoloads().output).toBe("saw");
  });

  const namesakes = bundled({
    "main.el": lisp("(require 'wood/cut) (require 'metal/cut) (princ (list (wood-cut) (metal-cut)))"),
    "wood/cut.el": lisp("(defun wood-cut () 'saw) (provide 'wood/cut)"),
    "metal/cut.el": lisp("(defun metal-cut () 'torch) (provide 'metal/cut)"),
  });
  it("tells apart libraries of one name in different subfolders", () => {
    expect(namesakes().output).toBe("(saw torch)");
  });
});

describe("dynamic habits", () => {
  const portable = bundled({
    "main.el": lisp(`(require 'kit) (princ (list (kit-saw) (and (locate-library "kit") t)))`),
    "kit.el": lisp(`
      (if (featurep 'xemacs) (require 'not-here) (defun kit-saw () 'saw))
      (when (fboundp 'mapcar) (defun kit-drill () "never called"))
      (provide 'kit)`),
  });
  it("compiles one branch of a test for the kind of Emacs, and locates linked libraries", () => {
    const { output, code } = portable();
    expect(output).toBe("(saw t)");
    expect(code).not.toContain("never called");
  });

  const labelled = bundled({
    "main.el": lisp(`
      (defmacro deferred (form) \`(lambda () ',form ,form))
      (let* ((n 1) (thunk (deferred (setq n (1+ n))))) (princ (list (nth 3 thunk) (funcall thunk) n)))`),
  });
  it("lets code read the label of a closure", () => {
    expect(labelled().output).toBe("('(setq n (1+ n)) 2 2)");
  });

  const phases = bundled({
    "main.el": lisp("(require 'kit) (princ kit-phases)"),
    "kit.el": lisp(
      "(defvar kit-phases (list (eval-when-compile load-in-progress) load-in-progress)) (provide 'kit)",
    ),
  });
  it("tells a library's macros that it is being compiled, not loaded", () => {
    expect(phases().output).toBe("(nil t)");
  });

  const rebinding = bundled({
    "main.el": lisp(`
      (defun peek () (symbol-value 'depth))
      (defun dive (depth) (defvar depth) (let ((depth (1+ depth))) (peek)))
      (princ (dive 1))`),
  });
  it("reads a parameter after a defvar of its name", () => {
    expect(rebinding().output).toBe("2");
  });

  const emulated = bundled({
    "main.el": `(require 'cl)
      (defun counter (start) (lexical-let ((n start)) (lambda () (incf n))))
      (let ((next (counter 1))) (funcall next) (princ (funcall next)))`,
  });
  it("makes closures with lexical-let in a file without lexical-binding", () => {
    expect(emulated().output).toBe("3");
  });

  const customizing = bundled({
    "main.el": lisp("(require 'kit) (princ (kit-saw))"),
    "kit.el": lisp(`
      (put 'kit 'custom-loads '(kit))
      (custom-load-symbol 'kit)
      (defun kit-saw () 'saw)
      (provide 'kit)`),
  });
  it("lets a library load its own customization group while it loads", () => {
    expect(customizing().output).toBe("saw");
  });

  const clauses = Array.from(
    { length: 130 },
    (_, n) => `((eq key ${n}) (let ((x (if key (let ((y (list key))) (setq y (cons y y)) y)))) (car x)))`,
  );
  const large = bundled({
    "main.el": lisp(`(defun pick (key) (cond ${clauses.join("\n")})) (princ (pick 129))`),
  });
  it("runs a function of hundreds of variables", () => {
    expect(large().output).toBe("(129)");
  });
});

describe("with Emacs's folder on the load path", () => {
  const filler = `;; ${"x".repeat(400_000)}`;
  const emacsFiles = {
    "emacs/loadup.el": '(load "basics")\n(load "loaddefs")\n',
    "emacs/loaddefs.el": `(autoload 'browse "browser" nil t)\n\n(autoload 'tally "tally")\n\n(defalias 'mark-up 'marker)\n\n(autoload 'marker "marker" nil t)\n`,
    "emacs/basics.el": lisp(`
(eval-and-compile
  (defconst basics-unit "cm"))
(cl-defstruct (ruler (:constructor basics-ruler (length))) length)

(defun basics-measure (n) (pcase-let (((cl-struct ruler length) (basics-ruler n))) (format "%d%s" length basics-unit)))
(defvar basics-from) (defvar basics-to)
(defun basics-end () basics-to)
(defun basics-span () (let ((basics-to 9)) (basics-end)))
(put 'basics-kind 'colour 'red)
(defun basics-colour () (get 'basics-kind 'colour))
(defun basics-spare () "spare")`),
    "emacs/marker.el": lisp(`;; ${"x".repeat(50_000)}\n(defun marker () (interactive) "marked")`),
    "emacs/tally.el": lisp("(defun tally (items) (length items))"),
    "emacs/browser.el": lisp(`${filler}\n(defun browse () (interactive) "browsing")`),
    "emacs/tools/report.el": lisp(
      "(defun report (items) (if items (tally items) (browse))) (provide 'report)",
    ),
  };
  const program = (main: string) => bundled({ ...emacsFiles, "main.el": lisp(main) });

  const preloaded = program("(princ (basics-measure (basics-span)))");
  it("takes single preloaded definitions, also given only a subfolder", () => {
    const { output, code } = preloaded("-L", "emacs/tools");
    expect(output).toBe("9cm");
    expect(code).not.toContain("spare");
  });

  const computed = program('(princ (funcall (intern (downcase "BASICS-SPARE"))))');
  it("takes a preloaded function that --include names", () => {
    expect(computed("-L", "emacs", "--include", "basics-spare").output).toBe("spare");
  });

  const indirect = program("(require 'report) (princ (report '(a b)))");
  it("follows a library's autoloads, but not to a large command", () => {
    const { output, code } = indirect("-L", "emacs");
    expect(output).toBe("2");
    expect(code).not.toContain("browsing");
  });

  const direct = program("(princ (list (browse) (mark-up)))");
  it("follows the program's own calls, whatever the size, and through a preloaded alias", () => {
    expect(direct("-L", "emacs").output).toBe("(browsing marked)");
  });

  const interpreted = project({
    ...emacsFiles,
    "main.el": lisp(`
      (princ (list (funcall (intern (downcase "BASICS-COLOUR")))
                   (file-relative-name data-directory)))`),
  });
  it("gives `run` the properties that preloaded files set, and the folder of Emacs's data", () => {
    expect(interpreted.el2jsOutput("run", "main.el", "-L", "emacs")).toBe("(red etc/)");
  });
});

describe("built-ins that give way to Emacs's own", () => {
  const app = project({
    "emacs/loadup.el": '(load "basics")\n(load "loaddefs")\n',
    "emacs/loaddefs.el": `(add-to-list 'auto-mode-alist '("[.]late" . late-mode))\n`,
    "emacs/basics.el": lisp(`
(defvar auto-mode-alist '(("[.]early" . early-mode)))
(defun undo-start (&optional _start _end) "replaced")
(defun basics-command ()
  (interactive))
(defun basics-function () nil)
(defvar basics-broken (basics-missing))
(defvar basics-doubled nil)
(defun basics-double (n)
  (setq basics-doubled (* 2 n)))
(defcustom basics-number 4 "" :set (lambda (name n) (set name n) (basics-double n)))`),
    "emacs/emacs-lisp/find-func.el": lisp("(defvar find-func-probe 'brought)"),
    "main.el": lisp(
      "(with-temp-buffer (buffer-enable-undo) (prin1 (list (undo-start) (cdar auto-mode-alist))))",
    ),
  });
  const evaluated = (form: string): string => app.el2jsOutput("eval", form, "-L", "emacs").trim();

  it("are replaced under `run`, but in a bundle only on request", () => {
    const bundleOutput = (...flags: string[]): string => {
      app.el2jsOutput("bundle", "main.el", "-o", "main.js", "-L", "emacs", ...flags);
      return app.nodeOutput("main.js");
    };
    expect(app.el2jsOutput("run", "main.el", "-L", "emacs")).toBe('("replaced" late-mode)');
    expect(bundleOutput()).toBe("(nil text-mode)");
    expect(bundleOutput("--include", "undo-start")).toBe('("replaced" text-mode)');
  });

  it("tells commands from functions before either is loaded", () => {
    expect(evaluated("(mapcar #'commandp '(basics-command basics-function))")).toBe("(t nil)");
  });

  it("has the variables that an option's setter fills in, and those that ERT brings", () => {
    expect(evaluated("(list basics-doubled find-func-probe)")).toBe("(8 brought)");
  });

  it("leaves a variable void if its value cannot be computed", () => {
    expect(evaluated("(boundp 'basics-broken)")).toBe("nil");
  });
});

describe("a library that is required again while it compiles", () => {
  const cycle = bundled({
    "main.el": lisp("(require 'outer) (princ (inner-double 4))"),
    "outer.el": lisp("(defmacro outer-twice (x) `(* 2 ,x)) (require 'inner) (provide 'outer)"),
    "inner.el": lisp(`
      (eval-when-compile (let ((features (cons 'inner features))) (require 'outer)))
      (defun inner-double (x) (outer-twice x))
      (provide 'inner)`),
  });
  it("is loaded from its source", () => {
    expect(cycle().output).toBe("8");
  });
});
