// `el2js/runtime`: what JavaScript programs use.

import { argsOutOfRange, arithError, userError, wrongTypeArgument } from "./control/errors.js";
import { LispError as LispErrorClass } from "./interop/lisp-error.js";
import { keeping } from "./primitives/loading/libraries.js";

export type { FileSystem, Terminal } from "./host/host.js";
export { redirectOutput } from "./host/output.js";
export {
  call,
  callRaw,
  getVariable,
  intern,
  isBound,
  requireFeature,
  setVariable,
  withVariables,
} from "./interop/by-name.js";
export { toLisp, toNative } from "./interop/conversion.js";
export { fileSystem, readFile, writeFile } from "./interop/files.js";
export type { LispHandle, LispHashTable, LispSymbol } from "./interop/handles.js";
export { toPlain } from "./interop/plain-data.js";
export type { Value as LispValue } from "./values/value.js";

/** A Lisp error in JavaScript. A bundle that can make one keeps the common errors, though its Lisp may not name them. */
export const LispError = keeping(LispErrorClass, () => [
  argsOutOfRange,
  arithError,
  userError,
  wrongTypeArgument,
]);
export type LispError = LispErrorClass;
