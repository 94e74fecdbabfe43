import { checkSymbol } from "../../control/checks.js";
import { defun } from "../../control/definition.js";
import { plainError, settingConstant } from "../../control/errors.js";
import { indirectFunction } from "../../control/functions.js";
import { defineError, signal } from "../../control/signal.js";
import { putProperty } from "../../values/symbol-properties.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";

export const cyclicFunctionIndirection = defineError(
  "cyclic-function-indirection",
  "Symbol’s chain of function indirections contains a loop",
  plainError,
);

function checkDefinable(symbol: Value, definition: Value): LispSymbol {
  if (symbol === null && definition !== null) signal(settingConstant, symbol);
  for (let link = definition; link instanceof LispSymbol; link = link.definition) {
    if (link === symbol) signal(cyclicFunctionIndirection, symbol);
  }
  return checkSymbol(symbol);
}

/** @lisp fset */
export function fset(symbol: Value, definition: Value): Value {
  checkDefinable(symbol, definition).define(definition);
  return definition;
}

/** @lisp defalias */
export function defalias(symbol: Value, definition: Value, docstring: Value = null): Value {
  const cells = defun(checkDefinable(symbol, definition), definition);
  if (docstring !== null) putProperty(cells, intern("function-documentation"), docstring);
  return symbol;
}

/** @lisp symbol-function */
export function symbolFunction(symbol: Value): Value {
  return checkSymbol(symbol).definition;
}

/** @lisp fboundp */
export function fboundp(symbol: Value): LispBoolean {
  return bool(checkSymbol(symbol).definition !== null);
}

/** @lisp fmakunbound */
export function fmakunbound(symbol: Value): Value {
  if (symbol === null || symbol === true) signal(settingConstant, symbol);
  checkSymbol(symbol).define(null);
  return symbol;
}

/** @lisp indirect-function */
export function followAliases(value: Value, _noError: Value = null): Value {
  return value === true ? null : indirectFunction(value);
}
