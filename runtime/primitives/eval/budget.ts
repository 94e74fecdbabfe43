// A bound on the work of the code that runs while a file is compiled, so that a macro cannot hang a
// build. It counts steps and not time, so that a file compiles on every machine or on none.

import { fail } from "../../control/errors.js";
import { leave, onUnwind } from "../../control/stack.js";
import { defvar, getValue } from "../../control/variables.js";

export const compileTimeSteps = defvar("el2js-compile-time-steps", 8_000_000);

const budget = { limit: Infinity, spent: 0 };

export function isExhausted(): boolean {
  return budget.spent > budget.limit;
}

/** Once it has signalled it does so at every step, so a handler inside a loop cannot keep the loop alive. */
export function spend(steps: number): void {
  if (budget.limit === Infinity) return;
  budget.spent += steps;
  if (isExhausted()) fail(`It has not ended after ${budget.limit} steps`);
}

/** Runs `body` with a budget of its own. */
export function budgeted<Result>(body: () => Result): Result {
  const outer = { ...budget };
  const limit = getValue(compileTimeSteps);
  const depth = onUnwind(() => Object.assign(budget, outer));
  Object.assign(budget, { limit: typeof limit === "number" ? limit : Infinity, spent: 0 });
  return leave(depth, body());
}
