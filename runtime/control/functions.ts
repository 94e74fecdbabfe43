import { Cons } from "../values/cons.js";
import { intern, LispSymbol } from "../values/symbol.js";
import type { LispFunction, Value } from "../values/value.js";
import { invalidFunction, voidFunction, wrongNumberOfArguments } from "./errors.js";
import { signal } from "./signal.js";

/**
 * Makes a function of a list that starts with a given symbol, for a call to `name`.
 * The evaluator adds `lambda` and `closure`, and the loader `autoload`, if the program has them.
 */
export const listCallers = new Map<Value, (definition: Cons, name: Value) => LispFunction>();

/** What calling `designator` runs. A caller with a loop asks once, before it. */
export function callable(designator: Value): LispFunction {
  return typeof designator === "function" ? designator : resolve(designator);
}

function resolve(designator: Value): LispFunction {
  const definition = indirectFunction(designator);
  if (typeof definition === "function") return definition;
  const caller = definition instanceof Cons && listCallers.get(definition.car);
  if (caller) return caller(definition, designator);
  return signal(definition === null || designator === true ? voidFunction : invalidFunction, designator);
}

LispSymbol.resolve = resolve;

/** Follows aliases. `fset` refuses to close a cycle of them. */
export function indirectFunction(designator: Value): Value {
  while (typeof designator === "object" && designator instanceof LispSymbol)
    designator = designator.definition;
  return designator;
}

export function funcall(designator: Value, ...args: Value[]): Value {
  return callable(designator)(...args);
}

export function wrongArgumentCount(min: number, max: number, count: number): never {
  return signal(wrongNumberOfArguments, new Cons(min, max === Infinity ? intern("many") : max), count);
}
