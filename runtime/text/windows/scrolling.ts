// Choosing which text a window shows. No text counts as visible in batch mode, so each scroll starts from point.

import { checkFixnum } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { defvar, getValue } from "../../control/variables.js";
import { Cons } from "../../values/cons.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { withBuffer } from "../buffers/excursions.js";
import { beginningOfBuffer, clamp, endOfBuffer } from "../buffers/positions.js";
import { prefixNumericValue } from "../commands/commands.js";
import { windowBodyHeight } from "./geometry.js";
import { moveScreenLines } from "./screen-lines.js";
import { checkLive } from "./window.js";

export const nextScreenContextLines = defvar("next-screen-context-lines", 2);
export const scrollMargin = defvar("scroll-margin", 0);

function marginOf(height: number): number {
  return clamp(checkFixnum(getValue(scrollMargin)), 0, height >> 2);
}

/**
 * @lisp recenter
 * @interactive "P\np"
 */
export function recenter(line: Value = null, _redisplay: Value = null): null {
  const window = checkLive(null);
  const { buffer } = window;
  if (buffer !== currentBuffer()) fail("‘recenter’ing a window that does not display current-buffer.");
  const height = windowBodyHeight(window);
  const wanted = line === null || line instanceof Cons ? height >> 1 : prefixNumericValue(line);
  const above = clamp(wanted < 0 ? wanted + height : wanted, marginOf(height), height - marginOf(height) - 1);
  window.start.set(buffer, moveScreenLines(buffer.point, -above, window).position);
  return null;
}

/**
 * @lisp move-to-window-line
 * @interactive "P"
 */
export function moveToWindowLine(line: Value): number {
  const window = checkLive(null);
  const { buffer, start } = window;
  if (buffer !== currentBuffer()) fail("move-to-window-line called from unrelated buffer");
  const height = windowBodyHeight(window);
  if (start.position < buffer.min || start.position > buffer.max)
    start.set(buffer, moveScreenLines(buffer.point, -(height >> 1), window).position);
  const wanted = line === null ? height >> 1 : prefixNumericValue(line);
  const { position, moved } = moveScreenLines(start.position, wanted < 0 ? wanted + height : wanted, window);
  buffer.point = position;
  return moved;
}

function scroll(amount: Value, direction: number): null {
  const window = checkLive(null);
  const { buffer } = window;
  const height = windowBodyHeight(window);
  const page = Math.max(height - checkFixnum(getValue(nextScreenContextLines)), 1);
  const count =
    direction * (amount === null ? page : amount === intern("-") ? -page : prefixNumericValue(amount));
  return withBuffer(buffer, () => {
    const move = (from: number, lines: number) => moveScreenLines(from, lines, window).position;
    const top = move(buffer.point, -(height >> 1));
    if (count < 0 && top === buffer.min) signal(beginningOfBuffer);
    const start = move(top, count);
    if (start >= buffer.max) signal(endOfBuffer);
    window.start.set(buffer, start);
    const below = move(start, height);
    if (count > 0) buffer.point = Math.max(buffer.point, move(start, marginOf(height)));
    else if (count < 0 && below <= buffer.point) buffer.point = move(below, -1 - marginOf(height));
    return null;
  });
}

/**
 * @lisp scroll-up
 * @interactive "^P"
 */
export function scrollUp(amount: Value = null): null {
  return scroll(amount, 1);
}

/**
 * @lisp scroll-down
 * @interactive "^P"
 */
export function scrollDown(amount: Value = null): null {
  return scroll(amount, -1);
}
