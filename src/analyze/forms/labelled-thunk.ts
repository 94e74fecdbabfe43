// In `(lambda () 'FORM ... BODY)` the quoted form has no effect. It is a label, for code that takes the
// closure apart, as test frameworks do to show what failed. Such a closure stays a list around its compiled body.

import { Cons, list } from "../../../runtime/values/cons.js";
import { intern, LispSymbol } from "../../../runtime/values/symbol.js";
import type { Value } from "../../../runtime/values/value.js";
import { operandOf, properList } from "./syntax.js";

const call = (name: string, ...operands: Value[]): Value => list(intern(name), ...operands);

/** A form that the evaluator can run without the variables around it. */
const isBareCall = (form: Value): boolean =>
  form instanceof Cons && form.car instanceof LispSymbol && form.cdr === null;

/** The form that makes the closure, if `(lambda . tail)` is labelled. */
export function labelledThunk(tail: Value): Value | undefined {
  const [parameters, label, ...others] = properList(tail) ?? [];
  const body = others.pop();
  if (
    parameters !== null ||
    body === undefined ||
    operandOf(label, "quote") === undefined ||
    !others.every(isBareCall)
  )
    return undefined;
  const start = [intern("closure"), list(true), null, label, ...others].map((part) => call("quote", part));
  const compiled = call("function", call("lambda", null, body));
  return call("list", ...start, call("list", call("quote", intern("funcall")), compiled));
}
