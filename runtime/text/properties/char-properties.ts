// Properties as overlays and text give them together.

import { outOfRange } from "../../control/errors.js";
import { getValue } from "../../control/variables.js";
import { Cons } from "../../values/cons.js";
import { LispObject } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { LispBuffer } from "../buffers/buffer.js";
import { Marker } from "../buffers/marker.js";
import { checkPosition } from "../buffers/positions.js";
import { bufferInvisibilitySpec } from "../buffers/variables.js";
import type { Overlay } from "./overlay.js";
import { type Carrier, checkCarrier, getTextProperty } from "./reading.js";
import { covers, defaultNonstickiness, frontSticky, rearNonsticky } from "./stickiness.js";

const priority = intern("priority");
const windowProperty = intern("window");
const invisible = intern("invisible");

/** The overlays that contain the character after `position`. */
export function overlaysCovering(buffer: LispBuffer, position: number): Overlay[] {
  return buffer.overlays?.touching(position, position).filter(({ end }) => end > position) ?? [];
}

function prioritiesOf(overlay: Overlay): [primary: number, secondary: number] {
  const value = overlay.get(priority);
  const rank = (part: Value) => (typeof part === "number" ? part : 0);
  return value instanceof Cons ? [rank(value.car), rank(value.cdr)] : [rank(value), 0];
}

/** Positive if `a` wins over `b`: by priority, then by lying inside it, then by secondary priority. */
export function comparePrecedence(a: Overlay, b: Overlay): number {
  const [primaryA, secondaryA] = prioritiesOf(a);
  const [primaryB, secondaryB] = prioritiesOf(b);
  const later = a.start - b.start;
  const shorter = b.end - a.end;
  const staggered = later * shorter < 0;
  const secondary = secondaryA - secondaryB;
  return (
    primaryA - primaryB ||
    (staggered ? secondary : 0) ||
    later ||
    shorter ||
    secondary ||
    a.created - b.created
  );
}

function strongest(overlays: Overlay[], property: Value): Overlay | undefined {
  let best: Overlay | undefined;
  for (const overlay of overlays) {
    if (overlay.get(property) !== null && (!best || comparePrecedence(overlay, best) > 0)) best = overlay;
  }
  return best;
}

/** Recognises a window by its shape, so that properties do not link the window layer. */
function bufferOfWindow(object: Value): LispBuffer | undefined {
  const isWindow = object instanceof LispObject && object.type() === windowProperty;
  return isWindow && "buffer" in object && object.buffer instanceof LispBuffer ? object.buffer : undefined;
}

export function checkCarrierOrWindow(object: Value): Carrier {
  return bufferOfWindow(object) ?? checkCarrier(object);
}

function overlayWith(property: Value, position: Value, object: Value): Overlay | undefined {
  const at = checkPosition(position);
  const carrier = checkCarrierOrWindow(object);
  if (carrier instanceof LispString) return undefined;
  if (at < carrier.min || at > carrier.max) outOfRange(position);
  if (!carrier.overlays) return undefined;
  const applies = (overlay: Overlay) => {
    const window = overlay.get(windowProperty);
    return window === object || !bufferOfWindow(object) || !bufferOfWindow(window);
  };
  return strongest(overlaysCovering(carrier, at).filter(applies), property);
}

/** @lisp get-char-property */
export function getCharProperty(position: Value, property: Value, object: Value = null): Value {
  return (
    overlayWith(property, position, object)?.get(property) ??
    getTextProperty(position, property, checkCarrierOrWindow(object))
  );
}

/** @lisp get-char-property-and-overlay */
export function getCharPropertyAndOverlay(position: Value, property: Value, object: Value = null): Cons {
  return new Cons(
    getCharProperty(position, property, object),
    overlayWith(property, position, object) ?? null,
  );
}

/** @lisp get-pos-property */
export function getPosProperty(position: Value, property: Value, object: Value = null): Value {
  const at = checkPosition(position);
  const carrier = checkCarrierOrWindow(object);
  if (carrier instanceof LispString) return getTextProperty(at, property, carrier);
  const wouldGrow = ({ start, end, frontAdvances, rearAdvances }: Overlay) =>
    !(start === at && frontAdvances) && (end !== at || rearAdvances);
  const overlay =
    carrier.overlays && strongest(carrier.overlays.touching(at, at).filter(wouldGrow), property);
  if (overlay) return overlay.get(property);
  const fromBefore =
    at > carrier.min &&
    (defaultNonstickiness(property) ?? null) === null &&
    !covers(getTextProperty(at - 1, rearNonsticky, carrier), property);
  const front = getTextProperty(at, frontSticky, carrier);
  const fromAfter = (front === true || front instanceof Cons) && covers(front, property);
  const before = fromBefore ? getTextProperty(at - 1, property, carrier) : null;
  return before ?? (fromAfter ? getTextProperty(at, property, carrier) : null);
}

/** @lisp invisible-p */
export function invisibleP(positionOrValue: Value): Value {
  const isPosition =
    (typeof positionOrValue === "number" && positionOrValue >= 0) || positionOrValue instanceof Marker;
  const value = isPosition ? getCharProperty(positionOrValue, invisible) : positionOrValue;
  const spec = getValue(bufferInvisibilitySpec);
  if (spec === true) return value === null ? null : true;
  let result = invisibility(value, spec);
  for (let tail = value; result === null && tail instanceof Cons; tail = tail.cdr)
    result = invisibility(tail.car, spec);
  return result;
}

/** 2 stands for text that is shown as an ellipsis. */
function invisibility(value: Value, spec: Value): Value {
  for (let tail = spec; tail instanceof Cons; tail = tail.cdr) {
    const entry = tail.car;
    if (entry === value) return true;
    if (entry instanceof Cons && entry.car === value) return entry.cdr === null ? true : 2;
  }
  return null;
}
