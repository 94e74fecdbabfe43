import { fail, plainError } from "../../control/errors.js";
import { defineError, signal } from "../../control/signal.js";
import { defvar, getValue } from "../../control/variables.js";
import { currentBuffer } from "../buffers/buffer.js";
import { clamp } from "../buffers/positions.js";
import { markActive, transientMarkMode } from "../buffers/variables.js";

export const markInactive = defineError("mark-inactive", "The mark is not active now", plainError);
export const markEvenIfInactive = defvar("mark-even-if-inactive", true);

function accessibleMark(): number {
  const { mark, min, max } = currentBuffer();
  if (
    getValue(transientMarkMode) !== null &&
    getValue(markEvenIfInactive) === null &&
    getValue(markActive) === null
  )
    signal(markInactive);
  return mark?.buffer
    ? clamp(mark.position, min, max)
    : fail("The mark is not set now, so there is no region");
}

/** @lisp region-beginning */
export function regionBeginning(): number {
  return Math.min(currentBuffer().point, accessibleMark());
}

/** @lisp region-end */
export function regionEnd(): number {
  return Math.max(currentBuffer().point, accessibleMark());
}
