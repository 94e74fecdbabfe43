import { observation, type Signal } from "./signal.js";
import { type Frame, frames } from "./stack.js";

/** A frame that is shown each signal before the stack unwinds. */
export abstract class SignalObserver implements Frame {
  hidden = false;
  /** Returns true to end the search: the signal will stop here. */
  abstract observe(signal: Signal): boolean;
  unwind(): void {}
}

observation.findCatcher = (signal) => {
  for (let index = frames.length - 1; index >= 0; index--) {
    const frame = frames[index];
    if (frame instanceof SignalObserver && !frame.hidden && frame.observe(signal)) return frame;
  }
  return undefined;
};
