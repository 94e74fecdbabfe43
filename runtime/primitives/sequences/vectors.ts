import { listToArray } from "../../control/list-access.js";
import { Cons } from "../../values/cons.js";
import type { Rest, Value } from "../../values/value.js";
import { checkAllocation } from "./allocation.js";
import { elementsOf } from "./elements.js";

/** @lisp vector */
export function vector(objects: Rest): Value[] {
  return objects;
}

/** @lisp make-vector */
export function makeVector(length: Value, init: Value): Value[] {
  const vector = new Array<Value>(checkAllocation(length));
  // V8 would make another kind of array for small integers, and code that meets several kinds is slower.
  if (vector.length > 0) vector[0] = null;
  for (let index = 0; index < vector.length; index++) vector[index] = init;
  return vector;
}

/** @lisp vconcat */
export function vconcat(sequences: Rest): Value[] {
  if (sequences.length === 1 && sequences[0] instanceof Cons) return listToArray(sequences[0]);
  const result: Value[] = [];
  for (const sequence of sequences) {
    const elements = elementsOf(sequence);
    for (let index = 0; index < elements.length; index++) result.push(elements[index]);
  }
  return result;
}
