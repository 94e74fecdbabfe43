// The door to `file-name-handler-alist`, which stays shut in a program that never names that variable.

import { checkString } from "../../control/checks.js";
import { applyToArray } from "../../control/arguments.js";
import { callable } from "../../control/functions.js";
import { LispString } from "../../values/string.js";
import { intern, type LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";

export const handlerSearch: { find?: (name: LispString, operation: LispSymbol) => Value } = {};

/**
 * Passes `operation` and `args` to the handler of one of `names`, which are the first argument unless given.
 * If none has a handler, runs `ordinary`.
 */
export function handled<Result>(
  operation: string,
  args: Value[],
  ordinary: () => Result,
  names: Value[] = [checkString(args[0])],
): Result | Value {
  const { find } = handlerSearch;
  if (!find) return ordinary();
  for (const name of names) {
    const handler = name instanceof LispString ? find(name, intern(operation)) : null;
    if (handler !== null) return applyToArray(callable(handler), [intern(operation), ...args]);
  }
  return ordinary();
}
