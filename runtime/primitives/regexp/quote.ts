import { checkString } from "../../control/checks.js";
import { defconst } from "../../control/variables.js";
import { LispString, makeString } from "../../values/string.js";
import type { Value } from "../../values/value.js";

export const regexpUnmatchable = defconst("regexp-unmatchable", makeString("\\`a\\`"));

const SPECIAL = /[[*.\\?+^$]/g;

/** @lisp regexp-quote */
export function regexpQuote(string: Value): LispString {
  const source = checkString(string);
  const { text } = source;
  let quoted = "";
  let copied = 0;
  let { length } = source;
  for (SPECIAL.lastIndex = 0; SPECIAL.test(text); length++) {
    quoted += text.slice(copied, SPECIAL.lastIndex - 1) + "\\";
    copied = SPECIAL.lastIndex - 1;
  }
  return quoted === "" ? source : new LispString(quoted + text.slice(copied), length, source.multibyte);
}
