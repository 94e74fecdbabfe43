import { checkCons } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { Cons, type List, listFrom } from "../../values/cons.js";
import { continues } from "../../values/spine.js";
import type { Rest, Value } from "../../values/value.js";
import { checkAllocation } from "../sequences/allocation.js";
import { elementsOf } from "../sequences/elements.js";
import { LONG_WALK, rejectCycle } from "./walk.js";

/** @lisp make-list */
export function makeList(length: Value, init: Value): List {
  let list: List = null;
  for (let left = checkAllocation(length); left > 0; left--) list = new Cons(init, list);
  return list;
}

/** @lisp ensure-list */
export function ensureList(object: Value): List {
  return object instanceof Cons || object === null ? object : new Cons(object, null);
}

/** Hangs a copy of `list` on `end`, and returns the new last cons. */
export function copyOnto(end: Cons, list: Cons): Cons {
  let tail: Value = list;
  for (let steps = 0; continues(tail); tail = tail.cdr) {
    end = end.cdr = new Cons(tail.car, null);
    if (++steps === LONG_WALK) rejectCycle(list);
  }
  if (tail !== null) wrongType("listp", tail);
  return end;
}

/** @lisp append */
export function append(sequences: Rest): Value {
  if (sequences.length === 0) return null;
  const head = new Cons(null, null);
  let end = head;
  for (let index = 0; index < sequences.length - 1; index++) {
    const sequence = sequences[index];
    const list = sequence instanceof Cons || sequence === null ? sequence : listFrom(elementsOf(sequence));
    if (list !== null) end = copyOnto(end, list);
  }
  end.cdr = sequences[sequences.length - 1];
  return head.cdr;
}

/** @lisp nconc */
export function nconc(lists: Rest): Value {
  const head = new Cons(null, null);
  let end = head;
  for (let index = 0; index < lists.length; index++) {
    const list = (end.cdr = lists[index]);
    if (list === null || index === lists.length - 1) continue;
    end = checkCons(list);
    for (let steps = 0; continues(end.cdr); end = end.cdr) {
      if (++steps === LONG_WALK) rejectCycle(list);
    }
  }
  return head.cdr;
}
