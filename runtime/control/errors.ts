// The standard errors that several topics signal. A topic defines its own beside its functions.

import { makeString } from "../values/string.js";
import { intern } from "../values/symbol.js";
import type { Value } from "../values/value.js";
import { defineError, signal } from "./signal.js";

export const plainError = defineError("error", "error");
export const quit = defineError("quit", "Quit");
export const userError = defineError("user-error", "", plainError);
export const wrongTypeArgument = defineError("wrong-type-argument", "Wrong type argument", plainError);
export const wrongLengthArgument = defineError("wrong-length-argument", "Wrong length argument", plainError);
export const argsOutOfRange = defineError("args-out-of-range", "Args out of range", plainError);
export const wrongNumberOfArguments = defineError(
  "wrong-number-of-arguments",
  "Wrong number of arguments",
  plainError,
);
export const voidFunction = defineError("void-function", "Symbol’s function definition is void", plainError);
export const invalidFunction = defineError("invalid-function", "Invalid function", plainError);
export const voidVariable = defineError("void-variable", "Symbol’s value as variable is void", plainError);
export const settingConstant = defineError(
  "setting-constant",
  "Attempt to set a constant symbol",
  plainError,
);
export const circularList = defineError("circular-list", "List contains a loop", plainError);
export const arithError = defineError("arith-error", "Arithmetic error", plainError);
export const domainError = defineError("domain-error", "Arithmetic domain error", arithError);
export const rangeError = defineError("range-error", "Arithmetic range error", arithError);
export const overflowError = defineError("overflow-error", "Arithmetic overflow error", rangeError);
export const fileError = defineError("file-error", "File error", plainError);
export const fileMissing = defineError("file-missing", "File is missing", fileError);
export const jsError = defineError("js-error", "JavaScript error", plainError);

/** Signals `(error MESSAGE)`. The message is final: write curved quotes where Emacs shows them. */
export function fail(message: string): never {
  return signal(plainError, makeString(message));
}

export function wrongType(predicate: string, value: Value): never {
  return signal(wrongTypeArgument, intern(predicate), value);
}

export function outOfRange(...data: Value[]): never {
  return signal(argsOutOfRange, ...data);
}
