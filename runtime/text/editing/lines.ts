// Motion by lines.

import { checkFixnum, checkInteger } from "../../control/checks.js";
import { outOfRange } from "../../control/errors.js";
import { type Integer, normalizeInteger } from "../../values/number.js";
import { bool, type Value } from "../../values/value.js";
import { type BufferText, currentBuffer } from "../buffers/buffer.js";
import { Marker } from "../buffers/marker.js";
import { checkPosition } from "../buffers/positions.js";
import { constrainToField } from "../properties/fields.js";
import { countNewlines, findNewlineBackward, findNewlineForward } from "./newlines.js";
import { countOrOne, NEWLINE } from "./point.js";

/** How many lines the last `lineStartAfter` fell short by. */
let shortage = 0;

/** The start of the line `count` lines from point, or else the end of the accessible portion. */
function lineStartAfter(count: number): number {
  const { text, point, min, max } = currentBuffer();
  let at = count > 0 ? point : findNewlineBackward(text, point, min);
  for (; count < 0 && at > min; count++) at = findNewlineBackward(text, at - 1, min);
  for (; count > 0; count--) {
    at = findNewlineForward(text, at, max);
    if (at === max) break;
    at++;
  }
  shortage = count;
  return at;
}

function lineCount(count: Value): number {
  return count === null ? 1 : Number(checkInteger(count));
}

/**
 * @lisp forward-line
 * @interactive "^p"
 */
export function forwardLine(count: Value = null): Integer {
  const buffer = currentBuffer();
  const { point } = buffer;
  buffer.point = lineStartAfter(lineCount(count));
  const countsLastLine =
    shortage > 0 && buffer.point !== point && buffer.text.at(buffer.point - 1) !== NEWLINE;
  if (typeof count !== "bigint") return countsLastLine ? shortage - 1 : shortage;
  const crossed = countNewlines(buffer.text, Math.min(point, buffer.point), Math.max(point, buffer.point));
  return normalizeInteger(count - BigInt(count < 0 ? -crossed : crossed + Number(countsLastLine)));
}

/** @lisp pos-bol */
export function posBol(count: Value = null): number {
  return lineStartAfter(lineCount(count) - 1);
}

/** @lisp pos-eol */
export function posEol(count: Value = null): number {
  const { text, point, min, max } = currentBuffer();
  const lines = lineCount(count) - 1;
  const start = lines === 0 ? point : lineStartAfter(lines);
  return lines < 0 && shortage < 0 ? min : findNewlineForward(text, start, max);
}

/** @lisp line-beginning-position point-at-bol */
export function lineBeginningPosition(count: Value = null): number {
  return constrainToField(posBol(count), currentBuffer().point, bool(lineCount(count) !== 1), true);
}

/** @lisp line-end-position point-at-eol */
export function lineEndPosition(count: Value = null): number {
  return constrainToField(posEol(count), currentBuffer().point, null, true);
}

/**
 * @lisp beginning-of-line
 * @interactive "^p"
 */
export function beginningOfLine(count: Value = null): null {
  currentBuffer().point = lineBeginningPosition(countOrOne(count));
  return null;
}

/**
 * @lisp end-of-line
 * @interactive "^p"
 */
export function endOfLine(count: Value = null): null {
  currentBuffer().point = lineEndPosition(countOrOne(count));
  return null;
}

/** @lisp line-number-at-pos */
export function lineNumberAtPos(position: Value = null, absolute: Value = null): number {
  const { text, point, min, max } = currentBuffer();
  const at =
    position === null ? point : position instanceof Marker ? checkPosition(position) : checkFixnum(position);
  const [first, last] = absolute === null ? [min, max] : [1, text.end];
  return at < first || at > last ? outOfRange(at, first, last) : lineNumber(text, first, at);
}

/** The last answer, from which a loop through the buffer needs to count only a little. */
const lastLines = new WeakMap<BufferText, { tick: number; first: number; position: number; line: number }>();

function lineNumber(text: BufferText, first: number, position: number): number {
  const last = lastLines.get(text);
  const usable =
    last?.tick === text.charactersTick && last.first === first && last.position - position < position - first;
  const [origin, originLine] = usable ? [last.position, last.line] : [first, 1];
  const line =
    originLine +
    (position < origin ? -countNewlines(text, position, origin) : countNewlines(text, origin, position));
  lastLines.set(text, { tick: text.charactersTick, first, position, line });
  return line;
}
