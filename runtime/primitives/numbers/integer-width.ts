// The limit on the size of integers.

import { overflowError } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { defvar, findValue } from "../../control/variables.js";
import { type Integer, normalizeInteger } from "../../values/number.js";
import { intern } from "../../values/symbol.js";

const DEFAULT_WIDTH = 65536;

export const integerWidth = defvar("integer-width", DEFAULT_WIDTH);

/** Emacs allows this many bits whatever `integer-width` says. */
const NARROWEST = 128;
/** JavaScript engines refuse wider integers. */
const WIDEST = 2 ** 30 - 64;

/** Signals if the magnitude of an integer cannot have `bits` bits. */
export function checkWidth(bits: number): void {
  if (bits > widthLimit()) signal(overflowError);
}

function widthLimit(): number {
  // By name, so that only a program that mentions the variable has it.
  const width = findValue(intern("integer-width"));
  if (width === undefined) return DEFAULT_WIDTH;
  return typeof width === "number" && width >= 0 ? Math.min(Math.max(width, NARROWEST), WIDEST) : WIDEST;
}

/** The result of an operation on big integers. */
export function boundedInteger(value: bigint): Integer {
  const magnitude = value < 0n ? -value : value;
  if (magnitude > 0xffffffffffffffffn && magnitude >> BigInt(widthLimit()) > 0n) signal(overflowError);
  return normalizeInteger(value);
}
