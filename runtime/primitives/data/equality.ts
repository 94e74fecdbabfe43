import { circularList, fail } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { Cons } from "../../values/cons.js";
import { LispFloat } from "../../values/number.js";
import { LispObject } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import { LispSymbol } from "../../values/symbol.js";
import { isAscii } from "../../values/text-encoding.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { hasSignBit } from "../numbers/sign.js";

const DEEPEST = 200;
/** Nesting past which `equal` starts to watch for structure that contains itself. */
const SUSPICIOUS_DEPTH = 10;
const NONE_OPEN: Value[] = [];

export function isEql(a: Value, b: Value): boolean {
  if (typeof a !== "object" || typeof b !== "object") return isSameAtom(a, b);
  return a === b || (a instanceof LispFloat && b instanceof LispFloat && isSameFloat(a.value, b.value));
}

/** `===` is a call where it has met mixed types, so numbers, objects and the rest each have their own. */
function isSameAtom(a: Value, b: Value): boolean {
  return typeof a === "number" ? typeof b === "number" && a === b : typeof a !== "object" && a === b;
}

function isSameFloat(a: number, b: number): boolean {
  return Object.is(a, b) && (a === a || hasSignBit(a) === hasSignBit(b));
}

function equalAtoms(a: Value, b: Value): boolean {
  if (typeof a !== "function" || typeof b !== "function") return isSameAtom(a, b);
  return a === b || (a.info?.fingerprint !== undefined && a.info.fingerprint === b.info?.fingerprint);
}

export function isEqual(a: Value, b: Value): boolean {
  if (typeof a !== "object" || typeof b !== "object") return equalAtoms(a, b);
  if (a === b) return true;
  return a instanceof LispString ? equalStrings(a, b) : equalAt(a, b, 0, NONE_OPEN);
}

function equalStrings(a: LispString, b: Value): boolean {
  if (!(b instanceof LispString) || a.length !== b.length || a.text !== b.text) return false;
  // With one text between them, the next comparison is of two pointers.
  a.cachedText = b.cachedText;
  return a.multibyte === b.multibyte || isAscii(a.text);
}

/** `open` holds, in turns, the two sides of the deep comparisons under way. */
function equalAt(a: Value, b: Value, depth: number, open: Value[]): boolean {
  if (typeof a !== "object" || typeof b !== "object") return equalAtoms(a, b);
  if (a === b) return true;
  const isCons = a instanceof Cons;
  if (!isCons && a instanceof LispSymbol) return false;
  if (!isCons && a instanceof LispString) return equalStrings(a, b);
  if (depth > SUSPICIOUS_DEPTH) {
    if (depth > DEEPEST) fail("Stack overflow in equal");
    if (isUnderWay(a, b, open)) return true;
    open = [...open, a, b];
  }
  if (isCons) return equalLists(a, b, depth + 1, open);
  if (Array.isArray(a)) return Array.isArray(b) && equalVectors(a, b, depth + 1, open);
  return a instanceof LispObject ? equalObjects(a, b, depth, open) : isEql(a, b);
}

function equalLists(list: Value, b: Value, depth: number, open: Value[]): boolean {
  let a = list;
  for (let count = 0, mark: Value = null; a instanceof Cons; a = a.cdr, b = b.cdr) {
    if (!(b instanceof Cons)) return false;
    if (a === b) return true;
    if (!equalAt(a.car, b.car, depth, open)) return false;
    if (a === mark) signal(circularList, list);
    if ((++count & (count - 1)) === 0) mark = a;
  }
  return a === null ? b === null : equalAt(a, b, depth, open);
}

function equalVectors(a: Value[], b: Value[], depth: number, open: Value[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!equalAt(a[index], b[index], depth, open)) return false;
  return true;
}

// These two stand apart because a function with closures allocates their variables at every call.

function equalObjects(a: LispObject, b: Value, depth: number, open: Value[]): boolean {
  return b instanceof LispObject && !!a.equals?.(b, (x, y) => equalAt(x, y, depth, open));
}

function isUnderWay(a: Value, b: Value, open: Value[]): boolean {
  return open.some((seen, index) => index % 2 === 0 && seen === a && open[index + 1] === b);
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
