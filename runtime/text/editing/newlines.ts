// Scanning text for newlines.

import type { GapBuffer } from "../buffers/gap-buffer.js";
import { NEWLINE } from "./point.js";

/** The position before the first newline from `from` on, or else `limit`. */
export function findNewlineForward(text: GapBuffer, from: number, limit: number): number {
  const { chars, gapStart, gapSize } = text;
  let at = from;
  for (const stop = Math.min(limit, gapStart); at < stop; at++) if (chars[at] === NEWLINE) return at;
  while (at < limit && chars[at + gapSize] !== NEWLINE) at++;
  return at;
}

/** The position after the last newline before `from`, or else `limit`. */
export function findNewlineBackward(text: GapBuffer, from: number, limit: number): number {
  const { chars, gapStart, gapSize } = text;
  let at = from;
  for (const stop = Math.max(limit, gapStart); at > stop; at--)
    if (chars[at - 1 + gapSize] === NEWLINE) return at;
  while (at > limit && chars[at - 1] !== NEWLINE) at--;
  return at;
}

export function countNewlines(text: GapBuffer, from: number, to: number): number {
  let count = 0;
  for (let at = findNewlineForward(text, from, to); at < to; at = findNewlineForward(text, at + 1, to))
    count++;
  return count;
}
