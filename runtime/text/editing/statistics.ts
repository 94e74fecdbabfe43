// Counting lines.

import { outOfRange } from "../../control/errors.js";
import { getValue } from "../../control/variables.js";
import { characterBytes } from "../../primitives/strings/representation.js";
import { list } from "../../values/cons.js";
import { LispFloat } from "../../values/number.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { checkPosition } from "../buffers/positions.js";
import { selectiveDisplay } from "../buffers/variables.js";
import { invisibleP } from "../properties/char-properties.js";
import { countNewlines } from "./newlines.js";
import { NEWLINE, RETURN } from "./point.js";
import { liveBuffer } from "./substrings.js";

/** @lisp count-lines */
export function countLines(start: Value, end: Value, ignoreInvisible: Value = null): number {
  const { text } = currentBuffer();
  const [from, to] = [start, end].map(checkPosition).sort((a, b) => a - b);
  if (from < 1 || to > text.end) outOfRange(start, end);
  if (from === to) return 0;
  const returnEndsLine = getValue(selectiveDisplay) === true;
  const endsLine = (at: number) =>
    (text.at(at) === NEWLINE || (returnEndsLine && text.at(at) === RETURN)) &&
    (ignoreInvisible === null || invisibleP(at) === null);
  let count = text.at(to - 1) === NEWLINE || endsLine(to - 1) ? 0 : 1;
  if (!returnEndsLine && ignoreInvisible === null) return count + countNewlines(text, from, to);
  for (let at = from; at < to; at++) if (endsLine(at)) count++;
  return count;
}

/** @lisp buffer-line-statistics */
export function bufferLineStatistics(bufferOrName: Value = null): Value {
  const { text } = liveBuffer(bufferOrName ?? currentBuffer());
  let [lines, longest, mean, bytes] = [0, 0, 0, 0];
  for (let at = 1; at <= text.end; at++) {
    if (at < text.end && text.at(at) !== NEWLINE) bytes += text.multibyte ? characterBytes(text.at(at)) : 1;
    else if (at < text.end || bytes > 0) {
      longest = Math.max(longest, bytes);
      mean += (bytes - mean) / ++lines;
      bytes = 0;
    }
  }
  return list(lines, longest, new LispFloat(mean));
}
