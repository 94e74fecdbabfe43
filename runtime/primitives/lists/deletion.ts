import { car, cdr } from "../../control/list-access.js";
import { Cons } from "../../values/cons.js";
import { isSought, provenSymbol } from "../../values/identity.js";
import { continues } from "../../values/spine.js";
import { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { isEqual } from "../data/equality.js";
import { copySequence } from "../sequences/copy.js";
import { stringOfCodes } from "../sequences/elements.js";
import { memq } from "./membership.js";
import { last } from "./positions.js";
import { equalsOnlyItself, LONG_WALK, notFound, rejectCycle } from "./walk.js";

/** Unlinks the elements that match. The error for a dotted list names what is left of it, or with `blameEnd` its end. */
export function deleteMatching(list: Value, matches: (element: Value) => boolean, blameEnd = false): Value {
  let previous: Cons | undefined;
  let tail = list;
  for (let steps = 0; continues(tail); tail = tail.cdr) {
    if (!matches(tail.car)) previous = tail;
    else if (previous) previous.cdr = tail.cdr;
    else list = tail.cdr;
    if (++steps === LONG_WALK) rejectCycle(list);
  }
  notFound(tail, blameEnd ? tail : list);
  return list;
}

/** @lisp delq */
export function delq(element: Value, list: Value): Value {
  // The loop of `deleteMatching`, without its call for each element.
  const symbol = provenSymbol(element);
  let previous: Cons | undefined;
  let tail = list;
  for (let steps = 0; continues(tail); tail = tail.cdr) {
    if (!isSought(tail.car, element, symbol)) previous = tail;
    else if (previous) previous.cdr = tail.cdr;
    else list = tail.cdr;
    if (++steps === LONG_WALK) rejectCycle(list);
  }
  notFound(tail, list);
  return list;
}

/** @lisp delete */
export function deleteElement(element: Value, sequence: Value): Value {
  if (Array.isArray(sequence)) {
    const kept = sequence.filter((other) => !isEqual(element, other));
    return kept.length === sequence.length ? sequence : kept;
  }
  if (sequence instanceof LispString) {
    const kept = sequence.codes.filter((code) => code !== element);
    return kept.length === sequence.length ? sequence : stringOfCodes(kept, sequence.multibyte);
  }
  return equalsOnlyItself(element)
    ? delq(element, sequence)
    : deleteMatching(sequence, (other) => isEqual(element, other));
}

/** @lisp remove */
export function remove(element: Value, sequence: Value): Value {
  return deleteElement(element, sequence instanceof Cons ? copySequence(sequence) : sequence);
}

/** @lisp remq */
export function remq(element: Value, list: Value): Value {
  for (let steps = 0; list !== null && car(list) === element; list = cdr(list)) {
    if (++steps === LONG_WALK) rejectCycle(list);
  }
  return memq(element, list) ? delq(element, copySequence(list)) : list;
}

/** @lisp delete-consecutive-dups */
export function deleteConsecutiveDups(list: Value, circular: Value = null): Value {
  let previous: Value | undefined;
  const isRepeat = (element: Value): boolean => {
    if (previous !== undefined && isEqual(previous, element)) return true;
    previous = element;
    return false;
  };
  deleteMatching(list, isRepeat, true);
  const lastTwo = circular === null ? null : last(list, 2);
  if (lastTwo instanceof Cons && lastTwo.cdr instanceof Cons && isEqual(lastTwo.cdr.car, car(list)))
    lastTwo.cdr = null;
  return list;
}
