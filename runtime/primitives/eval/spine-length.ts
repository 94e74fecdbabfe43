import { circularList } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { Cons } from "../../values/cons.js";
import type { Value } from "../../values/value.js";

/** The number of conses along a list, which may be dotted. `undefined` if it is circular. */
export function finiteLength(list: Value): number | undefined {
  let length = 0;
  for (let tail = list, mark = list; tail instanceof Cons;) {
    tail = tail.cdr;
    if (tail === mark) return undefined;
    if ((++length & (length - 1)) === 0) mark = tail;
  }
  return length;
}

/** Code that walks a form calls this first, since it signals where the walk would not end. */
export function spineLength(list: Value): number {
  return finiteLength(list) ?? signal(circularList, list);
}
