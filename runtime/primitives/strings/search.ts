// Search and replacement of literal text.

import { checkFixnum, checkString } from "../../control/checks.js";
import { outOfRange, wrongLengthArgument } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import type { LispString } from "../../values/string.js";
import { isAscii } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { concat } from "./concat.js";
import { multibyteAt, multibyteText } from "./raw-bytes.js";
import { sliceString } from "./substring.js";

/** The index of the first `needle` in `haystack` from `start` on, or -1. */
export function indexOfString(needle: LispString, haystack: LispString, start: number): number {
  const sought = haystack.multibyte ? multibyteText(needle) : needle.text;
  const comparable = haystack.multibyte || !needle.multibyte || isAscii(sought);
  if (comparable && haystack.text.length === haystack.length) return haystack.text.indexOf(sought, start);
  for (let index = start; index + needle.length <= haystack.length; index++) {
    let count = 0;
    while (count < needle.length && multibyteAt(needle, count) === multibyteAt(haystack, index + count))
      count++;
    if (count === needle.length) return index;
  }
  return -1;
}

/** @lisp string-search */
export function stringSearch(needle: Value, haystack: Value, startPos: Value = null): number | null {
  const sought = checkString(needle);
  const string = checkString(haystack);
  const start = startPos === null ? 0 : checkFixnum(startPos);
  if (start < 0 || start > string.length) outOfRange(startPos);
  const index = indexOfString(sought, string, start);
  return index < 0 ? null : index;
}

/** @lisp string-replace */
export function stringReplace(fromString: Value, toString: Value, inString: Value): LispString {
  const sought = checkString(fromString);
  if (sought.length === 0) signal(wrongLengthArgument, 0);
  const string = checkString(inString);
  const parts: Value[] = [];
  let start = 0;
  for (let found; (found = indexOfString(sought, string, start)) >= 0; start = found + sought.length) {
    if (found > start) parts.push(sliceString(string, start, found));
    parts.push(toString);
  }
  if (start === 0) return string;
  if (start < string.length) parts.push(sliceString(string, start, string.length));
  return concat(parts);
}
