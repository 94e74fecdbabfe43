// Asks an installed Emacs 28.2 for the class and categories of each character, and writes
// runtime/primitives/regexp/standard-ranges.ts. Run Prettier afterwards.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";

const LAST = 0x27ffff;
const HAN_BLOCKS = [
  [0x3400, 0x9fff],
  [0xf900, 0xfaff],
  [0x20000, 0x2ffff],
];

/** For each character up to LAST, the characters of the string that `form` gives for `c`. */
function ask(form: string): string[] {
  const program = `(with-temp-buffer (dotimes (c ${LAST + 1}) (insert ${form} "\\n")) (princ (buffer-string)))`;
  return execFileSync("emacs", ["-Q", "--batch", "--eval", program], {
    encoding: "utf8",
    maxBuffer: 1 << 26,
  }).split("\n");
}

function pack(has: (code: number) => boolean): string {
  const lengths: string[] = [];
  for (let code = 0, edge = 0; code <= LAST + 1; code++) {
    if ((code <= LAST && has(code)) === (lengths.length % 2 === 1)) continue;
    lengths.push((code - edge).toString(36));
    edge = code;
  }
  return lengths.join(",");
}

function table(
  name: string,
  answers: string[],
  omitted: string,
  has: (key: string, code: number) => boolean,
): string {
  const keys = [...new Set([...new Set(answers)].join(""))].filter((key) => !omitted.includes(key)).sort();
  const rows = keys.map(
    (key) => `${JSON.stringify(key)}: new RangeSet("${pack((code) => has(key, code))}"),`,
  );
  return `export const ${name}: Record<string, RangeSet> = {\n${rows.join("\n")}\n};\n`;
}

const syntax = ask("(char-syntax c)");
const categories = ask("(category-set-mnemonics (char-category-set c))");

/** Japanese and Korean each have thousands of scattered Han characters; the table gives them whole blocks. */
function hasCategory(key: string, code: number): boolean {
  const block = HAN_BLOCKS.findIndex(([first, last]) => code >= first && code <= last);
  if (block >= 0 && (key === "j" || key === "h")) return key === "j" || (code >= 0x4e00 && block < 2);
  return categories[code].includes(key);
}

writeFileSync(
  new URL("../runtime/primitives/regexp/standard-ranges.ts", import.meta.url),
  `// Written by scripts/derive-standard-ranges.ts.

import { RangeSet } from "./range-set.js";

/** The characters of each syntax class, by its designator. All others are word constituents. */
${table("syntaxRanges", syntax, "w", (key, code) => syntax[code] === key)}
/** The characters of each category that does not follow from a Unicode property. */
${table("categoryRanges", categories, ".^", hasCategory)}`,
);
