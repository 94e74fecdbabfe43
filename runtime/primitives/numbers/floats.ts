// The parts of a float: sign, significand and exponent.

import { checkFixnum, checkNumber } from "../../control/checks.js";
import { Cons } from "../../values/cons.js";
import { LispFloat, type LispNumber, toDouble } from "../../values/number.js";
import type { Value } from "../../values/value.js";
import { bitLength } from "./bits.js";
import { checkFloat } from "./predicates.js";
import { hasSignBit, withSign } from "./sign.js";

export function checkDouble(value: Value): number {
  return value instanceof LispFloat ? value.value : toDouble(checkNumber(value));
}

/** The power of two of the leading bit of a finite value that is not zero. */
export function binaryExponent(value: number): number {
  const magnitude = Math.abs(value);
  const estimate = Math.round(Math.log2(magnitude));
  return scaleByPowerOfTwo(magnitude, -estimate) < 1 ? estimate - 1 : estimate;
}

/** Rounds once only, also where the result is subnormal. */
export function scaleByPowerOfTwo(value: number, exponent: number): number {
  return Math.abs(exponent) <= 1000 ? value * powerOfTwo(exponent) : scaleInSteps(value, exponent);
}

const floatBits = new DataView(new ArrayBuffer(8));

/** `2 ** exponent` is a slow library call. */
function powerOfTwo(exponent: number): number {
  floatBits.setInt32(0, (exponent + 1023) << 20);
  return floatBits.getFloat64(0);
}

function scaleInSteps(value: number, exponent: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const bounded = Math.min(Math.max(exponent, -2200), 2200);
  const step = Math.sign(bounded) * 1000;
  return scaleByPowerOfTwo(value, bounded - step) * powerOfTwo(step);
}

/** @lisp float */
export function float(number: Value): LispFloat {
  return number instanceof LispFloat ? number : new LispFloat(checkDouble(number));
}

/** @lisp abs */
export function abs(value: Value): LispNumber {
  if (typeof value === "number") return Math.abs(value);
  const number = checkNumber(value);
  if (number instanceof LispFloat) return new LispFloat(withSign(number.value, false));
  return number < 0 ? -number : number;
}

/** @lisp copysign */
export function copysign(magnitude: Value, sign: Value): LispFloat {
  return new LispFloat(withSign(checkFloat(magnitude), hasSignBit(checkFloat(sign))));
}

/** @lisp frexp */
export function frexp(number: Value): Cons {
  const value = checkDouble(number);
  if (value === 0 || !Number.isFinite(value)) return new Cons(new LispFloat(value), 0);
  const exponent = binaryExponent(value) + 1;
  return new Cons(new LispFloat(scaleByPowerOfTwo(value, -exponent)), exponent);
}

/** @lisp ldexp */
export function ldexp(significand: Value, exponent: Value): LispFloat {
  const power = checkFixnum(exponent);
  return new LispFloat(scaleByPowerOfTwo(checkDouble(significand), power));
}

/** @lisp logb */
export function logb(number: Value): LispNumber {
  if (typeof number === "bigint") return bitLength(number < 0n ? -number : number) - 1;
  const value = checkDouble(number);
  if (value === 0) return new LispFloat(-Infinity);
  return Number.isFinite(value) ? binaryExponent(value) + 0 : new LispFloat(value < 0 ? Infinity : value);
}
