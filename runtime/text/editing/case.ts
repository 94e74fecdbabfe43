// Changing the case of text in a buffer.

import { checkFixnum } from "../../control/checks.js";
import { funcall } from "../../control/functions.js";
import { car, cdr, listToArray } from "../../control/list-access.js";
import {
  type CaseOperation,
  convertEachCharacter,
  hasWordSyntax,
} from "../../primitives/characters/case-conversion.js";
import { Cons } from "../../values/cons.js";
import { multibyteString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import { unitAt } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { finishChange } from "../buffers/change-hooks.js";
import { expandCharacter, prepareOverwrite } from "../buffers/changes.js";
import { plainSubstring } from "../buffers/contents.js";
import { checkRegion } from "../buffers/positions.js";
import { recordDeletion, recordInsertion } from "../buffers/undo-log.js";
import { scanWords } from "../syntax/words.js";

/** Returns where the region now ends: a letter such as ß becomes two. */
export function convertRange(operation: CaseOperation, from: number, end: number): number {
  if (from === end) return end;
  const to = prepareOverwrite(from, end);
  const buffer = currentBuffer();
  const original = plainSubstring(buffer, from, to);
  recordDeletion(buffer, from, to, false);
  let growth = 0;
  let first = 0;
  let last = 0;
  convertEachCharacter(original, operation, hasWordSyntax, (text, index) => {
    const converted = text.length === 1 ? undefined : multibyteString(text);
    const code = converted?.at(0) ?? unitAt(text, 0);
    const length = converted?.length ?? 1;
    if (length === 1 && code === original.at(index)) return;
    const position = from + index + growth;
    buffer.text.set(position, code);
    if (length > 1) expandCharacter(position, multibyteString(text.slice(1)));
    growth += length - 1;
    first ||= position;
    last = position + length;
  });
  recordInsertion(buffer, from, to - from + growth);
  if (first) finishChange(first, last - first - growth, last - first);
  return to + growth;
}

function convertRegion(operation: CaseOperation, start: Value, end: Value, noncontiguous: Value): null {
  const pieces =
    noncontiguous === null ? [new Cons(start, end)] : listToArray(funcall(intern("region-bounds")));
  for (const piece of pieces) {
    const { from, to } = checkRegion(car(piece), cdr(piece));
    convertRange(operation, from, to);
  }
  return null;
}

function convertWords(operation: CaseOperation, count: Value): null {
  const buffer = currentBuffer();
  const { point } = buffer;
  const words = checkFixnum(count);
  const far = scanWords(point, words) ?? (words < 0 ? buffer.min : buffer.max);
  buffer.point = Math.min(convertRange(operation, Math.min(point, far), Math.max(point, far)), buffer.max);
  return null;
}

/**
 * @lisp upcase-region
 * @interactive "r"
 * @links region-bounds
 */
export function upcaseRegion(start: Value, end: Value, noncontiguous: Value = null): null {
  return convertRegion("up", start, end, noncontiguous);
}

/**
 * @lisp upcase-word
 * @interactive "p"
 */
export function upcaseWord(count: Value): null {
  return convertWords("up", count);
}

/**
 * @lisp downcase-region
 * @interactive "r"
 * @links region-bounds
 */
export function downcaseRegion(start: Value, end: Value, noncontiguous: Value = null): null {
  return convertRegion("down", start, end, noncontiguous);
}

/**
 * @lisp downcase-word
 * @interactive "p"
 */
export function downcaseWord(count: Value): null {
  return convertWords("down", count);
}

/**
 * @lisp capitalize-region
 * @interactive "r"
 * @links region-bounds
 */
export function capitalizeRegion(start: Value, end: Value, noncontiguous: Value = null): null {
  return convertRegion("capitalize", start, end, noncontiguous);
}

/**
 * @lisp capitalize-word
 * @interactive "p"
 */
export function capitalizeWord(count: Value): null {
  return convertWords("capitalize", count);
}

/**
 * @lisp upcase-initials-region
 * @interactive "r"
 * @links region-bounds
 */
export function upcaseInitialsRegion(start: Value, end: Value, noncontiguous: Value = null): null {
  return convertRegion("initials", start, end, noncontiguous);
}
