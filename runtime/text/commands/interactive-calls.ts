// Whether a command was called by the user.

import { applyToArray } from "../../control/arguments.js";
import { callable, indirectFunction } from "../../control/functions.js";
import { leave, onUnwind } from "../../control/stack.js";
import { findValue, getValue } from "../../control/variables.js";
import { noninteractive } from "../../primitives/system/version.js";
import { intern } from "../../values/symbol.js";
import { bool, type LispBoolean, type Rest, type Value } from "../../values/value.js";

/** The function of the innermost interactive call. */
let running: Value = null;

/** @lisp funcall-interactively */
export function funcallInteractively(designator: Value, args: Rest): Value {
  const fn = callable(designator);
  const outer = running;
  const depth = onUnwind(() => (running = outer));
  running = indirectFunction(designator);
  return leave(depth, applyToArray(fn, args));
}

/**
 * There are no call frames to look at, so macro expansion supplies `caller`, the name of the definition that asks.
 * @lisp el2js--called-interactively-p
 */
export function wasCalledInteractively(kind: Value, caller: Value): LispBoolean {
  const isUnattended = getValue(noninteractive) !== null || Boolean(findValue(intern("executing-kbd-macro")));
  if (running === null || (kind === intern("interactive") && isUnattended)) return null;
  return bool(caller === null || indirectFunction(caller) === running);
}

/** @lisp called-interactively-p */
export function calledInteractivelyP(kind: Value = null): LispBoolean {
  return wasCalledInteractively(kind, null);
}

/** @lisp interactive-p */
export function interactiveP(): LispBoolean {
  return calledInteractivelyP(intern("interactive"));
}
