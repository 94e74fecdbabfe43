import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { SIZED_PROGRAMS } from "../../bench/sized-programs.js";
import { LEXICAL, project } from "../support/project.js";

test.each(SIZED_PROGRAMS)("$name fits in $budget KB", ({ budget, source, expected }) => {
  const { el2js, node, read } = project({
    "sized.el": LEXICAL + source,
    "main.js": 'import { answer } from "./sized.js"; process.stdout.write(String(answer(10)));',
  });
  expect(el2js("bundle", "sized.el", "--minify", "-o", "sized.js").status).toBe(0);
  expect(node("main.js").stdout).toBe(expected);
  expect(gzipSync(read("sized.js")).length / 1024).toBeLessThanOrEqual(budget);
});

test("a bundle has only the part of a library that it uses", () => {
  const { el2js, read } = project({
    "lib.el": `${LEXICAL}(defun lib-used () "kept text") (defun lib-unused () (format "dropped text")) (provide 'lib)`,
    "main.el": `${LEXICAL}(require 'lib) (defun answer () (lib-used))`,
  });
  el2js("bundle", "main.el", "-o", "main.js");
  expect(read("main.js")).toContain("kept text");
  expect(read("main.js")).not.toContain("dropped text");
});

test("a definition under a feature test is dropped like any other", () => {
  const { el2js, read } = project({
    "lib.el": `${LEXICAL}(unless (fboundp 'lib-fallback) (defun lib-fallback () "dropped text"))
      (with-no-warnings (if (fboundp 'gv-define-setter) (gv-define-setter lib-place (v x) \`(setcar ,x ,v)) (defsetf lib-place setcar)))
      (provide 'lib)`,
    "main.el": `${LEXICAL}(require 'lib) (defun answer () (fboundp 'when))`,
  });
  el2js("bundle", "main.el", "-o", "main.js");
  expect(read("main.js")).not.toContain("dropped text");
  expect(read("main.js")).not.toContain("macroexpand");
});
