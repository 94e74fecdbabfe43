import { checkSymbol } from "../../control/checks.js";
import { car } from "../../control/list-access.js";
import { Cons, type List, listFrom } from "../../values/cons.js";
import { LispString } from "../../values/string.js";
import { getProperty } from "../../values/symbol-properties.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { funcall, indirectFunction } from "../../control/functions.js";
import {
  arityOf,
  funcArity,
  lambdaTail,
  optionalKeyword,
  restKeyword,
  underlyingFunction,
} from "./function-kinds.js";
import { autoloadSymbol } from "../loading/autoload.js";
import { functionGet } from "./symbols.js";

function present(text: Value, raw: Value): Value {
  if (!(text instanceof LispString)) return null;
  return raw === null ? funcall(intern("substitute-command-keys"), text) : text;
}

/**
 * @lisp documentation
 * @links substitute-command-keys
 */
export function documentation(designator: Value, raw: Value = null): Value {
  const property = functionGet(designator, intern("function-documentation"));
  if (property !== null) return present(property, raw);
  const fn = underlyingFunction(designator);
  return present(
    typeof fn === "function" ? (fn.info?.documentation ?? null) : car(lambdaTail(fn)?.cdr ?? null),
    raw,
  );
}

/**
 * @lisp documentation-property
 * @links substitute-command-keys
 */
export function documentationProperty(symbol: Value, property: Value, raw: Value = null): Value {
  return present(getProperty(checkSymbol(symbol), property), raw);
}

/**
 * Gives a compiled function what the compiler left out of it.
 * @lisp el2js--document
 */
export function document(symbol: Value, text: Value, parameters: Value): null {
  const fn = underlyingFunction(symbol);
  if (typeof fn === "function")
    fn.info = { ...arityOf(parameters), ...fn.info, documentation: text, parameters };
  return null;
}

/** @lisp help-function-arglist */
export function parameterList(designator: Value, _preserveNames: Value = null): Value {
  const definition = indirectFunction(designator);
  if (definition === null || (designator instanceof Cons && autoloadSymbol === designator.car)) return true;
  const fn = underlyingFunction(designator);
  if (typeof fn === "function") return fn.info?.parameters ?? numberedParameters(fn);
  return lambdaTail(fn)?.car ?? null;
}

function numberedParameters(fn: Value): List {
  const { car: min, cdr: max } = funcArity(fn);
  const count = Number(typeof max === "number" ? max : min);
  const names: Value[] = Array.from({ length: count }, (_, index) => intern(`arg${index + 1}`));
  if (min !== count) names.splice(Number(min), 0, optionalKeyword);
  return listFrom(typeof max === "number" ? names : [...names, restKeyword, intern("rest")]);
}
