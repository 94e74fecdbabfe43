import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { LEXICAL, project, root } from "../support/project.js";

test("installed from its tarball, it builds modules that run in Node and after esbuild", () => {
  const { exec, node, path } = project(
    {
      "vendor/sums.el": `${LEXICAL}(defmacro sums-each (form items) \`(mapcar (lambda (it) ,form) ,items))
        (defun sums-total (numbers) (apply #'+ numbers))
        (provide 'sums)`,
      "tally.el": `${LEXICAL}(require 'sums) (defun total-length (words) (sums-total (sums-each (length it) words)))`,
      "main.js": `import { totalLength } from "./out/tally.js";
        import { "sums-total" as total } from "./out/sums.js";
        import { compile } from "el2js";
        console.log(totalLength(["ab", "cde"]), total([1, 2.5]), compile("(defun f ())").diagnostics);`,
      "app.js": 'import { totalLength } from "./out/tally.js"; console.log(totalLength(["ab"]));',
    },
    { bare: true },
  );
  expect(
    exec("npm", ["pack", "--ignore-scripts", "--pack-destination", path(".")], { cwd: root }).status,
  ).toBe(0);
  const tarball = readdirSync(path(".")).find((name) => name.endsWith(".tgz"));
  expect(exec("npm", ["install", "--prefer-offline", "--no-audit", `./${tarball}`]).status).toBe(0);

  expect(exec("npx", ["el2js", "build", "tally.el", "-L", "vendor", "-o", "out"]).status).toBe(0);
  expect(node("main.js").stdout).toBe("5 3.5 []\n");
  expect(exec("npx", ["esbuild", "app.js", "--bundle", "--outfile=bundle.js"]).status).toBe(0);
  expect(node("bundle.js").stdout).toBe("2\n");
});
