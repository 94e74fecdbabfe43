// The process that runs the program, and its machine.

import { environment, machine } from "#host/environment";
import { fail } from "../../control/errors.js";
import { defvar } from "../../control/variables.js";
import { listFrom } from "../../values/cons.js";
import { LispFloat } from "../../values/number.js";
import type { Value } from "../../values/value.js";
import { runHooks } from "../control/hooks.js";

export const killEmacsHook = defvar("kill-emacs-hook", null);

let exiting = false;

/** Runs `kill-emacs-hook`, once. A launcher calls it when the program ends by itself. */
export function prepareExit(): void {
  if (exiting) return;
  exiting = true;
  runHooks([killEmacsHook]);
}

/**
 * @lisp kill-emacs
 * @interactive "P"
 */
export function killEmacs(status: Value = null, _restart: Value = null): never {
  prepareExit();
  return environment.exit(typeof status === "number" ? status & 0xff : 0);
}

/** @lisp emacs-pid */
export function emacsPid(): number {
  return environment.processId();
}

/** @lisp num-processors */
export function numProcessors(_query: Value = null): number {
  return machine.processors();
}

/** @lisp load-average */
export function loadAverage(useFloats: Value = null): Value {
  const loads = machine.loadAverage();
  if (loads.length === 0) fail("load-average not implemented for this operating system");
  return listFrom(loads.map((load) => (useFloats === null ? Math.floor(load * 100) : new LispFloat(load))));
}
