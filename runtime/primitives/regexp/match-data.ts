import { checkFixnum, checkIntegerOrMarker, checkList } from "../../control/checks.js";
import { fail, outOfRange } from "../../control/errors.js";
import { defvar, getValue } from "../../control/variables.js";
import { Cons, listFrom } from "../../values/cons.js";
import type { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { substring, substringNoProperties } from "../strings/substring.js";

export const inhibitChangingMatchData = defvar("inhibit-changing-match-data", null);

export class MatchData {
  /** The start and end of each group; -1 for one that did not match. It may be longer than `count`. */
  edges: number[] = [];
  /** How many of `edges` are in use: 0 until something has matched. */
  count = 0;
  /** The buffer that was searched, or nil after a string. */
  buffer: Value = null;

  start(group: number): number {
    return 2 * group < this.count ? this.edges[2 * group] : -1;
  }

  end(group: number): number {
    return 2 * group < this.count ? this.edges[2 * group + 1] : -1;
  }

  /** Takes the first `count` of `edges`, each moved by `offset`. */
  assign(edges: ArrayLike<number>, count: number, offset: number, buffer: Value): void {
    for (let index = 0; index < count; index++)
      this.edges[index] = edges[index] < 0 ? -1 : edges[index] + offset;
    this.count = count;
    this.buffer = buffer;
  }
}

export const lastMatch = new MatchData();

/** What match data needs of buffers. */
export interface BufferMatches {
  isBuffer(value: Value): boolean;
  makeMarker(buffer: Value, position: number): Value;
  /** The buffer of a marker, nil if it points nowhere; undefined for another value. */
  markerBuffer(value: Value): Value | undefined;
  detach(marker: Value): void;
  substring(start: number, end: number, withProperties: boolean): LispString;
  replace(replacement: LispString, fixedCase: boolean, literal: boolean, subexp: Value): void;
}

/** The text layer sets `current`. Without it, the current buffer is empty. */
export const bufferMatches: { current?: BufferMatches } = {};

export function mayChangeMatchData(): boolean {
  return getValue(inhibitChangingMatchData) === null;
}

function edgeOf(group: Value, side: number): number | null {
  const number = checkFixnum(group);
  if (number < 0) outOfRange(group, 0);
  if (lastMatch.count === 0) fail("No match data, because no search succeeded");
  const index = 2 * number;
  return index < lastMatch.count && lastMatch.edges[index] >= 0 ? lastMatch.edges[index + side] : null;
}

/** @lisp match-beginning */
export function matchBeginning(subexp: Value): number | null {
  return edgeOf(subexp, 0);
}

/** @lisp match-end */
export function matchEnd(subexp: Value): number | null {
  return edgeOf(subexp, 1);
}

function groupText(group: Value, string: Value, withProperties: boolean): Value {
  const start = edgeOf(group, 0);
  const end = edgeOf(group, 1);
  if (start === null || end === null) return null;
  if (string !== null) return (withProperties ? substring : substringNoProperties)(string, start, end);
  return bufferMatches.current?.substring(start, end, withProperties) ?? outOfRange(start, end);
}

/** @lisp match-string */
export function matchString(num: Value, string: Value = null): Value {
  return groupText(num, string, true);
}

/** @lisp match-string-no-properties */
export function matchStringNoProperties(num: Value, string: Value = null): Value {
  return groupText(num, string, false);
}

function detachMarker(cell: Cons): void {
  if (bufferMatches.current?.markerBuffer(cell.car) === undefined) return;
  bufferMatches.current.detach(cell.car);
  cell.car = null;
}

/** @lisp match-data */
export function matchData(integers: Value = null, reuse: Value = null, reseat: Value = null): Value {
  if (reseat !== null) for (let tail = reuse; tail instanceof Cons; tail = tail.cdr) detachMarker(tail);
  const { edges, buffer } = lastMatch;
  const markers = buffer !== null && integers === null ? bufferMatches.current : undefined;
  let count = lastMatch.count;
  while (count > 0 && edges[count - 2] < 0) count -= 2;
  const items: Value[] = [];
  for (let index = 0; index < count; index++) {
    if (edges[index & ~1] < 0) items.push(null);
    else items.push(markers ? markers.makeMarker(buffer, edges[index]) : edges[index]);
  }
  if (buffer !== null && integers !== null) items.push(buffer);
  if (!(reuse instanceof Cons)) return listFrom(items);
  let cell = reuse;
  for (let index = 0; ; cell = cell.cdr) {
    cell.car = items[index++] ?? null;
    if (cell.cdr instanceof Cons) continue;
    if (index < items.length) cell.cdr = listFrom(items.slice(index));
    return reuse;
  }
}

/** @lisp set-match-data store-match-data */
export function setMatchData(list: Value, reseat: Value = null): null {
  const buffers = bufferMatches.current;
  const edges: number[] = [];
  let buffer: Value = null;
  for (let tail: Value = checkList(list); tail instanceof Cons; tail = tail.cdr) {
    const item = tail.car;
    if (buffers?.isBuffer(item)) {
      buffer = item;
      break;
    }
    const markerBuffer = buffers?.markerBuffer(item);
    const isUnmatched = edges.length % 2 === 0 ? item === null : edges[edges.length - 1] < 0;
    edges.push(isUnmatched ? -1 : markerBuffer === null ? 0 : Number(checkIntegerOrMarker(item)));
    if (edges.length % 2 === 1) buffer = markerBuffer ?? buffer;
    if (reseat !== null) detachMarker(tail);
  }
  // Emacs keeps its registers once it has any, so an empty list leaves an unmatched group.
  if (edges.length < 2) edges.splice(0, 1, -1, -1);
  lastMatch.assign(edges, edges.length & ~1, 0, buffer);
  return null;
}

/** @lisp match-data--translate */
export function translateMatchData(offset: Value): null {
  const distance = checkFixnum(offset);
  const { edges, count } = lastMatch;
  for (let index = 0; index < count; index++) {
    if (edges[index] >= 0) edges[index] = Math.max(0, edges[index] + distance);
  }
  return null;
}
