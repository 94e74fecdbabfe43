import { checkFixnum } from "../../control/checks.js";
import { funcall } from "../../control/functions.js";
import { signal } from "../../control/signal.js";
import type { LispString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { deleteRange, extractRange } from "../buffers/changes.js";
import { beginningOfBuffer, checkRegion, endOfBuffer } from "../buffers/positions.js";
import { widen } from "./narrowing.js";

/**
 * @lisp delete-region
 * @interactive "r"
 */
export function deleteRegion(start: Value, end: Value): null {
  const { from, to } = checkRegion(start, end);
  deleteRange(from, to);
  return null;
}

/** @lisp delete-and-extract-region */
export function deleteAndExtractRegion(start: Value, end: Value): LispString {
  const { from, to } = checkRegion(start, end);
  return extractRange(from, to);
}

/**
 * @lisp delete-char
 * @interactive "p\nP"
 * @links kill-forward-chars
 */
export function deleteChar(count: Value, kill: Value = null): null {
  const { point, min, max } = currentBuffer();
  const other = point + checkFixnum(count);
  if (kill !== null) funcall(intern("kill-forward-chars"), count);
  else if (other < min) signal(beginningOfBuffer);
  else if (other > max) signal(endOfBuffer);
  else deleteRange(Math.min(point, other), Math.max(point, other));
  return null;
}

/**
 * @lisp erase-buffer
 * @interactive "*"
 */
export function eraseBuffer(): null {
  widen();
  deleteRange(1, currentBuffer().max);
  return null;
}
