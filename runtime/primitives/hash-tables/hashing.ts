import { Cons } from "../../values/cons.js";
import { LispFloat } from "../../values/number.js";
import { LispObject } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import { isInterned, LispSymbol } from "../../values/symbol.js";
import { unitAt, unitCount } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";

// As in Emacs, a hash looks only so far into a structure. It may be circular, or change further in.
const MOST_DEPTH = 3;
const MOST_ELEMENTS = 7;

const identities = new WeakMap<object, number>();
let identityCount = 0;

/** Stays within 30 bits, which V8 holds without a box. */
export function mixHash(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x2c1b3c6d);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}

/** Never 0, which stands for no hash yet. */
function freshHash(): number {
  return mixHash(3, ++identityCount) || 1;
}

function hashText(text: string): number {
  let hash = 1;
  for (let index = 0, count = unitCount(text); index < count; index++)
    hash = mixHash(hash, unitAt(text, index));
  return hash;
}

export function hashString(string: LispString): number {
  return (string.cachedHash ||= hashText(string.text));
}

/** Neighbours get neighbouring buckets, and so share the processor's cache. */
export function hashInteger(integer: number): number {
  const high = (integer | 0) === integer ? 0 : integer / 2 ** 32;
  return (mixHash(high, integer >> 8) + (integer & 0xff)) & 0x3fffffff;
}

export function hashSymbol(symbol: LispSymbol): number {
  return (symbol.cachedHash ||= isInterned(symbol) ? hashText(symbol.name) : freshHash());
}

/** For an object that has room for it. */
export function hashObject(object: LispObject): number {
  return (object.identityHash ||= freshHash());
}

const floatBits = new DataView(new ArrayBuffer(8));

function hashFloat({ value }: LispFloat): number {
  floatBits.setFloat64(0, value);
  return mixHash(mixHash(5, floatBits.getInt32(0)), floatBits.getInt32(4));
}

/** A hash that agrees with `eq`. */
export function hashIdentity(value: Value): number {
  if (typeof value === "number") return hashInteger(value);
  if (value === null || value === true) return value ? 1 : 2;
  if (typeof value === "bigint") return hashText(`${value}`);
  let identity = identities.get(value);
  if (identity === undefined) identities.set(value, (identity = freshHash()));
  return identity;
}

/** A hash that agrees with `equal`. */
export function hashContents(value: Value, depth = 0): number {
  if (depth > MOST_DEPTH) return 0;
  if (typeof value === "function") return value.info?.fingerprint ?? hashIdentity(value);
  if (typeof value !== "object" || value === null) return hashIdentity(value);
  let hash = 4;
  if (value instanceof Cons) {
    for (let count = 0; value instanceof Cons && count < MOST_ELEMENTS; value = value.cdr, count++)
      hash = mixHash(hash, hashContents(value.car, depth + 1));
    return mixHash(hash, hashContents(value, depth + 1));
  }
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && index < MOST_ELEMENTS; index++)
      hash = mixHash(hash, hashContents(value[index], depth + 1));
    return mixHash(hash, value.length);
  }
  if (value instanceof LispString) return hashString(value);
  if (value instanceof LispSymbol) return hashSymbol(value);
  if (value instanceof LispFloat) return hashFloat(value);
  if (value instanceof LispObject && value.hash) return value.hash((part) => hashContents(part, depth));
  return hashIdentity(value);
}

/** @lisp sxhash-eq */
export function sxhashEq(object: Value): number {
  return hashIdentity(object);
}

/** @lisp sxhash-eql */
export function sxhashEql(object: Value): number {
  return object instanceof LispFloat ? hashContents(object) : sxhashEq(object);
}

/** @lisp sxhash-equal sxhash sxhash-equal-including-properties */
export function sxhashEqual(object: Value): number {
  return typeof object === "number" ? object : hashContents(object);
}
