// Saving and restoring the arrangement of windows.

import { wrongType } from "../../control/errors.js";
import { LispObject, type Printer } from "../../values/object.js";
import { intern } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { currentBuffer, setCurrentBuffer } from "../buffers/buffer.js";
import { otherBuffer } from "../buffers/lifecycle.js";
import { markerAt } from "../buffers/marker.js";
import { clamp } from "../buffers/positions.js";
import { setSize } from "./layout.js";
import { selectWindow } from "./selection.js";
import { discard, LINES, type LispWindow, liveWindows, pointOf, screen, subtree } from "./window.js";

function snapshot(window: LispWindow) {
  const { buffer, parent, panes, axis, size, hscroll, dedicated } = window;
  return {
    window,
    fields: { parent, panes: [...panes], axis, size: [...size], hscroll, dedicated },
    view: buffer && {
      buffer,
      start: markerAt(window.start.position, buffer),
      point: markerAt(pointOf(window), buffer),
    },
  };
}

class WindowConfiguration extends LispObject {
  readonly windows = subtree(screen().root).map(snapshot);
  readonly selected = screen().selected;
  readonly current = currentBuffer();
  readonly top = screen().top;

  type(): Value {
    return intern("window-configuration");
  }

  print(printer: Printer): void {
    printer.write("#<window-configuration>");
  }
}

function checkConfiguration(value: Value): WindowConfiguration {
  return value instanceof WindowConfiguration ? value : wrongType("window-configuration-p", value);
}

/** @lisp window-configuration-p */
export function windowConfigurationP(object: Value): LispBoolean {
  return bool(object instanceof WindowConfiguration);
}

/** @lisp current-window-configuration */
export function currentWindowConfiguration(_frame: Value = null): Value {
  return new WindowConfiguration();
}

/** @lisp set-window-configuration */
export function setWindowConfiguration(
  configuration: Value,
  _keepFrame: Value = null,
  _keepMinibuffer: Value = null,
): true {
  const { windows, selected, current, top } = checkConfiguration(configuration);
  const frame = screen();
  const shown = new Map(liveWindows().map((window) => [window, window.buffer]));
  // Point is not part of a configuration in the buffer that was current.
  const keptPoint = shown.get(selected) === current ? pointOf(selected) : current.point;
  discard(frame.root);
  for (const { window, fields, view } of windows) {
    Object.assign(window, fields, { panes: [...fields.panes], size: [...fields.size] });
    if (view?.buffer.name) window.show(view.buffer, view.start.position, view.point.position);
    else if (view) window.show(shown.get(window) ?? otherBuffer(current)).dedicated = null;
  }
  Object.assign(frame, { root: windows[0].window, selected, top: 1 });
  if (top === 0) setSize(frame.root, LINES, frame.root.size[LINES] - 1);
  const { buffer } = selected;
  if (buffer)
    buffer.point = clamp(buffer === current ? keptPoint : selected.point.position, buffer.min, buffer.max);
  selectWindow(selected);
  if (current.name) {
    setCurrentBuffer(current);
    current.point = clamp(keptPoint, current.min, current.max);
  }
  return true;
}

/** @lisp compare-window-configurations window-configuration-equal-p */
export function compareWindowConfigurations(first: Value, second: Value): LispBoolean {
  const [a, b] = [first, second]
    .map(checkConfiguration)
    .map(({ windows, selected, current }) => [
      current,
      ...windows.flatMap(({ window, fields, view }) => [
        window === selected,
        view?.buffer,
        fields.dedicated,
        ...fields.size,
      ]),
    ]);
  return bool(a.length === b.length && a.every((item, index) => item === b[index]));
}
