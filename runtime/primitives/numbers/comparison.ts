import { checkNumberOrMarker } from "../../control/checks.js";
import { LispFloat, type LispNumber } from "../../values/number.js";
import { bool, type LispBoolean, type Rest, type Value } from "../../values/value.js";

/** JavaScript compares numbers and bigints with each other exactly, as Emacs does. */
export function magnitude(value: Value): number | bigint {
  const number = value instanceof LispFloat ? value : checkNumberOrMarker(value);
  return typeof number === "object" ? number.value : number;
}

export function isLess(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a < b : magnitude(a) < magnitude(b);
}

export function isGreater(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a > b : magnitude(a) > magnitude(b);
}

export function isAtMost(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a <= b : magnitude(a) <= magnitude(b);
}

export function isAtLeast(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a >= b : magnitude(a) >= magnitude(b);
}

export function isSameNumber(a: Value, b: Value): boolean {
  return typeof a === "number" && typeof b === "number" ? a === b : magnitude(a) == magnitude(b);
}

function chain(holds: (a: Value, b: Value) => boolean, first: Value, rest: Rest): LispBoolean {
  for (let index = 0; index < rest.length; first = rest[index++]) if (!holds(first, rest[index])) return null;
  return true;
}

/** @lisp = */
export function allEqual(number: Value, numbers: Rest): LispBoolean {
  return numbers.length === 1 ? bool(isSameNumber(number, numbers[0])) : chain(isSameNumber, number, numbers);
}

/** @lisp < */
export function increasing(number: Value, numbers: Rest): LispBoolean {
  return numbers.length === 1 ? bool(isLess(number, numbers[0])) : chain(isLess, number, numbers);
}

/** @lisp > */
export function decreasing(number: Value, numbers: Rest): LispBoolean {
  return numbers.length === 1 ? bool(isGreater(number, numbers[0])) : chain(isGreater, number, numbers);
}

/** @lisp <= */
export function nonDecreasing(number: Value, numbers: Rest): LispBoolean {
  return numbers.length === 1 ? bool(isAtMost(number, numbers[0])) : chain(isAtMost, number, numbers);
}

/** @lisp >= */
export function nonIncreasing(number: Value, numbers: Rest): LispBoolean {
  return numbers.length === 1 ? bool(isAtLeast(number, numbers[0])) : chain(isAtLeast, number, numbers);
}

/** @lisp /= */
export function unequal(a: Value, b: Value): LispBoolean {
  return bool(!isSameNumber(a, b));
}

/** A NaN wins. */
function extreme(beats: (a: Value, b: Value) => boolean, first: Value, second: Value): LispNumber {
  const a = checkNumberOrMarker(first);
  const b = checkNumberOrMarker(second);
  return beats(b, a) || (b instanceof LispFloat && Number.isNaN(b.value)) ? b : a;
}

export function larger(a: Value, b: Value): LispNumber {
  return typeof a === "number" && typeof b === "number" ? (b > a ? b : a) : extreme(isGreater, a, b);
}

export function smaller(a: Value, b: Value): LispNumber {
  return typeof a === "number" && typeof b === "number" ? (b < a ? b : a) : extreme(isLess, a, b);
}

/** @lisp max */
export function max(number: Value, numbers: Rest): LispNumber {
  let result = checkNumberOrMarker(number);
  for (let index = 0; index < numbers.length; index++) result = larger(result, numbers[index]);
  return result;
}

/** @lisp min */
export function min(number: Value, numbers: Rest): LispNumber {
  let result = checkNumberOrMarker(number);
  for (let index = 0; index < numbers.length; index++) result = smaller(result, numbers[index]);
  return result;
}
