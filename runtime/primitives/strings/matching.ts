// Comparisons of parts of strings, with or without regard to case.

import { checkString } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { listLength } from "../../control/list-access.js";
import { Cons } from "../../values/cons.js";
import { LispString } from "../../values/string.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { upcaseCharacter } from "../characters/case.js";
import { multibyteAt } from "./raw-bytes.js";
import { checkRange } from "./substring.js";

/** How many of `limit` characters agree, from `aStart` in `a` and `bStart` in `b`. */
export function matchingLength(
  a: LispString,
  aStart: number,
  b: LispString,
  bStart: number,
  limit: number,
  ignoreCase: boolean,
): number {
  for (let count = 0; count < limit; count++) {
    const left = multibyteAt(a, aStart + count);
    const right = multibyteAt(b, bStart + count);
    if (left !== right && !(ignoreCase && upcaseCharacter(left) === upcaseCharacter(right))) return count;
  }
  return limit;
}

/** @lisp compare-strings */
export function compareStrings(
  string1: Value,
  start1: Value,
  end1: Value,
  string2: Value,
  start2: Value,
  end2: Value,
  ignoreCase: Value = null,
): true | number {
  const a = checkString(string1);
  const b = checkString(string2);
  const { 0: aStart, 1: aEnd } = checkRange(a, start1, clampEnd(end1, a));
  const { 0: bStart, 1: bEnd } = checkRange(b, start2, clampEnd(end2, b));
  const limit = Math.min(aEnd - aStart, bEnd - bStart);
  const count = matchingLength(a, aStart, b, bStart, limit, ignoreCase !== null);
  let order = aEnd - aStart - (bEnd - bStart);
  if (count < limit) {
    const left = multibyteAt(a, aStart + count);
    const right = multibyteAt(b, bStart + count);
    order = ignoreCase === null ? left - right : upcaseCharacter(left) - upcaseCharacter(right);
  }
  return order === 0 ? true : Math.sign(order) * (count + 1);
}

function clampEnd(end: Value, string: LispString): Value {
  return typeof end === "number" && end > string.length ? string.length : end;
}

/** @lisp string-equal-ignore-case */
export function stringEqualIgnoreCase(a: Value, b: Value): LispBoolean {
  return bool(compareStrings(a, 0, null, b, 0, null, true) === true);
}

/** @lisp string-prefix-p */
export function stringPrefixP(prefix: Value, string: Value, ignoreCase: Value = null): LispBoolean {
  return bool(sequenceLength(prefix) <= sequenceLength(string) && occursAt(prefix, string, 0, ignoreCase));
}

/** @lisp string-suffix-p */
export function stringSuffixP(suffix: Value, string: Value, ignoreCase: Value = null): LispBoolean {
  const start = sequenceLength(string) - sequenceLength(suffix);
  return bool(start >= 0 && occursAt(suffix, string, start, ignoreCase));
}

function occursAt(part: Value, string: Value, start: number, ignoreCase: Value): boolean {
  const sought = checkString(part);
  const { length } = sought;
  return matchingLength(sought, 0, checkString(string), start, length, ignoreCase !== null) === length;
}

/** Emacs compares lengths before it checks for strings, and packages rely on `(string-prefix-p "a" nil)`. */
function sequenceLength(value: Value): number {
  if (value instanceof LispString || Array.isArray(value)) return value.length;
  return value === null || value instanceof Cons ? listLength(value) : wrongType("sequencep", value);
}
