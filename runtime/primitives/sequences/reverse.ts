import { circularList, wrongType } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { Cons, type List } from "../../values/cons.js";
import { ArrayObject } from "../../values/object.js";
import { continues } from "../../values/spine.js";
import { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { LONG_WALK, notFound, rejectCycle } from "../lists/walk.js";
import { codesOf, stringOfCodes } from "./elements.js";

/** @lisp reverse */
export function reverse(sequence: Value): Value {
  if (!(sequence instanceof Cons || sequence === null)) return reverseArray(sequence, false);
  let reversed: List = null;
  let tail: Value = sequence;
  for (let steps = 0; continues(tail); tail = tail.cdr) {
    reversed = new Cons(tail.car, reversed);
    if (++steps === LONG_WALK) rejectCycle(sequence);
  }
  notFound(tail, tail);
  return reversed;
}

/** @lisp nreverse */
export function nreverse(sequence: Value): Value {
  if (!(sequence instanceof Cons || sequence === null)) return reverseArray(sequence, true);
  let reversed: List = null;
  let tail: Value = sequence;
  while (continues(tail)) {
    const next: Value = tail.cdr;
    // Reversing a cycle always leads back to the first cons.
    if (next === sequence) signal(circularList, sequence);
    tail.cdr = reversed;
    reversed = tail;
    tail = next;
  }
  notFound(tail, sequence);
  return reversed;
}

function reverseArray(array: Value, inPlace: boolean): Value {
  if (Array.isArray(array)) return inPlace ? array.reverse() : array.toReversed();
  if (array instanceof LispString) return stringOfCodes(codesOf(array).toReversed(), array.multibyte);
  if (!(array instanceof ArrayObject && array.kind === "bool-vector"))
    return wrongType(inPlace ? "arrayp" : "sequencep", array);
  const bits = array.copy();
  const reversed = inPlace ? array : array.copy();
  for (let index = 0; index < bits.length; index++) reversed.set(index, bits.at(bits.length - 1 - index));
  return reversed;
}
