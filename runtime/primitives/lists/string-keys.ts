// Searches that compare strings, with or without case.

import { Cons, type List } from "../../values/cons.js";
import { LispString } from "../../values/string.js";
import { isSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { checkStringOrSymbol } from "../strings/comparison.js";
import { compareStrings } from "../strings/matching.js";
import { findTail, LONG_WALK, rejectCycle } from "./walk.js";

function sameText(a: Value, b: Value, ignoreCase: Value): boolean {
  return compareStrings(a, null, null, b, null, null, ignoreCase) === true;
}

/** @lisp member-ignore-case */
export function memberIgnoreCase(string: Value, list: Value): List {
  return findTail(list, (element) => element instanceof LispString && sameText(string, element, true), true);
}

/** @lisp assoc-string */
export function assocString(key: Value, list: Value, ignoreCase: Value = null): Value {
  const wanted = isSymbol(key) ? checkStringOrSymbol(key) : key;
  for (let tail = list, steps = 0; tail instanceof Cons; tail = tail.cdr) {
    const name = tail.car instanceof Cons ? tail.car.car : tail.car;
    const isText = name instanceof LispString || isSymbol(name);
    if (isText && sameText(checkStringOrSymbol(name), wanted, ignoreCase)) return tail.car;
    if (++steps === LONG_WALK) rejectCycle(list);
  }
  return null;
}
