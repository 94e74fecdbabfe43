// Text as it would be laid out on a terminal, where a long line continues on the next.

import { checkCons, checkFixnum } from "../../control/checks.js";
import { outOfRange } from "../../control/errors.js";
import { car, cdr } from "../../control/list-access.js";
import { defvar, findValue, getValue } from "../../control/variables.js";
import { characterWidth } from "../../primitives/characters/width.js";
import { Cons, type List, list } from "../../values/cons.js";
import { intern } from "../../values/symbol.js";
import { bool, type Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { multibyteCharacterAt } from "../buffers/contents.js";
import { checkPosition } from "../buffers/positions.js";
import { findNewlineBackward } from "../editing/newlines.js";
import { invisibleP } from "../properties/char-properties.js";
import { windowBodyHeight, windowBodyWidth } from "./geometry.js";
import { checkLive, COLUMNS, type LispWindow, screen } from "./window.js";

export const truncatePartialWidthWindows = defvar("truncate-partial-width-windows", 50);

const NEWLINE = 10;
const TAB = 9;

function truncates(window: LispWindow): boolean {
  const threshold = getValue(truncatePartialWidthWindows);
  const width = window.size[COLUMNS];
  const isNarrow =
    width < screen().root.size[COLUMNS] &&
    threshold !== null &&
    (typeof threshold !== "number" || width < threshold);
  return isNarrow || Boolean(findValue(intern("truncate-lines")));
}

/** The columns that text may fill; the last one of the window marks a continued line. */
function textWidth(window: LispWindow): number {
  return truncates(window) ? Infinity : Math.max(windowBodyWidth(window) - 1, 1);
}

function isHidden(position: number): boolean {
  const { text, overlays } = currentBuffer();
  return (text.properties !== undefined || overlays !== undefined) && invisibleP(position) !== null;
}

/** Walks the current buffer a character at a time. */
class Cursor {
  line = 0;
  previousColumn = 0;
  /** Whether this screen line continues the one before. */
  continued = false;
  private columnsBefore = 0;

  constructor(
    public position: number,
    public column: number,
    private readonly width: number,
  ) {}

  /** Passes one character, or moves to the next screen line if that does not fit. */
  advance(): void {
    if (isHidden(this.position)) return void this.position++;
    const code = multibyteCharacterAt(currentBuffer(), this.position);
    const tabStop = characterWidth(TAB);
    const width =
      code === TAB ? tabStop - ((this.columnsBefore + this.column) % tabStop) : characterWidth(code);
    this.previousColumn = this.column;
    this.continued =
      code !== NEWLINE && this.column > 0 && this.column + (code === TAB ? 1 : width) > this.width;
    if (!this.continued) this.position++;
    if (code !== NEWLINE && !this.continued) return void (this.column += width);
    this.columnsBefore = this.continued ? this.columnsBefore + this.width : 0;
    this.column = this.continued ? Math.max(this.column - this.width, 0) : 0;
    this.line++;
  }
}

/** Where the screen line after the one at `start` begins, if there is one. */
function nextLineStart(cursor: Cursor): number | undefined {
  const { line } = cursor;
  while (cursor.line === line && cursor.position < currentBuffer().max) cursor.advance();
  return cursor.line > line ? cursor.position : undefined;
}

/** The starts of the screen lines of the text line that holds `position`, up to that position. */
function startsUpTo(position: number, width: number): number[] {
  const { text, min } = currentBuffer();
  let start = position;
  do start = findNewlineBackward(text, start === position ? start : start - 1, min);
  while (start > min && isHidden(start - 1));
  const starts = [start];
  const cursor = new Cursor(start, 0, width);
  for (let next = nextLineStart(cursor); next !== undefined && next <= position; next = nextLineStart(cursor))
    starts.push(next);
  return starts;
}

/** The start of the screen line `count` away from `from`, and how many lines away it really is. */
export function moveScreenLines(
  from: number,
  count: number,
  window: LispWindow,
): { position: number; moved: number } {
  const { min, max } = currentBuffer();
  const width = textWidth(window);
  let starts = startsUpTo(from, width);
  let position = starts.pop() ?? min;
  let moved = 0;
  for (; moved > count && position > min; moved--) {
    if (starts.length === 0) starts = startsUpTo(position - 1, width);
    position = starts.pop() ?? min;
  }
  for (const cursor = new Cursor(position, 0, width); moved < count; moved++) {
    const next = nextLineStart(cursor);
    if (next === undefined) return { position: max, moved };
    position = next;
  }
  return { position, moved };
}

/**
 * @lisp vertical-motion
 * @batch goes to the start of a screen line, whatever column is asked for
 */
export function verticalMotion(lines: Value, window: Value = null, _column: Value = null): number {
  const buffer = currentBuffer();
  const { position, moved } = moveScreenLines(
    buffer.point,
    checkFixnum(lines instanceof Cons ? lines.cdr : lines),
    checkLive(window),
  );
  buffer.point = position;
  return moved;
}

/** @lisp compute-motion */
export function computeMotion(
  from: Value,
  fromPlace: Value,
  to: Value,
  toPlace: Value,
  width: Value,
  _offsets: Value,
  windowOrNil: Value,
): List {
  const window = checkLive(windowOrNil);
  const { min, max } = currentBuffer();
  const [start, end] = [from, to].map((position) => {
    const at = checkPosition(position);
    return at < min || at > max ? outOfRange(position, min, max) : at;
  });
  const cursor = new Cursor(
    start,
    checkFixnum(checkCons(fromPlace).car),
    width === null || truncates(window) ? textWidth(window) : checkFixnum(width),
  );
  cursor.line = checkFixnum(cdr(fromPlace));
  const [lastColumn, lastLine] =
    toPlace === null
      ? [windowBodyWidth(window) - 1, windowBodyHeight(window)]
      : [car(toPlace), cdr(toPlace)].map((part) => checkFixnum(part));
  while (
    cursor.position < end &&
    (cursor.line < lastLine || (cursor.line === lastLine && cursor.column < lastColumn))
  )
    cursor.advance();
  return list(
    cursor.position,
    cursor.column,
    cursor.line,
    cursor.continued ? cursor.previousColumn : cursor.column,
    bool(cursor.continued),
  );
}
