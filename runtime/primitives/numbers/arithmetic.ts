// Each binary operation is a short fast path that V8 inlines, and a general one that it need not.

import { checkIntegerOrMarker, checkNumberOrMarker } from "../../control/checks.js";
import { arithError } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { type Integer, LispFloat, type LispNumber, normalizeInteger, toDouble } from "../../values/number.js";
import type { Rest, Value } from "../../values/value.js";
import { boundedInteger } from "./integer-width.js";

const SAFE = 9007199254740991;

function general(
  left: Value,
  right: Value,
  onFloats: (a: number, b: number) => number,
  onIntegers: (a: bigint, b: bigint) => bigint,
): LispNumber {
  const a = checkNumberOrMarker(left);
  const b = checkNumberOrMarker(right);
  return typeof a === "object" || typeof b === "object"
    ? new LispFloat(onFloats(toDouble(a), toDouble(b)))
    : boundedInteger(onIntegers(BigInt(a), BigInt(b)));
}

function checkDivisor(divisor: bigint): bigint {
  return divisor === 0n ? signal(arithError) : divisor;
}

export function add(a: Value, b: Value): LispNumber {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return sum;
  } else if (a instanceof LispFloat && b instanceof LispFloat) return new LispFloat(a.value + b.value);
  return addAny(a, b);
}

function addAny(a: Value, b: Value): LispNumber {
  return general(
    a,
    b,
    (x, y) => x + y,
    (x, y) => x + y,
  );
}

export function subtract(a: Value, b: Value): LispNumber {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (difference <= SAFE && difference >= -SAFE) return difference;
  } else if (a instanceof LispFloat && b instanceof LispFloat) return new LispFloat(a.value - b.value);
  return subtractAny(a, b);
}

function subtractAny(a: Value, b: Value): LispNumber {
  return general(
    a,
    b,
    (x, y) => x - y,
    (x, y) => x - y,
  );
}

export function multiply(a: Value, b: Value): LispNumber {
  if (typeof a === "number" && typeof b === "number") {
    // Adding 0 turns -0 into 0.
    const product = a * b + 0;
    if (product <= SAFE && product >= -SAFE) return product;
  } else if (a instanceof LispFloat && b instanceof LispFloat) return new LispFloat(a.value * b.value);
  return multiplyAny(a, b);
}

function multiplyAny(a: Value, b: Value): LispNumber {
  return general(
    a,
    b,
    (x, y) => x * y,
    (x, y) => x * y,
  );
}

/** Below 2^53, a rounded quotient never reaches the next integer, so truncating it is exact. */
export function divide(a: Value, b: Value): LispNumber {
  if (typeof a === "number" && typeof b === "number" && b !== 0) return Math.trunc(a / b) + 0;
  if (a instanceof LispFloat && b instanceof LispFloat) return new LispFloat(a.value / b.value);
  return divideAny(a, b);
}

function divideAny(a: Value, b: Value): LispNumber {
  return general(
    a,
    b,
    (x, y) => x / y,
    (x, y) => x / checkDivisor(y),
  );
}

/**
 * JavaScript's `%` is a slow library call once an operand passes 2^31; dividing is exact, as above.
 * Until it is optimised, V8 boxes a small result of wide operands, and all code that then meets the box
 * computes in doubles for good. `| 0` unboxes it.
 */
export function safeRemainder(a: number, b: number): number {
  const rest = a - Math.trunc(a / b) * b;
  return (b | 0) === b ? rest | 0 : rest;
}

/** @lisp % */
export function remainder(a: Value, b: Value): Integer {
  if (typeof a === "number" && typeof b === "number" && b !== 0) return safeRemainder(a, b);
  return normalizeInteger(BigInt(checkIntegerOrMarker(a)) % checkDivisor(BigInt(checkIntegerOrMarker(b))));
}

/** @lisp mod */
export function modulo(a: Value, b: Value): LispNumber {
  if (typeof a !== "number" || typeof b !== "number" || b === 0) return moduloAny(a, b);
  const rest = safeRemainder(a, b);
  return (b > 0 ? rest < 0 : rest > 0) ? rest + b : rest;
}

function moduloAny(a: Value, b: Value): LispNumber {
  return general(
    a,
    b,
    (x, y) => {
      const rest = x % y;
      return (y < 0 ? rest > 0 : rest < 0) ? rest + y : rest;
    },
    (x, y) => {
      const rest = x % checkDivisor(y);
      return (y < 0 ? rest > 0 : rest < 0) ? rest + y : rest;
    },
  );
}

export function negate(value: Value): LispNumber {
  if (typeof value === "number") return 0 - value;
  return value instanceof LispFloat ? new LispFloat(-value.value) : subtract(0, value);
}

function fold(operation: (a: Value, b: Value) => LispNumber, operands: Rest): LispNumber {
  let result = checkNumberOrMarker(operands[0]);
  for (let index = 1; index < operands.length; index++) result = operation(result, operands[index]);
  return result;
}

/** @lisp + */
export function sum(numbers: Rest): LispNumber {
  return numbers.length === 2 ? add(numbers[0], numbers[1]) : numbers.length === 0 ? 0 : fold(add, numbers);
}

/** @lisp - */
export function difference(numbers: Rest): LispNumber {
  if (numbers.length === 2) return subtract(numbers[0], numbers[1]);
  return numbers.length === 0 ? 0 : numbers.length === 1 ? negate(numbers[0]) : fold(subtract, numbers);
}

/** @lisp * */
export function product(numbers: Rest): LispNumber {
  if (numbers.length === 2) return multiply(numbers[0], numbers[1]);
  return numbers.length === 0 ? 1 : fold(multiply, numbers);
}

/**
 * One float among the operands makes the whole division a float's.
 * @lisp /
 */
export function quotient(dividend: Value, divisors: Rest): LispNumber {
  if (divisors.length === 0) return divide(1, dividend);
  const inexact = divisors.some((divisor) => divisor instanceof LispFloat);
  return fold(
    divide,
    [inexact ? new LispFloat(toDouble(checkNumberOrMarker(dividend))) : dividend].concat(divisors),
  );
}

/** @lisp 1+ */
export function increment(number: Value): LispNumber {
  return add(number, 1);
}

/** @lisp 1- */
export function decrement(number: Value): LispNumber {
  return subtract(number, 1);
}
