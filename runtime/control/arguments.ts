// Calls with more arguments than JavaScript's stack holds.

import { type List, listFrom } from "../values/cons.js";
import type { LispFunction, Value } from "../values/value.js";

export const MOST_SPREAD = 4096;

/** The tails of long argument lists. Each travels as one last argument, which `&rest` opens. */
const packedTails = new WeakSet<Value[]>();

export function applyToArray(fn: LispFunction, args: Value[]): Value {
  if (args.length <= MOST_SPREAD) return fn(...args);
  const tail = args.slice(MOST_SPREAD);
  packedTails.add(tail);
  return fn(...args.slice(0, MOST_SPREAD), tail);
}

/** All the arguments that a JavaScript rest parameter stands for. */
export function restArray(rest: Value[]): Value[] {
  if (rest.length < MOST_SPREAD / 2) return rest;
  const last = rest[rest.length - 1];
  return Array.isArray(last) && packedTails.has(last) ? rest.slice(0, -1).concat(last) : rest;
}

export function restList(rest: Value[]): List {
  return listFrom(restArray(rest));
}
