import { isFixnum } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { bufferOrCurrent, currentBuffer } from "../buffers/buffer.js";
import { checkMarker, Marker, markerAt, markOf } from "../buffers/marker.js";
import { checkPosition, clamp } from "../buffers/positions.js";

/** @lisp markerp */
export function markerp(object: Value): LispBoolean {
  return bool(object instanceof Marker);
}

/** @lisp make-marker */
export function makeMarker(): Marker {
  return new Marker();
}

/** @lisp point-marker */
export function pointMarker(): Marker {
  return markerAt(currentBuffer().point);
}

/** @lisp point-min-marker */
export function pointMinMarker(): Marker {
  return markerAt(currentBuffer().min);
}

/** @lisp point-max-marker */
export function pointMaxMarker(): Marker {
  return markerAt(currentBuffer().max);
}

/** @lisp mark-marker */
export function markMarker(): Marker {
  return markOf(currentBuffer());
}

/** @lisp copy-marker */
export function copyMarker(position: Value = null, type: Value = null): Marker {
  const buffer = position instanceof Marker ? (position.buffer ?? null) : null;
  return setMarker(new Marker(type !== null), position, buffer);
}

/** @lisp set-marker move-marker */
export function setMarker(marker: Value, position: Value, buffer: Value = null): Marker {
  const moved = checkMarker(marker);
  const target = bufferOrCurrent(buffer);
  if (position === null || (position instanceof Marker && !position.buffer)) moved.detach();
  else if (isFixnum(position) || position instanceof Marker) moved.set(target, checkPosition(position));
  else wrongType("integer-or-marker-p", position);
  return moved;
}

/** @lisp marker-position */
export function markerPosition(marker: Value): number | null {
  const checked = checkMarker(marker);
  return checked.buffer ? checked.position : null;
}

/** @lisp marker-last-position */
export function markerLastPosition(marker: Value): number {
  const checked = checkMarker(marker);
  return checked.buffer ? checked.position : checked.recentPosition;
}

/** @lisp marker-buffer */
export function markerBuffer(marker: Value): Value {
  return checkMarker(marker).buffer ?? null;
}

/** @lisp marker-insertion-type */
export function markerInsertionType(marker: Value): LispBoolean {
  return bool(checkMarker(marker).advances);
}

/** @lisp set-marker-insertion-type */
export function setMarkerInsertionType(marker: Value, type: Value): Value {
  const checked = checkMarker(marker);
  const { position } = checked;
  const markers = checked.buffer?.text.markers;
  markers?.remove(checked);
  checked.advances = type !== null;
  markers?.add(checked, position);
  return type;
}

/** @lisp buffer-has-markers-at */
export function bufferHasMarkersAt(position: Value): LispBoolean {
  const { text } = currentBuffer();
  const at = clamp(checkPosition(position), 1, text.end);
  return bool(text.markers !== undefined && text.markers.between(at, at).length > 0);
}
