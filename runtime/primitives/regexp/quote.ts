import { checkString } from "../../control/checks.js";
import { defconst } from "../../control/variables.js";
import { LispString, makeString } from "../../values/string.js";
import type { Value } from "../../values/value.js";

export const regexpUnmatchable = defconst("regexp-unmatchable", makeString("\\`a\\`"));

/** @lisp regexp-quote */
export function regexpQuote(string: Value): LispString {
  const source = checkString(string);
  const quoted = source.text.replace(/[[*.\\?+^$]/g, "\\$&");
  const added = quoted.length - source.text.length;
  return added === 0 ? source : new LispString(quoted, source.length + added, source.multibyte);
}
