// Characters, strings, symbols and numbers.

import { defvar, getValue } from "../../control/variables.js";
import { Cons } from "../../values/cons.js";
import type { Integer } from "../../values/number.js";
import type { CharacterSource } from "../../values/object.js";
import { LispString, makeString, unibyteString } from "../../values/string.js";
import {
  decodeCharacters,
  encodeCharacter,
  encodeCharacters,
  RAW_BYTE_BASE,
} from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { internText } from "../data/obarrays.js";
import { parseInteger, parseNumber } from "../numbers/parse.js";
import { invalidSyntax, required } from "./errors.js";
import { CONTROL, digitValue, META, MODIFIERS, NOTHING, readEscape, SHIFT } from "./escapes.js";
import { accept, peek, takeRun } from "./text-source.js";

export const readSymbolShorthands = defvar("read-symbol-shorthands", null);

const BACKSLASH = 92;
const BACKQUOTE = 96;
const DOUBLE_QUOTE = 34;
const FIRST_RAW_BYTE = RAW_BYTE_BASE + 0x80;

const STRING_RUN = /[^"\\]*/y;
const TOKEN_RUN = /[^\0- \xa0"';()[\]#`,\\]*/y;

/** True also at the end of input. */
export function isBlank(character: number): boolean {
  return character <= 32 || character === 0xa0;
}

export function isAmong(character: number, punctuation: string): boolean {
  return character < 128 && punctuation.includes(String.fromCharCode(character));
}

/** Reads what follows a question mark. */
export function readCharacter(source: CharacterSource): number {
  let code = required(source.next());
  if (code === 32 || code === 9) return code;
  if (code === BACKSLASH) code = readEscape(source, false);
  if (code !== NOTHING && (code & ~MODIFIERS) >= FIRST_RAW_BYTE) code -= RAW_BYTE_BASE;
  const following = peek(source);
  return following <= 32 || isAmong(following, "\"';()[]#?`,.") ? code : invalidSyntax("?");
}

/** Reads what follows an opening double quote. */
export function readString(source: CharacterSource): LispString {
  let text = "";
  for (;;) {
    text += takeRun(source, STRING_RUN);
    let code = required(source.next());
    if (code === DOUBLE_QUOTE) break;
    if (code === BACKSLASH) code = readEscape(source, true);
    if (code !== NOTHING) text += encodeCharacter(code & MODIFIERS ? foldModifiers(code) : code);
  }
  const string = makeString(text);
  if (!string.multibyte || !text.includes("\udc3f\udcff")) return string;
  const codes = decodeCharacters(text);
  if (codes.some((code) => code >= 0x80 && code < FIRST_RAW_BYTE)) return string;
  return unibyteString(encodeCharacters(codes.map((code) => code & 0xff)));
}

/** A string has no room for modifier bits, but ASCII can express a few of them. */
function foldModifiers(code: number): number {
  if (code === (CONTROL | 32)) return 0;
  let base = code & ~META;
  if (base & SHIFT && digitValue(base ^ SHIFT) >= 10 && digitValue(base ^ SHIFT) < 36) base &= ~(SHIFT | 32);
  if (base >= 0x80) invalidSyntax("Invalid modifier in string");
  return code & META ? FIRST_RAW_BYTE + base : base;
}

/** Reads up to a delimiter or a backslash. */
function readPlainToken(source: CharacterSource): string {
  let text = takeRun(source, TOKEN_RUN);
  let character;
  while (!endsToken((character = source.next()))) text += encodeCharacter(character);
  if (character >= 0) source.unread(character);
  return text;
}

function endsToken(character: number): boolean {
  return isBlank(character) || (character <= BACKQUOTE && isAmong(character, "()\"';[]#`,\\"));
}

/** Reads the name of a symbol, which may be empty or look like a number. */
export function readName(source: CharacterSource): string {
  let name = readPlainToken(source);
  while (accept(source, "\\")) name += encodeCharacter(required(source.next())) + readPlainToken(source);
  return name;
}

/** `prefix` is the part that the caller has consumed already. */
export function readSymbolOrNumber(source: CharacterSource, prefix: string): Value {
  const token = prefix + readPlainToken(source);
  if (peek(source) === BACKSLASH) return internText(expandShorthand(token + readName(source)));
  return (token.charCodeAt(0) <= 57 ? parseNumber(token) : undefined) ?? internText(expandShorthand(token));
}

function expandShorthand(name: string): string {
  for (let tail = getValue(readSymbolShorthands); tail instanceof Cons; tail = tail.cdr) {
    if (!(tail.car instanceof Cons)) continue;
    const { car: short, cdr: long } = tail.car;
    if (short instanceof LispString && long instanceof LispString && name.startsWith(short.text)) {
      return /^[-^*+/<=>_|]*$/.test(name) ? name : long.text + name.slice(short.text.length);
    }
  }
  return name;
}

export function readRadixInteger(source: CharacterSource, radix: number): Integer {
  const negative = accept(source, "-");
  if (!negative) accept(source, "+");
  let digits = "";
  let valid = radix >= 2 && radix <= 36;
  while (digitValue(peek(source)) < 36) {
    const character = source.next();
    valid &&= digitValue(character) < radix;
    digits += String.fromCharCode(character);
  }
  return valid && digits ? parseInteger(digits, radix, negative) : invalidSyntax(`integer, radix ${radix}`);
}

/** Reads decimal digits; none count as 0. */
export function readCount(source: CharacterSource): number {
  let count = 0;
  while (digitValue(peek(source)) < 10) count = count * 10 + digitValue(source.next());
  return count;
}
