// The buffers that a window showed before.

import { car, listToArray } from "../../control/list-access.js";
import { list, listFrom } from "../../values/cons.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { LispBuffer } from "../buffers/buffer.js";
import { markerAt } from "../buffers/marker.js";
import { checkLive, type LispWindow, pointOf } from "./window.js";

const previous = intern("prev-buffers");

function entries(window: LispWindow): Value[] {
  return listToArray(window.settings.get(previous) ?? null).filter((entry) => {
    const buffer = car(entry);
    return buffer instanceof LispBuffer && buffer.name !== null;
  });
}

export function previousBuffers(window: LispWindow): LispBuffer[] {
  return entries(window)
    .map(car)
    .filter((buffer) => buffer instanceof LispBuffer);
}

/** @lisp record-window-buffer */
export function recordPreviousBuffer(windowOrNil: Value = null): null {
  const window = checkLive(windowOrNil);
  const { buffer } = window;
  window.settings.delete(intern("next-buffers"));
  if (buffer.name?.text[0] === " ") return null;
  const entry = list(buffer, markerAt(window.start.position, buffer), markerAt(pointOf(window), buffer));
  window.settings.set(
    previous,
    listFrom([entry, ...entries(window).filter((other) => car(other) !== buffer)]),
  );
  return null;
}

/** @lisp window-prev-buffers */
export function windowPrevBuffers(window: Value = null): Value {
  return listFrom(entries(checkLive(window)));
}

/** @lisp set-window-prev-buffers */
export function setWindowPrevBuffers(window: Value, buffers: Value): Value {
  checkLive(window).settings.set(previous, buffers);
  return buffers;
}
