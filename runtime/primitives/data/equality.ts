import { circularList, fail } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { Cons } from "../../values/cons.js";
import { LispFloat } from "../../values/number.js";
import { LispObject } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import { isAscii } from "../../values/text-encoding.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { hasSignBit } from "../numbers/sign.js";

const DEEPEST = 200;
/** Nesting past which `equal` starts to watch for structure that contains itself. */
const SUSPICIOUS_DEPTH = 10;
const NONE_OPEN: Value[] = [];

export function isEql(a: Value, b: Value): boolean {
  return a === b || (a instanceof LispFloat && b instanceof LispFloat && isSameFloat(a.value, b.value));
}

function isSameFloat(a: number, b: number): boolean {
  return Object.is(a, b) && (a === a || hasSignBit(a) === hasSignBit(b));
}

export function isEqual(a: Value, b: Value): boolean {
  if (a instanceof LispString) return equalStrings(a, b);
  return a === b || (typeof a === "object" && equalAt(a, b, 0, NONE_OPEN));
}

function equalStrings(a: LispString, b: Value): boolean {
  if (!(b instanceof LispString) || a.length !== b.length || a.text !== b.text) return false;
  // With one text between them, the next comparison is of two pointers.
  a.cachedText = b.cachedText;
  return a.multibyte === b.multibyte || isAscii(a.text);
}

/** `open` holds, in turns, the two sides of the deep comparisons under way. */
function equalAt(a: Value, b: Value, depth: number, open: Value[]): boolean {
  if (a === b) return true;
  if (a instanceof LispString) return equalStrings(a, b);
  if (depth > SUSPICIOUS_DEPTH) {
    if (depth > DEEPEST) fail("Stack overflow in equal");
    if (open.some((seen, index) => index % 2 === 0 && seen === a && open[index + 1] === b)) return true;
    open = [...open, a, b];
  }
  if (a instanceof Cons) {
    const list = a;
    for (let count = 0, mark: Value = null; a instanceof Cons && a !== b; a = a.cdr, b = b.cdr) {
      if (!(b instanceof Cons) || !equalAt(a.car, b.car, depth + 1, open)) return false;
      if (a === mark) signal(circularList, list);
      if ((++count & (count - 1)) === 0) mark = a;
    }
    return equalAt(a, b, depth + 1, open);
  }
  if (Array.isArray(a)) {
    const other = b;
    return (
      Array.isArray(other) &&
      a.length === other.length &&
      a.every((item, index) => equalAt(item, other[index], depth + 1, open))
    );
  }
  if (a instanceof LispObject && a.equals) {
    return b instanceof LispObject && a.equals(b, (x, y) => equalAt(x, y, depth, open));
  }
  return isEql(a, b);
}

/** @lisp eq */
export function eq(a: Value, b: Value): LispBoolean {
  return bool(a === b);
}

/** @lisp eql */
export function eql(a: Value, b: Value): LispBoolean {
  return bool(isEql(a, b));
}

/** @lisp equal */
export function equal(a: Value, b: Value): LispBoolean {
  return bool(isEqual(a, b));
}
