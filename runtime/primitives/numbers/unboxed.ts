// Arithmetic whose result compiled code knows to be a float, and keeps as a bare double.

import { checkNumberOrMarker } from "../../control/checks.js";
import { LispFloat, toDouble } from "../../values/number.js";
import type { Value } from "../../values/value.js";
import { makeNaN } from "./sign.js";

export function double(value: Value): number {
  return value instanceof LispFloat ? value.value : toDouble(checkNumberOrMarker(value));
}

export function squareRoot(x: number): number {
  return x >= 0 ? Math.sqrt(x) : x < 0 ? makeNaN(true) : x;
}
