import { machine } from "#host/environment";
import { defvar } from "../../control/variables.js";
import { Cons, type List } from "../../values/cons.js";
import { MILLION, toList } from "./timestamp.js";

function sinceStart(milliseconds: number): List {
  return toList({ ticks: BigInt(Math.floor((performance.timeOrigin + milliseconds) * 1000)), hz: MILLION });
}

export const beforeInitTime = defvar("before-init-time", sinceStart(0));
export const afterInitTime = defvar("after-init-time", sinceStart(performance.now()));

/** @lisp get-internal-run-time */
export function getInternalRunTime(): List {
  return toList({ ticks: BigInt(machine.usedMicroseconds()), hz: MILLION });
}

/** @lisp current-cpu-time */
export function currentCpuTime(): Cons {
  return new Cons(machine.usedMicroseconds(), Number(MILLION));
}
