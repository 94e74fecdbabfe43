// The Lisp interface to overlays.

import { fail, plainError, wrongType } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { Cons, listFrom } from "../../values/cons.js";
import { makeString } from "../../values/string.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { bufferOrCurrent, currentBuffer, type LispBuffer } from "../buffers/buffer.js";
import { Marker } from "../buffers/marker.js";
import { checkPosition, clamp } from "../buffers/positions.js";
import { comparePrecedence, overlaysCovering } from "./char-properties.js";
import { evaporate, Overlay, OverlaySet } from "./overlay.js";
import { copyPlist, withProperties, withProperty } from "./plists.js";

function checkOverlay(value: Value): Overlay {
  return value instanceof Overlay ? value : wrongType("overlayp", value);
}

function placeOverlay(overlay: Overlay, start: Value, end: Value, buffer: LispBuffer): Overlay {
  for (const bound of [start, end]) {
    if (bound instanceof Marker && bound.buffer !== buffer)
      signal(plainError, makeString("Marker points into wrong buffer"), bound);
  }
  const first = clamp(checkPosition(start), 1, buffer.text.end);
  const second = clamp(checkPosition(end), 1, buffer.text.end);
  return overlay.place(buffer, Math.min(first, second), Math.max(first, second));
}

/** @lisp overlayp */
export function overlayp(object: Value): LispBoolean {
  return bool(object instanceof Overlay);
}

/** @lisp make-overlay */
export function makeOverlay(
  start: Value,
  end: Value,
  buffer: Value = null,
  frontAdvance: Value = null,
  rearAdvance: Value = null,
): Overlay {
  const home = bufferOrCurrent(buffer);
  if (home.name === null) fail("Attempt to create an overlay in a dead buffer");
  return placeOverlay(new Overlay(frontAdvance !== null, rearAdvance !== null), start, end, home);
}

/** @lisp move-overlay */
export function moveOverlay(overlay: Value, start: Value, end: Value, buffer: Value = null): Overlay {
  const moved = checkOverlay(overlay);
  const home = bufferOrCurrent(buffer ?? moved.home?.buffer ?? null);
  if (home.name === null) fail("Attempt to move overlay to a dead buffer");
  placeOverlay(moved, start, end, home);
  if (moved.start === moved.end && moved.get(evaporate) !== null) deleteOverlay(moved);
  return moved;
}

/** @lisp copy-overlay */
export function copyOverlay(overlay: Value): Overlay {
  const original = checkOverlay(overlay);
  const copy = new Overlay(false, false);
  copy.plist = withProperties(null, original.plist);
  return original.home ? copy.place(original.home.buffer, original.start, original.end) : copy;
}

/** @lisp delete-overlay */
export function deleteOverlay(overlay: Value): null {
  const deleted = checkOverlay(overlay);
  deleted.home?.remove(deleted);
  return null;
}

/** @lisp delete-all-overlays */
export function deleteAllOverlays(buffer: Value = null): null {
  bufferOrCurrent(buffer).overlays?.clear();
  return null;
}

/** @lisp overlay-start */
export function overlayStart(overlay: Value): number | null {
  return checkOverlay(overlay).start || null;
}

/** @lisp overlay-end */
export function overlayEnd(overlay: Value): number | null {
  return checkOverlay(overlay).end || null;
}

/** @lisp overlay-buffer */
export function overlayBuffer(overlay: Value): Value {
  return checkOverlay(overlay).home?.buffer ?? null;
}

/** @lisp overlay-properties */
export function overlayProperties(overlay: Value): Value {
  return copyPlist(checkOverlay(overlay).plist);
}

/** @lisp overlay-get */
export function overlayGet(overlay: Value, property: Value): Value {
  return checkOverlay(overlay).get(property);
}

/** @lisp overlay-put */
export function overlayPut(overlay: Value, property: Value, value: Value): Value {
  const changed = checkOverlay(overlay);
  changed.plist = withProperty(changed.plist, property, value);
  if (property === evaporate && value !== null && changed.start === changed.end) deleteOverlay(changed);
  return value;
}

/** @lisp overlays-at */
export function overlaysAt(position: Value, sorted: Value = null): Value {
  const found = overlaysCovering(currentBuffer(), checkPosition(position));
  return listFrom(sorted === null ? found : found.sort((a, b) => comparePrecedence(b, a)));
}

/** @lisp overlays-in */
export function overlaysIn(start: Value, end: Value): Value {
  const from = checkPosition(start);
  const to = checkPosition(end);
  const { overlays, max } = currentBuffer();
  const overlaps = ({ start: first, end: last }: Overlay) =>
    (from < last && first < to) || (first === last && (last === from || (last === to && to === max)));
  return listFrom(overlays?.touching(Math.min(from, to), Math.max(from, to)).filter(overlaps) ?? []);
}

/** @lisp overlay-lists */
export function overlayLists(): Cons {
  const { overlays } = currentBuffer();
  const all = overlays?.touching(0, Infinity) ?? [];
  const before = all.filter(({ end }) => end <= (overlays?.center ?? 0));
  return new Cons(listFrom(before), listFrom(all.slice(before.length)));
}

/** @lisp overlay-recenter */
export function overlayRecenter(position: Value): null {
  const buffer = currentBuffer();
  (buffer.overlays ??= new OverlaySet(buffer)).center = checkPosition(position);
  return null;
}

/** @lisp next-overlay-change */
export function nextOverlayChange(position: Value): number {
  const at = checkPosition(position);
  const { overlays, max } = currentBuffer();
  if (!overlays) return max;
  let next = Math.min(max, overlays.tree.startsAround(at)[1]);
  for (const { end } of overlays.tree.touching(at, at)) if (end > at && end < next) next = end;
  return next;
}

/** @lisp previous-overlay-change */
export function previousOverlayChange(position: Value): number {
  const at = checkPosition(position);
  const { overlays, min } = currentBuffer();
  if (!overlays) return min;
  let previous = Math.max(min, overlays.tree.startsAround(at)[0]);
  for (const { end } of overlays.tree.touching(previous, at - 1))
    if (end < at && end > previous) previous = end;
  return previous;
}
