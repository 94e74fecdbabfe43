import type { List } from "../../values/cons.js";
import { isSought, provenSymbol } from "../../values/identity.js";
import { LispFloat } from "../../values/number.js";
import { continues } from "../../values/spine.js";
import type { Value } from "../../values/value.js";
import { isEql, isEqual } from "../data/equality.js";
import { equalsOnlyItself, findTail, LONG_WALK, notFound, rejectCycle } from "./walk.js";

/** @lisp memq */
export function memq(element: Value, list: Value): List {
  const symbol = provenSymbol(element);
  let tail = list;
  for (let steps = 0; continues(tail); tail = tail.cdr) {
    if (isSought(tail.car, element, symbol)) return tail;
    if (++steps === LONG_WALK) rejectCycle(list);
  }
  return notFound(tail, list);
}

/** @lisp memql */
export function memql(element: Value, list: Value): List {
  return element instanceof LispFloat
    ? findTail(list, (other) => isEql(element, other))
    : memq(element, list);
}

/** @lisp member */
export function member(element: Value, list: Value): List {
  if (equalsOnlyItself(element)) return memq(element, list);
  let tail = list;
  for (let steps = 0; continues(tail); tail = tail.cdr) {
    if (isEqual(element, tail.car)) return tail;
    if (++steps === LONG_WALK) rejectCycle(list);
  }
  return notFound(tail, list);
}
