// Checks that `read` and then `prin1` give what GNU Emacs gives, for every form of some Lisp files.
// Usage: npm run compare-reader -- FOLDER, such as /usr/share/emacs/28.2/lisp

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { Signal } from "../runtime/control/signal.js";
import { setValue } from "../runtime/control/variables.js";
import "../runtime/primitives/characters/name-table.js";
import { printedText } from "../runtime/primitives/print/printer.js";
import * as variables from "../runtime/primitives/print/variables.js";
import { Reader, TextSource } from "../runtime/primitives/read/reader.js";

/** With these, a form is one line of ASCII. */
const SETTINGS = [
  variables.printCircle,
  variables.printGensym,
  variables.printEscapeMultibyte,
  variables.printEscapeNonascii,
  variables.printEscapeControlCharacters,
];

const SEPARATOR = "\n\f\n";

function printedByEmacs(files: string[]): string[] {
  const program = `(let ((coding-system-for-read 'utf-8-unix) (load-file-name nil)
                         ${SETTINGS.map((variable) => `(${variable.name} t)`).join(" ")})
    (dolist (file (prog1 command-line-args-left (setq command-line-args-left nil)))
      (with-temp-buffer
        (insert-file-contents file)
        (condition-case nil
            (while t (prin1 (read (current-buffer))) (terpri))
          (end-of-file nil)
          (error (princ "error\\n")))
        (princ "\\n\\f\\n"))))`;
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  return execFileSync("emacs", ["-Q", "--batch", "--eval", program, ...files], {
    encoding: "utf8",
    maxBuffer: Infinity,
    env,
  }).split(SEPARATOR);
}

function* printedHere(source: string): Generator<string> {
  const reader = new Reader(new TextSource(source));
  try {
    for (let form = reader.read(); form !== undefined; form = reader.read()) yield printedText(form, true);
  } catch (thrown) {
    if (!(thrown instanceof Signal)) throw thrown;
    yield "error";
  }
}

function report(name: string, ours: string, theirs: string): void {
  let index = 0;
  while (ours[index] === theirs[index]) index++;
  const excerpt = (text: string): string => JSON.stringify(text.slice(Math.max(index - 40, 0), index + 40));
  console.log(`${name}\n  el2js: ${excerpt(ours)}\n  Emacs: ${excerpt(theirs)}`);
}

const [folder] = process.argv.slice(2);
const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
  /\.el(\.gz)?$/.test(name),
);
// Both sides get the same UTF-8, so that this tests reading and not decoding.
const sources = names.map((name) => {
  const bytes = readFileSync(join(folder, name));
  return (name.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString();
});
const scratch = mkdtempSync(join(tmpdir(), "compare-reader-"));
const copies = sources.map((_, index) => join(scratch, `${index}.el`));
copies.forEach((copy, index) => writeFileSync(copy, sources[index]));
const expected = printedByEmacs(copies);
rmSync(scratch, { recursive: true });

for (const variable of SETTINGS) setValue(variable, true);
let forms = 0;
let differing = 0;
names.forEach((name, index) => {
  const lines = [...printedHere(sources[index])];
  const ours = lines.map((line) => line + "\n").join("");
  forms += lines.length;
  if (ours === expected[index]) return;
  differing++;
  report(name, ours, expected[index]);
});
console.log(`${names.length - differing} of ${names.length} files agree, with ${forms} forms`);
process.exitCode = differing > 0 ? 1 : 0;
