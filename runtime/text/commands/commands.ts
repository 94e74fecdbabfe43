// What makes a function a command.

import { indirectFunction } from "../../control/functions.js";
import { car, cdr } from "../../control/list-access.js";
import { isHeadedBy, lambdaTail, underlyingFunction } from "../../primitives/data/function-kinds.js";
import { assq } from "../../primitives/lists/alists.js";
import { nth } from "../../primitives/lists/positions.js";
import { autoloadSymbol } from "../../primitives/loading/autoload.js";
import { Cons, list } from "../../values/cons.js";
import { LispString } from "../../values/string.js";
import { getProperty } from "../../values/symbol-properties.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";

const interactive = intern("interactive");

/** A property of a function's name, or of a name that it is an alias of. */
function declared(designator: Value, property: string): Value {
  for (let name = designator; name instanceof LispSymbol; name = name.definition) {
    const value = getProperty(name, intern(property));
    if (value !== null) return value;
  }
  return null;
}

/** The whole `(interactive SPEC MODE...)`. */
function ownForm(definition: Value): Value {
  if (typeof definition === "function") return definition.info?.interactive ?? null;
  return assq(interactive, cdr(lambdaTail(definition) ?? null));
}

/** @lisp interactive-form */
export function interactiveForm(command: Value): Value {
  const definition = indirectFunction(command);
  if (definition === null) return null;
  const loaded = isHeadedBy(definition, autoloadSymbol) ? underlyingFunction(command) : definition;
  const form = declared(command, "interactive-form") ?? ownForm(loaded);
  return cdr(cdr(form)) === null ? form : list(interactive, car(cdr(form)));
}

/** @lisp command-modes */
export function commandModes(command: Value): Value {
  const definition = indirectFunction(command);
  const autoloaded = isHeadedBy(definition, autoloadSymbol) ? nth(3, definition) : null;
  return (
    declared(command, "command-modes") ??
    (autoloaded instanceof Cons ? autoloaded : cdr(cdr(ownForm(definition))))
  );
}

/** @lisp commandp */
export function commandp(designator: Value, forCallInteractively: Value = null): LispBoolean {
  const definition = indirectFunction(designator);
  if (definition instanceof LispString || Array.isArray(definition))
    return bool(forCallInteractively === null);
  return bool(
    (isHeadedBy(definition, autoloadSymbol) ? nth(3, definition) : interactiveForm(designator)) !== null,
  );
}

/** @lisp prefix-numeric-value */
export function prefixNumericValue(raw: Value): number {
  const number = raw instanceof Cons ? raw.car : raw;
  return typeof number === "number" ? number : raw === intern("-") ? -1 : 1;
}
