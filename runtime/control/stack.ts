// The dynamic stack: variable bindings, catch tags, error handlers and state to restore.
//
// Whoever pushes a frame pops it on a normal return. On a non-local exit, whoever stops the
// exit pops everything above itself. A binding so needs no `try`, and a `throw` is one
// JavaScript exception however many bindings it crosses.

import { LispSymbol } from "../values/symbol.js";
import type { Value } from "../values/value.js";

export interface Frame {
  unwind(): void;
  /** A frame whose unwinding would undo this one's, as things stand. `js/await` sets state aside with it. */
  opposite?(): Frame;
}

/** A symbol stands for a plain binding, whose outer value is in `outerValues` at the same index. */
export const frames: (Frame | LispSymbol)[] = [];
export const outerValues: (Value | undefined)[] = [];

export function stackDepth(): number {
  return frames.length;
}

/** Returns the depth that `unwindTo` needs to pop the frame. */
export function pushFrame(frame: Frame | LispSymbol, outerValue?: Value): number {
  outerValues.push(outerValue);
  return frames.push(frame) - 1;
}

export function unwindTo(depth: number): void {
  while (frames.length > depth) {
    const frame = frames.pop();
    const outerValue = outerValues.pop();
    if (frame instanceof LispSymbol && frame.access === undefined) frame.value = outerValue;
    else if (frame) {
      try {
        if (frame instanceof LispSymbol) frame.access?.restore(outerValue);
        else frame.unwind();
      } catch (thrown) {
        // JavaScript's stack was full, even for `pushFrame`. Whoever stops the overflow has room to undo this.
        if (thrown instanceof RangeError) outerValues[frames.push(frame) - 1] = outerValue;
        throw thrown;
      }
    }
  }
}

/** Pops frames down to `depth` and passes on the value of the form that ran above them. */
export function leave<Result>(depth: number, result: Result): Result {
  unwindTo(depth);
  return result;
}

/** Runs `cleanup` when the stack is unwound past this point, by any kind of exit. */
export function onUnwind(cleanup: () => void): number {
  return pushFrame({ unwind: cleanup });
}
