import fc from "fast-check";
import { expect, test } from "vitest";
import { overflowError } from "../../runtime/control/errors.js";
import { Signal } from "../../runtime/control/signal.js";
import {
  add,
  divide,
  modulo,
  multiply,
  remainder,
  subtract,
} from "../../runtime/primitives/numbers/arithmetic.js";
import { ash, logand2, logior2, logxor2 } from "../../runtime/primitives/numbers/bits.js";
import { expt } from "../../runtime/primitives/numbers/exponential.js";
import { random } from "../../runtime/primitives/numbers/random.js";
import { ceiling, floor, round, truncate } from "../../runtime/primitives/numbers/rounding.js";
import { normalizeInteger } from "../../runtime/values/number.js";
import { makeString } from "../../runtime/values/string.js";
import type { Value } from "../../runtime/values/value.js";
import { NO_TIMEOUT, resultOrSignal, settings } from "./fuzzing.js";

/** Integers near the edges where a fast path ends, and between them. */
const integer = fc
  .tuple(
    fc.constantFrom(0n, 26n, 31n, 32n, 51n, 52n, 53n, 61n, 64n),
    fc.bigInt(-3n, 3n),
    fc.constantFrom(1n, -1n),
  )
  .chain(([bits, offset, sign]) =>
    fc.oneof(fc.constant(sign * (1n << bits) + offset), fc.bigInt(-(1n << bits), 1n << bits)),
  );

function floored(a: bigint, b: bigint): bigint {
  return (a - (((a % b) + b) % b)) / b;
}

function nearest(a: bigint, b: bigint): bigint {
  const up = floored(2n * a + b, 2n * b);
  return (2n * a + b) % (2n * b) === 0n && up % 2n !== 0n ? up - 1n : up;
}

type Row = [string, (a: Value, b: Value) => Value, (a: bigint, b: bigint) => bigint];

const TOTAL: Row[] = [
  ["+", add, (a, b) => a + b],
  ["-", subtract, (a, b) => a - b],
  ["*", multiply, (a, b) => a * b],
  ["logand", logand2, (a, b) => a & b],
  ["logior", logior2, (a, b) => a | b],
  ["logxor", logxor2, (a, b) => a ^ b],
];

const DIVIDING: Row[] = [
  ["/", divide, (a, b) => a / b],
  ["%", remainder, (a, b) => a % b],
  ["mod", modulo, (a, b) => ((a % b) + b) % b],
  ["truncate", truncate, (a, b) => a / b],
  ["floor", floor, floored],
  ["ceiling", ceiling, (a, b) => -floored(-a, b)],
  ["round", round, nearest],
];

function agreesWithBigInt([name, operation, model]: Row, second: fc.Arbitrary<bigint>): void {
  const agrees = (a: bigint, b: bigint): boolean =>
    Object.is(operation(normalizeInteger(a), normalizeInteger(b)), normalizeInteger(model(a, b)));
  test(
    `${name} agrees with BigInt`,
    () => fc.assert(fc.property(integer, second, agrees), settings),
    NO_TIMEOUT,
  );
}

const divisor = integer.filter((value) => value !== 0n);
for (const row of TOTAL) agreesWithBigInt(row, integer);
for (const row of DIVIDING) agreesWithBigInt(row, divisor);
agreesWithBigInt(["ash", ash, (a, b) => a << b], fc.bigInt(-70n, 70n));
agreesWithBigInt(["expt", expt, (a, b) => a ** b], fc.bigInt(0n, 70n));

test("an integer far too wide is refused without being computed", () => {
  for (const huge of [() => expt(3, 10 ** 12), () => ash(1, 10 ** 12), () => multiply(ash(1, 65535), 2)]) {
    const result = resultOrSignal(huge);
    expect(result instanceof Signal && result.error.car).toBe(overflowError);
  }
});

test("a seed decides the random numbers, which cover their range", () => {
  const draw = (seed: string, limit: Value): Value[] => {
    random(makeString(seed));
    return Array.from({ length: 100 }, () => random(limit));
  };
  expect(draw("a", 2n ** 70n)).toEqual(draw("a", 2n ** 70n));
  expect(draw("a", 1000)).not.toEqual(draw("b", 1000));
  expect(new Set(draw("a", 5))).toEqual(new Set([0, 1, 2, 3, 4]));
});
