import { checkFixnum, checkNumber, checkString } from "../../control/checks.js";
import { outOfRange } from "../../control/errors.js";
import { LispFloat, type LispNumber } from "../../values/number.js";
import { type LispString, unibyteString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { formattedFloatText } from "../print/number-text.js";
import { DECIMAL_NUMBER, numberFromMatch, parseInteger, parsePlainNumber } from "./parse.js";

/** @lisp number-to-string int-to-string */
export function numberToString(value: Value): LispString {
  const number = checkNumber(value);
  return unibyteString(number instanceof LispFloat ? formattedFloatText(number.value) : String(number));
}

/** @lisp string-to-number */
export function stringToNumber(string: Value, base: Value = null): LispNumber {
  let text = checkString(string).text;
  const radix = base === null ? 10 : checkFixnum(base);
  if (radix < 2 || radix > 16) outOfRange(base);
  if (text.charCodeAt(0) <= 32) text = text.replace(/^[ \t]+/, "");
  if (radix === 10) {
    const plain = parsePlainNumber(text);
    if (plain !== undefined) return plain;
    const match = DECIMAL_NUMBER.exec(text);
    return match ? numberFromMatch(match) : 0;
  }
  const start = text[0] === "-" || text[0] === "+" ? 1 : 0;
  let end = start;
  while (end < text.length && parseInt(text[end], 16) < radix) end++;
  return end > start ? parseInteger(text.slice(start, end), radix, text[0] === "-") : 0;
}
