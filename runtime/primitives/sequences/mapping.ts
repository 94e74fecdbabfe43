// A list is measured first, so that a dotted or circular one signals before any call. The function may
// then change the sequence: each element is read as late as possible.

import { wrongType } from "../../control/errors.js";
import { callable } from "../../control/functions.js";
import { listLength } from "../../control/list-access.js";
import { Cons, listFrom } from "../../values/cons.js";
import { ArrayObject } from "../../values/object.js";
import { continues } from "../../values/spine.js";
import type { Value } from "../../values/value.js";
import { nconc } from "../lists/build.js";
import { aref, length } from "./access.js";

/** The results of calling `designator` on each element. */
export function mapToArray(designator: Value, sequence: Value): Value[] {
  const count = length(sequence);
  if (sequence instanceof ArrayObject && sequence.kind !== "bool-vector")
    return sequence.kind === "record" ? [] : wrongType("listp", sequence);
  if (count === 0) return [];
  const fn = callable(designator);
  const results = new Array<Value>(count);
  let index = 0;
  if (Array.isArray(sequence)) for (; index < count; index++) results[index] = fn(sequence[index]);
  else if (sequence instanceof Cons) {
    for (let tail: Value = sequence; continues(tail) && index < count; tail = tail.cdr)
      results[index++] = fn(tail.car);
    if (index < count) results.length = index;
  } else for (; index < count; index++) results[index] = fn(aref(sequence, index));
  return results;
}

/** @lisp mapcar */
export function mapcar(designator: Value, sequence: Value): Value {
  if (sequence === null) return null;
  if (!(sequence instanceof Cons)) return listFrom(mapToArray(designator, sequence));
  let left = listLength(sequence);
  const fn = callable(designator);
  const head = new Cons(null, null);
  let end = head;
  for (let tail: Value = sequence; continues(tail) && left-- > 0; tail = tail.cdr)
    end = end.cdr = new Cons(fn(tail.car), null);
  return head.cdr;
}

/** @lisp mapc */
export function mapc(designator: Value, sequence: Value): Value {
  if (sequence instanceof Cons) {
    let left = listLength(sequence);
    const fn = callable(designator);
    for (let tail: Value = sequence; continues(tail) && left-- > 0; tail = tail.cdr) fn(tail.car);
  } else if (Array.isArray(sequence) && sequence.length > 0) {
    const fn = callable(designator);
    for (let index = 0; index < sequence.length; index++) fn(sequence[index]);
  } else if (sequence !== null) mapToArray(designator, sequence);
  return sequence;
}

/** @lisp mapcan */
export function mapcan(designator: Value, sequence: Value): Value {
  return nconc(mapToArray(designator, sequence));
}
