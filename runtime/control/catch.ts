import type { Value } from "../values/value.js";
import { plainError } from "./errors.js";
import { defineError, signal } from "./signal.js";
import { type Frame, frames, pushFrame, unwindTo } from "./stack.js";

export const noCatch = defineError("no-catch", "No catch for tag", plainError);

/** What is thrown for an exit that is no error, and that `condition-case` must therefore let pass. */
export class Exit {}

/** An active `catch`. `throw` throws the frame itself. */
export class CatchFrame extends Exit implements Frame {
  readonly depth: number;
  value: Value = null;

  constructor(readonly tag: Value) {
    super();
    this.depth = pushFrame(this);
  }

  unwind(): void {}

  /** The value thrown to this frame. Anything else travels on. */
  receive(thrown: unknown): Value {
    if (thrown !== this) throw thrown;
    unwindTo(this.depth);
    return this.value;
  }
}

export function enterCatch(tag: Value): CatchFrame {
  return new CatchFrame(tag);
}

/** @lisp throw */
export function throwTo(tag: Value, value: Value): never {
  for (let index = frames.length - 1; index >= 0 && tag !== null; index--) {
    const frame = frames[index];
    if (frame instanceof CatchFrame && frame.tag === tag) {
      frame.value = value;
      throw frame;
    }
  }
  return signal(noCatch, tag, value);
}
