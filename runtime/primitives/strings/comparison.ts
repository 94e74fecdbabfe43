import { wrongType } from "../../control/errors.js";
import { LispString, makeString } from "../../values/string.js";
import { cellsOf, isSymbol } from "../../values/symbol.js";
import { isAscii, unitCount } from "../../values/text-encoding.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";

/** A string, or the name of a symbol. */
export function checkStringOrSymbol(value: Value): LispString {
  if (value instanceof LispString) return value;
  if (!isSymbol(value)) return wrongType("stringp", value);
  const symbol = cellsOf(value);
  return (symbol.nameString ??= makeString(symbol.name));
}

/** Negative, zero or positive, by character codes. */
export function orderStrings(a: LispString, b: LispString): number {
  const left = a.text;
  const right = b.text;
  if (unitCount(left) === a.length && unitCount(right) === b.length)
    return left < right ? -1 : left === right ? 0 : 1;
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    if (a.at(index) !== b.at(index)) return a.at(index) - b.at(index);
  }
  return a.length - b.length;
}

/** @lisp string-equal string= */
export function stringEqual(a: Value, b: Value): LispBoolean {
  const left = checkStringOrSymbol(a);
  const right = checkStringOrSymbol(b);
  if (left.length !== right.length) return null;
  return bool(left.text === right.text && (left.multibyte === right.multibyte || isAscii(left.text)));
}

/** @lisp string-lessp string< */
export function stringLessp(a: Value, b: Value): LispBoolean {
  return bool(orderStrings(checkStringOrSymbol(a), checkStringOrSymbol(b)) < 0);
}

/** @lisp string-greaterp string> */
export function stringGreaterp(a: Value, b: Value): LispBoolean {
  return stringLessp(b, a);
}
