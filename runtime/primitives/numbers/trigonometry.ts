import { defvar, defvarNonSpecial } from "../../control/variables.js";
import { LispFloat } from "../../values/number.js";
import type { Value } from "../../values/value.js";
import { excessOver, Extended, fromFixedPoint, productTail, tangent, taylorSum } from "./extended.js";
import { checkDouble } from "./floats.js";
import { divideNearest, toFraction } from "./fraction.js";
import { makeNaN } from "./sign.js";

export const floatPi = defvar("float-pi", new LispFloat(Math.PI));
export const pi = defvarNonSpecial("pi", new LispFloat(Math.PI));
export const degreesToRadians = defvar("degrees-to-radians", new LispFloat(Math.PI / 180));
export const radiansToDegrees = defvar("radians-to-degrees", new LispFloat(180 / Math.PI));

const HALF_TURN = 256;
const QUARTER_TURN = HALF_TURN / 2;
/** π / HALF_TURN, and what even that leaves out. */
const STEP = new Extended(Math.PI / HALF_TURN, 1.2246467991473532e-16 / HALF_TURN);
const STEP_TAIL = -2.9947698097183397e-33 / HALF_TURN;

/** For a smaller angle, JavaScript's own result is right. */
const SMALLEST = 2 ** -30;
/** For a larger angle, `STEP` is too coarse. */
const LARGEST = 2 ** 44;

/** The sine of each step of a whole turn, made when first needed. */
const sines = new Array<Extended | undefined>(2 * HALF_TURN);

function sineOfSteps(steps: number): Extended {
  return (sines[steps & (2 * HALF_TURN - 1)] ??= tableEntry(steps));
}

function tableEntry(steps: number): Extended {
  const withinHalf = steps & (HALF_TURN - 1);
  const index = Math.min(withinHalf, HALF_TURN - withinHalf);
  return taylorSum(index, STEP, steps & HALF_TURN ? [0, -1, 0, 1] : [0, 1, 0, -1]);
}

/** x as a number of steps, right but for whole turns, and a remainder. */
function reduce(x: number): [number, Extended] {
  if (Math.abs(x) > LARGEST) return reduceExactly(x);
  const steps = Math.round(x / STEP.high);
  const remainder = new Extended(x, 0).addProduct(-steps, STEP.high).addProduct(-steps, STEP.low);
  return [steps, remainder.add(-steps * STEP_TAIL)];
}

/** Enough bits of π to reduce the largest float. */
const PI_BITS = 1280n;
let exactStep: bigint | undefined;

function reduceExactly(x: number): [number, Extended] {
  // Machin's formula.
  exactStep ??= (16n * arccotangent(5n) - 4n * arccotangent(239n)) / BigInt(HALF_TURN);
  const [numerator, denominator] = toFraction(x);
  const scaled = (numerator << PI_BITS) / denominator;
  const steps = divideNearest(scaled, exactStep);
  return [Number(steps % BigInt(2 * HALF_TURN)), fromFixedPoint(scaled - steps * exactStep, PI_BITS)];
}

function arccotangent(x: bigint): bigint {
  let sum = 0n;
  for (let n = 1n, power = (1n << PI_BITS) / x; power !== 0n; n += 2n, power /= -x * x) sum += power / n;
  return sum;
}

/** The sine of x plus `phase` steps. */
function extendedSine(x: number, phase: number): Extended {
  const steps = Math.round(x / STEP.high);
  const high = excessOver(x, steps, STEP.high);
  if (Math.abs(steps) < 2 ** 25 && Math.abs(high) > Math.abs(x) * 2 ** -36)
    return sineNear(steps + phase, high, -steps * STEP.low);
  // A large angle, or one very near a step, needs more bits of π.
  const { 0: whole, 1: remainder } = reduce(x);
  return sineNear(whole + phase, remainder.high, remainder.low);
}

/** The sine of `steps` steps plus the small angle `high + low`. */
function sineNear(steps: number, high: number, low: number): Extended {
  const r = high + low;
  const square = r * r;
  const cosineTerms = square * (-1 / 2 + square * (1 / 24 - square / 720));
  const sineTerms = r * square * (-1 / 6 + square * (1 / 120 - square / 5040));
  const sine = sineOfSteps(steps);
  const cosine = sineOfSteps(steps + QUARTER_TURN);
  return tangent(sine, cosine, high, low, sine.rounded() * cosineTerms + cosine.rounded() * sineTerms);
}

function isModerate(x: number): boolean {
  return Math.abs(x) > SMALLEST && Math.abs(x) < Infinity;
}

function unimproved(x: number, fn: (x: number) => number): number {
  return Number.isFinite(x) ? fn(x) : Number.isNaN(x) ? x : makeNaN(true);
}

/** @lisp sin */
export function sin(angle: Value): LispFloat {
  const x = checkDouble(angle);
  return new LispFloat(isModerate(x) ? extendedSine(x, 0).rounded() : unimproved(x, Math.sin));
}

/** @lisp cos */
export function cos(angle: Value): LispFloat {
  const x = checkDouble(angle);
  return new LispFloat(isModerate(x) ? extendedSine(x, QUARTER_TURN).rounded() : unimproved(x, Math.cos));
}

/** @lisp tan */
export function tan(angle: Value): LispFloat {
  const x = checkDouble(angle);
  return new LispFloat(
    isModerate(x) ? extendedSine(x, 0).over(extendedSine(x, QUARTER_TURN)) : unimproved(x, Math.tan),
  );
}

/** Improves the angle whose sine, `phase` steps on, is `value`, by a step of Newton's method. */
function inverseSine(value: number, estimate: number, phase: number): LispFloat {
  if (!(Math.abs(value) <= 1)) return new LispFloat(Number.isNaN(value) ? value : makeNaN(false));
  if (Math.abs(value) === 1 || !isModerate(estimate)) return new LispFloat(estimate);
  const slope = phase === 0 ? Math.cos(estimate) : -Math.sin(estimate);
  return new LispFloat(estimate - extendedSine(estimate, phase).add(-value).rounded() / slope);
}

/** @lisp asin */
export function asin(number: Value): LispFloat {
  const x = checkDouble(number);
  return inverseSine(x, Math.asin(x), 0);
}

/** @lisp acos */
export function acos(number: Value): LispFloat {
  const x = checkDouble(number);
  const estimate = Math.acos(x);
  if (!(x > 0.5 && x < 1)) return inverseSine(x, estimate, QUARTER_TURN);
  // The cosine is too flat here, so solve sin²(angle / 2) = (1 - x) / 2 instead.
  const half = extendedSine(estimate / 2, 0);
  const shortfall = new Extended((1 - x) / 2, -half.low * half.high).addScaled(-half.high, half).rounded();
  return new LispFloat(estimate + (2 * shortfall) / Math.sin(estimate));
}

/** @lisp atan */
export function atan(rise: Value, run: Value = null): LispFloat {
  const y = checkDouble(rise);
  const x = run === null ? 1 : checkDouble(run);
  if (x !== x || y !== y) return new LispFloat(x !== x ? x : y);
  const estimate = Math.atan2(y, x);
  if (Math.abs(y / x) > 2 ** 60) return new LispFloat(Math.sign(y) * (Math.PI / 2));
  if (!isModerate(x) || !isModerate(y) || Math.abs(x) + Math.abs(y) > 2 ** 900)
    return new LispFloat(estimate);
  const sine = extendedSine(estimate, 0);
  const cosine = extendedSine(estimate, QUARTER_TURN);
  const across = y * cosine.high - x * sine.high + (productTail(y, cosine) - productTail(x, sine));
  return new LispFloat(estimate + across / (x * cosine.high + y * sine.high));
}
