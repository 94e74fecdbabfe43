// Finding and selecting windows, and the buffers that they show.

import { fail, wrongType } from "../../control/errors.js";
import { type List, listFrom } from "../../values/cons.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { getBuffer, reorderBuffer } from "../buffers/buffer-list.js";
import { checkBuffer, currentBuffer, setCurrentBuffer } from "../buffers/buffer.js";
import { bufferVisibility, killObservers, otherBuffer } from "../buffers/lifecycle.js";
import { setValueIn, valueIn } from "../buffers/locals.js";
import { Marker } from "../buffers/marker.js";
import { checkPosition, clamp } from "../buffers/positions.js";
import { bufferDisplayCount } from "../buffers/variables.js";
import { previousBuffers, recordPreviousBuffer } from "./history.js";
import { removeWindow } from "./layout.js";
import {
  checkLive,
  checkValid,
  checkWindow,
  isLive,
  isValid,
  leaveBuffer,
  LispWindow,
  liveWindows,
  pointOf,
  screen,
  select,
} from "./window.js";

bufferVisibility.isShown = (buffer) => liveWindows().some((window) => window.buffer === buffer);

killObservers.push((dying) => {
  for (const window of liveWindows()) {
    if (window.buffer !== dying) continue;
    if (window.dedicated !== null && window.parent) {
      removeWindow(window);
      continue;
    }
    const replacement = previousBuffers(window).find((buffer) => buffer !== dying) ?? otherBuffer(dying);
    window.dedicated = null;
    window.show(replacement);
    if (window === screen().selected && dying === currentBuffer()) setCurrentBuffer(replacement);
  }
});

/** @lisp windowp */
export function windowp(object: Value): LispBoolean {
  return bool(object instanceof LispWindow);
}

/** @lisp window-live-p */
export function windowLiveP(object: Value): LispBoolean {
  return bool(isLive(object));
}

/** @lisp window-valid-p */
export function windowValidP(object: Value): LispBoolean {
  return bool(isValid(object));
}

/** @lisp selected-window old-selected-window */
export function selectedWindow(): LispWindow {
  return screen().selected;
}

/** @lisp minibuffer-window */
export function minibufferWindow(_frame: Value = null): LispWindow {
  return screen().minibuffer;
}

/** @lisp window-minibuffer-p */
export function windowMinibufferP(window: Value = null): LispBoolean {
  return bool(checkValid(window) === screen().minibuffer);
}

/** @lisp select-window */
export function selectWindow(window: Value, noRecord: Value = null): LispWindow {
  if (!isLive(window)) return wrongType("window-live-p", window);
  setCurrentBuffer(window.buffer);
  select(window);
  if (noRecord === null) {
    window.useTime = ++screen().selections;
    reorderBuffer(window.buffer, "first");
  }
  return window;
}

/** @lisp window-use-time */
export function windowUseTime(window: Value = null): number {
  return checkLive(window).useTime;
}

/** @lisp window-bump-use-time */
export function windowBumpUseTime(window: Value = null): number {
  return (checkLive(window).useTime = ++screen().selections);
}

/** The live windows, starting from `first`. The minibuffer's is among them if asked for with `t`. */
function cycleFrom(first: LispWindow, minibuffer: Value): LispWindow[] {
  const all = [...liveWindows(), screen().minibuffer];
  const index = all.indexOf(first);
  return [...all.slice(index), ...all.slice(0, index)].filter(
    (window) => minibuffer === true || window !== screen().minibuffer,
  );
}

/** @lisp window-list-1 */
export function windowList1(window: Value = null, minibuffer: Value = null, _allFrames: Value = null): List {
  return listFrom(cycleFrom(checkLive(window), minibuffer));
}

/** @lisp window-list */
export function windowList(_frame: Value = null, minibuffer: Value = null, window: Value = null): List {
  return windowList1(window, minibuffer);
}

/** @lisp next-window */
export function nextWindow(
  window: Value = null,
  minibuffer: Value = null,
  _allFrames: Value = null,
): LispWindow {
  const from = checkLive(window);
  return cycleFrom(from, minibuffer).find((other) => other !== from) ?? from;
}

/** @lisp previous-window */
export function previousWindow(
  window: Value = null,
  minibuffer: Value = null,
  _allFrames: Value = null,
): LispWindow {
  const from = checkLive(window);
  return cycleFrom(from, minibuffer).at(-1) ?? from;
}

/** @lisp window-buffer */
export function windowBuffer(window: Value = null): Value {
  return checkWindow(window).buffer ?? null;
}

/** @lisp get-buffer-window */
export function getBufferWindow(bufferOrName: Value = null, _allFrames: Value = null): Value {
  const buffer = getBuffer(bufferOrName ?? currentBuffer());
  return cycleFrom(screen().selected, null).find((window) => window.buffer === buffer) ?? null;
}

/** @lisp set-window-buffer */
export function setWindowBuffer(windowOrNil: Value, bufferOrName: Value, _keepMargins: Value = null): null {
  const window = checkLive(windowOrNil);
  const buffer = checkBuffer(getBuffer(bufferOrName));
  if (buffer.name === null) fail("Attempt to display deleted buffer");
  if (buffer !== window.buffer) {
    if (window.dedicated === true) fail(`Window is dedicated to ‘${window.buffer.name?.text}’`);
    window.dedicated = null;
    recordPreviousBuffer(window);
  }
  leaveBuffer(window);
  window.show(buffer).hscroll = 0;
  setValueIn(buffer, bufferDisplayCount, Number(valueIn(buffer, bufferDisplayCount)) + 1);
  return null;
}

/** @lisp window-point */
export function windowPoint(window: Value = null): number {
  return pointOf(checkLive(window));
}

/** @lisp set-window-point */
export function setWindowPoint(windowOrNil: Value, position: Value): Value {
  const window = checkLive(windowOrNil);
  const { buffer } = window;
  const point = clamp(checkPosition(position), buffer.min, buffer.max);
  if (window === screen().selected) buffer.point = point;
  else window.point.set(buffer, point);
  return position;
}

/** @lisp window-start */
export function windowStart(window: Value = null): number {
  return checkLive(window).start.position;
}

/** @lisp set-window-start */
export function setWindowStart(windowOrNil: Value, position: Value, _noForce: Value = null): Value {
  const { buffer, start } = checkLive(windowOrNil);
  const at = checkPosition(position);
  // A marker in the buffer is taken as it is, even outside the restriction.
  start.set(
    buffer,
    position instanceof Marker && position.buffer === buffer ? at : clamp(at, buffer.min, buffer.max),
  );
  return position;
}

/**
 * @lisp window-end
 * @batch the end of the buffer, since nothing has been displayed
 */
export function windowEnd(window: Value = null, _update: Value = null): number {
  return checkLive(window).buffer.text.end;
}

/**
 * @lisp pos-visible-in-window-p
 * @batch nil, since nothing has been displayed
 */
export function posVisibleInWindowP(
  _position: Value = null,
  window: Value = null,
  _partially: Value = null,
): null {
  checkLive(window);
  return null;
}

/** @lisp bury-buffer-internal */
export function buryBufferInternal(buffer: Value): null {
  if (checkBuffer(buffer).name !== null) reorderBuffer(checkBuffer(buffer), "last");
  return null;
}
