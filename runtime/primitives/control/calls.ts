import { applyToArray } from "../../control/arguments.js";
import { callable } from "../../control/functions.js";
import { car, cdr, listLength, listToArray } from "../../control/list-access.js";
import { continues } from "../../values/spine.js";
import type { Rest, Value } from "../../values/value.js";

/** @lisp funcall */
export function funcallWith(fn: Value, args: Rest): Value {
  const target = callable(fn);
  // A spread is slow to start.
  if (args.length > 2) return applyToArray(target, args);
  return args.length === 0 ? target() : args.length === 1 ? target(args[0]) : target(args[0], args[1]);
}

/** @lisp apply */
export function apply(fn: Value, args: Rest): Value {
  const last = args.pop();
  if (last === undefined) return funcallWith(car(fn), listToArray(cdr(fn)));
  const all = new Array<Value>(args.length + listLength(last));
  let count = 0;
  for (; count < args.length; count++) all[count] = args[count];
  for (let tail = last; continues(tail); tail = tail.cdr) all[count++] = tail.car;
  return funcallWith(fn, all);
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
