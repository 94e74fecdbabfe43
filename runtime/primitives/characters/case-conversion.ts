import { wrongType } from "../../control/errors.js";
import { LispString, multibyteString, unibyteString } from "../../values/string.js";
import {
  encodeCharacter,
  encodeCharacters,
  isAscii,
  MAX_CHARACTER,
  unitAt,
} from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { characterSyntaxClass, characterTables, hasProperty } from "../regexp/character-tables.js";
import { WORD } from "../regexp/syntax-classes.js";
import { multibyteAt } from "../strings/raw-bytes.js";
import {
  CASELESS,
  caseTables,
  downcaseCharacter,
  standardDowncase,
  standardUpcase,
  upcaseCharacter,
} from "./case.js";

export type CaseOperation = "up" | "down" | "capitalize" | "initials";

const MODIFIER_BITS = 0xfc00000;
const CAPITAL_SIGMA = 0x3a3;

/** Unicode's title case of a character, which differs from its upper case for digraphs and in Georgian. */
export function titlecaseCharacter(code: number): number {
  if (code >= 0x1c4 && code <= 0x1cc) return code - ((code - 0x1c4) % 3) + 1;
  if (code >= 0x1f1 && code <= 0x1f3) return 0x1f2;
  if (code >= 0x10d0 && code <= 0x10ff) return code;
  return code === 0x131 ? 0x49 : code === 0x17f ? 0x53 : upcaseCharacter(code);
}

/** The upper case of a character such as ß, where that is several characters. */
export function specialUppercase(code: number): string | undefined {
  if (code < 0xdf || code > 0xfb17 || (code > 0xdf && code < 0x149)) return undefined;
  const text = String.fromCharCode(code).toUpperCase();
  return text.length > 1 ? text : undefined;
}

export function specialLowercase(code: number): string | undefined {
  return code === 0x130 ? "i\u0307" : undefined;
}

export function specialTitlecase(code: number): string | undefined {
  const text = specialUppercase(code);
  if (text === undefined || code === 0x149) return text;
  // Title case keeps a Greek iota below its vowel.
  if (code >= 0x1f80 && text.endsWith("Ι")) {
    const capital = upcaseCharacter(downcaseCharacter(code));
    return capital !== downcaseCharacter(code) ? String.fromCharCode(capital) : text.slice(0, -1) + "\u0345";
  }
  return text[0] + text.slice(1).toLowerCase();
}

/** The text that stands for `code`, given whether a word character comes before it. */
function convertInContext(code: number, operation: CaseOperation, inWord: boolean): string {
  if (operation === "up") return specialUppercase(code) ?? encodeCharacter(upcaseCharacter(code));
  if (operation !== "down" && !inWord)
    return specialTitlecase(code) ?? encodeCharacter(titlecaseCharacter(code));
  if (operation === "initials") return encodeCharacter(code);
  return specialLowercase(code) ?? encodeCharacter(downcaseCharacter(code));
}

/** Calls `receive` with the new text of each character of `string` in turn. */
export function convertEachCharacter(
  string: LispString,
  operation: CaseOperation,
  isWord: (code: number) => boolean,
  receive: (text: string, index: number) => void,
): void {
  const wordAt = (index: number) => index >= 0 && index < string.length && isWord(multibyteAt(string, index));
  const tracksWords = operation === "capitalize" || operation === "initials";
  for (let index = 0; index < string.length; index++) {
    const code = multibyteAt(string, index);
    let text = convertInContext(code, operation, tracksWords && wordAt(index - 1));
    if (code === CAPITAL_SIGMA && text === "σ" && wordAt(index - 1) && !wordAt(index + 1)) text = "ς";
    // A unibyte string has no room for a character that a case table takes out of ASCII.
    receive(string.multibyte || isAscii(text) ? text : string.slice(index, index + 1), index);
  }
}

export function hasWordSyntax(code: number): boolean {
  return characterSyntaxClass(code) === WORD;
}

/** Enough to tell a final sigma, and it spares `downcase` the syntax table. */
function isAlphanumeric(code: number): boolean {
  return hasProperty(code, /[\p{L}\p{M}\p{N}]/u);
}

function capitalizeString(string: LispString, operation: "capitalize" | "initials"): LispString {
  const { text } = string;
  if (caseTables.current || !isAscii(text)) return convertString(string, operation, hasWordSyntax);
  const syntax = characterTables.syntax();
  const codes: number[] = [];
  for (let index = 0, inWord = false; index < string.length; index++) {
    const code = unitAt(text, index);
    codes.push(!inWord ? standardUpcase(code) : operation === "capitalize" ? standardDowncase(code) : code);
    inWord = (syntax.get(code) & 0xff) === WORD;
  }
  return withText(string, encodeCharacters(codes));
}

function convertString(string: LispString, operation: CaseOperation, isWord = isAlphanumeric): LispString {
  let text = "";
  convertEachCharacter(string, operation, isWord, (piece) => (text += piece));
  return withText(string, text);
}

/** As in Emacs, only a unibyte string keeps its text properties. */
function withText(original: LispString, text: string): LispString {
  if (original.multibyte)
    return isAscii(text) ? new LispString(text, text.length, true) : multibyteString(text);
  const result = unibyteString(text);
  original.properties?.copyTo(result, 0, 0, original.length);
  return result;
}

/** Whether the engine's own conversion of the whole text gives Emacs's result. */
function engineAgrees(string: LispString): boolean {
  if (caseTables.current) return false;
  const { text } = string;
  return isAscii(text) || (string.multibyte && !CASELESS.test(text) && !text.includes("Σ"));
}

function convertCharacter(value: Value, convert: (code: number) => number): number {
  if (typeof value !== "number" || value < 0) return wrongType("char-or-string-p", value);
  if (value > MODIFIER_BITS + MAX_CHARACTER) return value;
  return convert(value & MAX_CHARACTER) | (value & MODIFIER_BITS);
}

/** @lisp upcase */
export function upcase(object: Value): LispString | number {
  if (!(object instanceof LispString)) return convertCharacter(object, upcaseCharacter);
  return engineAgrees(object) ? withText(object, object.text.toUpperCase()) : convertString(object, "up");
}

/** @lisp downcase */
export function downcase(object: Value): LispString | number {
  if (!(object instanceof LispString)) return convertCharacter(object, downcaseCharacter);
  return engineAgrees(object) ? withText(object, object.text.toLowerCase()) : convertString(object, "down");
}

/** @lisp capitalize */
export function capitalize(object: Value): LispString | number {
  return object instanceof LispString
    ? capitalizeString(object, "capitalize")
    : convertCharacter(object, titlecaseCharacter);
}

/** @lisp upcase-initials */
export function upcaseInitials(object: Value): LispString | number {
  return object instanceof LispString
    ? capitalizeString(object, "initials")
    : convertCharacter(object, titlecaseCharacter);
}
