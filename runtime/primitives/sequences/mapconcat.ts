import type { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { concat } from "../strings/concat.js";
import { mapToArray } from "./mapping.js";

/** @lisp mapconcat */
export function mapconcat(designator: Value, sequence: Value, separator: Value = null): LispString {
  const results = mapToArray(designator, sequence);
  if (separator === null || results.length < 2) return concat(results);
  const parts = new Array<Value>(2 * results.length - 1);
  for (let index = 0; index < parts.length; index++)
    parts[index] = index & 1 ? separator : results[index >> 1];
  return concat(parts);
}
