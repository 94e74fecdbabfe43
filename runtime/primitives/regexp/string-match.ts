import { checkFixnum, checkString } from "../../control/checks.js";
import { outOfRange } from "../../control/errors.js";
import type { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { programFor } from "./cache.js";
import { lastMatch, mayChangeMatchData } from "./match-data.js";
import type { Program } from "./program.js";
import { findMatch } from "./search.js";
import { subjectOfString } from "./subject.js";

/** Searches `string` from `start`. On success, returns the program, whose slots hold the match. */
export function searchString(
  regexp: Value,
  string: LispString,
  start: number,
  longest = false,
): Program | undefined {
  const subject = subjectOfString(string);
  const program = programFor(regexp, subject.syntaxAt !== undefined);
  return findMatch(program, subject, start, string.length, string.length, longest) ? program : undefined;
}

/** Makes the match in `program` the match data, moved by `offset`. */
export function recordMatch(program: Program, offset: number, buffer: Value): void {
  lastMatch.assign(program.slots, 2 * program.groupCount, offset, buffer);
}

function matchFrom(
  regexp: Value,
  string: Value,
  start: Value,
  longest: boolean,
  record: boolean,
): number | null {
  checkString(regexp);
  const subject = checkString(string);
  const offset = start === null ? 0 : checkFixnum(start);
  if (Math.abs(offset) > subject.length) outOfRange(string, start);
  const program = searchString(regexp, subject, offset < 0 ? offset + subject.length : offset, longest);
  if (program === undefined) return null;
  if (record && mayChangeMatchData()) recordMatch(program, 0, null);
  return program.slots[0];
}

/** @lisp string-match */
export function stringMatch(
  regexp: Value,
  string: Value,
  start: Value = null,
  inhibitModify: Value = null,
): number | null {
  return matchFrom(regexp, string, start, false, inhibitModify === null);
}

/** @lisp posix-string-match */
export function posixStringMatch(
  regexp: Value,
  string: Value,
  start: Value = null,
  inhibitModify: Value = null,
): number | null {
  return matchFrom(regexp, string, start, true, inhibitModify === null);
}

/** @lisp string-match-p */
export function stringMatchP(regexp: Value, string: Value, start: Value = null): number | null {
  return matchFrom(regexp, string, start, false, false);
}
