// Strings from characters, and characters from strings.

import { checkCharacter, checkNatural, checkString } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { type List, listFrom } from "../../values/cons.js";
import { LispString } from "../../values/string.js";
import { encodeCharacter } from "../../values/text-encoding.js";
import type { Rest, Value } from "../../values/value.js";
import { elementsOf } from "../sequences/elements.js";

/** V8's limit, in UTF-16 units. */
const LONGEST_TEXT = 2 ** 29 - 24;

/** @lisp make-string */
export function makeFilledString(length: Value, init: Value, multibyte: Value = null): LispString {
  const count = checkNatural(length);
  const code = checkCharacter(init);
  const unit = encodeCharacter(code);
  if (count * unit.length > LONGEST_TEXT) fail("Maximum string size exceeded");
  return new LispString(unit.repeat(count), count, code >= 0x80 || multibyte !== null);
}

/** @lisp string */
export function stringOfCharacters(characters: Rest): LispString {
  let text = "";
  let allBits = 0;
  for (const character of characters) {
    const code = checkCharacter(character);
    text += encodeCharacter(code);
    allBits |= code;
  }
  return new LispString(text, characters.length, allBits >= 0x80);
}

/** @lisp char-to-string */
export function charToString(character: Value): LispString {
  const code = checkCharacter(character);
  return new LispString(encodeCharacter(code), 1, code >= 0x80);
}

/** @lisp string-to-char */
export function stringToChar(string: Value): number {
  const source = checkString(string);
  return source.length > 0 ? source.at(0) : 0;
}

/** @lisp string-to-list */
export function stringToList(string: Value): List {
  return listFrom(elementsOf(string));
}

/** @lisp string-to-vector */
export function stringToVector(string: Value): Value[] {
  return Array.from(elementsOf(string));
}
