// `js/async`. Its body is compiled to a generator, which yields at each `js/await`. While it waits, its
// frames are off the dynamic stack and their effects undone, so that other code sees none of them.

import { CatchFrame } from "../control/catch.js";
import { fail } from "../control/errors.js";
import { callable } from "../control/functions.js";
import { SignalObserver } from "../control/observers.js";
import {
  type Frame,
  frames,
  leave,
  onUnwind,
  outerValues,
  pushFrame,
  stackDepth,
  unwindTo,
} from "../control/stack.js";
import { IndirectVariable, resolveAlias } from "../control/variable-access.js";
import { Foreign } from "../values/foreign.js";
import { LispSymbol } from "../values/symbol.js";
import type { Rest, Value } from "../values/value.js";
import { toLisp, toNative } from "./conversion.js";
import { refuseWhileCompiling } from "./host.js";
import { escaping } from "./lisp-error.js";

type Steps = Generator<Value, Value, Value>;

const INERT: Frame = { unwind() {} };

/** The Lisp values behind the promises that Lisp has fulfilled, so that awaiting one converts nothing. */
const outcomes = new WeakMap<object, Value>();

/** Exchanges the state that the frame at `index` would restore with the present one. Twice is no change. */
function exchange(index: number): void {
  const frame = frames[index];
  if (frame instanceof LispSymbol) {
    const symbol = resolveAlias(frame);
    const outer = outerValues[index];
    if (symbol.access instanceof IndirectVariable) {
      outerValues[index] = symbol.access.defaultValue;
      symbol.access.storeDefault(outer);
    } else [outerValues[index], symbol.value] = [symbol.value, outer];
  } else if (frame.opposite) {
    frames[index] = frame.opposite();
    frame.unwind();
  }
}

/** No exit leaves a coroutine, except by rejecting its promise. Returns the depth at which the hiding ends. */
function hideExits(): number {
  const hidden = [...frames.entries()].filter(
    ([, frame]) => frame instanceof CatchFrame || frame instanceof SignalObserver,
  );
  for (const [index] of hidden) frames[index] = INERT;
  return onUnwind(() => hidden.forEach(([index, frame]) => (frames[index] = frame)));
}

class Coroutine {
  readonly promise: Promise<unknown>;
  private resolve: (native: unknown) => void = () => {};
  private reject: (reason: unknown) => void = () => {};
  /** Compiled code holds depths in variables, so the frames must come back at this one. */
  private readonly base = stackDepth();
  private frames: typeof frames = [];
  private outerValues: typeof outerValues = [];

  constructor() {
    this.promise = new Promise((resolve, reject) => Object.assign(this, { resolve, reject }));
  }

  start(body: () => Steps | Value): void {
    this.guard(() => {
      const steps = body();
      // The evaluator runs the body to its end.
      if (isSteps(steps)) this.proceed(steps, steps.next());
      else this.finish(steps);
    });
  }

  private guard(run: () => void): void {
    try {
      run();
    } catch (thrown) {
      this.reject(escaping(thrown, this.base));
    }
  }

  private finish(value: Value): void {
    // A promise that is the result stands for its own.
    if (!(value instanceof Foreign)) outcomes.set(this.promise, value);
    this.resolve(toNative(value));
  }

  private proceed(steps: Steps, { done, value }: IteratorResult<Value, Value>): void {
    if (done) return this.finish(value);
    const awaited = value instanceof Foreign ? Object(value.native) : undefined;
    const lispResult = (native: unknown): Value => {
      const outcome = awaited ? outcomes.get(awaited) : value;
      return outcome === undefined ? toLisp(native) : outcome;
    };
    this.suspend();
    Promise.resolve(value instanceof Foreign && value.native).then(
      (native) => this.resume(() => this.proceed(steps, steps.next(lispResult(native)))),
      (reason) => this.resume(() => this.proceed(steps, steps.throw(reason))),
    );
  }

  private suspend(): void {
    for (let index = frames.length - 1; index >= this.base; index--) exchange(index);
    this.frames = frames.splice(this.base);
    this.outerValues = outerValues.splice(this.base);
  }

  /** A promise calls back on an empty stack. */
  private resume(run: () => void): void {
    while (stackDepth() < this.base) pushFrame(INERT);
    this.frames.forEach((frame, index) => exchange(pushFrame(frame, this.outerValues[index])));
    this.guard(run);
    unwindTo(0);
  }
}

function isSteps(result: Steps | Value): result is Steps {
  return typeof result === "object" && result !== null && "next" in result && Symbol.toStringTag in result;
}

/**
 * @lisp el2js--async
 * @heavy
 */
export function startAsync(body: Value, args: Rest): Value {
  refuseWhileCompiling("js/async");
  const depth = hideExits();
  const coroutine = new Coroutine();
  coroutine.start(() => callable(body)(...args));
  return leave(depth, toLisp(coroutine.promise));
}

/**
 * To the compiler, this makes the function around it a generator.
 * @lisp el2js--suspendable
 * @heavy
 */
export function suspendable(): null {
  return null;
}

/**
 * @lisp js/await
 * @heavy
 */
export function interpretedAwait(_promise: Value): never {
  return fail("‘js/await’ works only in compiled code, directly inside ‘js/async’");
}
