// JavaScript's objects, from Lisp. These are `@heavy`: `eval` alone does not bring them into a bundle.

import { applyToArray, restArray } from "../control/arguments.js";
import { described } from "../control/definition.js";
import { fail, wrongType } from "../control/errors.js";
import { callable } from "../control/functions.js";
import { defconst } from "../control/variables.js";
import { Foreign } from "../values/foreign.js";
import { LispString } from "../values/string.js";
import { isKeyword, LispSymbol } from "../values/symbol.js";
import { textToNative } from "../values/text-encoding.js";
import type { LispFunction, Rest, Value } from "../values/value.js";
import { isFunction, toLisp, toNative } from "./conversion.js";
import { refuseWhileCompiling } from "./host.js";
import { importedValues } from "./imports.js";

// nil is `null`; these stand for the other two values that become nil.
export const jsFalse = defconst("js/false", new Foreign(false));
export const jsUndefined = defconst("js/undefined", new Foreign(undefined));

function propertyKey(key: Value): PropertyKey {
  if (typeof key === "number") return key;
  if (key instanceof LispString) return textToNative(key.text);
  if (key instanceof LispSymbol) return textToNative(isKeyword(key) ? key.name.slice(1) : key.name);
  return key instanceof Foreign && typeof key.native === "symbol" ? key.native : wrongType("stringp", key);
}

function property(owner: unknown, key: Value): unknown {
  const name = propertyKey(key);
  if (owner === null || owner === undefined) throw new TypeError(`Cannot read ${String(name)} of ${owner}`);
  return Object(owner)[name];
}

/**
 * @lisp js/global
 * @heavy
 */
export function jsGlobal(name: Value = null): Value {
  refuseWhileCompiling("js/global");
  return toLisp(name === null ? globalThis : property(globalThis, name));
}

/**
 * What lies between several keys is not converted, and so an array or `Map` there is not copied.
 * @lisp js/get
 * @heavy
 */
export function jsGet(object: Value, key: Value, keys: Rest): Value {
  refuseWhileCompiling("js/get");
  return toLisp(keys.reduce(property, property(toNative(object), key)));
}

/**
 * @lisp js/set
 * @heavy
 */
export function jsSet(object: Value, key: Value, keyOrValue: Value, more: Rest): Value {
  refuseWhileCompiling("js/set");
  const path = [key, keyOrValue, ...more];
  const [last, value] = path.splice(-2);
  // A list, vector or string would be copied, and the change lost.
  if (!(object instanceof Foreign || typeof object === "function")) wrongType("js/object-p", object);
  const owner = path.reduce(property, toNative(object));
  const name = propertyKey(last);
  if (owner !== Object(owner)) throw new TypeError(`Cannot set ${String(name)} of ${String(owner)}`);
  Object(owner)[name] = toNative(value);
  return value;
}

/**
 * @lisp js/call
 * @heavy
 */
export function jsCall(object: Value, method: Value, args: Rest): Value {
  refuseWhileCompiling("js/call");
  const receiver = toNative(object);
  const fn = property(receiver, method);
  if (!isFunction(fn)) throw new TypeError(`${String(propertyKey(method))} is not a function`);
  return toLisp(fn.apply(receiver, args.map(toNative)));
}

/**
 * @lisp js/new
 * @heavy
 */
export function jsNew(type: Value, args: Rest): Value {
  refuseWhileCompiling("js/new");
  const designated = type instanceof LispSymbol ? namedFunction(type) : type;
  const constructor = type instanceof LispString ? property(globalThis, type) : toNative(designated);
  if (!isFunction(constructor)) return wrongType("functionp", type);
  return toLisp(Reflect.construct(constructor, args.map(toNative)));
}

/**
 * @lisp js/object
 * @heavy
 */
export function jsObject(keysAndValues: Rest): Value {
  if (keysAndValues.length % 2 !== 0) fail("‘js/object’ takes keys and values in pairs");
  const keys = keysAndValues.filter((_, index) => index % 2 === 0);
  return toLisp(
    Object.fromEntries(keys.map((key, index) => [propertyKey(key), toNative(keysAndValues[2 * index + 1])])),
  );
}

/**
 * @lisp js/object-p
 * @heavy
 */
export function jsObjectP(value: Value): Value {
  return value instanceof Foreign || null;
}

const namedFunctions = new WeakMap<LispSymbol, LispFunction>();

/**
 * What `#'NAME` is as an argument of JavaScript, which could not call a symbol. It is always the same
 * function, so that a listener can be removed again, and it sees redefinition.
 * @lisp el2js--named-function
 * @heavy
 */
export function namedFunction(name: Value): Value {
  if (!(name instanceof LispSymbol)) return name;
  const imported = importedValues.get(name.fn);
  if (imported) return toLisp(imported());
  const fn =
    namedFunctions.get(name) ??
    described((...args) => applyToArray(callable(name), restArray(args)), 0, Infinity);
  namedFunctions.set(name, fn);
  return fn;
}
