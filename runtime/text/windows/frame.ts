// The one frame and its terminal.

import { wrongType } from "../../control/errors.js";
import { LispObject, type Printer } from "../../values/object.js";
import { intern } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";

class Device extends LispObject {
  constructor(
    private readonly kind: string,
    private readonly description: string,
  ) {
    super();
  }

  type(): Value {
    return intern(this.kind);
  }

  print(printer: Printer): void {
    printer.write(`#<${this.kind} ${this.description}>`);
  }
}

const frame = new Device("frame", "F1");
const terminal = new Device("terminal", "0 on initial_terminal");

/** @lisp selected-frame old-selected-frame last-nonminibuffer-frame */
export function selectedFrame(): Value {
  return frame;
}

/** @lisp framep frame-live-p */
export function framep(object: Value): LispBoolean {
  return bool(object === frame);
}

/** @lisp window-normalize-frame */
export function checkFrame(frameOrNil: Value): Value {
  return frameOrNil === null || frameOrNil === frame ? frame : wrongType("frame-live-p", frameOrNil);
}

/** @lisp frame-terminal */
export function frameTerminal(frameOrNil: Value = null): Value {
  checkFrame(frameOrNil);
  return terminal;
}

/** @lisp terminal-live-p */
export function terminalLiveP(object: Value): LispBoolean {
  return bool(object === null || object === frame || object === terminal);
}
