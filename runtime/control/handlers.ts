import { Cons } from "../values/cons.js";
import type { Value } from "../values/value.js";
import { Exit } from "./catch.js";
import { plainError } from "./errors.js";
import { SignalObserver } from "./observers.js";
import { conditionsOf, Signal } from "./signal.js";
import { leave, pushFrame, unwindTo } from "./stack.js";
import { errorOf } from "./thrown.js";

/** Whether a handler for `wanted`, a condition or a list of them, takes `error`. */
export function handles(wanted: Value, error: Cons): boolean {
  for (; wanted instanceof Cons; wanted = wanted.cdr) if (handles(wanted.car, error)) return true;
  for (let tail = conditionsOf(error.car); tail instanceof Cons; tail = tail.cdr) {
    if (tail.car === wanted) return true;
  }
  return wanted === true;
}

/** An active `condition-case`. */
export class HandlerFrame extends SignalObserver {
  readonly depth: number;
  /** After `receive`, the index of the clause that took the error. */
  clause = -1;

  /** `clauses` holds each clause's conditions. */
  constructor(private readonly clauses: Value[]) {
    super();
    this.depth = pushFrame(this);
  }

  observe({ error }: Signal): boolean {
    return this.clauses.some((wanted) => handles(wanted, error));
  }

  /** The error, if a clause takes it. Anything else travels on. */
  receive(thrown: unknown): Cons {
    if (thrown instanceof Exit || (thrown instanceof Signal && thrown.catcher !== this)) throw thrown;
    const error = errorOf(thrown);
    this.clause = this.clauses.findIndex((wanted) => handles(wanted, error));
    if (this.clause < 0) throw thrown;
    unwindTo(this.depth);
    return error;
  }
}

export function enterHandler(...clauses: Value[]): HandlerFrame {
  return new HandlerFrame(clauses);
}

/** `condition-case` for TypeScript. */
export function attempt<Result>(
  body: () => Result,
  onError: (error: Cons) => Result,
  conditions: Value = plainError,
): Result {
  const handler = enterHandler(conditions);
  try {
    return leave(handler.depth, body());
  } catch (thrown) {
    return onError(handler.receive(thrown));
  }
}
