// The tree of windows, and where each is. On a terminal, a pixel is a character cell.

import { car, cdr } from "../../control/list-access.js";
import { LispFloat } from "../../values/number.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { findLocal } from "../buffers/locals.js";
import { originOf } from "./layout.js";
import { type Axis, checkLive, checkValid, COLUMNS, LINES, type LispWindow, screen } from "./window.js";

/** @lisp frame-root-window */
export function frameRootWindow(_frameOrWindow: Value = null): LispWindow {
  return screen().root;
}

/** @lisp window-parent */
export function windowParent(window: Value = null): Value {
  return checkValid(window).parent ?? null;
}

function firstChild({ axis, panes }: LispWindow, wanted: Axis): Value {
  return axis === wanted ? (panes[0] ?? null) : null;
}

/** @lisp window-top-child */
export function windowTopChild(window: Value = null): Value {
  return firstChild(checkValid(window), LINES);
}

/** @lisp window-left-child */
export function windowLeftChild(window: Value = null): Value {
  return firstChild(checkValid(window), COLUMNS);
}

function sibling(window: LispWindow, step: number): Value {
  const siblings = window.parent?.panes ?? [screen().root, screen().minibuffer];
  return siblings[siblings.indexOf(window) + step] ?? null;
}

/** @lisp window-next-sibling */
export function windowNextSibling(window: Value = null): Value {
  return sibling(checkValid(window), 1);
}

/** @lisp window-prev-sibling */
export function windowPrevSibling(window: Value = null): Value {
  return sibling(checkValid(window), -1);
}

/** @lisp window-left-column window-pixel-left */
export function windowLeftColumn(window: Value = null): number {
  return originOf(checkValid(window), COLUMNS);
}

/** @lisp window-top-line window-pixel-top */
export function windowTopLine(window: Value = null): number {
  return originOf(checkValid(window), LINES);
}

/** @lisp window-total-width window-pixel-width */
export function windowTotalWidth(window: Value = null, _round: Value = null): number {
  return checkValid(window).size[COLUMNS];
}

/** @lisp window-total-height window-height window-pixel-height */
export function windowTotalHeight(window: Value = null, _round: Value = null): number {
  return checkValid(window).size[LINES];
}

/** @lisp window-normal-size */
export function windowNormalSize(windowOrNil: Value = null, horizontal: Value = null): LispFloat {
  const { parent, size } = checkValid(windowOrNil);
  const axis = horizontal === null ? LINES : COLUMNS;
  return new LispFloat(parent ? size[axis] / parent.size[axis] : 1);
}

/** 1 if the window has the line whose format is in `variable`, else 0. */
function lineHeight(windowOrNil: Value, variable: string, usual: Value): number {
  const window = checkLive(windowOrNil);
  const format = findLocal(intern(variable))?.valueIn(window.buffer);
  const isShown = (format === undefined ? usual : format) !== null;
  return Number(isShown && window !== screen().minibuffer && window.size[LINES] > 1);
}

/** @lisp window-mode-line-height */
export function windowModeLineHeight(window: Value = null): number {
  return lineHeight(window, "mode-line-format", true);
}

/** @lisp window-header-line-height */
export function windowHeaderLineHeight(window: Value = null): number {
  return lineHeight(window, "header-line-format", null);
}

/** @lisp window-tab-line-height */
export function windowTabLineHeight(window: Value = null): number {
  return lineHeight(window, "tab-line-format", null);
}

/** @lisp window-body-height window-text-height */
export function windowBodyHeight(window: Value = null, _pixelwise: Value = null): number {
  const decorations =
    windowModeLineHeight(window) + windowHeaderLineHeight(window) + windowTabLineHeight(window);
  return Math.max(checkLive(window).size[LINES] - decorations, 0);
}

/** @lisp window-body-width window-width window-text-width */
export function windowBodyWidth(windowOrNil: Value = null, _pixelwise: Value = null): number {
  const window = checkLive(windowOrNil);
  const margins = window.settings.get(intern("margins")) ?? null;
  const width = window.size[COLUMNS];
  const hasDivider = originOf(window, COLUMNS) + width < screen().root.size[COLUMNS];
  return Math.max(width - Number(hasDivider) - Number(car(margins)) - Number(cdr(margins)), 0);
}
