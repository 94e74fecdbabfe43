import { checkSymbol } from "../../control/checks.js";
import { fail, plainError } from "../../control/errors.js";
import { callable } from "../../control/functions.js";
import { handles } from "../../control/handlers.js";
import { listToArray } from "../../control/list-access.js";
import { SignalObserver } from "../../control/observers.js";
import { conditionsOf, errorConditions, errorMessage, raise, type Signal } from "../../control/signal.js";
import { frames, leave, onUnwind, pushFrame } from "../../control/stack.js";
import { defvar } from "../../control/variables.js";
import { Cons, listFrom } from "../../values/cons.js";
import { putProperty } from "../../values/symbol-properties.js";
import type { Rest, Value } from "../../values/value.js";

export const debugOnError = defvar("debug-on-error", null);
export const debugOnQuit = defvar("debug-on-quit", null);
export const debugOnSignal = defvar("debug-on-signal", null);
export const debugIgnoredErrors = defvar("debug-ignored-errors", null);
export const inhibitDebugger = defvar("inhibit-debugger", null);
export const debuggerFunction = defvar("debugger", null);
export const inhibitQuit = defvar("inhibit-quit", null);
export const quitFlag = defvar("quit-flag", null);
export const maxLispEvalDepth = defvar("max-lisp-eval-depth", 1600);
export const maxSpecpdlSize = defvar("max-specpdl-size", 2500);

/** @lisp signal */
export function signalError(symbol: Value, data: Value): never {
  if (symbol !== null) checkSymbol(symbol);
  return raise(
    symbol !== null ? new Cons(symbol, data) : data instanceof Cons ? data : new Cons(plainError, data),
  );
}

/** @lisp define-error */
export function defineErrorSymbol(name: Value, message: Value, parent: Value = null): Value {
  const inherited = (parent instanceof Cons ? listToArray(parent) : [parent ?? plainError]).flatMap(
    (symbol) => {
      const conditions = conditionsOf(symbol);
      if (conditions === null && parent instanceof Cons) fail(`Unknown signal ‘${checkSymbol(symbol).name}’`);
      return [symbol, ...listToArray(conditions)];
    },
  );
  putProperty(checkSymbol(name), errorConditions, listFrom([...new Set([name, ...inherited])]));
  return message === null ? null : putProperty(checkSymbol(name), errorMessage, message);
}

class BoundHandlers extends SignalObserver {
  readonly depth: number;

  /** `handlers` holds conditions and functions in turns. */
  constructor(private readonly handlers: Value[]) {
    super();
    this.depth = pushFrame(this);
  }

  observe({ error }: Signal): boolean {
    for (let index = 0; index < this.handlers.length; index += 2) {
      if (!handles(this.handlers[index], error)) continue;
      leave(this.hideInnerHandlers(), callable(this.handlers[index + 1])(error));
    }
    return false;
  }

  /** While a handler runs, neither it nor any handler inside its `handler-bind` is active. */
  private hideInnerHandlers(): number {
    const inner = frames
      .slice(this.depth)
      .filter((frame) => frame instanceof SignalObserver && !frame.hidden);
    const hide = (hidden: boolean): void => {
      for (const frame of inner) if (frame instanceof SignalObserver) frame.hidden = hidden;
    };
    hide(true);
    return onUnwind(() => hide(false));
  }
}

/** @lisp handler-bind-1 */
export function handlerBind(body: Value, handlers: Rest): Value {
  if (handlers.length % 2 !== 0) fail("Trailing CONDITIONS without HANDLER in ‘handler-bind’");
  return leave(new BoundHandlers(handlers).depth, callable(body)());
}
