// Powers and logarithms.

import { defvar } from "../../control/variables.js";
import { type Integer, isInteger, LispFloat, type LispNumber } from "../../values/number.js";
import type { Value } from "../../values/value.js";
import { bitLength } from "./bits.js";
import { excessOver, Extended, productTail, tangent, taylorSum } from "./extended.js";
import { binaryExponent, checkDouble, scaleByPowerOfTwo } from "./floats.js";
import { boundedInteger, checkWidth } from "./integer-width.js";
import { makeNaN, withSign } from "./sign.js";

export const floatE = defvar("float-e", new LispFloat(Math.E));

const LN_2 = new Extended(Math.LN2, 2.3190468138462996e-17);
const STEPS = 128;
const STEP = new Extended(Math.LN2 / STEPS, 2.3190468138462996e-17 / STEPS);

/** Past this, e^x overflows or underflows. */
const LARGEST_EXPONENT = 750;

/** 2^(index / STEPS), each made when first needed. */
const rootsOfTwo: (Extended | undefined)[] = [];

/** e^(x + tail) / 2^(steps / STEPS rounded down), where `steps` is the multiple of STEP nearest to x. */
function expSignificand(x: number, tail: number, steps: number): Extended {
  const index = steps & (STEPS - 1);
  const root = (rootsOfTwo[index] ??= taylorSum(index, STEP, [1, 1, 1, 1]));
  const high = excessOver(x, steps, STEP.high);
  const low = tail - steps * STEP.low;
  const r = high + low;
  const higherTerms = r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720 + r / 5040)))));
  return tangent(root, root, high, low, root.rounded() * higherTerms);
}

function preciseExp(x: number, tail: number): number {
  if (!(Math.abs(x) < LARGEST_EXPONENT)) return x > 0 ? Infinity : x < 0 ? 0 : x;
  const steps = Math.round(x / STEP.high);
  return scaleByPowerOfTwo(expSignificand(x, tail, steps).rounded(), Math.floor(steps / STEPS));
}

/** Improves JavaScript's logarithm of a positive finite x by a step of Newton's method. */
function extendedLog(x: number): Extended {
  const estimate = Math.log(x);
  const steps = Math.round(-estimate / STEP.high);
  const scaled = scaleByPowerOfTwo(x, Math.floor(steps / STEPS));
  const inverse = expSignificand(-estimate, 0, steps);
  return new Extended(estimate, scaled * inverse.high - 1 + productTail(scaled, inverse));
}

function logarithm(x: number, base: number | undefined): number {
  if (x < 0) return makeNaN(base !== 10);
  if (x === 0) return -Infinity;
  if (!Number.isFinite(x)) return x;
  if (base === 10) return decimalLogarithm(x);
  return base === 2 ? extendedLog(x).over(LN_2) : extendedLog(x).rounded();
}

/** The C library rounds this one less well, as it adds the logarithms of the exponent and the significand. */
function decimalLogarithm(x: number): number {
  const leading = binaryExponent(x);
  const exponent = leading < 0 ? leading + 1 : leading;
  const significand = Math.LOG10E * extendedLog(scaleByPowerOfTwo(x, -exponent)).rounded();
  return exponent * 3.694239077158931e-13 + significand + exponent * 0.30102999566361177;
}

function smallPower(x: number, count: number): number {
  let power = new Extended(x, 0);
  while (--count > 0) power = new Extended(0, 0).addScaled(x, power);
  return power.rounded();
}

function floatPower(x: number, y: number): number {
  if (x === 1 || y === 0 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  if (x !== x) return Math.abs(y % 2) === 1 ? withSign(x, false) : x;
  if (y !== y) return y;
  if (y === 2) return x * x;
  if (y === 0.5 && x > 0) return Math.sqrt(x);
  if (Number.isInteger(y) && y > 0 && y <= 8 && Math.abs(x) > 1e-30 && Math.abs(x) < 1e30)
    return smallPower(x, y);
  if (x === 0 || !Number.isFinite(x) || Math.abs(y) > 2 ** 64) return x ** y;
  if (x < 0) return Number.isInteger(y) ? (y % 2 === 0 ? 1 : -1) * floatPower(-x, y) : makeNaN(true);
  const lnX = extendedLog(x);
  return preciseExp(y * lnX.high, productTail(y, lnX));
}

function integerPower(base: Integer, exponent: Integer): Integer {
  if (exponent === 0 || base === 1) return 1;
  if (base === 0) return 0;
  if (base === -1) return BigInt(exponent) & 1n ? -1 : 1;
  if (typeof base === "number" && exponent <= 53) {
    let power = base;
    for (let count = 1; count < exponent; count++) power *= base;
    if (Number.isSafeInteger(power)) return power;
  }
  const big = BigInt(base);
  const bits = typeof base === "number" ? Math.log2(Math.abs(base)) : bitLength(big < 0n ? -big : big) - 1;
  checkWidth(bits * Number(exponent) - 1);
  return boundedInteger(big ** BigInt(exponent));
}

/** @lisp expt */
export function expt(base: Value, exponent: Value): LispNumber {
  if (isInteger(base) && isInteger(exponent) && exponent >= 0) return integerPower(base, exponent);
  return new LispFloat(floatPower(checkDouble(base), checkDouble(exponent)));
}

/** @lisp exp */
export function exp(number: Value): LispFloat {
  return new LispFloat(preciseExp(checkDouble(number), 0));
}

/** @lisp log */
export function log(number: Value, base: Value = null): LispFloat {
  const x = checkDouble(number);
  const b = base === null ? undefined : checkDouble(base);
  if (b === undefined || b === 2 || b === 10) return new LispFloat(logarithm(x, b));
  return new LispFloat(logarithm(x, undefined) / logarithm(b, undefined));
}

/** @lisp log10 */
export function log10(number: Value): LispFloat {
  return log(number, 10);
}

/** @lisp sqrt */
export function sqrt(number: Value): LispFloat {
  const x = checkDouble(number);
  return new LispFloat(x >= 0 ? Math.sqrt(x) : x < 0 ? makeNaN(true) : x);
}
