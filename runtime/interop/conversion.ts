// Between Lisp values and plain JavaScript ones. Both directions work from a queue and remember
// what they have seen, so that deep, shared and cyclic data keep their shape.

import { applyToArray, restArray } from "../control/arguments.js";
import { described } from "../control/definition.js";
import { makeEqualTable } from "../primitives/hash-tables/key-tests.js";
import { Cons, listFrom } from "../values/cons.js";
import { Foreign } from "../values/foreign.js";
import { LispFloat, normalizeInteger } from "../values/number.js";
import { LispObject } from "../values/object.js";
import { LispString, makeString } from "../values/string.js";
import { LispSymbol } from "../values/symbol.js";
import { textFromNative, textToNative } from "../values/text-encoding.js";
import type { LispFunction, Value } from "../values/value.js";
import { enterLisp } from "./lisp-error.js";

type NativeFunction = (...args: unknown[]) => unknown;

/** A function or opaque object that crosses twice comes back as itself. */
const lispTwins = new WeakMap<object, Value>();
const nativeTwins = new WeakMap<LispFunction, unknown>();

function pair(lisp: LispFunction, native: object): void {
  lispTwins.set(native, lisp);
  nativeTwins.set(lisp, native);
}

function isFunction(value: unknown): value is NativeFunction {
  return typeof value === "function";
}

export function toLisp(root: unknown): Value {
  const seen = new Map<unknown, Value>();
  const pending: (() => void)[] = [];
  const convert = (native: unknown): Value => {
    if (typeof native === "string") return makeString(textFromNative(native));
    if (typeof native === "bigint") return normalizeInteger(native);
    if (typeof native === "number") return Number.isInteger(native) ? normalizeInteger(BigInt(native)) : new LispFloat(native);
    if (native === true) return true;
    if (!native) return null;
    if (native instanceof Cons || native instanceof LispSymbol || native instanceof LispObject) return native;
    if (native instanceof LispString || native instanceof LispFloat) return native;
    if (typeof native !== "object" && !isFunction(native)) return new Foreign(native);
    let lisp = seen.get(native) ?? lispTwins.get(native);
    if (lisp !== undefined) return lisp;
    if (Array.isArray(native)) {
      const list = (lisp = listFrom(native.map(() => null)));
      pending.push(() => {
        for (let cell: Value = list, index = 0; cell instanceof Cons; cell = cell.cdr) cell.car = convert(native[index++]);
      });
    } else if (native instanceof Map) {
      const table = (lisp = makeEqualTable());
      // A key must be complete before it is hashed.
      pending.push(() => native.forEach((value, key) => table.store(key instanceof Map ? convert(key) : toLisp(key), convert(value))));
    } else if (isFunction(native)) {
      lisp = described((...args) => toLisp(native(...restArray(args).map(toNative))), 0, Infinity);
      pair(lisp, native);
    } else lispTwins.set(native, (lisp = new Foreign(native)));
    seen.set(native, lisp);
    return lisp;
  };
  const result = convert(root);
  for (const fill of pending) fill();
  return result;
}

/** The elements of a list that ends in nil. */
function properElements(list: Cons): Value[] | undefined {
  const items: Value[] = [];
  let tail: Value = list;
  for (let mark: Value = null; tail instanceof Cons && tail !== mark; tail = tail.cdr) {
    const length = items.push(tail.car);
    if ((length & (length - 1)) === 0) mark = tail;
  }
  return tail === null ? items : undefined;
}

export function toNative(root: Value): unknown {
  const seen = new Map<Value, unknown[]>();
  const pending: (() => void)[] = [];
  const convert = (value: Value): unknown => {
    if (value instanceof LispString) return textToNative(value.text);
    if (value instanceof LispFloat) return value.value;
    if (value instanceof Foreign) return value.native;
    if (typeof value === "function") {
      if (!nativeTwins.has(value)) pair(value, (...args: unknown[]) => enterLisp(() => toNative(applyToArray(value, args.map(toLisp)))));
      return nativeTwins.get(value);
    }
    if (seen.has(value)) return seen.get(value);
    const items = value instanceof Cons ? properElements(value) : Array.isArray(value) && value;
    if (!items) return value;
    const array: unknown[] = [];
    seen.set(value, array);
    pending.push(() => items.forEach((item) => array.push(convert(item))));
    return array;
  };
  const result = convert(root);
  for (const fill of pending) fill();
  return result;
}
