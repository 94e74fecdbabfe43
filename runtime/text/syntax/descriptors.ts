// The entries of a syntax table: `(CODE . MATCHING-CHARACTER)`, with the class in the low bits of CODE.

import { checkFixnum, checkString } from "../../control/checks.js";
import { fail, outOfRange } from "../../control/errors.js";
import { car } from "../../control/list-access.js";
import { DESIGNATORS, INHERIT, syntaxClassOf, WHITESPACE } from "../../primitives/regexp/syntax-classes.js";
import { Cons } from "../../values/cons.js";
import type { Value } from "../../values/value.js";

/** The flags, in the order of their bits from 16 up. */
const FLAG_LETTERS = "1234pbnc";

export const STARTS_FIRST = 1 << 16;
export const STARTS_SECOND = 1 << 17;
export const ENDS_FIRST = 1 << 18;
export const ENDS_SECOND = 1 << 19;
export const PREFIX_FLAG = 1 << 20;
export const STYLE_B = 1 << 21;
export const NESTS = 1 << 22;
export const STYLE_C = 1 << 23;

export function classOf(syntax: number): number {
  return syntax & 0xff;
}

export function codeOfDescriptor(descriptor: Value): number {
  return descriptor instanceof Cons && typeof descriptor.car === "number" ? descriptor.car | 0 : WHITESPACE;
}

const plainDescriptors: Cons[] = [];

/** The one descriptor of a class with no flags and no matching character. */
export function plainDescriptor(syntaxClass: number): Cons {
  return (plainDescriptors[syntaxClass] ??= new Cons(syntaxClass, null));
}

/** @lisp string-to-syntax */
export function stringToSyntax(string: Value): Cons | null {
  const text = checkString(string);
  const syntaxClass = syntaxClassOf(text.length > 0 ? text.at(0) : 0);
  if (syntaxClass < 0)
    fail(`Invalid syntax description letter: ${text.length > 0 ? text.slice(0, 1) : "\0"}`);
  if (syntaxClass === INHERIT) return null;
  const match = text.length > 1 && text.at(1) !== 0x20 ? text.at(1) : null;
  let code = syntaxClass;
  for (const letter of text.slice(Math.min(2, text.length), text.length)) {
    if (FLAG_LETTERS.includes(letter)) code |= STARTS_FIRST << FLAG_LETTERS.indexOf(letter);
  }
  return code === syntaxClass && match === null ? plainDescriptor(code) : new Cons(code, match);
}

/** @lisp syntax-class */
export function syntaxClass(syntax: Value): number | null {
  return syntax === null ? null : checkFixnum(car(syntax), "integer-or-marker-p") & 0xffff;
}

/** @lisp syntax-class-to-char */
export function syntaxClassToChar(syntax: Value): number {
  const index = checkFixnum(syntax);
  return index >= 0 && index < DESIGNATORS.length ? DESIGNATORS.charCodeAt(index) : outOfRange(15, syntax);
}
