// Changing the text properties of a string or buffer.

import { listToArray } from "../../control/list-access.js";
import { unwindTo } from "../../control/stack.js";
import { Cons, list, listFrom } from "../../values/cons.js";
import { LispString } from "../../values/string.js";
import { intern, isKeyword } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import type { LispBuffer } from "../buffers/buffer.js";
import { finishChange, prepareChange } from "../buffers/change-hooks.js";
import { enterBuffer } from "../buffers/excursions.js";
import { recordFirstChange, recordPropertyChange } from "../buffers/undo-log.js";
import { findProperty, propertyNames, withoutProperty, withProperties, withProperty } from "./plists.js";
import { type Carrier, checkCarrier, maxOf, minOf, runsIn } from "./reading.js";
import { ensureRuns, PropertyRuns } from "./runs.js";
import { checkPlist, checkPropertyRange, setTextProperties } from "./string-properties.js";

/** Gives a run's new property list, or the same list if it needs no change. */
type PlistChange = (plist: Value) => Value;

function wouldChange(carrier: Carrier, from: number, to: number, change: PlistChange): boolean {
  const runs = runsIn(carrier);
  if (!runs) return change(null) !== null;
  for (let run = runs.runAt(from); run; run = runs.nextBefore(run, to))
    if (change(run.item) !== run.item) return true;
  return false;
}

/** `names` are the properties that `change` may touch, in the order that the undo list shows. */
function changeProperties(
  start: Value,
  end: Value,
  object: Value,
  names: Value[],
  change: PlistChange,
): LispBoolean {
  const carrier = checkCarrier(object);
  const { from, to } = checkPropertyRange(start, end, minOf(carrier), maxOf(carrier));
  if (from === to || !wouldChange(carrier, from, to, change)) return null;
  if (carrier instanceof LispString) ensureRuns(carrier).update(from, to, change);
  else
    changeBuffer(carrier, from, to, (runs, limit) =>
      runs.update(from, limit, (plist, first, last) =>
        recordDifferences(carrier, first, last, names, plist, change(plist)),
      ),
    );
  return true;
}

/** Runs `apply` between the change hooks, with `to` cut short if they shrank the buffer. */
function changeBuffer(
  buffer: LispBuffer,
  from: number,
  to: number,
  apply: (runs: PropertyRuns, to: number) => void,
): void {
  const depth = enterBuffer(buffer);
  prepareChange(from, to);
  const { text } = buffer;
  recordFirstChange(buffer);
  text.tick++;
  if (from < text.end) apply((text.properties ??= new PropertyRuns(1, text.end)), Math.min(to, text.end));
  finishChange(from, to - from, to - from);
  unwindTo(depth);
}

function recordDifferences(
  buffer: LispBuffer,
  from: number,
  to: number,
  names: Value[],
  before: Value,
  after: Value,
): Value {
  for (const name of names) {
    const old = findProperty(before, name)?.car;
    if (old !== findProperty(after, name)?.car) recordPropertyChange(buffer, from, to, name, old ?? null);
  }
  return after;
}

/** @lisp put-text-property */
export function putTextProperty(
  start: Value,
  end: Value,
  property: Value,
  value: Value,
  object: Value = null,
): null {
  changeProperties(start, end, object, [property], (plist) => withProperty(plist, property, value));
  return null;
}

/** @lisp add-text-properties */
export function addTextProperties(
  start: Value,
  end: Value,
  properties: Value,
  object: Value = null,
): LispBoolean {
  const additions = checkPlist(properties);
  if (additions === null) return null;
  return changeProperties(start, end, object, propertyNames(additions), (plist) =>
    withProperties(plist, additions),
  );
}

const faceProperty = intern("face");

/** @lisp add-face-text-property */
export function addFaceTextProperty(
  start: Value,
  end: Value,
  face: Value,
  append: Value = null,
  object: Value = null,
): null {
  changeProperties(start, end, object, [faceProperty], (plist) => {
    const old = findProperty(plist, faceProperty)?.car;
    if (old === undefined || old === face) return withProperty(plist, faceProperty, face);
    const faces = old instanceof Cons && !isKeyword(old.car) ? old : list(old);
    return withProperty(
      plist,
      faceProperty,
      append === null ? new Cons(face, faces) : listFrom(listToArray(faces), list(face)),
    );
  });
  return null;
}

function removeProperties(start: Value, end: Value, names: Value[], object: Value): LispBoolean {
  return changeProperties(start, end, object, names, (plist) => names.reduce(withoutProperty, plist));
}

/** @lisp remove-text-properties */
export function removeTextProperties(
  start: Value,
  end: Value,
  properties: Value,
  object: Value = null,
): LispBoolean {
  // Emacs does not look at the values here, so the last may be missing.
  const items = properties instanceof Cons ? listToArray(properties) : listToArray(checkPlist(properties));
  return removeProperties(
    start,
    end,
    items.filter((_, index) => index % 2 === 0),
    object,
  );
}

/** @lisp remove-list-of-text-properties */
export function removeListOfTextProperties(
  start: Value,
  end: Value,
  properties: Value,
  object: Value = null,
): LispBoolean {
  return removeProperties(start, end, properties instanceof Cons ? listToArray(properties) : [], object);
}

/** @lisp set-text-properties */
export function setProperties(
  start: Value,
  end: Value,
  properties: Value,
  object: Value = null,
): LispBoolean {
  const carrier = checkCarrier(object);
  if (carrier instanceof LispString) return setTextProperties(start, end, properties, carrier);
  const plist = checkPlist(properties);
  const { from, to } = checkPropertyRange(start, end, carrier.min, carrier.max);
  const changes = from < to && (plist !== null || carrier.text.properties !== undefined);
  if (changes)
    changeBuffer(carrier, from, to, (runs, limit) => {
      runs.update(from, limit, (old, first, last) =>
        recordDifferences(
          carrier,
          first,
          last,
          [...new Set([old, plist].flatMap(propertyNames))],
          old,
          plist,
        ),
      );
      runs.assign(from, limit, plist);
    });
  return bool(changes);
}
