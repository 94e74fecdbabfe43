import { Signal } from "../control/signal.js";
import { stackDepth, unwindTo } from "../control/stack.js";
import { escapedSignals, signalOf } from "../control/thrown.js";
import { basicText } from "../primitives/print/basic-printer.js";
import { errorMessageText } from "../primitives/print/error-message.js";
import { Cons } from "../values/cons.js";
import { intern } from "../values/symbol.js";
import { textToNative } from "../values/text-encoding.js";
import { toLisp, toNative } from "./conversion.js";

/** A Lisp error in JavaScript. Thrown into Lisp, it is that error again. */
export class LispError extends Error {
  /** The name of the error's symbol, such as "wrong-type-argument". */
  readonly symbol: string;
  /** The error's data, as plain values: an array, unless Lisp signalled something other than a list. */
  readonly data: unknown;

  /** Takes what `signal` takes: `new LispError("user-error", ["No such page"])`. */
  constructor(symbol: string | Signal, data?: readonly unknown[]) {
    const signal = symbol instanceof Signal ? symbol : new Signal(new Cons(intern(symbol), toLisp(data)));
    const { error, trace } = signal;
    super(textToNative(errorMessageText(error)));
    this.name = "LispError";
    this.symbol = textToNative(basicText(error.car, false));
    this.data = toNative(error.cdr) ?? [];
    const frames = (trace ?? this).stack?.match(/\n\s+at [^]*/);
    if (frames) this.stack = `${this}${frames}`;
    escapedSignals.set(this, signal);
  }
}

/** Ends the bindings above `depth`, and returns what JavaScript is to see of an exit from Lisp. */
export function escaping(thrown: unknown, depth: number): unknown {
  unwindTo(depth);
  const signal = !(thrown instanceof LispError) && signalOf(thrown);
  return signal ? new LispError(signal) : thrown;
}

/** Runs Lisp code for JavaScript: however it ends, its bindings are undone, and its errors are `LispError`s. */
export function enterLisp<Result>(body: () => Result): Result {
  const depth = stackDepth();
  try {
    return body();
  } catch (thrown) {
    throw escaping(thrown, depth);
  }
}
