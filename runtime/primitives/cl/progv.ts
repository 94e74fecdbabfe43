import { checkSymbol } from "../../control/checks.js";
import { funcall } from "../../control/functions.js";
import { listToArray } from "../../control/list-access.js";
import { leave, stackDepth } from "../../control/stack.js";
import { bind } from "../../control/variables.js";
import type { Value } from "../../values/value.js";

/**
 * What `cl-progv` expands to. A symbol beyond the last value is bound to nil.
 * @lisp cl--call-with-bindings
 */
export function callWithBindings(symbols: Value, values: Value, body: Value): Value {
  const depth = stackDepth();
  const given = listToArray(values);
  listToArray(symbols).forEach((symbol, index) => bind(checkSymbol(symbol), given[index] ?? null));
  return leave(depth, funcall(body));
}
