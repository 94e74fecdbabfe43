// `eq` for a search through many values. At a `===` that has met values of mixed types, V8 calls a routine,
// unless it can prove that one side is an object. It has no such proof for a parameter, but has for a field.

import { LispSymbol } from "./symbol.js";
import type { Value } from "./value.js";

/** Call it once before the loop, in the same function. */
export function provenSymbol(value: Value): LispSymbol | undefined {
  return value instanceof LispSymbol ? value.itself : undefined;
}

/** `element === sought`, where `symbol` is `provenSymbol(sought)`. V8 specialises each comparison by itself. */
export function isSought(element: Value, sought: Value, symbol: LispSymbol | undefined): boolean {
  if (symbol !== undefined) return symbol === element;
  return typeof sought === "number" ? element === sought : sought === element;
}
