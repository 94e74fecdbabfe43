// Splitting, deleting and resizing windows.

import { checkFixnum } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { funcall } from "../../control/functions.js";
import { defvar, getValue } from "../../control/variables.js";
import { functionp } from "../../primitives/data/function-kinds.js";
import { printedText } from "../../primitives/print/printer.js";
import { intern } from "../../values/symbol.js";
import type { LispBoolean, Value } from "../../values/value.js";
import { setCurrentBuffer } from "../buffers/buffer.js";
import { windowParameter } from "./attributes.js";
import {
  addWindow,
  balance,
  feasibleDelta,
  isolate,
  leastSize,
  removeWindow,
  resize,
  USUAL_MINIMUM,
} from "./layout.js";
import {
  type Axis,
  checkLive,
  checkValid,
  COLUMNS,
  isLive,
  isValid,
  LINES,
  type LispWindow,
  liveWindows,
  pointOf,
  screen,
  subtree,
} from "./window.js";

export const windowMinHeight = defvar("window-min-height", USUAL_MINIMUM[LINES]);
export const windowMinWidth = defvar("window-min-width", USUAL_MINIMUM[COLUMNS]);
export const windowCombinationLimit = defvar("window-combination-limit", intern("window-size"));
export const ignoreWindowParameters = defvar("ignore-window-parameters", null);

function axisOf(horizontal: Value): Axis {
  return horizontal === null ? LINES : COLUMNS;
}

/** With `ignore`, a window need only hold some text. */
function minimumAlong(axis: Axis, ignore: Value): number {
  return Math.max(
    ignore === null ? checkFixnum(getValue(axis === LINES ? windowMinHeight : windowMinWidth)) : 0,
    2,
  );
}

function normalize(window: Value): LispWindow {
  return window === null || isValid(window)
    ? checkValid(window)
    : fail(`${printedText(window, false)} is not a valid window`);
}

/** The function that a window's parameter puts in the place of `operation`. */
function overrideOf(window: LispWindow, operation: string): Value {
  const override =
    getValue(ignoreWindowParameters) === null ? windowParameter(window, intern(operation)) : null;
  return functionp(override) && override;
}

/** @lisp window-min-size */
export function windowMinSize(
  window: Value = null,
  horizontal: Value = null,
  ignore: Value = null,
  _pixelwise: Value = null,
): number {
  return leastSize(normalize(window), axisOf(horizontal), minimumAlong(axisOf(horizontal), ignore));
}

/** @lisp split-window-internal */
export function splitWindowInternal(old: Value, size: Value, side: Value, _normalSize: Value): LispWindow {
  const window = checkValid(old);
  const axis = sideAxis(side);
  const length = checkFixnum(size);
  if (length < 1 || window.size[axis] - length < leastSize(window, axis, 1))
    fail("Resizing old window failed");
  const model = isLive(window) ? window : checkLive(null);
  const isBefore = side === intern("above") || side === intern("left");
  const added = addWindow(window, axis, length, isBefore, getValue(windowCombinationLimit) === true);
  return added.show(model.buffer, undefined, pointOf(model));
}

function sideAxis(side: Value): Axis {
  return side === null || side === intern("above") || side === intern("below") ? LINES : COLUMNS;
}

/** @lisp split-window */
export function splitWindow(
  windowOrNil: Value = null,
  size: Value = null,
  side: Value = null,
  _pixelwise: Value = null,
): Value {
  const window = normalize(windowOrNil);
  if (window === screen().minibuffer) fail("Attempt to split minibuffer window");
  const override = overrideOf(window, "split-window");
  if (override) return funcall(override, window, size, side);
  const axis = sideAxis(side);
  const total = window.size[axis];
  const requested = size === null ? Math.ceil(total / 2) : checkFixnum(size);
  const newSize = requested < 0 ? -requested : total - requested;
  const minimum = size === null ? minimumAlong(axis, null) : axis === LINES ? 1 : 2;
  if (newSize < minimum || total - newSize < leastSize(window, axis, minimum))
    fail(`Window ${printedText(window, false)} too small for splitting`);
  return splitWindowInternal(window, newSize, side, null);
}

/** Runs `change`, and follows the selection if it has to move. */
function rearrange(change: () => void): null {
  const { selected } = screen();
  change();
  if (selected !== screen().selected) setCurrentBuffer(checkLive(null).buffer);
  return null;
}

/** @lisp delete-window-internal */
export function deleteWindowInternal(windowOrNil: Value): null {
  const window = normalize(windowOrNil);
  if (!window.parent) fail("Attempt to delete minibuffer or sole ordinary window");
  return rearrange(() => removeWindow(window));
}

/**
 * @lisp delete-window
 * @interactive nil
 */
export function deleteWindow(window: Value = null): Value {
  const override = overrideOf(normalize(window), "delete-window");
  return override ? funcall(override, normalize(window)) : deleteWindowInternal(window);
}

/** @lisp delete-other-windows-internal */
export function deleteOtherWindowsInternal(windowOrNil: Value = null, root: Value = null): null {
  const window = checkValid(windowOrNil);
  if (window === screen().minibuffer) fail("Can’t expand minibuffer to full frame");
  const ancestor = checkValid(root ?? screen().root);
  if (!subtree(ancestor).includes(window)) fail("Specified root is not an ancestor of specified window");
  return rearrange(() => isolate(window, ancestor));
}

/**
 * @lisp delete-other-windows
 * @interactive "i\np"
 */
export function deleteOtherWindows(windowOrNil: Value = null, _interactive: Value = null): Value {
  const window = normalize(windowOrNil);
  const override = overrideOf(window, "delete-other-windows");
  if (override) return funcall(override, window);
  const others = liveWindows().filter((other) => !subtree(window).includes(other));
  const doomed = others.filter((other) => windowParameter(other, intern("no-delete-other-windows")) === null);
  if (doomed.length === others.length) return deleteOtherWindowsInternal(window);
  return rearrange(() => doomed.forEach(removeWindow));
}

/** @lisp window-resizable */
export function windowResizable(
  window: Value,
  delta: Value,
  horizontal: Value = null,
  ignore: Value = null,
  _pixelwise: Value = null,
): number {
  const axis = axisOf(horizontal);
  return feasibleDelta(normalize(window), axis, checkFixnum(delta), minimumAlong(axis, ignore));
}

/** @lisp window-resize */
export function windowResize(
  windowOrNil: Value,
  delta: Value,
  horizontal: Value = null,
  ignore: Value = null,
  _pixelwise: Value = null,
): true {
  const window = normalize(windowOrNil);
  if (window === screen().root) fail("Cannot resize the root window of a frame");
  if (windowResizable(window, delta, horizontal, ignore) !== delta)
    fail(`Cannot resize window ${printedText(window, false)}`);
  const axis = axisOf(horizontal);
  resize(window, axis, checkFixnum(delta), minimumAlong(axis, ignore));
  return true;
}

/**
 * @lisp balance-windows
 * @interactive nil
 */
export function balanceWindows(windowOrFrame: Value = null): null {
  balance(isValid(windowOrFrame) ? windowOrFrame : screen().root);
  return null;
}

/** @lisp window-resize-apply */
export function windowResizeApply(_frame: Value = null, horizontal: Value = null): LispBoolean {
  const axis = axisOf(horizontal);
  const wanted = (window: LispWindow) => Number(window.settings.get(intern("new-pixel")) ?? 0);
  const fits = (window: LispWindow) =>
    window.axis === axis && window.panes.length > 0
      ? window.panes.reduce((sum, pane) => sum + wanted(pane), 0) === wanted(window)
      : wanted(window) > 0 && window.panes.every((pane) => wanted(pane) === wanted(window));
  const { root } = screen();
  if (wanted(root) !== root.size[axis] || !subtree(root).every(fits)) return null;
  for (const window of subtree(root)) window.size[axis] = wanted(window);
  return true;
}
