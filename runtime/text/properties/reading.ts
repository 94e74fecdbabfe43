// Reading the text properties of a string or buffer.

import { outOfRange, wrongType } from "../../control/errors.js";
import { list, listFrom } from "../../values/cons.js";
import { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { currentBuffer, LispBuffer } from "../buffers/buffer.js";
import { checkPosition } from "../buffers/positions.js";
import { copyPlist, lookUpProperty } from "./plists.js";
import { type PropertyRuns, runsOf } from "./runs.js";

/** What has text properties. */
export type Carrier = LispString | LispBuffer;

export function checkCarrier(object: Value): Carrier {
  if (object === null) return currentBuffer();
  return object instanceof LispString || object instanceof LispBuffer
    ? object
    : wrongType("buffer-or-string-p", object);
}

export function runsIn(carrier: Carrier): PropertyRuns | undefined {
  return carrier instanceof LispString ? runsOf(carrier) : carrier.text.properties;
}

export function minOf(carrier: Carrier): number {
  return carrier instanceof LispString ? 0 : carrier.min;
}

export function maxOf(carrier: Carrier): number {
  return carrier instanceof LispString ? carrier.length : carrier.max;
}

export function checkPositionIn(carrier: Carrier, position: Value): number {
  const at = checkPosition(position);
  return at >= minOf(carrier) && at <= maxOf(carrier) ? at : outOfRange(position, position);
}

function plistAt(position: Value, object: Value): Value {
  const carrier = checkCarrier(object);
  const at = checkPositionIn(carrier, position);
  return minOf(carrier) === maxOf(carrier) ? null : (runsIn(carrier)?.plistAt(at) ?? null);
}

/** @lisp text-properties-at */
export function textPropertiesAt(position: Value, object: Value = null): Value {
  return copyPlist(plistAt(position, object));
}

/** @lisp get-text-property */
export function getTextProperty(position: Value, property: Value, object: Value = null): Value {
  return lookUpProperty(plistAt(position, object), property);
}

/** @lisp object-intervals */
export function objectIntervals(object: Value): Value {
  const runs = runsIn(object === null ? wrongType("buffer-or-string-p", object) : checkCarrier(object));
  const intervals: Value[] = [];
  for (let run = runs?.runAt(runs.start); runs && run; run = run.next)
    intervals.push(list(runs.startOf(run) - runs.start, runs.endOf(run) - runs.start, copyPlist(run.item)));
  return listFrom(intervals);
}
