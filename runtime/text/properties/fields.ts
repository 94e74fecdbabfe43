// Fields: stretches of text with one value of the `field` property.

import { defvar, getValue } from "../../control/variables.js";
import type { LispString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { deleteRange } from "../buffers/changes.js";
import { plainSubstring, substringOf } from "../buffers/contents.js";
import { checkPosition, clamp, positionOrPoint } from "../buffers/positions.js";
import { findNewlineForward } from "../editing/newlines.js";
import { getCharProperty, getPosProperty } from "./char-properties.js";
import { lookUpProperty } from "./plists.js";
import { nextSingleCharPropertyChange, previousSingleCharPropertyChange } from "./search.js";

export const inhibitFieldTextMotion = defvar("inhibit-field-text-motion", null);

const field = intern("field");
const boundary = intern("boundary");

/** The fields of the characters on either side of a position. */
function fieldsAround(position: number): [before: Value, after: Value] {
  const after = getCharProperty(position, field);
  return [position > currentBuffer().min ? getCharProperty(position - 1, field) : after, after];
}

/** Whether the field that text inserted at `position` would join starts there, and whether it ends there. */
function edgesAt(position: number, before: Value, after: Value): { starts: boolean; ends: boolean } {
  const own = getPosProperty(position, field);
  // An empty field of nil between two others is more likely text that was never meant for editing.
  const accidental = own === null && before !== null && after !== null;
  return { starts: own !== before && !accidental, ends: own !== after && !accidental };
}

/** @lisp field-beginning */
export function fieldBeginning(
  position: Value = null,
  escapeFromEdge: Value = null,
  limit: Value = null,
): number {
  let at = positionOrPoint(position);
  const [before, after] = fieldsAround(at);
  if (escapeFromEdge === null && edgesAt(at, before, after).starts) return at;
  if (escapeFromEdge !== null && before === boundary)
    at = previousSingleCharPropertyChange(at, field, null, limit);
  return previousSingleCharPropertyChange(at, field, null, limit);
}

/** @lisp field-end */
export function fieldEnd(position: Value = null, escapeFromEdge: Value = null, limit: Value = null): number {
  let at = positionOrPoint(position);
  const [before, after] = fieldsAround(at);
  if (escapeFromEdge === null && edgesAt(at, before, after).ends) return at;
  if (escapeFromEdge !== null && after === boundary)
    at = nextSingleCharPropertyChange(at, field, null, limit);
  return nextSingleCharPropertyChange(at, field, null, limit);
}

/** @lisp field-string */
export function fieldString(position: Value = null): LispString {
  return substringOf(currentBuffer(), fieldBeginning(position), fieldEnd(position));
}

/** @lisp field-string-no-properties */
export function fieldStringNoProperties(position: Value = null): LispString {
  return plainSubstring(currentBuffer(), fieldBeginning(position), fieldEnd(position));
}

/** @lisp delete-field */
export function deleteField(position: Value = null): null {
  deleteRange(fieldBeginning(position), fieldEnd(position));
  return null;
}

/** @lisp field-at-pos */
export function fieldAtPos(position: Value): Value {
  const start = fieldBeginning(position);
  const value = getCharProperty(start, field);
  return value === boundary ? getCharProperty(fieldEnd(position) - 1, field) : value;
}

function touchesField(position: number): boolean {
  const { text, overlays, min, max } = currentBuffer();
  const runs = text.properties;
  if (overlays || !runs || position < min || position > max)
    return fieldsAround(position).some((value) => value !== null);
  return (
    (lookUpProperty(runs.plistAt(position), field) ??
      lookUpProperty(runs.plistAt(Math.max(position - 1, min)), field)) !== null
  );
}

/** Whether text around `position` has a property that exempts it from being held in its field. */
function escapesCapture(position: number, property: Value): boolean {
  if (property === null) return false;
  if (getPosProperty(position, property) !== null) return true;
  if (position <= currentBuffer().min) return false;
  return getCharProperty(position, property) !== null && getCharProperty(position - 1, property) !== null;
}

/** @lisp constrain-to-field */
export function constrainToField(
  newPosition: Value,
  oldPosition: Value,
  escapeFromEdge: Value = null,
  onlyInLine: Value = null,
  inhibitCaptureProperty: Value = null,
): number {
  const buffer = currentBuffer();
  const target = positionOrPoint(newPosition);
  const origin = checkPosition(oldPosition);
  if (
    target === origin ||
    (!buffer.text.properties && !buffer.overlays) ||
    getValue(inhibitFieldTextMotion) !== null
  )
    return target;
  if (!(touchesField(target) || touchesField(origin)) || escapesCapture(origin, inhibitCaptureProperty))
    return target;
  const forward = target > origin;
  const edge = (forward ? fieldEnd : fieldBeginning)(origin, escapeFromEdge, target);
  if (edge < target !== forward) return target;
  const [from, to] = forward ? [edge, target] : [target, edge];
  if (onlyInLine !== null && findNewlineForward(buffer.text, from, to) < to) return target;
  if (newPosition === null) buffer.point = clamp(edge, buffer.min, buffer.max);
  return edge;
}
