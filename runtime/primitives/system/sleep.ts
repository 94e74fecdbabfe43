import { sleep } from "#host/sleep";
import { checkFixnum, checkNumber } from "../../control/checks.js";
import { callable } from "../../control/functions.js";
import { defvar, getValue } from "../../control/variables.js";
import { toDouble } from "../../values/number.js";
import type { Value } from "../../values/value.js";

/** Set by the first timer. It runs those that are due, and returns the seconds until the next, or nil. */
export const timerRunner = defvar("timer--runner", null);

function runTimers(): number {
  const runner = getValue(timerRunner);
  const seconds = runner && callable(runner)();
  return seconds === null ? Infinity : toDouble(checkNumber(seconds)) * 1000;
}

/** @lisp sleep-for */
export function sleepFor(seconds: Value, milliseconds: Value = null): null {
  const duration = toDouble(checkNumber(seconds)) * 1000 + checkFixnum(milliseconds ?? 0);
  const end = performance.now() + duration;
  for (let left = duration; left > 0; left = end - performance.now()) {
    const untilTimer = runTimers();
    sleep(Math.max(Math.min(untilTimer, end - performance.now()), 0));
  }
  if (duration > 0) runTimers();
  return null;
}
