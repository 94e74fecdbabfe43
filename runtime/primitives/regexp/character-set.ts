// Membership in a character set. This is the slow path: a program remembers each answer.

import { canonicalCase, isLowercase, isUppercase, upcaseCharacter } from "../characters/case.js";
import { isRawByte } from "../strings/raw-bytes.js";
import { characterTables, hasProperty } from "./character-tables.js";
import { WHITESPACE, WORD } from "./syntax-classes.js";
import type { CharacterSet } from "./tree.js";

type ClassTest = (code: number, syntax: number) => boolean;

const classTests: Record<string, ClassTest> = {
  alnum: (code) => hasProperty(code, /[\p{L}\p{M}\p{Nl}\p{Nd}]/u),
  alpha: (code) => hasProperty(code, /[\p{L}\p{M}\p{Nl}]/u),
  ascii: (code) => code < 0x80,
  blank: (code) => hasProperty(code, /[\t\p{Zs}]/u),
  cntrl: (code) => code < 0x20,
  digit: (code) => code >= 0x30 && code <= 0x39,
  graph: (code) => hasProperty(code, /[^\p{Z}\p{Cc}\p{Cs}\p{Cn}]/u),
  lower: isLowercase,
  multibyte: (code) => code >= 0x80,
  nonascii: (code) => code >= 0x80,
  print: (code) => hasProperty(code, /[^\p{Cc}\p{Cs}\p{Cn}]/u),
  punct: (code, syntax) => (code < 0x80 ? hasProperty(code, /[!-/:-@[-`{-~]/) : syntax !== WORD),
  space: (_code, syntax) => syntax === WHITESPACE,
  unibyte: (code) => code < 0x80,
  upper: isUppercase,
  word: (_code, syntax) => syntax === WORD,
  xdigit: (code) => hasProperty(code, /[0-9a-fA-F]/),
};

export function isClassName(name: string): boolean {
  return Object.hasOwn(classTests, name);
}

export function isInClass(name: string, code: number, syntax: number): boolean {
  return classTests[name](code, syntax);
}

export function dependsOnSyntax({ syntax, classes }: CharacterSet): boolean {
  return syntax !== undefined || (classes?.some((name) => /^(punct|space|word)$/.test(name)) ?? false);
}

/** Whether the character `code`, of the syntax class `syntax`, is in `set`. */
export function setContains(set: CharacterSet, code: number, syntax: number, foldCase: boolean): boolean {
  return isListed(set, code, syntax, foldCase) !== set.negated;
}

function isListed(set: CharacterSet, code: number, syntax: number, foldCase: boolean): boolean {
  if (set.syntax !== undefined) return syntax === set.syntax;
  if (set.category !== undefined) return characterTables.hasCategory(code, set.category);
  for (let index = 0; index < set.ranges.length; index += 2) {
    if (isInRange(code, set.ranges[index], set.ranges[index + 1], foldCase)) return true;
  }
  if (set.classes === undefined || isRawByte(code)) return false;
  return set.classes.some((name) =>
    foldCase && (name === "upper" || name === "lower")
      ? isUppercase(code) || isLowercase(code)
      : isInClass(name, code, syntax),
  );
}

function isInRange(code: number, first: number, last: number, foldCase: boolean): boolean {
  if (code >= first && code <= last) return true;
  if (!foldCase) return false;
  const canonical = canonicalCase(code);
  if (first === last) return canonical === canonicalCase(first);
  return (
    isInRange(canonical, first, last, false) || isInRange(upcaseCharacter(canonical), first, last, false)
  );
}
