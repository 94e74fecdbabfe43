import { Cons, list } from "../values/cons.js";
import { Foreign } from "../values/foreign.js";
import { LispString, makeString } from "../values/string.js";
import { textFromNative } from "../values/text-encoding.js";
import { jsError, plainError } from "./errors.js";
import { Signal } from "./signal.js";

const OVERFLOW = "Lisp nesting exceeds ‘max-lisp-eval-depth’";
const ENGINE_OVERFLOWS = ["Maximum call stack", "too much recursion", "/: Stack overflow"];

/** The signals behind the `LispError`s that JavaScript was given, should it throw them back. */
export const escapedSignals = new WeakMap<object, Signal>();

/** The signal that a JavaScript exception stands for, if it began in Lisp. Stack overflow did. */
export function signalOf(thrown: unknown): Signal | undefined {
  if (thrown instanceof Signal) return thrown;
  if (!(thrown instanceof Error)) return undefined;
  // The stack may still be too full to compile a regexp. V8 then words the overflow as a fault of that regexp.
  if (!ENGINE_OVERFLOWS.some((words) => thrown.message.includes(words))) return escapedSignals.get(thrown);
  const overflow = new Signal(new Cons(plainError, list(makeString(OVERFLOW))));
  overflow.trace = thrown;
  return overflow;
}

/** The error that Lisp sees for any JavaScript exception. */
export function errorOf(thrown: unknown): Cons {
  const signal = signalOf(thrown);
  if (signal) return signal.error;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return new Cons(jsError, list(makeString(textFromNative(message)), new Foreign(thrown)));
}

export function isOverflow({ cdr: data }: Cons): boolean {
  return data instanceof Cons && data.car instanceof LispString && data.car.text === OVERFLOW;
}
