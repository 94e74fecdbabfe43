import type { Cons } from "./cons.js";
import type { LispFloat } from "./number.js";
import type { LispObject } from "./object.js";
import type { LispString } from "./string.js";
import type { LispSymbol } from "./symbol.js";

/** Any Lisp value. `nil` is `null`, `t` is `true`, and a vector is an array. Never `false` or `undefined`. */
export type Value =
  | null
  | true
  | number
  | bigint
  | LispFloat
  | LispString
  | LispSymbol
  | Cons
  | Value[]
  | LispFunction
  | LispObject;

/** The type of a primitive's last parameter when that is `&rest`. The array is the primitive's own. */
export type Rest = Value[];

export type LispBoolean = true | null;

/** A primitive or compiled function. It checks its own argument count. */
export interface LispFunction {
  (...args: Value[]): Value;
  /** Absent on a plain lambda, whose `length` is its arity. */
  info?: FunctionInfo;
}

export interface FunctionInfo {
  min: number;
  /** `Infinity` with `&rest`. */
  max: number;
  /** The name of a primitive. */
  subr?: string;
  /** The whole `(interactive ...)` form of a command. */
  interactive?: Value;
  documentation?: Value;
  parameters?: Value;
  /** A hash of the source, by which two lambdas can be `equal`. */
  fingerprint?: number;
}

export function bool(condition: boolean): LispBoolean {
  return condition ? true : null;
}
