import { buildSync } from "esbuild";
import { createContext, runInContext } from "node:vm";
import { compile } from "el2js";
import { expect, test } from "vitest";
import { LEXICAL, root } from "../support/project.js";

/** The package as a bundler for browsers sees it, where there is nothing of Node and no code from strings. */
function browserCompile(): typeof compile {
  const stdin = { contents: 'export { compile } from "el2js";', resolveDir: root };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    write: false,
    platform: "browser",
    globalName: "el2js",
    tsconfigRaw: {},
  });
  const globals = { TextEncoder, TextDecoder, performance, console, atob, btoa };
  return runInContext(
    `${outputFiles[0].text}; el2js.compile`,
    createContext(globals, { codeGeneration: { strings: false } }),
  );
}

test("it gives what Node's gives, in a fresh world each time", () => {
  const inBrowser = browserCompile();
  const libraries = {
    twice: "(defmacro twice (form) `(progn ,form ,form)) (defun help () (oops)) (provide 'twice)",
  };
  const source = `${LEXICAL}(require 'twice) (defun f (x) (twice (cl-incf x)) (help) (lenght x))`;
  const result = inBrowser(source, { libraries });
  expect(result.diagnostics).toMatchObject([{ file: "input.el", code: "unknown-function" }]);
  expect(result.hiddenWarnings).toEqual({ twice: 1 });
  expect(result.libraries.map(({ name }) => name)).toEqual(["twice"]);
  expect(result).toEqual(compile(source, { libraries }));
  expect(inBrowser("(twice 1)").diagnostics).toMatchObject([{ message: "unknown function `twice`" }]);
});
