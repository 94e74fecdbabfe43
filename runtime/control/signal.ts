import { Cons, list } from "../values/cons.js";
import { getProperty, putProperty } from "../values/symbol-properties.js";
import { makeString } from "../values/string.js";
import { intern, LispSymbol } from "../values/symbol.js";
import type { Value } from "../values/value.js";
import type { SignalObserver } from "./observers.js";

/** A Lisp error in flight. It is no `Error`, whose stack trace costs ten times the throw. */
export class Signal {
  /** Where it was signalled; captured only when no Lisp handler will take it. */
  trace: Error | undefined = undefined;
  /** The frame that will take it. */
  catcher: SignalObserver | undefined = undefined;

  /** `error` is what `condition-case` binds: `(SYMBOL . DATA)`. */
  constructor(readonly error: Cons) {}
}

/** `findCatcher` is set when the program has handlers. */
export const observation: { findCatcher?: (signal: Signal) => SignalObserver | undefined } = {};

/** Primitives put frames of their own on top of a trace, which must still reach those of Lisp code. */
const RUNTIME_FRAMES = 10;

export function raise(error: Cons): never {
  const signal = new Signal(error);
  if ((signal.catcher = observation.findCatcher?.(signal))) throw signal;
  Error.stackTraceLimit += RUNTIME_FRAMES;
  signal.trace = new Error();
  Error.stackTraceLimit -= RUNTIME_FRAMES;
  throw signal;
}

export function signal(symbol: LispSymbol, ...data: Value[]): never {
  return raise(new Cons(symbol, list(...data)));
}

export const errorConditions = intern("error-conditions");
export const errorMessage = intern("error-message");

export function defineError(name: string, message: string, parent?: LispSymbol): LispSymbol {
  const symbol = intern(name);
  putProperty(
    symbol,
    errorConditions,
    new Cons(symbol, parent ? getProperty(parent, errorConditions) : null),
  );
  putProperty(symbol, errorMessage, makeString(message));
  return symbol;
}

export function conditionsOf(symbol: Value): Value {
  return symbol instanceof LispSymbol ? getProperty(symbol, errorConditions) : null;
}
