// Libraries test at top level which Emacs they are in. Where the answer is certain, only one branch is
// compiled, and its forms count as top-level ones: a bundle can drop those that it does not use.

import { LispSymbol } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import { operandOf, properList } from "../analyze/forms/syntax.js";

type Test = "fboundp" | "boundp";

const TESTS: Test[] = ["fboundp", "boundp"];

/** Whether a function or variable exists before any program runs. */
export type IsThere = (test: Test, name: LispSymbol) => boolean;

function outcome(test: Value | undefined, isThere: IsThere): boolean | undefined {
  const negated = operandOf(test, "not") ?? operandOf(test, "null");
  if (negated !== undefined) {
    const inner = outcome(negated, isThere);
    return inner === undefined ? undefined : !inner;
  }
  for (const kind of TESTS) {
    const tested = operandOf(operandOf(test, kind), "quote");
    if (tested instanceof LispSymbol && isThere(kind, tested)) return true;
  }
  const feature = operandOf(operandOf(test, "featurep"), "quote");
  return feature instanceof LispSymbol && /^s?xemacs$/.test(feature.name) ? false : undefined;
}

/** The forms that `form` comes to, if it is an `if` whose test has a certain outcome. */
export function certainBranch(form: Value, isThere: IsThere): Value[] | undefined {
  const holds = outcome(operandOf(form, "if"), isThere);
  const [, , then, ...otherwise] = (holds !== undefined && properList(form)) || [];
  return then === undefined ? undefined : holds ? [then] : otherwise;
}
