import { checkNumber } from "../../control/checks.js";
import { arithError, overflowError, wrongType } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { type Integer, LispFloat, type LispNumber, normalizeInteger } from "../../values/number.js";
import type { Value } from "../../values/value.js";
import { divideFloor, divideNearest, toFraction } from "./fraction.js";
import { checkFloat } from "./predicates.js";

/** Below this, a float quotient of integers is never rounded onto a whole or a half. */
const EXACT_QUOTIENTS = 2 ** 51;

/** @lisp floor */
export function floor(number: Value, divisor: Value = null): Integer {
  if (divisor === null)
    return number instanceof LispFloat ? toInteger(Math.floor(number.value)) : same(number);
  const quotient = quickQuotient(number, divisor);
  return quotient === quotient ? Math.floor(quotient) + 0 : divideExactly(number, divisor, divideFloor);
}

/** @lisp ceiling */
export function ceiling(number: Value, divisor: Value = null): Integer {
  if (divisor === null)
    return number instanceof LispFloat ? toInteger(Math.ceil(number.value)) : same(number);
  const quotient = quickQuotient(number, divisor);
  return quotient === quotient ? Math.ceil(quotient) + 0 : divideExactly(number, divisor, divideCeiling);
}

/** @lisp truncate */
export function truncate(number: Value, divisor: Value = null): Integer {
  if (divisor === null)
    return number instanceof LispFloat ? toInteger(Math.trunc(number.value)) : same(number);
  const quotient = quickQuotient(number, divisor);
  return quotient === quotient ? Math.trunc(quotient) + 0 : divideExactly(number, divisor, divideTowardZero);
}

/** @lisp round */
export function round(number: Value, divisor: Value = null): Integer {
  if (divisor === null)
    return number instanceof LispFloat ? toInteger(roundToEven(number.value)) : same(number);
  const quotient = quickQuotient(number, divisor);
  return quotient === quotient ? roundToEven(quotient) + 0 : divideExactly(number, divisor, divideNearest);
}

/** @lisp ffloor */
export function ffloor(float: Value): LispFloat {
  return roundFloat(float, Math.floor);
}

/** @lisp fceiling */
export function fceiling(float: Value): LispFloat {
  return roundFloat(float, Math.ceil);
}

/** @lisp ftruncate */
export function ftruncate(float: Value): LispFloat {
  return roundFloat(float, Math.trunc);
}

/** @lisp fround */
export function fround(float: Value): LispFloat {
  return roundFloat(float, roundToEven);
}

function roundFloat(float: Value, rounding: (value: number) => number): LispFloat {
  const value = checkFloat(float);
  return new LispFloat(Number.isNaN(value) ? value : rounding(value));
}

function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function same(integer: Value): Integer {
  return typeof integer === "bigint" || typeof integer === "number" ? integer : wrongType("numberp", integer);
}

/** The integer that a whole float equals. */
function toInteger(whole: number): Integer {
  if (Number.isSafeInteger(whole)) return whole + 0;
  return Number.isFinite(whole) ? BigInt(whole) : signal(overflowError);
}

/** A float that rounds as the exact quotient does, or NaN if only exact division can tell. */
function quickQuotient(number: Value, divisor: Value): number {
  if (typeof number === "number" && typeof divisor === "number") {
    return divisor !== 0 && Math.abs(number) < EXACT_QUOTIENTS ? number / divisor : NaN;
  }
  const quotient = exactDouble(number) / exactDouble(divisor);
  return Math.abs(quotient) < EXACT_QUOTIENTS && !Number.isInteger(quotient * 2) ? quotient : NaN;
}

function exactDouble(value: Value): number {
  return typeof value === "number" ? value : value instanceof LispFloat ? value.value : NaN;
}

function divideExactly(number: Value, divisor: Value, divide: (a: bigint, b: bigint) => bigint): Integer {
  const top = unbox(checkNumber(number));
  const bottom = unbox(checkNumber(divisor));
  if (bottom === 0) signal(arithError);
  if (typeof top === "number" && !Number.isFinite(top)) signal(overflowError);
  if (typeof bottom === "number" && !Number.isFinite(bottom))
    return isNaN(bottom) ? signal(overflowError) : 0;
  const [a, b] = toFraction(top);
  const [c, d] = toFraction(bottom);
  return normalizeInteger(c < 0n ? divide(-a * d, -b * c) : divide(a * d, b * c));
}

function unbox(number: LispNumber): number | bigint {
  return number instanceof LispFloat ? number.value : number;
}

function divideCeiling(numerator: bigint, denominator: bigint): bigint {
  return -divideFloor(-numerator, denominator);
}

function divideTowardZero(numerator: bigint, denominator: bigint): bigint {
  return numerator / denominator;
}
