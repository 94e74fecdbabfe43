import { outOfRange } from "../../control/errors.js";
import { funcall } from "../../control/functions.js";
import { leave, onUnwind } from "../../control/stack.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { currentBuffer, type LispBuffer } from "../buffers/buffer.js";
import { restrict } from "../buffers/excursions.js";
import { type Marker, markerAt } from "../buffers/marker.js";
import { checkPosition, clamp } from "../buffers/positions.js";

interface LabeledRestriction {
  buffer: LispBuffer;
  label: Value;
  start: Marker;
  end: Marker;
}

/** Bounds from `with-restriction` that `widen` and `narrow-to-region` stay within, innermost last. */
let labeled: LabeledRestriction[] = [];

function restrictWithinLabel(buffer: LispBuffer, min: number, max: number): null {
  const bounds = labeled.length > 0 ? labeled.findLast((entry) => entry.buffer === buffer) : undefined;
  if (!bounds) restrict(buffer, min, max);
  else
    restrict(
      buffer,
      clamp(min, bounds.start.position, bounds.end.position),
      clamp(max, bounds.start.position, bounds.end.position),
    );
  return null;
}

/**
 * @lisp narrow-to-region
 * @interactive "r"
 */
export function narrowToRegion(start: Value, end: Value): null {
  const buffer = currentBuffer();
  const first = checkPosition(start);
  const second = checkPosition(end);
  const min = Math.min(first, second);
  const max = Math.max(first, second);
  return min < 1 || max > buffer.text.end ? outOfRange(start, end) : restrictWithinLabel(buffer, min, max);
}

/**
 * @lisp widen
 * @interactive ""
 */
export function widen(): null {
  const buffer = currentBuffer();
  return restrictWithinLabel(buffer, 1, buffer.text.end);
}

/** @lisp buffer-narrowed-p */
export function bufferNarrowedP(): LispBoolean {
  const { min, max, text } = currentBuffer();
  return bool(min > 1 || max < text.end);
}

function useLabels(restrictions: LabeledRestriction[]): number {
  const outer = labeled;
  labeled = restrictions;
  return onUnwind(() => (labeled = outer));
}

/** @lisp el2js--call-with-labeled-restriction */
export function callWithLabeledRestriction(label: Value, body: Value): Value {
  const buffer = currentBuffer();
  const bounds = { buffer, label, start: markerAt(buffer.min), end: markerAt(buffer.max, buffer, true) };
  return leave(useLabels(label === null ? labeled : [...labeled, bounds]), funcall(body));
}

/** @lisp el2js--call-without-labeled-restriction */
export function callWithoutLabeledRestriction(label: Value, body: Value): Value {
  const innermost = labeled.findLast((entry) => entry.buffer === currentBuffer());
  const depth = useLabels(labeled.filter((entry) => entry !== innermost || entry.label !== label));
  widen();
  return leave(depth, funcall(body));
}
