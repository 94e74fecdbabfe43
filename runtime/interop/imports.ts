// `js/import` and `js/raw`. The compiler turns each into a JavaScript function that gives the value.

import { restArray } from "../control/arguments.js";
import { checkString } from "../control/checks.js";
import { described } from "../control/definition.js";
import { fail } from "../control/errors.js";
import { callable } from "../control/functions.js";
import { findValue } from "../control/variables.js";
import { LispString } from "../values/string.js";
import { intern } from "../values/symbol.js";
import { textToNative } from "../values/text-encoding.js";
import type { LispFunction, Value } from "../values/value.js";
import { isFunction, toLisp, toNative } from "./conversion.js";
import { javaScriptHost, refuseUncompiled, refuseWhileCompiling } from "./host.js";

/** For each function that `js/import` made, what reads its binding. */
export const importedValues = new WeakMap<LispFunction, () => unknown>();

/** The binding is read at each call: it may change, and in a cycle of imports it starts out unset. */
function importedFunction(read: () => unknown): LispFunction {
  const fn: LispFunction = (...args) => {
    const value = read();
    if (isFunction(value)) return toLisp(value(...restArray(args).map(toNative)));
    return args.length === 0
      ? toLisp(value)
      : fail("This import is not a function, so it takes no arguments");
  };
  importedValues.set(fn, read);
  return described(fn, 0, Infinity);
}

/**
 * @lisp el2js--compiled-import
 * @heavy
 */
export function compiledImport(read: Value): Value {
  return importedFunction(callable(read));
}

/**
 * @lisp el2js--compiled-raw
 * @heavy
 */
export function compiledRaw(read: Value): Value {
  return toLisp(callable(read)());
}

/**
 * @lisp el2js--import
 * @heavy
 */
export function interpretedImport(specifier: Value, name: Value): Value {
  const [from, key] = [specifier, name].map((string) => textToNative(checkString(string).text));
  const file = findValue(intern("load-file-name"));
  return importedFunction(() => {
    refuseWhileCompiling("js/import");
    const importModule = javaScriptHost.importModule ?? refuseUncompiled("js/import");
    const module = importModule(from, key, file instanceof LispString ? textToNative(file.text) : undefined);
    return key === "*" ? module : module[key];
  });
}

/**
 * @lisp js/raw
 * @heavy
 */
export function interpretedRaw(expression: Value): Value {
  refuseWhileCompiling("js/raw");
  const evaluate = javaScriptHost.evaluate ?? refuseUncompiled("js/raw");
  return toLisp(evaluate(textToNative(checkString(expression).text)));
}
