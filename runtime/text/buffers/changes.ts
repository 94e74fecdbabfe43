// Every change to the characters of a buffer goes through this file. All act on the current buffer.

import { LispString } from "../../values/string.js";
import { insertProperties } from "../properties/stickiness.js";
import { currentBuffer, type LispBuffer } from "./buffer.js";
import { finishChange, prepareChange } from "./change-hooks.js";
import { storeCharacters, substringOf } from "./contents.js";
import { clamp, positionAfterReplacement } from "./positions.js";
import { recordDeletion, recordFirstChange, recordInsertion } from "./undo-log.js";

/** Flags for `insertString`. */
export const INHERIT = 1;
export const BEFORE_MARKERS = 2;

/** Inserts at point, and moves point past the new text. */
export function insertString(string: LispString, flags = 0): void {
  if (string.length === 0) return;
  const { point } = currentBuffer();
  prepareChange(point, point);
  const position = currentBuffer().point;
  insertUnannounced(string, flags);
  finishChange(position, 0, string.length);
}

/** `insertString` for a caller that calls `prepareChange` and `finishChange` itself. */
export function insertUnannounced(string: LispString, flags = 0): void {
  const buffer = currentBuffer();
  const { text, point } = buffer;
  const { length } = string;
  const beforeMarkers = (flags & BEFORE_MARKERS) !== 0;
  recordInsertion(buffer, point, length);
  storeCharacters(text, point, string);
  text.charactersTick = ++text.tick;
  text.markers?.adjustForInsertion(point, length, beforeMarkers);
  if (text.properties || string.properties) insertProperties(text, point, string, (flags & INHERIT) !== 0);
  for (let index = 0; index < text.buffers.length; index++) {
    const view = text.buffers[index];
    if (view.max >= point) view.max += length;
    if (view === buffer) view.point += length;
    else {
      const firstMoved = beforeMarkers ? point : point + 1;
      if (view.point >= firstMoved) view.point += length;
      if (view.min >= firstMoved) view.min += length;
    }
    view.overlays?.adjustForInsertion(point, length, beforeMarkers);
  }
}

/** Deletes what is accessible between `from` and `to`, which are in order. */
export function deleteRange(from: number, to: number): void {
  removeRange(from, to, false);
}

/** `deleteRange` that returns the deleted text. */
export function extractRange(from: number, to: number): LispString {
  return removeRange(from, to, true) ?? new LispString("", 0, false);
}

function removeRange(start: number, end: number, extract: boolean): LispString | undefined {
  const { min, max } = currentBuffer();
  const first = Math.max(start, min);
  const length = Math.min(end, max) - first;
  if (length <= 0) return undefined;
  const moved = prepareChange(first, first + length);
  const buffer = currentBuffer();
  const from = clamp(moved, buffer.min, buffer.max);
  const to = Math.min(from + length, buffer.max);
  const deleted = extract ? substringOf(buffer, from, to) : undefined;
  deleteUnannounced(from, to);
  finishChange(from, to - from, 0);
  return deleted;
}

/** `deleteRange` for a caller that calls `prepareChange` and `finishChange` itself. */
export function deleteUnannounced(from: number, to: number): void {
  const buffer = currentBuffer();
  recordDeletion(buffer, from, to, true);
  splice(buffer, from, to, undefined);
}

/**
 * Replaces a region in one change, as `replace-match` does. Markers inside it go to its start; point
 * inside it, or at its end, goes to the end of the new text. `beforeHooks` runs once the text is in place.
 */
export function replaceRange(start: number, end: number, string: LispString, beforeHooks?: () => void): void {
  const moved = prepareChange(start, end);
  const buffer = currentBuffer();
  const from = clamp(moved, buffer.min, buffer.max);
  const to = Math.min(from + end - start, buffer.max);
  const changes = from < to || string.length > 0;
  if (changes) replaceUnannounced(from, to, string);
  beforeHooks?.();
  if (changes) finishChange(from, to - from, string.length);
}

/** `replaceRange` for a caller that calls `prepareChange` and `finishChange` itself. */
export function replaceUnannounced(from: number, to: number, string: LispString): void {
  const buffer = currentBuffer();
  const { point } = buffer;
  // Undo then reinserts before it deletes, which keeps the markers at the two ends apart.
  recordInsertion(buffer, to, string.length);
  recordDeletion(buffer, from, to, false);
  splice(buffer, from, to, string);
  buffer.point = point > from ? Math.max(point, to) + from + string.length - to : point;
}

function splice(buffer: LispBuffer, from: number, to: number, string: LispString | undefined): void {
  const { text } = buffer;
  const length = string?.length ?? 0;
  text.delete(from, to);
  text.properties?.delete(from, to);
  if (text.end === 1) text.properties = undefined;
  if (string && length > 0) {
    storeCharacters(text, from, string);
    if (text.properties || string.properties) insertProperties(text, from, string, false);
  }
  text.charactersTick = ++text.tick;
  text.markers?.adjustForReplacement(from, to, length);
  for (let index = 0; index < text.buffers.length; index++) {
    const view = text.buffers[index];
    view.point = positionAfterReplacement(view.point, from, to, length);
    if (view !== buffer) view.min = positionAfterReplacement(view.min, from, to, length);
    view.max = positionAfterReplacement(view.max, from, to, length);
    view.overlays?.adjustForReplacement(from, to, length);
  }
}

/**
 * Announces that characters between `from` and `to` will be overwritten with `text.set`, which leaves
 * markers and properties alone. Returns `to`, less if hooks shrank the buffer. End with `finishChange`.
 */
export function prepareOverwrite(from: number, to: number, undoable = true): number {
  prepareChange(from, to);
  const buffer = currentBuffer();
  if (undoable) recordFirstChange(buffer);
  buffer.text.charactersTick = ++buffer.text.tick;
  return Math.max(from, Math.min(to, buffer.text.end));
}

/** Adds characters to one that was overwritten, with its properties. As in Emacs, markers do not move. */
export function expandCharacter(position: number, extra: LispString): void {
  const { text } = currentBuffer();
  storeCharacters(text, position + 1, extra);
  text.properties?.extend(position + 1, extra.length);
  for (const view of text.buffers) {
    if (view.point > position) view.point += extra.length;
    if (view.max > position) view.max += extra.length;
  }
}
