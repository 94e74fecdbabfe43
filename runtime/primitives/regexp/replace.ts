import { checkFixnum, checkInteger, checkString } from "../../control/checks.js";
import { fail, outOfRange, plainError, wrongType } from "../../control/errors.js";
import { funcall } from "../../control/functions.js";
import { signal } from "../../control/signal.js";
import { type Frame, leave, pushFrame, stackDepth } from "../../control/stack.js";
import { Cons } from "../../values/cons.js";
import { LispString, makeString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { upcase, upcaseInitials } from "../characters/case-conversion.js";
import { joinStrings } from "../strings/concat.js";
import { sliceString, substring } from "../strings/substring.js";
import { bufferMatches, lastMatch, matchString, translateMatchData } from "./match-data.js";
import { casePatternOf, expandReplacement } from "./replacement.js";
import { recordMatch, searchString } from "./string-match.js";
import { subjectOfString } from "./subject.js";

/** The group that SUBEXP names, which must have matched between `begin` and `end`. */
export function checkReplacedGroup(subexp: Value, begin: number, end: number): number {
  if (lastMatch.count === 0) fail("‘replace-match’ called before any match found");
  const group = subexp === null ? 0 : Number(checkInteger(subexp));
  // Emacs has room for one group more than any regexp so far has had.
  const lastGroup = Math.max(2, lastMatch.edges.length / 2);
  if (group < 0 || group > lastGroup) outOfRange(subexp, 0, lastGroup);
  const from = lastMatch.start(group);
  const to = lastMatch.end(group);
  if (from < 0) signal(plainError, makeString("replace-match subexpression does not exist"), subexp);
  return from >= begin && from <= to && to <= end ? group : outOfRange(from, to);
}

/** What takes the place of `group` of the last match, which was in `string`. */
function replacementIn(
  string: LispString,
  group: number,
  template: LispString,
  fixedcase: Value,
  literal: Value,
): LispString {
  const groupText = (number: number) =>
    lastMatch.start(number) < 0 ? undefined : checkString(matchString(number, string));
  const text = literal === null ? expandReplacement(template, group, groupText, true) : template;
  if (fixedcase !== null) return text;
  const pattern = casePatternOf(subjectOfString(string), lastMatch.start(group), lastMatch.end(group));
  return pattern ? checkString((pattern === "up" ? upcase : upcaseInitials)(text)) : text;
}

/** @lisp replace-match */
export function replaceMatch(
  newtext: Value,
  fixedcase: Value = null,
  literal: Value = null,
  string: Value = null,
  subexp: Value = null,
): LispString | null {
  const template = checkString(newtext);
  if (string === null) {
    if (bufferMatches.current)
      bufferMatches.current.replace(template, fixedcase !== null, literal !== null, subexp);
    else checkReplacedGroup(subexp, 1, 0);
    return null;
  }
  const source = checkString(string);
  const group = checkReplacedGroup(subexp, 0, source.length);
  return joinStrings([
    sliceString(source, 0, lastMatch.start(group)),
    replacementIn(source, group, template, fixedcase, literal),
    sliceString(source, lastMatch.end(group), source.length),
  ]);
}

class SavedMatch implements Frame {
  private readonly edges = lastMatch.edges.slice(0, lastMatch.count);
  private readonly buffer = lastMatch.buffer;

  unwind(): void {
    lastMatch.assign(this.edges, this.edges.length, 0, this.buffer);
  }
}

/** Restores the match data when the stack unwinds to the depth returned. */
function saveMatchData(): number {
  return pushFrame(new SavedMatch());
}

/** @lisp match-substitute-replacement */
export function matchSubstituteReplacement(
  replacement: Value,
  fixedcase: Value = null,
  literal: Value = null,
  string: Value = null,
  subexp: Value = null,
): Value {
  const matched = matchString(0, string);
  const depth = saveMatchData();
  translateMatchData(-lastMatch.start(0) | 0);
  return leave(depth, replaceMatch(replacement, fixedcase, literal, matched, subexp));
}

/** Emacs first takes the length, and then searches or, if that is zero, takes a substring. */
function refuseSubject(value: Value): never {
  const isSequence = value instanceof Cons || Array.isArray(value);
  return wrongType(value === null ? "arrayp" : isSequence ? "stringp" : "sequencep", value);
}

/** @lisp replace-regexp-in-string */
export function replaceRegexpInString(
  regexp: Value,
  rep: Value,
  string: Value,
  fixedcase: Value = null,
  literal: Value = null,
  subexp: Value = null,
  start: Value = null,
): LispString {
  const source = string instanceof LispString ? string : refuseSubject(string);
  const depth = stackDepth();
  const parts: LispString[] = [];
  let copied = start === null ? 0 : checkFixnum(start, "number-or-marker-p");
  if (copied < 0 || copied > source.length)
    copied = source.length - substring(source, copied, source.length).length;
  for (let from = copied; from < source.length;) {
    const program = searchString(regexp, source, from);
    if (program === undefined) break;
    if (parts.length === 0) saveMatchData();
    const matchStart = program.slots[0];
    // After an empty match, the next character is passed over.
    from = Math.min(source.length, Math.max(program.slots[1], matchStart + 1));
    if (rep instanceof LispString) {
      recordMatch(program, 0, null);
      const group = checkReplacedGroup(subexp, 0, source.length);
      const replacement = replacementIn(source, group, rep, fixedcase, literal);
      parts.push(sliceString(source, copied, lastMatch.start(group)), replacement);
      copied = lastMatch.end(group);
    } else {
      // The function sees match data for the matched text alone.
      recordMatch(program, -matchStart, null);
      const matched = sliceString(source, matchStart, from);
      const replaced = replaceMatch(
        funcall(rep, matchString(0, matched)),
        fixedcase,
        literal,
        matched,
        subexp,
      );
      parts.push(sliceString(source, copied, matchStart), checkString(replaced));
      copied = from;
    }
  }
  parts.push(sliceString(source, copied, source.length));
  return leave(depth, joinStrings(parts));
}
