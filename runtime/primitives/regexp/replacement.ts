// What strings and buffers share in `replace-match`: backslash escapes, and carrying over the case.

import { fail } from "../../control/errors.js";
import type { LispString } from "../../values/string.js";
import { isLowercase, isUppercase } from "../characters/case.js";
import { joinStrings } from "../strings/concat.js";
import { sliceString } from "../strings/substring.js";
import { characterTables } from "./character-tables.js";
import type { Subject } from "./subject.js";
import { WORD } from "./syntax-classes.js";

const AMPERSAND = 0x26;
const QUESTION_MARK = 0x3f;
const BACKSLASH = 0x5c;

/**
 * Replaces the escapes in `template`; `\&` stands for the group `whole`. `groupText` gives undefined
 * for a group that did not match. With `keepsPrompts`, `\?` stays as it is.
 */
export function expandReplacement(
  template: LispString,
  whole: number,
  groupText: (group: number) => LispString | undefined,
  keepsPrompts: boolean,
): LispString {
  const parts: LispString[] = [];
  let copied = 0;
  for (let index = 0; index < template.length; index++) {
    if (template.at(index) !== BACKSLASH) continue;
    const escape = ++index < template.length ? template.at(index) : -1;
    if (escape === QUESTION_MARK && keepsPrompts) continue;
    const end = escape === BACKSLASH ? index : index - 1;
    if (end > copied) parts.push(sliceString(template, copied, end));
    copied = index + 1;
    if (escape === BACKSLASH) continue;
    const digit = escape - 0x30;
    if (escape !== AMPERSAND && (digit < 1 || digit > 9)) fail("Invalid use of ‘\\’ in replacement text");
    const text = groupText(escape === AMPERSAND ? whole : digit);
    if (text) parts.push(text);
  }
  if (copied === 0) return template;
  parts.push(sliceString(template, copied, template.length));
  return joinStrings(parts);
}

/** What gives a replacement the case of the text between `start` and `end`. */
export function casePatternOf(subject: Subject, start: number, end: number): "up" | "initials" | undefined {
  const syntax = characterTables.syntax();
  let hasLowercase = false;
  let hasUppercase = false;
  let hasLongWord = false;
  let initialsAreUppercase = true;
  let inWord = false;
  for (let index = start; index < end; index++) {
    const code = subject.characterAt(index);
    const upper = isUppercase(code);
    const lower = isLowercase(code);
    hasUppercase ||= upper;
    hasLowercase ||= lower;
    if (inWord) hasLongWord ||= upper || lower;
    else if (!upper) initialsAreUppercase = false;
    if (hasLowercase && !initialsAreUppercase) return undefined;
    inWord = (syntax.get(code) & 0xff) === WORD;
  }
  if (hasLongWord && !hasLowercase) return "up";
  if (!initialsAreUppercase) return undefined;
  return hasLongWord ? "initials" : hasUppercase ? "up" : undefined;
}
