// Finding where properties change.

import { unwindTo } from "../../control/stack.js";
import { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { enterBuffer } from "../buffers/excursions.js";
import { checkPosition } from "../buffers/positions.js";
import { checkCarrierOrWindow, getCharProperty } from "./char-properties.js";
import { nextOverlayChange, previousOverlayChange } from "./overlays.js";
import { lookUpProperty, samePlists } from "./plists.js";
import { type Carrier, checkCarrier, checkPositionIn, maxOf, minOf, runsIn } from "./reading.js";
import { checkPropertyRange } from "./string-properties.js";

/** Stands for "any property" where one is expected. */
const ANY = undefined;

function agree(a: Value, b: Value, property: Value | undefined): boolean {
  return property === ANY ? samePlists(a, b) : lookUpProperty(a, property) === lookUpProperty(b, property);
}

function optionalPosition(limit: Value): number | null {
  return limit === null ? null : checkPosition(limit);
}

function nextChange(
  carrier: Carrier,
  position: Value,
  property: Value | undefined,
  limit: number | null,
): number | null {
  const at = checkPositionIn(carrier, position);
  const runs = runsIn(carrier);
  const first = runs?.runAt(at);
  if (!runs || !first) return limit;
  const bound = limit ?? maxOf(carrier);
  for (let run = first.next; run; run = run.next) {
    const start = runs.startOf(run);
    if (start >= bound) break;
    if (!agree(first.item, run.item, property)) return start;
  }
  return limit;
}

function previousChange(
  carrier: Carrier,
  position: Value,
  property: Value | undefined,
  limit: number | null,
): number | null {
  const at = checkPositionIn(carrier, position);
  const runs = runsIn(carrier);
  const first = runs?.runAt(at - 1);
  if (!runs || !first) return limit;
  const bound = limit ?? minOf(carrier);
  for (let run = first.previous; run; run = run.previous) {
    const end = runs.endOf(run);
    if (end <= bound) break;
    if (!agree(first.item, run.item, property)) return end;
  }
  return limit;
}

/** @lisp next-property-change */
export function nextPropertyChange(
  position: Value,
  object: Value = null,
  limit: Value = null,
): number | null {
  const carrier = checkCarrier(object);
  if (limit !== true) return nextChange(carrier, position, ANY, optionalPosition(limit));
  const runs = runsIn(carrier);
  const run = runs?.runAt(checkPositionIn(carrier, position));
  return runs && run?.next ? runs.endOf(run) : maxOf(carrier);
}

/** @lisp previous-property-change */
export function previousPropertyChange(
  position: Value,
  object: Value = null,
  limit: Value = null,
): number | null {
  return previousChange(checkCarrier(object), position, ANY, optionalPosition(limit));
}

/** @lisp next-single-property-change */
export function nextSinglePropertyChange(
  position: Value,
  property: Value,
  object: Value = null,
  limit: Value = null,
): number | null {
  return nextChange(checkCarrier(object), position, property, optionalPosition(limit));
}

/** @lisp previous-single-property-change */
export function previousSinglePropertyChange(
  position: Value,
  property: Value,
  object: Value = null,
  limit: Value = null,
): number | null {
  return previousChange(checkCarrier(object), position, property, optionalPosition(limit));
}

/** @lisp next-char-property-change */
export function nextCharPropertyChange(position: Value, limit: Value = null): number {
  const bound = Math.min(nextOverlayChange(position), optionalPosition(limit) ?? Infinity);
  return nextPropertyChange(position, null, bound) ?? bound;
}

/** @lisp previous-char-property-change */
export function previousCharPropertyChange(position: Value, limit: Value = null): number {
  const bound = Math.max(previousOverlayChange(position), optionalPosition(limit) ?? -Infinity);
  return previousPropertyChange(position, null, bound) ?? bound;
}

/** @lisp next-single-char-property-change */
export function nextSingleCharPropertyChange(
  position: Value,
  property: Value,
  object: Value = null,
  limit: Value = null,
): number {
  const carrier = checkCarrierOrWindow(object);
  const bound = optionalPosition(limit) ?? maxOf(carrier);
  if (carrier instanceof LispString) return nextChange(carrier, position, property, bound) ?? bound;
  const value = getCharProperty(position, property, object);
  const end = Math.min(bound, carrier.max);
  const depth = enterBuffer(carrier);
  let at = checkPosition(position);
  while (at < end) {
    const stop = Math.min(nextOverlayChange(at), end);
    at = nextChange(carrier, at, property, stop) ?? stop;
    if (at < end && getCharProperty(at, property, object) !== value) break;
  }
  unwindTo(depth);
  return Math.min(at, end);
}

/** @lisp previous-single-char-property-change */
export function previousSingleCharPropertyChange(
  position: Value,
  property: Value,
  object: Value = null,
  limit: Value = null,
): number {
  const carrier = checkCarrierOrWindow(object);
  const bound = optionalPosition(limit) ?? minOf(carrier);
  if (carrier instanceof LispString) return previousChange(carrier, position, property, bound) ?? bound;
  const start = Math.max(bound, carrier.min);
  let at = checkPosition(position);
  if (at <= start) return start;
  const value = getCharProperty(at - 1, property, object);
  const depth = enterBuffer(carrier);
  do {
    const stop = Math.max(previousOverlayChange(at), start);
    at = previousChange(carrier, at, property, stop) ?? stop;
  } while (at > start && getCharProperty(at - 1, property, object) === value);
  unwindTo(depth);
  return at;
}

/** The first position where whether the property is `value` equals `wanted`. */
function findValue(
  start: Value,
  end: Value,
  property: Value,
  value: Value,
  object: Value,
  wanted: boolean,
): number | null {
  const carrier = checkCarrier(object);
  const { from, to } = checkPropertyRange(start, end, minOf(carrier), maxOf(carrier));
  const runs = runsIn(carrier);
  if (from === to) return null;
  if (!runs) return (value === null) === wanted ? from : null;
  for (let run = runs.runAt(from); run; run = runs.nextBefore(run, to)) {
    if ((lookUpProperty(run.item, property) === value) === wanted) return Math.max(runs.startOf(run), from);
  }
  return null;
}

/** @lisp text-property-any */
export function textPropertyAny(
  start: Value,
  end: Value,
  property: Value,
  value: Value,
  object: Value = null,
): number | null {
  return findValue(start, end, property, value, object, true);
}

/** @lisp text-property-not-all */
export function textPropertyNotAll(
  start: Value,
  end: Value,
  property: Value,
  value: Value,
  object: Value = null,
): number | null {
  return findValue(start, end, property, value, object, false);
}
