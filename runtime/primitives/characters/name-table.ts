// Unicode's character names. The data is large, so the reader reaches it only through `names.ts`.

import { unicodeAliases, unicodeBaseName } from "unicode-name";
import { checkCharacter, checkString } from "../../control/checks.js";
import { makeString, type LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { characterNames } from "./names.js";

/** Unicode 1.0's names, which Emacs also accepts, where they are not aliases today. */
const OLD_NAMES: Record<string, number> = {
  "BELL (BEL)": 7,
  "LINE FEED (LF)": 10,
  "FORM FEED (FF)": 12,
  "CARRIAGE RETURN (CR)": 13,
  "NEXT LINE (NEL)": 0x85,
  "NON-BREAKING SPACE": 0xa0,
  "BYTE ORDER MARK": 0xfeff,
};

const codesByName = new Map<string, number>();
/** The characters below this one are in `codesByName`. A search goes only as far as it must. */
let indexed = 0;

function nameOf(code: number): string | undefined {
  return code > 0x10ffff ? undefined : unicodeBaseName(code)?.replace("CJK UNIFIED ", "CJK ");
}

function indexNext(): void {
  const code = indexed++;
  // Planes 2 to 13 have only names that end in their code.
  if (indexed === 0x20000) indexed = 0xe0000;
  const name =
    nameOf(code) ??
    (code < 0xa0 && !Object.values(OLD_NAMES).includes(code)
      ? unicodeAliases(code)?.control?.[0]
      : undefined);
  if (name === undefined) return;
  codesByName.set(name, code);
  if (name.includes("LAMDA")) codesByName.set(name.replace("LAMDA", "LAMBDA"), code);
}

function findExactly(name: string): number | undefined {
  if (Object.hasOwn(OLD_NAMES, name)) return OLD_NAMES[name];
  const suffix = parseInt(/-([\dA-F]{4,5})$/.exec(name)?.[1] ?? "0", 16);
  if (nameOf(suffix) === name) return suffix;
  while (!codesByName.has(name) && indexed < 0xe0200) indexNext();
  return codesByName.get(name);
}

characterNames.find = (name) => findExactly(name.toUpperCase());
characterNames.nameOf = nameOf;

/**
 * @lisp char-from-name
 * @heavy
 */
export function charFromName(name: Value, ignoreCase: Value = null): number | null {
  const { text } = checkString(name);
  return findExactly(ignoreCase === null ? text : text.toUpperCase()) ?? null;
}

/**
 * @lisp char-to-name
 * @heavy
 */
export function charToName(character: Value): LispString | null {
  const name = nameOf(checkCharacter(character));
  return name === undefined ? null : makeString(name);
}
