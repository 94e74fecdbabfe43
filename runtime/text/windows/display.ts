// Display functions, for a frame that is never drawn.

import { checkFrame } from "./frame.js";
import { type LispString, makeString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { checkLive } from "./window.js";

/**
 * @lisp redisplay
 * @batch draws nothing, and returns t
 */
export function redisplay(_force: Value = null): true {
  return true;
}

/**
 * @lisp redraw-display redraw-frame force-window-update clear-face-cache clear-image-cache ding beep
 * @batch does nothing
 */
export function skipDrawing(_subject: Value = null): null {
  return null;
}

/**
 * @lisp raise-frame lower-frame iconify-frame make-frame-invisible x-focus-frame redirect-frame-focus
 * @batch does nothing
 */
export function skipWindowManager(frame: Value = null, _option: Value = null): null {
  checkFrame(frame);
  return null;
}

/**
 * @lisp format-mode-line
 * @batch the empty string
 */
export function formatModeLine(
  _format: Value,
  _face: Value = null,
  window: Value = null,
  _buffer: Value = null,
): LispString {
  checkLive(window);
  return makeString("");
}

/**
 * @lisp window-system display-graphic-p display-multi-frame-p display-multi-font-p display-images-p display-color-p display-grayscale-p display-mouse-p display-popup-menus-p display-selections-p tty-display-color-p tty-type tty-top-frame controlling-tty-p frame-parent frame-focus frame-focus-state display-mm-width display-mm-height
 * @batch nil: the terminal has no such thing
 */
export function lacksFeature(_display: Value = null): null {
  return null;
}

/**
 * @lisp display-supports-face-attributes-p color-supported-p
 * @batch nil: the terminal shows no attribute
 */
export function showsAttribute(_attribute: Value, _display: Value = null, _option: Value = null): null {
  return null;
}

/**
 * @lisp image-type-available-p
 * @batch nil: the terminal shows no image
 */
export function imageTypeAvailableP(_type: Value): null {
  return null;
}

/**
 * @lisp posn-at-point window-line-height window-absolute-pixel-position
 * @batch nil, since nothing has been displayed
 */
export function displayedAt(_place: Value = null, window: Value = null): null {
  checkLive(window);
  return null;
}

/**
 * @lisp display-color-cells tty-display-color-cells line-number-display-width frame-fringe-width frame-scroll-bar-width frame-scroll-bar-height frame-internal-border-width frame-border-width frame-child-frame-border-width frame-right-divider-width frame-bottom-divider-width tool-bar-pixel-width window-scroll-bar-width window-scroll-bar-height window-right-divider-width window-bottom-divider-width window-vscroll
 * @batch 0: the terminal has none
 */
export function absentSize(_subject: Value = null, _pixelwise: Value = null): number {
  return 0;
}

/**
 * @lisp frame-char-width frame-char-height line-pixel-height default-line-height default-font-width default-font-height window-font-width window-font-height display-screens
 * @batch 1: on a terminal, a pixel is a character cell
 */
export function cellSize(_subject: Value = null, _face: Value = null): number {
  return 1;
}

/**
 * @lisp force-mode-line-update
 * @batch does nothing
 */
export function forceModeLineUpdate(all: Value = null): Value {
  return all;
}
