import type { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { concat } from "../strings/concat.js";
import { mapToArray } from "./mapping.js";

/** @lisp mapconcat */
export function mapconcat(designator: Value, sequence: Value, separator: Value = null): LispString {
  const results = mapToArray(designator, sequence);
  if (separator === null) return concat(results);
  const parts: Value[] = [];
  for (const result of results) {
    if (parts.length > 0) parts.push(separator);
    parts.push(result);
  }
  return concat(parts);
}
