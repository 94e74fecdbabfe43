// What a search along a list needs in order to end on dotted and circular ones as Emacs does.

import { circularList, wrongType } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { Cons } from "../../values/cons.js";
import { continues } from "../../values/spine.js";
import { LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";

/** A loop only counts its steps, and calls `rejectCycle` once if it gets this far. */
export const LONG_WALK = 65536;

/** Walks until the list ends or Brent's method meets a cycle; `end` is a cons only in that case. */
export function measure(list: Value): { steps: number; end: Value } {
  let steps = 0;
  let end = list;
  for (let mark = list; end instanceof Cons;) {
    end = end.cdr;
    steps++;
    if (((steps + 2) & (steps + 1)) === 0) mark = end;
    else if (end === mark) break;
  }
  return { steps, end };
}

export function rejectCycle(list: Value): void {
  const { end } = measure(list);
  if (end instanceof Cons) signal(circularList, end);
}

/** The result of a search of `list` that reached `end` without a match. */
export function notFound(end: Value, list: Value): null {
  return end === null ? null : wrongType("listp", list);
}

/** The first tail whose car satisfies `matches`. The error for a dotted list names it, or with `blameEnd` its end. */
export function findTail(list: Value, matches: (element: Value) => boolean, blameEnd = false): Cons | null {
  let tail = list;
  for (let steps = 0; continues(tail); tail = tail.cdr) {
    if (matches(tail.car)) return tail;
    if (++steps === LONG_WALK) rejectCycle(list);
  }
  return notFound(tail, blameEnd ? tail : list);
}

/** Whether `equal` to this value is `eq`, so that a search can use the faster test. */
export function equalsOnlyItself(value: Value): boolean {
  return typeof value === "object"
    ? value === null || value instanceof LispSymbol
    : typeof value !== "function";
}
