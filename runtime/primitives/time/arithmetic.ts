import { plainError } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { defvar, getValue } from "../../control/variables.js";
import { Cons } from "../../values/cons.js";
import { isInteger, LispFloat, normalizeInteger } from "../../values/number.js";
import { makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { currentMilliseconds } from "./clock.js";
import { checkTime, ticksAt, type Timestamp, toList, toPair, toSeconds, TRILLION } from "./timestamp.js";

export const currentTimeList = defvar("current-time-list", true);

function secondsOf(time: Value): number {
  if (time === null) return currentMilliseconds() / 1000;
  return typeof time === "number"
    ? time
    : time instanceof LispFloat
      ? time.value
      : toSeconds(checkTime(time));
}

/** @lisp float-time time-to-seconds */
export function floatTime(time: Value = null): LispFloat {
  return new LispFloat(secondsOf(time));
}

/** @lisp current-time */
export function currentTime(): Value {
  return timeConvert(null);
}

/** @lisp time-convert */
export function timeConvert(time: Value, form: Value = null): Value {
  const timestamp = checkTime(time);
  form ??= getValue(currentTimeList) === null ? true : intern("list");
  if (form === true) return toPair(timestamp);
  if (form === intern("list")) return toList(timestamp);
  if (form === intern("integer")) return normalizeInteger(ticksAt(timestamp, 1n));
  if (!isInteger(form) || form <= 0) return signal(plainError, makeString("Invalid time frequency"), form);
  return new Cons(normalizeInteger(ticksAt(timestamp, BigInt(form))), form);
}

function isNonFinite(time: Value): boolean {
  return time instanceof LispFloat && !Number.isFinite(time.value);
}

function isPair(time: Value): boolean {
  return time instanceof Cons && !(time.cdr instanceof Cons);
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** In lowest terms, but no coarser than the coarser operand. */
function sum(a: Timestamp, b: Timestamp): Timestamp {
  if (a.hz === b.hz) return { ticks: a.ticks + b.ticks, hz: a.hz };
  const ticks = a.ticks * b.hz + b.ticks * a.hz;
  const divisor = greatestCommonDivisor(ticks, a.hz * b.hz);
  const hz = (a.hz * b.hz) / divisor;
  const factor = ((a.hz < b.hz ? a.hz : b.hz) + hz - 1n) / hz;
  return { ticks: (ticks / divisor) * factor, hz: hz * factor };
}

/** Reads the clock once if both are nil. */
function checkTimes(a: Value, b: Value): [Timestamp, Timestamp] {
  const first = checkTime(a);
  return [first, a === b ? first : checkTime(b)];
}

function combine(a: Value, b: Value, sign: 1 | -1): Value {
  if (isNonFinite(a) || isNonFinite(b)) return new LispFloat(secondsOf(a) + sign * secondsOf(b));
  const [left, right] = checkTimes(a, b);
  const result = sum(left, { ticks: BigInt(sign) * right.ticks, hz: right.hz });
  if (result.hz === 1n) return normalizeInteger(result.ticks);
  const fitsList = getValue(currentTimeList) !== null && TRILLION % result.hz === 0n;
  return fitsList && !isPair(a) && !isPair(b) ? toList(result) : toPair(result);
}

/** @lisp time-add */
export function timeAdd(a: Value, b: Value): Value {
  return combine(a, b, 1);
}

/** @lisp time-subtract subtract-time */
export function timeSubtract(a: Value, b: Value): Value {
  return combine(a, b, -1);
}

/** Negative, zero or positive; NaN if either is. */
function compareTimes(a: Value, b: Value): number {
  if (isNonFinite(a) || isNonFinite(b))
    return secondsOf(a) === secondsOf(b) ? 0 : secondsOf(a) - secondsOf(b);
  const [left, right] = checkTimes(a, b);
  return Number(left.ticks * right.hz - right.ticks * left.hz);
}

/** @lisp time-less-p */
export function timeLessP(a: Value, b: Value): LispBoolean {
  return bool(compareTimes(a, b) < 0);
}

/** @lisp time-equal-p */
export function timeEqualP(a: Value, b: Value): LispBoolean {
  return bool(compareTimes(a, b) === 0);
}
