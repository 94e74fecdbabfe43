import { checkNatural } from "../../control/checks.js";
import { outOfRange, wrongType } from "../../control/errors.js";
import { BoolVector } from "../../values/bool-vector.js";
import { bool, type LispBoolean, type Rest, type Value } from "../../values/value.js";
import { checkAllocation } from "../sequences/allocation.js";

/** An index must fit the 32 bits of a shift. */
const MOST_BITS = 2 ** 32;

export function checkBoolVector(value: Value): BoolVector {
  return value instanceof BoolVector ? value : wrongType("bool-vector-p", value);
}

/** #&LENGTH"BYTES", where `bytes` has a unit for each byte. Bits past the length are dropped. */
export function boolVectorFromBytes(length: number, bytes: string): BoolVector {
  const vector = new BoolVector(length);
  for (let index = 0; index < length; index += 8)
    vector.words[index >>> 5] |= bytes.charCodeAt(index / 8) << index;
  vector.clearPadding();
  return vector;
}

/** @lisp bool-vector-p */
export function boolVectorP(object: Value): LispBoolean {
  return bool(object instanceof BoolVector);
}

/** @lisp make-bool-vector */
export function makeBoolVector(length: Value, init: Value): BoolVector {
  const vector = new BoolVector(checkAllocation(length, MOST_BITS));
  if (init !== null) vector.fill(true);
  return vector;
}

/** @lisp bool-vector */
export function boolVector(objects: Rest): BoolVector {
  const vector = new BoolVector(objects.length);
  objects.forEach((object, index) => vector.set(index, object));
  return vector;
}

/** @lisp bool-vector-count-population */
export function boolVectorCountPopulation(vector: Value): number {
  const { words } = checkBoolVector(vector);
  let count = 0;
  for (let index = 0; index < words.length; index++) {
    const pairs = words[index] - ((words[index] >>> 1) & 0x55555555);
    const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    count += Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}

/** @lisp bool-vector-count-consecutive */
export function boolVectorCountConsecutive(vector: Value, element: Value, start: Value): number {
  const { words, length } = checkBoolVector(vector);
  const from = checkNatural(start);
  if (from > length) outOfRange(vector, start);
  const expected = element === null ? 0 : -1;
  for (let index = from >>> 5, mask = -1 << from; index < words.length; index++, mask = -1) {
    const differing = (words[index] ^ expected) & mask;
    if (differing !== 0) return Math.min(index * 32 + 31 - Math.clz32(differing & -differing), length) - from;
  }
  return length - from;
}
