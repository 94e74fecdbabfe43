import { checkString, checkSymbol } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { callable, indirectFunction, listCallers } from "../../control/functions.js";
import { car } from "../../control/list-access.js";
import { list } from "../../values/cons.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { defalias } from "../data/function-cells.js";
import { isHeadedBy, macroSymbol } from "../data/function-kinds.js";
import { autoloading, autoloadKind, autoloadSymbol, loadAutoloaded } from "./autoload.js";
import { loadLibrary, sources } from "./require.js";

autoloading.load = (autoload, name) => {
  const file = checkString(car(autoload.cdr)).text;
  loadLibrary(file, false);
  if (indirectFunction(name) === autoload) {
    fail(`Autoloading file ${file} failed to define function ${checkSymbol(name).name}`);
  }
};

listCallers.set(autoloadSymbol, (autoload, name) => callable(loadAutoloaded(autoload, name)));

/** @lisp autoload */
export function autoload(
  name: Value,
  file: Value,
  docstring: Value = null,
  interactive: Value = null,
  type: Value = null,
): Value {
  const { definition, name: text } = checkSymbol(name);
  const library = checkString(file).text;
  sources.requested?.(library, text);
  if (definition !== null && !isHeadedBy(definition, autoloadSymbol)) return null;
  return defalias(name, list(autoloadSymbol, file, docstring, interactive, type));
}

/** @lisp autoloadp */
export function autoloadp(value: Value): LispBoolean {
  return bool(isHeadedBy(value, autoloadSymbol));
}

/** @lisp autoload-do-load */
export function autoloadDoLoad(definition: Value, name: Value = null, macroOnly: Value = null): Value {
  if (!isHeadedBy(definition, autoloadSymbol)) return definition;
  const kind = autoloadKind(definition);
  return macroOnly === macroSymbol && kind !== true && kind !== macroSymbol
    ? definition
    : loadAutoloaded(definition, name);
}
