// Lisp's functions, variables and features, by name.

import { checkSymbol } from "../control/checks.js";
import { callable } from "../control/functions.js";
import { leave, stackDepth } from "../control/stack.js";
import { bind, findValue, getValue, setValue } from "../control/variables.js";
import { requireFeature as lispRequire } from "../primitives/loading/require.js";
import { intern as internSymbol, internAny, type LispSymbol } from "../values/symbol.js";
import { textFromNative } from "../values/text-encoding.js";
import type { Value } from "../values/value.js";
import { callLisp, toLisp, toNative } from "./conversion.js";
import type * as Handles from "./handles.js";
import { enterLisp } from "./lisp-error.js";

function cells(name: string): LispSymbol {
  return checkSymbol(internAny(textFromNative(name)));
}

/** The symbol `name`, to pass to Lisp. For `nil` and `t`, pass `null` and `true`. */
export function intern(name: string): Handles.LispSymbol {
  if (name === "nil" || name === "t")
    throw new RangeError(`The symbol ${name} is ${name === "t" || null} in JavaScript`);
  return internSymbol(textFromNative(name));
}

/** Calls any function of the program, converting as its export would. */
export function call(name: string, ...args: unknown[]): unknown {
  return callLisp(cells(name), args);
}

/** Calls a function with Lisp's own values, which `toLisp` makes and `toNative` reads. Nothing is copied. */
export function callRaw(fn: string | Value, ...args: Value[]): Value {
  return enterLisp(() => callable(typeof fn === "string" ? cells(fn) : fn)(...args));
}

/** Whether the variable has a value. */
export function isBound(name: string): boolean {
  return findValue(cells(name)) !== undefined;
}

/** The value of a global or dynamically bound variable. */
export function getVariable(name: string): unknown {
  return enterLisp(() => toNative(getValue(cells(name))));
}

export function setVariable(name: string, value: unknown): void {
  enterLisp(() => setValue(cells(name), toLisp(value)));
}

/** Binds variables as `let` does, until `body` returns or throws. An async `body` returns at its first `await`. */
export function withVariables<Result>(bindings: Record<string, unknown>, body: () => Result): Result {
  return enterLisp(() => {
    const depth = stackDepth();
    for (const [name, value] of Object.entries(bindings)) bind(cells(name), toLisp(value));
    return leave(depth, body());
  });
}

/** Loads a library that is linked into the program, unless its feature is there already. */
export function requireFeature(name: string): void {
  enterLisp(() => lispRequire(cells(name)));
}
