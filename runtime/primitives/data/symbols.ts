import { checkString, checkSymbol } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { listLength } from "../../control/list-access.js";
import { Cons } from "../../values/cons.js";
import { type LispString, makeString } from "../../values/string.js";
import { getProperty, putProperty } from "../../values/symbol-properties.js";
import { LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { autoloadSymbol, loadAutoloaded } from "../loading/autoload.js";

/** @lisp symbol-name */
export function symbolName(symbol: Value): LispString {
  const cells = checkSymbol(symbol);
  return (cells.nameString ??= makeString(cells.name));
}

/** @lisp make-symbol */
export function makeSymbol(name: Value): LispSymbol {
  const string = checkString(name);
  const symbol = new LispSymbol(string.text);
  symbol.nameString = string;
  return symbol;
}

/** @lisp symbol-plist */
export function symbolPlist(symbol: Value): Value {
  return checkSymbol(symbol).plist;
}

/** @lisp setplist */
export function setplist(symbol: Value, plist: Value): Value {
  return (checkSymbol(symbol).plist = plist);
}

/** @lisp get */
export function get(symbol: Value, property: Value): Value {
  return getProperty(checkSymbol(symbol), property);
}

/** @lisp put function-put define-symbol-prop */
export function put(symbol: Value, property: Value, value: Value): Value {
  const cells = checkSymbol(symbol);
  if (listLength(cells.plist) % 2 !== 0) wrongType("plistp", cells.plist);
  return putProperty(cells, property, value);
}

/** @lisp function-get */
export function functionGet(fn: Value, property: Value, autoload: Value = null): Value {
  for (; fn instanceof LispSymbol; fn = fn.definition) {
    const { definition } = fn;
    const isAutoload = autoload !== null && definition instanceof Cons && definition.car === autoloadSymbol;
    if (isAutoload && getProperty(fn, property) === null) loadAutoloaded(definition, fn);
    const value = getProperty(fn, property);
    if (value !== null) return value;
  }
  return null;
}
