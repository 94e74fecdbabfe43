import { checkFixnum, checkString } from "../../control/checks.js";
import { fail, plainError } from "../../control/errors.js";
import { defineError, signal } from "../../control/signal.js";
import type { LispString } from "../../values/string.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { checkPosition, clamp } from "../buffers/positions.js";
import { recordBufferMatch } from "./buffer-matches.js";
import { matchAtPoint, searchBuffer, subjectOfBuffer } from "./buffer-subject.js";
import { findLiteral } from "./literal.js";

export const searchFailed = defineError("search-failed", "Search failed", plainError);

type Method = "literal" | "regexp" | "longest";

/** Finds and records one match from `origin`. Returns its far end, or -1. */
function searchOnce(
  pattern: LispString,
  method: Method,
  origin: number,
  limit: number,
  forward: boolean,
): number {
  if (method === "literal") {
    const start = findLiteral(pattern, subjectOfBuffer(currentBuffer()), origin, limit);
    if (start < 0) return -1;
    recordBufferMatch([start, start + pattern.length], 2);
    return forward ? start + pattern.length : start;
  }
  const program = searchBuffer(pattern, origin, limit, forward ? limit : origin, method === "longest");
  if (program === undefined) return -1;
  recordBufferMatch(program.slots, 2 * program.groupCount);
  return program.slots[forward ? 1 : 0];
}

function search(
  string: Value,
  bound: Value,
  noerror: Value,
  count: Value,
  direction: number,
  method: Method,
): number | null {
  const times = count === null ? direction : direction * checkFixnum(count);
  const pattern = checkString(string);
  const buffer = currentBuffer();
  const forward = times > 0;
  let position = buffer.point;
  let limit = bound === null ? (forward ? buffer.max : buffer.min) : checkPosition(bound);
  if (forward ? limit < position : limit > position) fail("Invalid search bound (wrong side of point)");
  limit = clamp(limit, buffer.min, buffer.max);
  if (times === 0 || pattern.length === 0) {
    recordBufferMatch([position, position], 2);
    return position;
  }
  for (let left = Math.abs(times), origin = -1; left > 0 && position >= 0 && position !== origin; left--) {
    position = searchOnce(pattern, method, (origin = position), limit, forward);
  }
  if (position >= 0) return (buffer.point = position);
  if (noerror === null) signal(searchFailed, string);
  if (noerror !== true) buffer.point = limit;
  return null;
}

/**
 * @lisp search-forward
 * @interactive "MSearch: "
 */
export function searchForward(
  string: Value,
  bound: Value = null,
  noerror: Value = null,
  count: Value = null,
): Value {
  return search(string, bound, noerror, count, 1, "literal");
}

/**
 * @lisp search-backward
 * @interactive "MSearch backward: "
 */
export function searchBackward(
  string: Value,
  bound: Value = null,
  noerror: Value = null,
  count: Value = null,
): Value {
  return search(string, bound, noerror, count, -1, "literal");
}

/**
 * @lisp re-search-forward search-forward-regexp
 * @interactive "sRE search: "
 */
export function reSearchForward(
  regexp: Value,
  bound: Value = null,
  noerror: Value = null,
  count: Value = null,
): Value {
  return search(regexp, bound, noerror, count, 1, "regexp");
}

/**
 * @lisp re-search-backward search-backward-regexp
 * @interactive "sRE search backward: "
 */
export function reSearchBackward(
  regexp: Value,
  bound: Value = null,
  noerror: Value = null,
  count: Value = null,
): Value {
  return search(regexp, bound, noerror, count, -1, "regexp");
}

/**
 * @lisp posix-search-forward
 * @interactive "sPosix search: "
 */
export function posixSearchForward(
  regexp: Value,
  bound: Value = null,
  noerror: Value = null,
  count: Value = null,
): Value {
  return search(regexp, bound, noerror, count, 1, "longest");
}

/**
 * @lisp posix-search-backward
 * @interactive "sPosix search backward: "
 */
export function posixSearchBackward(
  regexp: Value,
  bound: Value = null,
  noerror: Value = null,
  count: Value = null,
): Value {
  return search(regexp, bound, noerror, count, -1, "longest");
}

function isLookingAt(regexp: Value, longest: boolean, record: boolean): LispBoolean {
  const program = matchAtPoint(regexp, longest);
  if (program && record) recordBufferMatch(program.slots, 2 * program.groupCount);
  return bool(program !== undefined);
}

/** @lisp looking-at */
export function lookingAt(regexp: Value, inhibitModify: Value = null): LispBoolean {
  return isLookingAt(regexp, false, inhibitModify === null);
}

/** @lisp posix-looking-at */
export function posixLookingAt(regexp: Value, inhibitModify: Value = null): LispBoolean {
  return isLookingAt(regexp, true, inhibitModify === null);
}

/** @lisp looking-at-p */
export function lookingAtP(regexp: Value): LispBoolean {
  return isLookingAt(regexp, false, false);
}
