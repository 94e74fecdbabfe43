import { checkFixnum, checkString } from "../../control/checks.js";
import { outOfRange, wrongType } from "../../control/errors.js";
import { EMPTY_STRING, LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";

/** The characters between `from` and `to` with their text properties. The caller checks the range. */
export function sliceString(string: LispString, from: number, to: number): LispString {
  if (from === to && !string.multibyte) return EMPTY_STRING;
  const slice = new LispString(string.slice(from, to), to - from, string.multibyte);
  string.properties?.copyTo(slice, 0, from, to);
  return slice;
}

/** The indexes that FROM and TO name: nil is the edge, and a negative number counts from the end. */
export function checkRange(array: LispString | Value[], from: Value, to: Value): [number, number] {
  const start = resolveIndex(from, 0, array.length);
  const end = resolveIndex(to, array.length, array.length);
  return start >= 0 && start <= end && end <= array.length ? [start, end] : outOfRange(array, from, to);
}

function resolveIndex(value: Value, edge: number, length: number): number {
  const index = value === null ? edge : checkFixnum(value, "integerp");
  return index < 0 ? index + length : index;
}

/** @lisp substring */
export function substring(string: Value, from: Value = null, to: Value = null): LispString | Value[] {
  if (string instanceof LispString) {
    const { 0: start, 1: end } = checkRange(string, from, to);
    return sliceString(string, start, end);
  }
  return Array.isArray(string) ? string.slice(...checkRange(string, from, to)) : wrongType("arrayp", string);
}

/** @lisp substring-no-properties */
export function substringNoProperties(string: Value, from: Value = null, to: Value = null): LispString {
  const source = checkString(string);
  const { 0: start, 1: end } = checkRange(source, from, to);
  return new LispString(source.slice(start, end), end - start, source.multibyte);
}
