// Between Lisp values and plain JavaScript ones. A container is first copied empty and filled later,
// and each is copied once, so that deep, shared and cyclic data keep their shape without recursion.

import { restArray } from "../control/arguments.js";
import { described } from "../control/definition.js";
import { callable } from "../control/functions.js";
import { stackDepth } from "../control/stack.js";
import { basicText } from "../primitives/print/basic-printer.js";
import { boundary } from "../values/boundary.js";
import { collectElements, Cons, listFrom } from "../values/cons.js";
import { Foreign } from "../values/foreign.js";
import { LispFloat, normalizeInteger } from "../values/number.js";
import { LispObject } from "../values/object.js";
import { LispString, makeString, unibyteString } from "../values/string.js";
import { LispSymbol } from "../values/symbol.js";
import { isAscii, textFromNative, textToNative } from "../values/text-encoding.js";
import type { Value } from "../values/value.js";
import { escaping } from "./lisp-error.js";

export type NativeFunction = (...args: unknown[]) => unknown;

/** The values that JavaScript is given as they are. */
const HANDLE_CLASSES = [Cons, LispSymbol, LispObject];

/** A function or opaque object that crosses twice comes back as itself. */
const lispTwins = new WeakMap<object, Value>();
const nativeTwins = new WeakMap<object, object>();

boundary.toLisp = toLisp;
boundary.toNative = toNative;

for (const { prototype } of HANDLE_CLASSES) {
  Object.assign(prototype, { toString, [Symbol.for("nodejs.util.inspect.custom")]: toString });
}

function toString(this: Value): string {
  return textToNative(basicText(this, true));
}

export function isFunction(value: unknown): value is NativeFunction {
  return typeof value === "function";
}

function isLispValue(native: object): native is Cons | LispSymbol | LispObject | LispString | LispFloat {
  return [...HANDLE_CLASSES, LispString, LispFloat].some((type) => native instanceof type);
}

/** Calls a Lisp function with JavaScript's values. */
export function callLisp(fn: Value, args: unknown[]): unknown {
  const depth = stackDepth();
  try {
    return toNative(callable(fn)(...args.map(toLisp)));
  } catch (thrown) {
    throw escaping(thrown, depth);
  }
}

function pair(lisp: Value & object, native: object): void {
  lispTwins.set(native, lisp);
  nativeTwins.set(lisp, native);
}

function lispAtom(native: unknown): Value {
  if (typeof native === "number") {
    // Adding 0 turns -0 into 0.
    return Number.isSafeInteger(native)
      ? native + 0
      : Number.isInteger(native)
        ? BigInt(native)
        : new LispFloat(native);
  }
  if (typeof native === "bigint") return normalizeInteger(native);
  if (typeof native === "string")
    return isAscii(native) ? unibyteString(native) : makeString(textFromNative(native));
  if (native === true) return true;
  if (!native) return null;
  if (typeof native === "symbol") return new Foreign(native);
  if (isLispValue(native)) return native;
  if (!lispTwins.has(native)) {
    const lisp = isFunction(native)
      ? described((...args) => toLisp(native(...restArray(args).map(toNative))), 0, Infinity)
      : new Foreign(native);
    pair(lisp, native);
  }
  return lispTwins.get(native) ?? null;
}

export function toLisp(root: unknown): Value {
  if (typeof root !== "object") return lispAtom(root);
  const copies = new Map<unknown, Value>();
  const pending: (() => void)[] = [];
  const stores: (() => void)[] = [];
  const convert = (native: unknown): Value => {
    let copy = copies.get(native);
    if (copy) return copy;
    if (Array.isArray(native)) {
      copy = listFrom(native);
      pending.push(() => {
        for (let cell = copy; cell instanceof Cons; cell = cell.cdr) cell.car = convert(cell.car);
      });
    } else if (native instanceof Map && boundary.copyMap) {
      copy = boundary.copyMap(native, convert, pending, stores);
    } else return lispAtom(native);
    copies.set(native, copy);
    return copy;
  };
  const result = convert(root);
  for (const steps of [pending, stores]) for (const step of steps) step();
  return result;
}

function nativeAtom(value: Value): unknown {
  if (typeof value === "number") return value;
  if (value instanceof LispString)
    return value.text.length === value.length ? value.text : textToNative(value.text);
  if (value instanceof LispFloat) return value.value;
  if (value instanceof Foreign) return value.native;
  if (typeof value !== "function") return value;
  if (!nativeTwins.has(value)) pair(value, (...args: unknown[]) => callLisp(value, args));
  return nativeTwins.get(value);
}

export function toNative(root: Value): unknown {
  if (!(root instanceof Cons || Array.isArray(root))) return nativeAtom(root);
  const copies = new Map<Value, Value[]>();
  const convert = (value: Value): unknown => {
    if (!(value instanceof Cons || Array.isArray(value))) return nativeAtom(value);
    if (!copies.has(value)) {
      const items = value instanceof Cons ? [] : [...value];
      if (value instanceof Cons && collectElements(value, items) !== null) return value;
      copies.set(value, items);
    }
    return copies.get(value);
  };
  const result = convert(root);
  for (const items of copies.values()) {
    const natives: unknown[] = items;
    items.forEach((item, index) => (natives[index] = convert(item)));
  }
  return result;
}
