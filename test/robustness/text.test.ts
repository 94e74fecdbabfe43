import { parse } from "acorn";
import ts from "typescript";
import { expect, test } from "vitest";
import { LEXICAL, project } from "../support/project.js";

const TEXTS = [
  "*/ throw 1; /*",
  "</script><!--<script>",
  "'\"`${x}\\",
  "a\u2028throw 1\u2029b\nthrow 1",
  "\n//# sourceMappingURL=elsewhere",
  "__proto__",
  "constructor",
  "hasOwnProperty",
  "toString",
  "default",
  "then",
  "arguments",
  "undefined",
  "library$",
  "😀",
];

const asString = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;
const asSymbol = (text: string): string => text.replace(/[^\w]/gu, "\\$&");

/** The text as a name of each kind, a docstring, a string, a symbol and a key. */
function definitionWith(text: string): string {
  const [name, string] = [asSymbol(text), asString(text)];
  return `(defun ${name} (${name}) ${string}
            (let ((table (make-hash-table :test 'equal)))
              (puthash ${string} ${name} table)
              (catch '${name}
                (while t (throw '${name} (list ${string} (symbol-name '${name}) (gethash ${string} table)))))))`;
}

test("no name, string or docstring becomes code", () => {
  const name = "it's `a` \u2028 <!-- ${name}";
  const { el2js, node, read } = project({
    [`${name}.el`]: LEXICAL + TEXTS.map(definitionWith).join("\n"),
    "use.js": `import * as built from ${JSON.stringify(`./out/${name}.js`)};
               import * as bundled from "./bundle.js";
               const call = (module) => ${JSON.stringify(TEXTS)}.map((name) => module[name](1));
               console.log(JSON.stringify([built, bundled].map(call)));`,
  });
  expect(el2js("build", `${name}.el`, "-o", "out")).toMatchObject({ status: 0 });
  expect(el2js("bundle", `${name}.el`, "-o", "bundle.js")).toMatchObject({ status: 0 });
  const results = TEXTS.map((text) => [text, text, 1]);
  expect(node("use.js")).toMatchObject({ stderr: "", stdout: `${JSON.stringify([results, results])}\n` });

  const [code, declarations] = [read(`out/${name}.js`), read(`out/${name}.d.ts`)];
  expect(code + declarations).not.toMatch(/<\/script|<!--/i);
  expect(read("bundle.js")).not.toMatch(/<\/script/i);
  expect(
    parse(code, { ecmaVersion: "latest", sourceType: "module" }).body.map(({ type }) => type),
  ).not.toContain("ThrowStatement");
  const { statements } = ts.createSourceFile("main.d.ts", declarations, ts.ScriptTarget.Latest);
  expect(statements.filter(ts.isFunctionDeclaration)).toHaveLength(TEXTS.length);
  expect(statements.filter(ts.isThrowStatement)).toEqual([]);
});
