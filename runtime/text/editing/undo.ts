// Replaying the entries of an undo list.

import { applyToArray } from "../../control/arguments.js";
import { checkFixnum } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { callable } from "../../control/functions.js";
import { car, cdr, listToArray } from "../../control/list-access.js";
import { leave } from "../../control/stack.js";
import { bind, defvar, getValue, setValue } from "../../control/variables.js";
import { equal } from "../../primitives/data/equality.js";
import { format } from "../../primitives/format/format.js";
import { Cons, list } from "../../values/cons.js";
import { LispString, makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { deleteRange, insertString } from "../buffers/changes.js";
import { Marker } from "../buffers/marker.js";
import { setBufferModifiedP } from "../buffers/modification.js";
import { bufferReadOnly, bufferUndoList, inhibitReadOnly } from "../buffers/variables.js";
import { putTextProperty } from "../properties/writing.js";
import { gotoChar } from "./point.js";

// Emacs trims undo lists to these sizes as it collects garbage. Here nothing trims them.
export const undoLimit = defvar("undo-limit", 160000);
export const undoStrongLimit = defvar("undo-strong-limit", 240000);
export const undoOuterLimit = defvar("undo-outer-limit", null);
export const undoOuterLimitFunction = defvar("undo-outer-limit-function", null);

const apply = intern("apply");

function checkVisible(start: Value, end: Value): void {
  const { min, max } = currentBuffer();
  if (checkFixnum(start) < min || checkFixnum(end) > max)
    fail("Changes to be undone are outside visible portion of buffer");
}

/** @lisp primitive-undo */
export function primitiveUndo(count: Value, entries: Value): Value {
  const logBefore = getValue(bufferUndoList);
  const depth = bind(inhibitReadOnly, getValue(bufferReadOnly) === null ? true : getValue(inhibitReadOnly));
  let applied = false;
  for (let groups = checkFixnum(count, "number-or-marker-p"); groups > 0 && entries !== null; groups--) {
    for (let entry = car(entries); (entries = cdr(entries)), entry !== null; entry = car(entries)) {
      if (entry instanceof Cons && entry.car instanceof LispString)
        entries = undoDeletion(entry.car, checkFixnum(entry.cdr), entries);
      else undoEntry(entry);
      applied ||= entry instanceof Cons && entry.car === apply;
    }
  }
  // The `undo` command tells a run of undos by the list having grown.
  if (applied && getValue(bufferUndoList) === logBefore)
    setValue(bufferUndoList, new Cons(list(apply, intern("cdr"), null), logBefore));
  return leave(depth, entries);
}

function undoEntry(entry: Value): void {
  if (typeof entry === "number") return void gotoChar(entry);
  const [head, rest] = entry instanceof Cons ? [entry.car, entry.cdr] : [entry, undefined];
  const buffer = currentBuffer();
  if (head === true && rest !== undefined) {
    if (equal(rest, (buffer.base ?? buffer).visitedFileTime)) setBufferModifiedP(null);
  } else if (head === null && rest instanceof Cons) {
    const region = cdr(rest.cdr);
    checkVisible(car(region), cdr(region));
    putTextProperty(car(region), cdr(region), rest.car, car(rest.cdr));
  } else if (typeof head === "number" && typeof rest === "number") {
    checkVisible(head, rest);
    gotoChar(head);
    deleteRange(head, rest);
  } else if (head === apply && rest instanceof Cons) undoByFunction(listToArray(rest));
  else if (head instanceof Marker && typeof rest === "number") moveBack(head, rest);
  else fail(format(makeString("Unrecognized entry in undo list %S"), [entry]).text);
}

function undoByFunction(call: Value[]): void {
  const buffer = currentBuffer();
  if (typeof call[0] === "number") checkVisible(call[1] ?? null, call[2] ?? null);
  const [undoer = null, ...args] = typeof call[0] === "number" ? call.slice(3) : call;
  applyToArray(callable(undoer), args);
  if (currentBuffer() !== buffer) fail("Undo function switched buffer");
}

function moveBack(marker: Marker, distance: number): void {
  if (marker.buffer) marker.set(marker.buffer, marker.position - distance);
}

/** Also consumes the entries for the markers that were in the text, and returns those after them. */
function undoDeletion(text: LispString, place: number, entries: Value): Value {
  const position = Math.abs(place);
  checkVisible(position, position);
  const displaced: [Marker, number][] = [];
  for (; entries instanceof Cons && entries.car instanceof Cons; entries = entries.cdr) {
    const { car: marker, cdr: distance } = entries.car;
    if (!(marker instanceof Marker) || typeof distance !== "number") break;
    if (marker.buffer === currentBuffer() && marker.position === position) displaced.push([marker, distance]);
  }
  gotoChar(position);
  insertString(text);
  if (place > 0) gotoChar(position);
  for (const [marker, distance] of displaced) moveBack(marker, distance);
  return entries;
}
