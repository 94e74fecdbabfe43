import { applyToArray } from "../../control/arguments.js";
import { callable } from "../../control/functions.js";
import { car, cdr, listToArray } from "../../control/list-access.js";
import type { Rest, Value } from "../../values/value.js";

/** @lisp funcall */
export function funcallWith(fn: Value, args: Rest): Value {
  return applyToArray(callable(fn), args);
}

/** @lisp apply */
export function apply(fn: Value, args: Rest): Value {
  const last = args.pop();
  if (last === undefined) return funcallWith(car(fn), listToArray(cdr(fn)));
  const spread = listToArray(last);
  return funcallWith(fn, args.length === 0 ? spread : args.concat(spread));
}

/** @lisp identity purecopy */
export function identity(value: Value): Value {
  return value;
}

/**
 * @lisp ignore
 * @interactive nil
 */
export function ignore(_args: Rest): null {
  return null;
}

/** @lisp always */
export function always(_args: Rest): true {
  return true;
}
