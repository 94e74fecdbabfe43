// What Lisp keeps in a window.

import { checkFixnum } from "../../control/checks.js";
import { cdr } from "../../control/list-access.js";
import { assq, copyAlist } from "../../primitives/lists/alists.js";
import { Cons } from "../../values/cons.js";
import type { Value } from "../../values/value.js";
import { checkLive, checkValid, checkWindow } from "./window.js";

/** @lisp window-parameter */
export function windowParameter(window: Value, parameter: Value): Value {
  return cdr(assq(parameter, checkWindow(window).parameters));
}

/** @lisp set-window-parameter */
export function setWindowParameter(windowOrNil: Value, parameter: Value, value: Value): Value {
  const window = checkWindow(windowOrNil);
  const entry = assq(parameter, window.parameters);
  if (entry) entry.cdr = value;
  else window.parameters = new Cons(new Cons(parameter, value), window.parameters);
  return value;
}

/** @lisp window-parameters */
export function windowParameters(window: Value = null): Value {
  return copyAlist(checkValid(window).parameters);
}

/** @lisp window-dedicated-p */
export function windowDedicatedP(window: Value = null): Value {
  return checkLive(window).dedicated;
}

/** @lisp set-window-dedicated-p */
export function setWindowDedicatedP(window: Value, flag: Value): Value {
  return (checkLive(window).dedicated = flag);
}

/** @lisp window-hscroll */
export function windowHscroll(window: Value = null): number {
  return checkLive(window).hscroll;
}

/** @lisp set-window-hscroll */
export function setWindowHscroll(window: Value, columns: Value): number {
  return (checkLive(window).hscroll = Math.max(checkFixnum(columns), 0));
}

/** @lisp el2js--window-setting */
export function windowSetting(window: Value, name: Value): Value {
  return checkValid(window).settings.get(name) ?? null;
}

/** @lisp el2js--set-window-setting */
export function setWindowSetting(window: Value, name: Value, value: Value): Value {
  checkValid(window).settings.set(name, value);
  return value;
}
