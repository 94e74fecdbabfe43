import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { lisp, project, root } from "../support/project.js";

const app = project({
  "lib.el": lisp(`
(require 'el2js)
(require 'cl-lib)
(defun word-count (text &optional min-length)
  "Count the words of TEXT, as \`count-words' does.
Not */ the end, nor </script>.
@param is no tag."
  (declare (ftype (function (string &optional integer) integer)))
  (list text min-length))
(defun -map (fn list) (mapcar fn list))
(defun delete (class class- &rest arguments) (list class class- arguments))
(defun vowelp (c) (declare (ftype (function (string) boolean))) c)
(defun names (test) (declare (ftype (function ((function (string) boolean)) (list-of string)))) test)
(defun find-name (&rest xs) (declare (ftype (function (&rest float) (or string null)))) xs)
(defun index (key) (declare (ftype (function (symbol) hash-table))) key)
(js/async (defun fetch-size (url) (declare (ftype (function (string) integer))) url))
(cl-defun keyed (&key size) "Take SIZE." size)
(defalias 'alias #'car)`),
  "main.ts": `
import { compile } from "el2js";
import esbuildPlugin from "el2js/esbuild";
import { intern, LispError, toPlain, withVariables, type LispHashTable } from "el2js/runtime";
import { "-map" as map, alias, delete as remove, fetchSize, findName, index, names, vowelp, wordCount } from "./out/lib.js";

const count: number = withVariables({ "fill-column": 3 }, () => wordCount("a b", null));
const doubled: number[] = map((n) => n * 2, [1, 2]);
const long: string[] = names((name) => name.length > 3);
const table: LispHashTable<string, number> = index(intern("key"));
const size: Promise<number> = fetchSize("url");
const error: LispError = new LispError("user-error", [vowelp("a") === false, remove(1, {}, null), alias(1), toPlain(table)]);
const code: string = compile("", { loadPath: [] }).code + esbuildPlugin({ loadPath: ["vendor"] }).name;
export { count, doubled, long, size, error, code };

// @ts-expect-error the text is a string
wordCount(1);
// @ts-expect-error the list is missing
map(String);
// @ts-expect-error the result may be null
findName(1, 2).length;`,
});
app.el2jsOutput("build", "lib.el", "-o", "out");

it("turns docstrings into JSDoc that nothing escapes", () => {
  expect(app.read("out/lib.d.ts")).toContain(`/**
 * Count the words of TEXT, as \`count-words\` does.
 * Not *\\/ the end, nor <\\/script>.
 * \\@param is no tag.
 */
declare function wordCount(text: string, minLength?: number | bigint | null): number;
export { wordCount as "word-count", wordCount };`);
});

it("passes tsc --strict, with the package's own types", ({ skip }) => {
  skip(!existsSync(join(root, "dist/types")), "dist/ was built with --no-types");
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "--listFiles"];
  const files = app.nodeOutput(join(root, "node_modules/typescript/bin/tsc"), ...flags, "main.ts");
  // A user has none of the packages that el2js needs only for its own development.
  expect(files).not.toMatch(/@types\//);
});
