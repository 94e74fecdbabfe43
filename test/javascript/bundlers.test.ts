import { context, type BuildOptions } from "esbuild";
import { spawn } from "node:child_process";
import { build as viteBuild } from "vite";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { command, lisp, project } from "../support/project.js";

const macros = (factor: string): string =>
  lisp(`(defmacro scaled (x) \`(* ${factor} ,x))\n(provide 'macros)`);
const eventually = (check: () => void) => vi.waitFor(check, { timeout: 30_000, interval: 200 });

const APP = {
  "vendor/macros.el": macros("2"),
  "vendor/counter.el": lisp(`
(defvar counter 0)
(princ "counter ")
(defun counter-next () (setq counter (1+ counter)))
(defun counter-name () (funcall 'first-name))
(defun counter-unused () "unused in a library")
(provide 'counter)`),
  "src/first.el": lisp(`
(require 'counter)
(eval-when-compile (require 'macros))
(defun first-name () "first")
(defun first-next () (scaled (counter-next)))
(defun first-unused () (require 'second) "unused in an entry")`),
  "src/second.el": lisp(`
(require 'counter)
(princ "second ")
(defun second-next () (list (counter-next) (counter-name)))
(provide 'second)`),
  "src/later.js": 'export { secondNext } from "./second.el";',
  "src/main.js": `
import { getVariable } from "el2js/runtime";
import { firstNext } from "./first.el";
import { secondNext } from "./later.js";
process.stdout.write("main ");
process.stdout.write(JSON.stringify([firstNext(), secondNext(), getVariable("counter")]));`,
};
const OUTPUT = 'counter second main [2,[2,"first"],2]';

describe("el2js/esbuild", () => {
  const app = project(APP);
  const options = (): BuildOptions => ({
    absWorkingDir: app.folder,
    entryPoints: ["src/main.js"],
    outfile: "out.js",
    bundle: true,
    platform: "node",
    format: "esm",
    logLevel: "silent",
    plugins: [app.load("el2js/esbuild").default({ loadPath: ["vendor"], declarations: true })],
  });

  it("shares libraries, runs what is imported, and drops the rest", async () => {
    const builder = await context(options());
    await builder.rebuild().finally(builder.dispose);
    expect(app.nodeOutput("out.js")).toBe(OUTPUT);
    expect(app.read("out.js")).not.toMatch(/unused in/);
    expect(app.read("src/first.d.el.ts")).toMatch(/declare function firstNext\(\)/);
  });

  it("watches macros, and survives a broken save", async () => {
    const results: string[] = [];
    const settings = options();
    settings.plugins?.push({
      name: "results",
      setup: (build) =>
        build.onEnd(
          ({ errors }) =>
            void results.push(
              errors.length > 0
                ? errors.map(({ location }) => `${location?.file}:${location?.line}`).join()
                : "built",
            ),
        ),
    });
    const builder = await context(settings);
    onTestFinished(builder.dispose);
    await builder.watch();
    await eventually(() => expect(results).toEqual(["built"]));
    app.write({ "vendor/macros.el": macros("(") });
    await eventually(() => expect(results.at(-1)).toContain("vendor/macros.el:2"));
    app.write({ "vendor/macros.el": macros("50") });
    await eventually(() => expect(results.at(-1)).toBe("built"));
    expect(app.nodeOutput("out.js")).toMatch(/\[50,/);
  });
});

describe("el2js/vite", () => {
  const app = project({
    ...APP,
    "vite.config.js":
      'import el2js from "el2js/vite"; export default { plugins: [el2js({ loadPath: ["vendor"] })] };',
    "src/failing.el": lisp("(defun inner (x)\n  (car x))"),
    "app.test.js": `
import { LispError } from "el2js/runtime";
import { expect, test } from "vitest";
import { inner } from "./src/failing.el";
import { firstNext } from "./src/first.el";
test("shares", async () => expect([firstNext(), (await import("./src/later.js")).secondNext()]).toEqual([2, [2, "first"]]));
test("signals", () => expect(() => inner(1)).toThrow(LispError));
test("fails", () => inner(1));`,
  });
  app.install("vitest");

  it("shares libraries, runs what is imported, and drops the rest", async () => {
    await viteBuild({
      root: app.folder,
      logLevel: "silent",
      ssr: { noExternal: true },
      build: { ssr: "src/main.js" },
    });
    expect(app.nodeOutput("dist/main.js")).toBe(OUTPUT);
    expect(app.read("dist/main.js")).not.toMatch(/unused in/);
  });

  it("serves Vitest, whose failures name the Lisp line", () => {
    const { stdout, stderr } = app.node("node_modules/vitest/vitest.mjs", "run");
    expect(stdout).toMatch(/1 failed \| 2 passed/);
    expect(stderr).toMatch(/failing\.el:3:/);
  });
});

describe("build --watch", () => {
  const app = project({
    "vendor/macros.el": macros("2"),
    "src/app.el": lisp("(require 'macros)\n(princ (scaled 3))"),
  });

  it("follows macros and new files, and survives a broken save", async () => {
    const watcher = spawn(
      process.execPath,
      [command, "build", "src", "-L", "vendor", "-o", "out", "--watch"],
      { cwd: app.folder },
    );
    onTestFinished(() => void watcher.kill());
    let log = "";
    watcher.stderr.on("data", (chunk) => (log += chunk));
    const after = async (files: Record<string, string>, expected: RegExp): Promise<void> => {
      log = "";
      app.write(files);
      await eventually(() => expect(log).toMatch(expected));
    };
    await after({}, /built in/);
    await after({ "vendor/macros.el": macros("(") }, /macros.el:2:1: error[^]*build failed/);
    expect(app.nodeOutput("out/app.js")).toBe("6");
    await after({ "vendor/macros.el": macros("5") }, /built in/);
    expect(app.nodeOutput("out/app.js")).toBe("15");
    await after({ "src/inner/new.el": lisp("(princ 1)") }, /built in/);
    expect(app.nodeOutput("out/new.js")).toBe("1");
  });
});

describe("bundle", () => {
  const app = project({
    "shout.el": lisp(
      `(defun shout (text) (replace-regexp-in-string "\\\\<a+" #'upcase text))\n(provide 'shout)`,
    ),
    "run.el": lisp(`(require 'shout)\n(defun run (text) (eval (read text) t))`),
    "main.js": `
import { run } from "./bundle.js";
console.log(run(\`(progn (with-temp-file "/tmp/el2js-in-memory" (insert (shout "aa ba"))) (with-temp-buffer (insert-file-contents "/tmp/el2js-in-memory") (buffer-string)))\`));`,
  });

  it("makes no code from text, needs nothing of Node in a browser, and explains itself", () => {
    const explanation = app.el2jsOutput(
      "bundle",
      "run.el",
      "--platform",
      "browser",
      "--minify",
      "--explain",
      "-o",
      "bundle.js",
    );
    expect(app.read("bundle.js")).not.toMatch(/["'`]node:/);
    expect(app.nodeOutput("--disallow-code-generation-from-strings", "main.js")).toBe("AA ba\n");
    expect(explanation).toMatch(/^bundle.js: [\d.]+ KB, [\d.]+ KB gzipped$/m);
    expect(explanation).toMatch(/KB +shout.el +required by run$/m);
    expect(explanation).toMatch(/KB +primitives\/regexp$/m);
    expect(explanation).toMatch(/run.el:3:\d+: `eval` can name any definition/);
  });
});

describe("the browser's file system", () => {
  const app = project({
    "copy.el": lisp(
      `(defun shout-file (from to) (with-temp-file to (insert-file-contents from) (upcase-region 1 (point-max))))`,
    ),
    "main.js": `
import { readFile, writeFile } from "el2js/runtime";
import { shoutFile } from "./copy.el";
writeFile("/notes/today/in.txt", "café");
shoutFile("/notes/today/in.txt", "/notes/out.txt");
console.log(readFile("/notes/out.txt"));`,
  });

  it("is shared with JavaScript", async () => {
    const plugins = [app.load("el2js/esbuild").default()];
    const builder = await context({
      entryPoints: [app.path("main.js")],
      outfile: app.path("out.js"),
      bundle: true,
      plugins,
    });
    await builder.rebuild().finally(builder.dispose);
    expect(app.nodeOutput("out.js")).toBe("CAFÉ\n");
  });
});
