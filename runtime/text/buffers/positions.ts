// Checks of the positions that primitives are given.

import { checkIntegerOrMarker } from "../../control/checks.js";
import { outOfRange, plainError } from "../../control/errors.js";
import { defineError } from "../../control/signal.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "./buffer.js";

export const beginningOfBuffer = defineError("beginning-of-buffer", "Beginning of buffer", plainError);
export const endOfBuffer = defineError("end-of-buffer", "End of buffer", plainError);

/** An integer or marker, not yet compared with any bounds. */
export function checkPosition(value: Value): number {
  return typeof value === "number" ? value : Number(checkIntegerOrMarker(value));
}

/** For an optional argument, where nil means point. */
export function positionOrPoint(value: Value): number {
  return value === null ? currentBuffer().point : checkPosition(value);
}

export function clamp(position: number, min: number, max: number): number {
  return position < min ? min : position > max ? max : position;
}

export interface Region {
  from: number;
  to: number;
}

/** Two positions, in either order, in the accessible portion of the current buffer. */
export function checkRegion(start: Value, end: Value): Region {
  const buffer = currentBuffer();
  const first = checkPosition(start);
  const second = checkPosition(end);
  const from = Math.min(first, second);
  const to = Math.max(first, second);
  return from >= buffer.min && to <= buffer.max ? { from, to } : outOfRange(buffer, start, end);
}

/** Where a marker goes when the text from `from` to `to` gives way to `length` characters. */
export function positionAfterReplacement(position: number, from: number, to: number, length: number): number {
  return position >= to ? position + from + length - to : Math.min(position, from);
}
