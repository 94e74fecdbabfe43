import type { Library } from "../primitives/loading/libraries.js";
import type { LispSymbol } from "../values/symbol.js";
import { callLisp, type NativeFunction } from "./conversion.js";
import { enterLisp } from "./lisp-error.js";

/** Loads a library for JavaScript, unless it has been loaded. */
export function start(library: Library): void {
  if (!library.loaded) enterLisp(() => library.load());
}

/** A module's export. It goes through the symbol, and so sees redefinition and advice. */
export function exported(library: Library, symbol: LispSymbol): NativeFunction {
  return (...args) => {
    start(library);
    return callLisp(symbol, args);
  };
}
