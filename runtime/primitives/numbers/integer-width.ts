// The limit on the size of integers.

import { overflowError } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { type Integer, normalizeInteger } from "../../values/number.js";

export const DEFAULT_WIDTH = 65536;

/** A program that names the variable `integer-width` replaces `limit`. */
export const width = { limit: (): number => DEFAULT_WIDTH };

/** Signals if the magnitude of an integer cannot have `bits` bits. */
export function checkWidth(bits: number): void {
  if (bits > width.limit()) signal(overflowError);
}

/** The result of an operation on big integers. */
export function boundedInteger(value: bigint): Integer {
  const integer = normalizeInteger(value);
  if (typeof integer === "bigint" && (value < 0n ? -value : value) >> BigInt(width.limit()))
    signal(overflowError);
  return integer;
}
