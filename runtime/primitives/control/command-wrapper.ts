import { callable } from "../../control/functions.js";
import type { LispFunction, Value } from "../../values/value.js";

/**
 * Returns a command that calls `target`, with an `(interactive ...)` form that is only known at run time.
 * @lisp el2js--make-command
 */
export function makeCommand(target: Value, interactive: Value): LispFunction {
  const command: LispFunction = (...args) => callable(target)(...args);
  command.info = { min: 0, max: Infinity, interactive };
  return command;
}
