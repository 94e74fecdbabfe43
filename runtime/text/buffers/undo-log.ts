// Recording changes on `buffer-undo-list`.

import { defvar, getValue } from "../../control/variables.js";
import { Cons, listFrom } from "../../values/cons.js";
import type { Value } from "../../values/value.js";
import { currentBuffer, type LispBuffer } from "./buffer.js";
import { substringOf } from "./contents.js";
import { type LocalCell, localize } from "./locals.js";
import { bufferUndoList } from "./variables.js";

export const undoInhibitRecordPoint = defvar("undo-inhibit-record-point", null);

const undoList = localize(bufferUndoList);

/** Where point was at the last boundary. */
let boundaryBuffer: LispBuffer | undefined;
let boundaryPoint = 0;

/** The cell that holds a buffer's undo list, unless undo is off. */
function logOf(buffer: LispBuffer): LocalCell | undefined {
  const cell = undoList.cellIn(buffer);
  return cell?.value === true ? undefined : cell;
}

function push(log: LocalCell, entry: Value): void {
  undoList.store(log, new Cons(entry, log.value ?? null));
}

/** Lets undo know that the buffer was unmodified, if it is. */
export function recordFirstChange(buffer: LispBuffer): void {
  const log = logOf(buffer);
  const { tick, savedTick } = buffer.text;
  if (log && tick <= savedTick) push(log, new Cons(true, (buffer.base ?? buffer).visitedFileTime));
}

/** Records point too, unless undoing the change at `position` would put it back anyway. */
function beginEntry(buffer: LispBuffer, log: LocalCell, position: number): void {
  if (getValue(undoInhibitRecordPoint) !== null) return;
  const atBoundary = !(log.value instanceof Cons) || log.value.car === null;
  recordFirstChange(buffer);
  if (atBoundary && boundaryBuffer === buffer && boundaryPoint !== position) push(log, boundaryPoint);
}

export function recordInsertion(buffer: LispBuffer, position: number, length: number): void {
  const log = logOf(buffer);
  if (!log) return;
  beginEntry(buffer, log, position);
  const last = log.value instanceof Cons && log.value.car;
  if (last instanceof Cons && typeof last.car === "number" && last.cdr === position) last.cdr += length;
  else push(log, new Cons(position, position + length));
}

/** Call it while the text is still there. */
export function recordDeletion(buffer: LispBuffer, from: number, to: number, withMarkers: boolean): void {
  const log = logOf(buffer);
  if (!log) return;
  beginEntry(buffer, log, from);
  const markers = (withMarkers && buffer.text.markers?.between(from, to)) || [];
  for (const marker of markers.sort((a, b) => b.serial - a.serial)) {
    const adjustment = (marker.advances ? to : from) - marker.position;
    if (adjustment !== 0) push(log, new Cons(marker, adjustment));
  }
  push(log, new Cons(substringOf(buffer, from, to), buffer.point === to ? -from : from));
}

/** For characters that are about to be overwritten in place. */
export function recordOverwrite(buffer: LispBuffer, from: number, to: number): void {
  recordDeletion(buffer, from, to, false);
  recordInsertion(buffer, from, to - from);
}

export function recordPropertyChange(
  buffer: LispBuffer,
  from: number,
  to: number,
  property: Value,
  oldValue: Value,
): void {
  const log = logOf(buffer);
  if (!log) return;
  push(log, listFrom([null, property, oldValue, from], to));
}

/** @lisp undo-boundary */
export function undoBoundary(): null {
  const buffer = currentBuffer();
  const log = logOf(buffer);
  if (!log) return null;
  if (log.value instanceof Cons && log.value.car !== null) push(log, null);
  boundaryBuffer = buffer;
  boundaryPoint = buffer.point;
  return null;
}
