import type { Signal } from "../control/signal.js";
import { stackDepth, unwindTo } from "../control/stack.js";
import { escapedSignals, signalOf } from "../control/thrown.js";
import { errorMessageText } from "../primitives/print/error-message.js";
import { LispSymbol } from "../values/symbol.js";
import { textToNative } from "../values/text-encoding.js";
import { toNative } from "./conversion.js";

/** A Lisp error that has reached JavaScript. */
export class LispError extends Error {
  /** The name of the error's symbol, such as "wrong-type-argument". */
  readonly symbol: string;
  /** The error's data, as plain values. */
  readonly data: unknown;

  constructor(signal: Signal) {
    const { car: symbol, cdr: data } = signal.error;
    super(textToNative(errorMessageText(signal.error)));
    this.name = "LispError";
    this.symbol = symbol instanceof LispSymbol ? symbol.name : String(symbol);
    this.data = toNative(data) ?? [];
    const frames = (signal.trace ?? this).stack?.match(/\n\s+at [^]*/)?.[0];
    if (frames) this.stack = `LispError: ${this.message}${frames}`;
    escapedSignals.set(this, signal);
  }
}

/** Runs Lisp code for JavaScript: however it ends, its bindings are undone, and its errors are `LispError`s. */
export function enterLisp<Result>(body: () => Result): Result {
  const depth = stackDepth();
  try {
    return body();
  } catch (thrown) {
    unwindTo(depth);
    const signal = thrown instanceof LispError ? undefined : signalOf(thrown);
    throw signal ? new LispError(signal) : thrown;
  }
}
