// Autoload objects. Loading one takes `require.ts`, which only a program that makes one links.

import { car, cdr } from "../../control/list-access.js";
import { Cons } from "../../values/cons.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { indirectFunction } from "../../control/functions.js";

export const autoloadSymbol = intern("autoload");

/** nil for a function; else `macro`, `t` or `keymap`. */
export function autoloadKind(autoload: Cons): Value {
  return car(cdr(cdr(cdr(autoload.cdr))));
}

export const autoloading: { load?: (autoload: Cons, name: Value) => void } = {};

/** Loads the file and returns the real definition of `name`. */
export function loadAutoloaded(autoload: Cons, name: Value): Value {
  autoloading.load?.(autoload, name);
  const definition = indirectFunction(name);
  const isAnother =
    definition !== autoload && definition instanceof Cons && definition.car === autoloadSymbol;
  return isAnother ? loadAutoloaded(definition, name) : definition;
}
