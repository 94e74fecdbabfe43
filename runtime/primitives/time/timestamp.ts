// Lisp time values as exact fractions of a second.

import { isFixnum } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { Cons, type List, list } from "../../values/cons.js";
import { isInteger, LispFloat, normalizeInteger } from "../../values/number.js";
import type { Value } from "../../values/value.js";
import { currentMilliseconds } from "./clock.js";

/** `ticks / hz` seconds since 1970. */
export interface Timestamp {
  readonly ticks: bigint;
  readonly hz: bigint;
}

export const MILLION = 1_000_000n;
export const BILLION = 1_000_000_000n;
export const TRILLION = 1_000_000_000_000n;

export function invalidTime(): never {
  return fail("Invalid time specification");
}

export function timeOverflow(): never {
  return fail("Specified time is not representable");
}

export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return (dividend < 0n ? dividend - divisor + 1n : dividend) / divisor;
}

/** How many whole ticks of the frequency `hz` fit in `time`. */
export function ticksAt(time: Timestamp, hz: bigint): bigint {
  return floorDivide(time.ticks * hz, time.hz);
}

export function checkTime(value: Value): Timestamp {
  if (value === null) return { ticks: BigInt(Math.round(currentMilliseconds() * 1000)) * 1000n, hz: BILLION };
  if (isInteger(value)) return { ticks: BigInt(value), hz: 1n };
  if (value instanceof LispFloat) return fromFloat(value.value);
  if (!(value instanceof Cons) || !isInteger(value.car)) return invalidTime();
  if (value.cdr instanceof Cons) return fromList(BigInt(value.car), value.cdr);
  return isInteger(value.cdr) && value.cdr > 0
    ? { ticks: BigInt(value.car), hz: BigInt(value.cdr) }
    : invalidTime();
}

/** The frequency is the resolution of the float itself. */
function fromFloat(seconds: number): Timestamp {
  if (!Number.isFinite(seconds)) return Number.isNaN(seconds) ? invalidTime() : timeOverflow();
  let scale = 0n;
  for (; seconds !== 0 && Math.abs(seconds) < 2 ** 52 && scale < 1074n; scale++) seconds *= 2;
  return { ticks: BigInt(seconds), hz: 1n << scale };
}

/** `(HIGH LOW USEC PSEC)`, where the last two may be missing, or `(HIGH LOW . USEC)`. */
function fromList(high: bigint, { car: low, cdr: rest }: Cons): Timestamp {
  let ticks = (high << 16n) + (isInteger(low) ? BigInt(low) : invalidTime());
  let hz = 1n;
  const fractions = rest instanceof Cons ? [rest.car] : rest === null ? [] : [rest];
  if (rest instanceof Cons && rest.cdr instanceof Cons) fractions.push(rest.cdr.car);
  for (const fraction of fractions) {
    ticks = ticks * MILLION + (isFixnum(fraction) ? BigInt(fraction) : invalidTime());
    hz *= MILLION;
  }
  return { ticks, hz };
}

export function toPair({ ticks, hz }: Timestamp): Cons {
  return new Cons(normalizeInteger(ticks), normalizeInteger(hz));
}

export function toHighLow(seconds: bigint, ...fractions: number[]): List {
  return list(normalizeInteger(seconds >> 16n), Number(seconds & 0xffffn), ...fractions);
}

export function toList(time: Timestamp): List {
  const seconds = ticksAt(time, 1n);
  const picoseconds = ticksAt(time, TRILLION) - seconds * TRILLION;
  return toHighLow(seconds, Number(picoseconds / MILLION), Number(picoseconds % MILLION));
}

/** The nearest float. */
export function toSeconds({ ticks, hz }: Timestamp): number {
  if (ticks < 0n) return -toSeconds({ ticks: -ticks, hz });
  // A quotient of over 60 bits, whose last bit records any remainder, rounds as the exact one does.
  const shift = Math.max(0, 4 * (hz.toString(16).length - ticks.toString(16).length) + 68);
  const scaled = ticks << BigInt(shift);
  const quotient = Number((scaled / hz) | (scaled % hz === 0n ? 0n : 1n));
  return quotient / 2 ** Math.min(shift, 1000) / 2 ** Math.max(0, shift - 1000);
}

/** For the calendar functions. */
export function wholeSeconds(time: Timestamp): number {
  const seconds = Number(ticksAt(time, 1n));
  return Number.isSafeInteger(seconds) ? seconds : timeOverflow();
}
