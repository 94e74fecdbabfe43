// Point and the characters around it.

import { checkFixnum, checkNumberOrMarker } from "../../control/checks.js";
import { signal } from "../../control/signal.js";
import { toDouble } from "../../values/number.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { bufferOrCurrent, currentBuffer } from "../buffers/buffer.js";
import {
  beginningOfBuffer,
  checkPosition,
  clamp,
  endOfBuffer,
  positionOrPoint,
} from "../buffers/positions.js";

export const NEWLINE = 10;
export const RETURN = 13;

/** @lisp point */
export function point(): number {
  return currentBuffer().point;
}

/** @lisp point-min */
export function pointMin(): number {
  return currentBuffer().min;
}

/** @lisp point-max */
export function pointMax(): number {
  return currentBuffer().max;
}

/** @lisp buffer-end */
export function bufferEnd(direction: Value): number {
  return toDouble(checkNumberOrMarker(direction)) > 0 ? pointMax() : pointMin();
}

/** @lisp buffer-size */
export function bufferSize(buffer: Value = null): number {
  return bufferOrCurrent(buffer).text.end - 1;
}

/** @lisp gap-position */
export function gapPosition(): number {
  return currentBuffer().text.gapStart;
}

/** @lisp gap-size */
export function gapSize(): number {
  return currentBuffer().text.gapSize;
}

/**
 * @lisp goto-char
 * @interactive "NGo to char: "
 */
export function gotoChar(position: Value): Value {
  const buffer = currentBuffer();
  if (typeof position === "bigint") checkFixnum(position, "integer-or-marker-p");
  buffer.point = clamp(checkPosition(position), buffer.min, buffer.max);
  return position;
}

function moveByCharacters(count: number): null {
  const buffer = currentBuffer();
  const target = buffer.point + count;
  buffer.point = clamp(target, buffer.min, buffer.max);
  return target === buffer.point ? null : signal(count < 0 ? beginningOfBuffer : endOfBuffer);
}

/** For an optional count, where nil means 1. */
export function countOrOne(count: Value): number {
  return count === null ? 1 : checkFixnum(count);
}

/**
 * @lisp forward-char
 * @interactive "^p"
 */
export function forwardChar(count: Value = null): null {
  return moveByCharacters(countOrOne(count));
}

/**
 * @lisp backward-char
 * @interactive "^p"
 */
export function backwardChar(count: Value = null): null {
  return moveByCharacters(0 - countOrOne(count));
}

/** @lisp char-after */
export function charAfter(position: Value = null): number | null {
  const buffer = currentBuffer();
  const at = positionOrPoint(position);
  return at >= buffer.min && at < buffer.max ? buffer.text.at(at) : null;
}

/** @lisp char-before */
export function charBefore(position: Value = null): number | null {
  const buffer = currentBuffer();
  const at = positionOrPoint(position);
  return at > buffer.min && at <= buffer.max ? buffer.text.at(at - 1) : null;
}

/** @lisp following-char */
export function followingChar(): number {
  return charAfter() ?? 0;
}

/** @lisp preceding-char */
export function precedingChar(): number {
  return charBefore() ?? 0;
}

/** @lisp bobp */
export function bobp(): LispBoolean {
  const buffer = currentBuffer();
  return bool(buffer.point === buffer.min);
}

/** @lisp eobp */
export function eobp(): LispBoolean {
  const buffer = currentBuffer();
  return bool(buffer.point === buffer.max);
}

/** @lisp bolp */
export function bolp(): LispBoolean {
  return bool((charBefore() ?? NEWLINE) === NEWLINE);
}

/** @lisp eolp */
export function eolp(): LispBoolean {
  return bool((charAfter() ?? NEWLINE) === NEWLINE);
}
