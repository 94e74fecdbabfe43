// How functions come to be in function cells.

import { getProperty } from "../values/symbol-properties.js";
import { intern, type LispSymbol } from "../values/symbol.js";
import type { FunctionInfo, LispFunction, Value } from "../values/value.js";
import { wrongNumberOfArguments } from "./errors.js";
import { callable } from "./functions.js";
import { signal } from "./signal.js";

const definitionFilter = intern("defalias-fset-function");

/** Sets a function cell as `defalias` does, so that advice stays around the new definition. */
export function defun(symbol: LispSymbol, definition: Value): LispSymbol {
  const filter = getProperty(symbol, definitionFilter);
  if (filter === null) symbol.define(definition);
  else callable(filter)(symbol, definition);
  return symbol;
}

/** For a function that is more than its `length` tells. */
export function described(
  fn: LispFunction,
  min: number,
  max: number,
  details?: Partial<FunctionInfo>,
): LispFunction {
  fn.info = { min, max, ...details };
  return fn;
}

/** Defines a primitive. The build writes these calls, from the `@lisp` tags. */
export function subr(name: string, min: number, max: number, run: (...args: Value[]) => Value): LispSymbol {
  const symbol = intern(name);
  const checked: LispFunction = (...args) => {
    const count = args.length;
    if (count < min || count > max) signal(wrongNumberOfArguments, symbol, count);
    // Without a spread, V8 makes no array.
    return count === 1 ? run(args[0]) : count === 2 ? run(args[0], args[1]) : run(...args);
  };
  symbol.define(described(min === 0 && max === Infinity ? run : checked, min, max, { subr: name }));
  // The compiler has counted the arguments of the calls that go through `fn`.
  symbol.fn = run;
  return symbol;
}
