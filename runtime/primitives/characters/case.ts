// The case of single characters: Emacs's standard case table, derived from the engine's Unicode data.

import { checkCharacter } from "../../control/checks.js";
import { defvar, getValue } from "../../control/variables.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";

export interface CaseTable {
  down(code: number): number;
  up(code: number): number;
  /** One character for all that match each other when case is ignored. */
  canonical(code: number): number;
}

/** The text layer sets `current` while the current buffer's case table is not the built-in one. */
export const caseTables: { current: CaseTable | undefined } = { current: undefined };

export const caseFoldSearch = defvar("case-fold-search", true);

/**
 * Letters that have a case for the engine and none for Emacs. It pairs no ASCII letter with a non-ASCII
 * one, which rules out ı, ſ and the Kelvin sign; the other pairs are newer than its Unicode 14.
 */
export const CASELESS = /[ıſ\u212aƛɤ\u1c89\u1c8a\ua7cb-\ua7cf\ua7d2-\ua7d5\ua7da-\ua7dc]/;

const LAST_CASED = 0x1e943;
const downcased = new Map<number, number>();
const upcased = new Map<number, number>();

/** The engine's mapping of `code`, if that is one character. */
function mapAlone(code: number, cache: Map<number, number>, convert: (text: string) => string): number {
  if (code > LAST_CASED) return code;
  let result = cache.get(code);
  if (result === undefined) {
    const character = String.fromCodePoint(code);
    const [first, second] = CASELESS.test(character) ? character : convert(character);
    cache.set(code, (result = second === undefined ? (first.codePointAt(0) ?? code) : code));
  }
  return result;
}

const toLower = (text: string) => text.toLowerCase();
const toUpper = (text: string) => text.toUpperCase();

export function standardDowncase(code: number): number {
  if (code < 0x80) return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
  return mapAlone(code, downcased, toLower);
}

export function standardUpcase(code: number): number {
  if (code < 0x80) return code >= 0x61 && code <= 0x7a ? code - 0x20 : code;
  if (code === 0xdf) return 0x1e9e;
  // The engine gives two letters for a Greek vowel with iota below, whose one-letter capital is close by.
  if (code >= 0x1f80 && code < 0x1fb0) return code | 8;
  if (code === 0x1fb3 || code === 0x1fc3 || code === 0x1ff3) return code + 9;
  return mapAlone(code, upcased, toUpper);
}

export function standardCanonicalCase(code: number): number {
  return standardDowncase(code < 0x80 ? code : standardUpcase(code));
}

export function downcaseCharacter(code: number): number {
  return caseTables.current ? caseTables.current.down(code) : standardDowncase(code);
}

export function upcaseCharacter(code: number): number {
  return caseTables.current ? caseTables.current.up(code) : standardUpcase(code);
}

export function canonicalCase(code: number): number {
  return caseTables.current ? caseTables.current.canonical(code) : standardCanonicalCase(code);
}

export function isUppercase(code: number): boolean {
  return downcaseCharacter(code) !== code;
}

export function isLowercase(code: number): boolean {
  return !isUppercase(code) && upcaseCharacter(code) !== code;
}

/** @lisp char-uppercase-p */
export function charUppercaseP(character: Value): LispBoolean {
  const code = checkCharacter(character);
  return bool(code === 0x130 || code === 0x212a || standardDowncase(code) !== code);
}

/** @lisp char-equal */
export function charEqual(a: Value, b: Value): LispBoolean {
  const left = checkCharacter(a);
  const right = checkCharacter(b);
  if (left === right) return true;
  return bool(getValue(caseFoldSearch) !== null && downcaseCharacter(left) === downcaseCharacter(right));
}
