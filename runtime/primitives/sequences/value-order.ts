// The standard order of values.

import { checkNumberOrMarker } from "../../control/checks.js";
import { plainError } from "../../control/errors.js";
import { car } from "../../control/list-access.js";
import { defineError, signal } from "../../control/signal.js";
import { Cons } from "../../values/cons.js";
import { isNumber, LispFloat, type LispNumber } from "../../values/number.js";
import { ArrayObject, LispObject } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import { cellsOf, isSymbol } from "../../values/symbol.js";
import { decodeCharacters } from "../../values/text-encoding.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { LONG_WALK, rejectCycle } from "../lists/walk.js";

export const typeMismatch = defineError("type-mismatch", "Types do not match", plainError);

/** @lisp value< */
export function valueLess(a: Value, b: Value): LispBoolean {
  return bool(compareValues(a, b) < 0);
}

/** @lisp car-less-than-car */
export function carLessThanCar(a: Value, b: Value): LispBoolean {
  return bool(compareNumbers(checkNumberOrMarker(car(a)), checkNumberOrMarker(car(b))) < 0);
}

/** Negative if `a` comes first, positive if `b` does, and zero if neither. */
function compareValues(a: Value, b: Value): number {
  for (let steps = 0; a !== b && a instanceof Cons && b instanceof Cons; a = a.cdr, b = b.cdr) {
    const order = compareValues(a.car, b.car);
    if (order !== 0) return order;
    if (++steps === LONG_WALK) rejectCycle(a);
  }
  if (a === b) return 0;
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b);
  if (a instanceof LispString && b instanceof LispString) return compareElements(a, b);
  if (isSymbol(a) && isSymbol(b))
    return compareElements(decodeCharacters(cellsOf(a).name), decodeCharacters(cellsOf(b).name));
  if (a === null && b instanceof Cons) return -1;
  if (b === null && a instanceof Cons) return 1;
  if (Array.isArray(a) && Array.isArray(b)) return compareElements(a, b);
  if (typeof a === "function" && typeof b === "function") return 0;
  if (a instanceof LispObject && b instanceof LispObject && a.constructor === b.constructor) {
    if (a instanceof ArrayObject && b instanceof ArrayObject && a.kind !== "char-table")
      return compareElements(a, b);
    return compareValues(a.sortKey?.() ?? null, b.sortKey?.() ?? null);
  }
  return signal(typeMismatch, a, b);
}

function compareNumbers(a: LispNumber, b: LispNumber): number {
  const x = a instanceof LispFloat ? a.value : a;
  const y = b instanceof LispFloat ? b.value : b;
  return x < y ? -1 : x > y ? 1 : 0;
}

interface Elements {
  readonly length: number;
  at(index: number): Value | undefined;
}

function compareElements(a: Elements, b: Elements): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const x = a.at(index) ?? null;
    const y = b.at(index) ?? null;
    if (x === y) continue;
    const order = compareValues(x, y);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}
