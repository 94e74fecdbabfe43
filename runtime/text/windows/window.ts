// The windows of the one frame that batch mode has.

import { wrongType } from "../../control/errors.js";
import { LispObject, type Printer } from "../../values/object.js";
import { makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { getBufferCreate } from "../buffers/buffer-list.js";
import { initialBuffer, type LispBuffer } from "../buffers/buffer.js";
import { otherBuffer } from "../buffers/lifecycle.js";
import { Marker } from "../buffers/marker.js";
import { clamp } from "../buffers/positions.js";

export const COLUMNS = 0;
export const LINES = 1;
export type Axis = typeof COLUMNS | typeof LINES;

/** Where a buffer was last shown from. */
export const lastStarts = new WeakMap<LispBuffer, number>();

let windowsMade = 0;

/** A live window shows a buffer. An internal one has panes, side by side along its axis. */
export class LispWindow extends LispObject {
  readonly number = ++windowsMade;
  buffer: LispBuffer | undefined = undefined;
  parent: LispWindow | undefined = undefined;
  panes: LispWindow[] = [];
  axis: Axis = LINES;
  readonly start = new Marker();
  /** Out of date while the window is selected: its buffer's point counts then. */
  readonly point = new Marker();
  useTime = 0;
  hscroll = 0;
  dedicated: Value = null;
  parameters: Value = null;
  /** What Lisp stores in a window and only redisplay would act on, by name. */
  readonly settings = new Map<Value, Value>();

  constructor(public size: [columns: number, lines: number]) {
    super();
  }

  type(): Value {
    return intern("window");
  }

  print(printer: Printer): void {
    printer.write(`#<window ${this.number}${this.buffer?.name ? ` on ${this.buffer.name.text}` : ""}>`);
  }

  show(buffer: LispBuffer, start = lastStarts.get(buffer) ?? 1, point = buffer.point): this {
    this.buffer = buffer;
    this.start.set(buffer, clamp(start, buffer.min, buffer.max));
    this.point.set(buffer, point);
    return this;
  }
}

export interface Screen {
  root: LispWindow;
  minibuffer: LispWindow;
  selected: LispWindow;
  /** The line of the root window. Emacs makes room for the menu bar only once windows are rearranged. */
  top: number;
  selections: number;
}

let state: Screen | undefined;

export function screen(): Screen {
  if (state) return state;
  const first = initialBuffer();
  const root = new LispWindow([80, 24]).show(first.name ? first : otherBuffer());
  const minibuffer = new LispWindow([80, 1]).show(getBufferCreate(makeString(" *Minibuf-0*")));
  root.useTime = 1;
  return (state = { root, minibuffer, selected: root, top: 0, selections: 1 });
}

/** `window` and every window inside it, parents first. */
export function subtree(window: LispWindow): LispWindow[] {
  return [window, ...window.panes.flatMap(subtree)];
}

/** In the cyclic order, without the minibuffer's. */
export function liveWindows(): LispWindow[] {
  return subtree(screen().root).filter((window) => window.buffer);
}

export function isValid(value: Value): value is LispWindow {
  return value instanceof LispWindow && (value.buffer !== undefined || value.panes.length > 0);
}

export function isLive(value: Value): value is LispWindow & { buffer: LispBuffer } {
  return value instanceof LispWindow && value.buffer !== undefined;
}

/** In this check and the next two, nil means the selected window. */
export function checkLive(value: Value): LispWindow & { buffer: LispBuffer } {
  const window = value ?? screen().selected;
  return isLive(window) ? window : wrongType("window-live-p", value);
}

export function checkValid(value: Value): LispWindow {
  const window = value ?? screen().selected;
  return isValid(window) ? window : wrongType("window-valid-p", value);
}

export function checkWindow(value: Value): LispWindow {
  const window = value ?? screen().selected;
  return window instanceof LispWindow ? window : wrongType("windowp", value);
}

export function pointOf(window: LispWindow): number {
  return window === screen().selected && window.buffer ? window.buffer.point : window.point.position;
}

/** Has the buffer of `window` remember the view, before the window shows another or goes. */
export function leaveBuffer(window: LispWindow): void {
  const { buffer } = window;
  if (!buffer) return;
  lastStarts.set(buffer, window.start.position);
  if (buffer !== screen().selected.buffer)
    buffer.point = clamp(window.point.position, buffer.min, buffer.max);
}

export function select(window: LispWindow): void {
  const frame = screen();
  const { buffer } = window;
  if (window === frame.selected || !buffer) return;
  if (frame.selected.buffer) frame.selected.point.set(frame.selected.buffer, frame.selected.buffer.point);
  frame.selected = window;
  buffer.point = clamp(window.point.position, buffer.min, buffer.max);
}

/** Makes `window` and those inside it dead. */
export function discard(window: LispWindow): void {
  for (const part of subtree(window)) {
    leaveBuffer(part);
    part.start.detach();
    part.point.detach();
    Object.assign(part, { buffer: undefined, panes: [], parent: undefined });
  }
}
