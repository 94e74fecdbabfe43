import { wrongLengthArgument } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { BoolVector } from "../../values/bool-vector.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { checkBoolVector } from "./bool-vectors.js";

function checkSameLength(...operands: Value[]): BoolVector[] {
  const vectors = operands.map(checkBoolVector);
  if (vectors.some((vector) => vector.length !== vectors[0].length))
    signal(wrongLengthArgument, ...vectors.map((vector) => vector.length));
  return vectors;
}

/** A new vector, or `destination` if this changes it, or nil. */
function combine(a: Value, b: Value, destination: Value, operate: (x: number, y: number) => number): Value {
  const [left, right, target = new BoolVector(left.length)] =
    destination === null ? checkSameLength(a, b) : checkSameLength(a, b, destination);
  let changes = 0;
  for (let index = 0; index < target.words.length; index++) {
    const word = operate(left.words[index], right.words[index]);
    changes |= word ^ target.words[index];
    target.words[index] = word;
  }
  return destination === null || changes !== 0 ? target : null;
}

/** @lisp bool-vector-union */
export function boolVectorUnion(a: Value, b: Value, destination: Value = null): Value {
  return combine(a, b, destination, (x, y) => x | y);
}

/** @lisp bool-vector-intersection */
export function boolVectorIntersection(a: Value, b: Value, destination: Value = null): Value {
  return combine(a, b, destination, (x, y) => x & y);
}

/** @lisp bool-vector-exclusive-or */
export function boolVectorExclusiveOr(a: Value, b: Value, destination: Value = null): Value {
  return combine(a, b, destination, (x, y) => x ^ y);
}

/** @lisp bool-vector-set-difference */
export function boolVectorSetDifference(a: Value, b: Value, destination: Value = null): Value {
  return combine(a, b, destination, (x, y) => x & ~y);
}

/** @lisp bool-vector-subsetp */
export function boolVectorSubsetp(a: Value, b: Value): LispBoolean {
  // Emacs's error gives the length of B twice.
  const [subset, superset] = checkSameLength(a, b, b);
  return bool(subset.words.every((word, index) => (word & ~superset.words[index]) === 0));
}

/** @lisp bool-vector-not */
export function boolVectorNot(a: Value, destination: Value = null): BoolVector {
  const [source, target = new BoolVector(source.length)] =
    destination === null ? checkSameLength(a) : checkSameLength(a, destination);
  for (let index = 0; index < source.words.length; index++) target.words[index] = ~source.words[index];
  target.clearPadding();
  return target;
}
