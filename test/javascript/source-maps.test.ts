import { build } from "esbuild";
import { expect, it } from "vitest";
import { lisp, project } from "../support/project.js";

const caller = (module: string): string => `
import { inMacro, outer, pair, formatted } from "${module}";
for (const fail of [() => outer(1), () => inMacro(), () => pair(1), () => formatted("x"), () => outer([() => null.key])]) {
  try { fail(); } catch (error) { console.log([...error.stack.matchAll(/at .*?(\\w+\\.el:\\d+)/g)].map(([, place]) => place).join(" ")); }
}`;

const app = project({
  "src/checks.el": lisp(`
(defmacro insist (test) \`(unless ,test (error "Failed")))
(defun first-of (list)
  (car list))
(provide 'checks)`),
  "src/app.el": lisp(`
(require 'checks)
(defun outer (list)
  (let ((function (first-of list)))
    (when function
      (funcall function))))
(defun in-macro ()
  (ignore)
  (insist nil))
(defun pair (a b)
  (list a b))
(defun formatted (x)
  (ignore)
  (concat (format "%d" x)))`),
  "built.js": caller("./out/app.js"),
  "bundled.js": caller("./dist/bundle.js"),
  "imported.js": caller("./src/app.el"),
});
const PLACES = "checks.el:4 app.el:4\napp.el:9\napp.el:10\napp.el:14\napp.el:6\n";
const places = (script: string): string => app.nodeOutput("--enable-source-maps", script);

it("names Lisp lines after build, and after esbuild on top of it", async () => {
  app.el2jsOutput("build", "src/app.el", "-o", "out");
  expect(places("built.js")).toBe(PLACES);
  await build({
    entryPoints: [app.path("built.js")],
    outdir: app.path("dist"),
    bundle: true,
    platform: "node",
    format: "esm",
    sourcemap: true,
  });
  expect(places("dist/built.js")).toBe(PLACES);
});

it("names Lisp lines after bundle", () => {
  app.el2jsOutput("bundle", "src/app.el", "--sourcemap", "--minify", "-o", "dist/bundle.js");
  expect(places("bundled.js")).toBe(PLACES);
  expect(JSON.parse(app.read("dist/bundle.js.map")).sources).toContain("../src/app.el");
});

it("names Lisp lines through the plugin", async () => {
  const plugins = [app.load("el2js/esbuild").default()];
  await build({
    entryPoints: [app.path("imported.js")],
    outdir: app.path("dist"),
    bundle: true,
    platform: "node",
    format: "esm",
    minify: true,
    sourcemap: true,
    plugins,
  });
  expect(places("dist/imported.js")).toBe(PLACES);
});
