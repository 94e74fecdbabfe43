import fc from "fast-check";
import { expect, test } from "vitest";
import {
  boolVector,
  boolVectorCountConsecutive,
  boolVectorCountPopulation,
} from "../../runtime/primitives/bool-vectors/bool-vectors.js";
import {
  boolVectorExclusiveOr,
  boolVectorIntersection,
  boolVectorNot,
  boolVectorSetDifference,
  boolVectorSubsetp,
  boolVectorUnion,
} from "../../runtime/primitives/bool-vectors/set-operations.js";
import type { BoolVector } from "../../runtime/values/bool-vector.js";
import { bool } from "../../runtime/values/value.js";

const settings = { seed: 28, numRuns: 200 };

// Runs of one value, so that whole words are often empty or full.
const flags = fc
  .array(fc.tuple(fc.boolean(), fc.constantFrom(1, 2, 7, 31, 32, 33)), { maxLength: 8 })
  .map((runs) => runs.flatMap(([flag, length]) => new Array<boolean>(length).fill(flag)));
const pairs = fc.tuple(flags, flags).map(([a, b]) => [a.slice(0, b.length), b.slice(0, a.length)]);

function vectorOf(model: boolean[]): BoolVector {
  return boolVector(model.map(bool));
}

test.each([
  ["union", boolVectorUnion, (x: boolean, y: boolean) => x || y],
  ["intersection", boolVectorIntersection, (x: boolean, y: boolean) => x && y],
  ["exclusive or", boolVectorExclusiveOr, (x: boolean, y: boolean) => x !== y],
  ["difference", boolVectorSetDifference, (x: boolean, y: boolean) => x && !y],
])("%s works on each element, and reports whether it changed its destination", (_name, operate, model) => {
  const property = fc.property(pairs, ([a, b]) => {
    const expected = a.map((flag, index) => model(flag, b[index]));
    expect(operate(vectorOf(a), vectorOf(b))).toEqual(vectorOf(expected));
    const target = vectorOf(a);
    expect(operate(target, vectorOf(b), target)).toBe(expected.join() === a.join() ? null : target);
    expect(target).toEqual(vectorOf(expected));
  });
  fc.assert(property, settings);
});

test("complement and subset agree with arrays", () => {
  const property = fc.property(pairs, ([a, b]) => {
    expect(boolVectorNot(vectorOf(a))).toEqual(vectorOf(a.map((flag) => !flag)));
    expect(boolVectorSubsetp(vectorOf(a), vectorOf(b))).toBe(
      bool(a.every((flag, index) => !flag || b[index])),
    );
  });
  fc.assert(property, settings);
});

test("counts agree with arrays", () => {
  const property = fc.property(flags, fc.boolean(), fc.nat(), (model, flag, random) => {
    const start = random % (model.length + 1);
    const vector = vectorOf(model);
    expect(boolVectorCountPopulation(vector)).toBe(model.filter(Boolean).length);
    expect(boolVectorCountConsecutive(vector, bool(flag), start)).toBe(
      [...model, !flag].indexOf(!flag, start) - start,
    );
  });
  fc.assert(property, settings);
});
