// Reading and comparing stretches of buffers.

import { fail, outOfRange } from "../../control/errors.js";
import { defvar, getValue } from "../../control/variables.js";
import { canonicalCase, caseFoldSearch } from "../../primitives/characters/case.js";
import { runHookWithArgs } from "../../primitives/control/hooks.js";
import type { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { existingBuffer } from "../buffers/buffer-list.js";
import { currentBuffer, type LispBuffer } from "../buffers/buffer.js";
import { multibyteCharacterAt, plainSubstring, substringOf } from "../buffers/contents.js";
import { checkPosition, checkRegion, type Region } from "../buffers/positions.js";
import { textPropertyAny } from "../properties/search.js";

export const bufferAccessFontifyFunctions = defvar("buffer-access-fontify-functions", null);
export const bufferAccessFontifiedProperty = defvar("buffer-access-fontified-property", null);

function fontifiedSubstring(from: number, to: number): LispString {
  const buffer = currentBuffer();
  if (getValue(bufferAccessFontifyFunctions) === null) return substringOf(buffer, from, to);
  const done = getValue(bufferAccessFontifiedProperty);
  if (done === null || textPropertyAny(from, to, done, null) !== null)
    runHookWithArgs(bufferAccessFontifyFunctions, [from, to]);
  return substringOf(buffer, Math.min(from, buffer.max), Math.min(to, buffer.max));
}

/** @lisp buffer-substring */
export function bufferSubstring(start: Value, end: Value): LispString {
  const { from, to } = checkRegion(start, end);
  return fontifiedSubstring(from, to);
}

/** @lisp buffer-substring-no-properties */
export function bufferSubstringNoProperties(start: Value, end: Value): LispString {
  const { from, to } = checkRegion(start, end);
  return plainSubstring(currentBuffer(), from, to);
}

/** @lisp buffer-string */
export function bufferString(): LispString {
  const { min, max } = currentBuffer();
  return fontifiedSubstring(min, max);
}

export function liveBuffer(bufferOrName: Value): LispBuffer {
  const buffer = existingBuffer(bufferOrName);
  return buffer.name === null ? fail("Selecting deleted buffer") : buffer;
}

/** A region of any buffer, whose ends default to those of its accessible portion. */
export function checkSourceRegion(
  bufferOrName: Value,
  start: Value,
  end: Value,
): Region & { source: LispBuffer } {
  const source = liveBuffer(bufferOrName);
  const first = start === null ? source.min : checkPosition(start);
  const second = end === null ? source.max : checkPosition(end);
  const from = Math.min(first, second);
  const to = Math.max(first, second);
  return from >= source.min && to <= source.max ? { source, from, to } : outOfRange(start, end);
}

/** @lisp compare-buffer-substrings */
export function compareBufferSubstrings(
  buffer1: Value,
  start1: Value,
  end1: Value,
  buffer2: Value,
  start2: Value,
  end2: Value,
): number {
  const first = checkSourceRegion(buffer1 ?? currentBuffer(), start1, end1);
  const second = checkSourceRegion(buffer2 ?? currentBuffer(), start2, end2);
  const fold = getValue(caseFoldSearch) !== null;
  const common = Math.min(first.to - first.from, second.to - second.from);
  for (let index = 0; index < common; index++) {
    const a = multibyteCharacterAt(first.source, first.from + index);
    const b = multibyteCharacterAt(second.source, second.from + index);
    const difference = fold && a !== b ? canonicalCase(a) - canonicalCase(b) : a - b;
    if (difference !== 0) return Math.sign(difference) * (index + 1);
  }
  return Math.sign(first.to - first.from - (second.to - second.from)) * (common + 1);
}
