// Columns and indentation.

import { checkFixnum, checkNatural } from "../../control/checks.js";
import { getValue } from "../../control/variables.js";
import { characterWidth } from "../../primitives/characters/width.js";
import { CharTable } from "../../values/char-table.js";
import { Cons } from "../../values/cons.js";
import { isNumber, toDouble } from "../../values/number.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { currentBuffer, type LispBuffer } from "../buffers/buffer.js";
import { deleteRange, INHERIT, insertString } from "../buffers/changes.js";
import { multibyteCharacterAt } from "../buffers/contents.js";
import { bufferDisplayTable, indentTabsMode, selectiveDisplay } from "../buffers/variables.js";
import { getCharProperty, invisibleP } from "../properties/char-properties.js";
import { findProperty } from "../properties/plists.js";
import { nextCharPropertyChange } from "../properties/search.js";
import { repeatedCharacter } from "./insertion.js";
import { findNewlineBackward } from "./newlines.js";
import { NEWLINE, RETURN } from "./point.js";

const TAB = 9;
const SPACE = 32;
/** Not `Infinity`, so that columns stay small integers. */
const NO_GOAL = 0x3fffffff;

const display = intern("display");

interface Place {
  position: number;
  column: number;
  /** The place before the last visible character passed. */
  previousPosition: number;
  previousColumn: number;
}

function isOneColumn(code: number): boolean {
  return code >= SPACE && code < 0x7f;
}

function columnAfter(code: number, column: number): number {
  if (isOneColumn(code)) return column + 1;
  const width = characterWidth(code);
  return column + width - (code === TAB ? column % width : 0);
}

/** The column after a `(space ...)` display specification that starts at `column`, if it gives one. */
function columnAfterSpace(specification: Value, column: number): number | undefined {
  if (!(specification instanceof Cons) || specification.car !== intern("space")) return undefined;
  const width = findProperty(specification.cdr, intern(":width"))?.car;
  const target = findProperty(specification.cdr, intern(":align-to"))?.car;
  if (isNumber(width) && toDouble(width) >= 0) return column + Math.round(toDouble(width));
  return isNumber(target) && toDouble(target) >= column ? Math.round(toDouble(target)) : undefined;
}

/** Walks point's line until `limit`, its end or the column `goal`; `blanksOnly` stops at other text too. */
function scanLine(buffer: LispBuffer, limit: number, goal: number, blanksOnly = false): Place {
  const { text } = buffer;
  const table = getValue(bufferDisplayTable);
  const returnEndsLine = getValue(selectiveDisplay) === true;
  let position = findNewlineBackward(text, buffer.point, buffer.min);
  let propertiesChange = text.properties || buffer.overlays ? position : -1;
  let column = 0;
  let previousPosition = position;
  let previousColumn = 0;
  while (position < limit) {
    if (position === propertiesChange) {
      propertiesChange = nextCharPropertyChange(position, limit);
      const hidden = invisibleP(position) === true;
      const stretched = hidden
        ? column
        : column < goal
          ? columnAfterSpace(getCharProperty(position, display), column)
          : undefined;
      if (stretched !== undefined) {
        if (!hidden) [previousPosition, previousColumn] = [propertiesChange - 1, column];
        [position, column] = [propertiesChange, stretched];
        continue;
      }
    }
    const code = multibyteCharacterAt(buffer, position);
    if (column >= goal || code === NEWLINE || (code === RETURN && returnEndsLine)) break;
    if (blanksOnly && code !== SPACE && code !== TAB) break;
    const glyphs = table instanceof CharTable ? table.at(code) : null;
    previousPosition = position;
    previousColumn = column;
    column = Array.isArray(glyphs) ? glyphs.reduce(columnAfterGlyph, column) : columnAfter(code, column);
    position++;
  }
  return { position, column, previousPosition, previousColumn };
}

function columnAfterGlyph(column: number, glyph: Value): number {
  const code = glyph instanceof Cons ? glyph.car : glyph;
  return columnAfter(typeof code === "number" ? code % 0x400000 : SPACE, column);
}

/** @lisp current-column */
export function currentColumn(): number {
  const buffer = currentBuffer();
  const { text, point, min } = buffer;
  if (!text.properties && !buffer.overlays && getValue(bufferDisplayTable) === null) {
    let start = point;
    while (start > min && isOneColumn(text.at(start - 1))) start--;
    if (start === min || text.at(start - 1) === NEWLINE) return point - start;
  }
  return scanLine(buffer, point, NO_GOAL).column;
}

/** @lisp current-indentation */
export function currentIndentation(): number {
  const buffer = currentBuffer();
  return scanLine(buffer, buffer.max, NO_GOAL, true).column;
}

/**
 * @lisp indent-to
 * @interactive "NIndent to column: "
 */
export function indentTo(column: Value, minimum: Value = null): number {
  const wanted = checkFixnum(column);
  let from = currentColumn();
  const to = Math.max(wanted, from + checkFixnum(minimum ?? 0));
  const tabWidth = characterWidth(TAB);
  const tabs = Math.floor(to / tabWidth) - Math.floor(from / tabWidth);
  if (tabs > 0 && getValue(indentTabsMode) !== null) {
    insertString(repeatedCharacter(TAB, tabs), INHERIT);
    from = to - (to % tabWidth);
  }
  if (to > from) insertString(repeatedCharacter(SPACE, to - from), INHERIT);
  return to;
}

/**
 * @lisp move-to-column
 * @interactive "NMove to column: "
 */
export function moveToColumn(column: Value, force: Value = null): number {
  const goal = checkNatural(column);
  const buffer = currentBuffer();
  const reached = scanLine(buffer, buffer.max, goal);
  buffer.point = reached.position;
  if (force === true && reached.column < goal) return indentTo(goal);
  if (force === null || reached.column <= goal || buffer.text.at(reached.previousPosition) !== TAB)
    return reached.column;
  // The spaces go in first, so that markers after the tab stay after its replacement.
  buffer.point = reached.previousPosition;
  insertString(repeatedCharacter(SPACE, goal - reached.previousColumn), INHERIT);
  const { point } = buffer;
  deleteRange(point, point + 1);
  indentTo(reached.column);
  buffer.point = Math.min(point, buffer.max);
  return goal;
}
