// Backslash escapes, which characters and strings share.

import { fail } from "../../control/errors.js";
import type { CharacterSource } from "../../values/object.js";
import { encodeCharacter, RAW_BYTE_BASE } from "../../values/text-encoding.js";
import { characterNames } from "../characters/names.js";
import { invalidSyntax, required } from "./errors.js";
import { accept, peek } from "./text-source.js";

export const SHIFT = 1 << 25;
export const CONTROL = 1 << 26;
export const META = 1 << 27;
export const MODIFIERS = 0x3f << 22;

/** What an escape that stands for no character gives. */
export const NOTHING = -1;

const LONGEST_NAME = 200;

/** The modifiers' letters, in the order of their bits. */
const MODIFIER_LETTERS = "AsHSCM";

const NAMED_CONTROLS: Partial<Record<string, number>> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  e: 27,
  s: 32,
  d: 127,
  "\n": NOTHING,
};

/** Reads what follows a backslash. A byte from #x80 up comes back as a raw byte. */
export function readEscape(source: CharacterSource, inString: boolean): number {
  const modifiers: number[] = [];
  let code: number;
  do {
    const character = required(source.next());
    const modifier = readModifier(source, character, inString && modifiers.length === 0);
    if (modifier === 0) {
      if (character === 32 && inString && modifiers.length === 0) return NOTHING;
      return modifiers.reduceRight(applyModifier, readPlainEscape(source, character));
    }
    modifiers.push(modifier);
    code = required(source.next());
  } while (code === 92);
  return modifiers.reduceRight(applyModifier, code);
}

/** The bit of the prefix that starts with `character`, or 0 if none does. */
function readModifier(source: CharacterSource, character: number, inString: boolean): number {
  const letter = encodeCharacter(character);
  if (letter === "^") return CONTROL;
  const index = MODIFIER_LETTERS.indexOf(letter);
  if (index < 0 || (letter === "s" && inString)) return 0;
  if (accept(source, "-")) return 1 << (22 + index);
  return letter === "s" ? 0 : fail("Invalid escape character syntax");
}

function applyModifier(code: number, modifier: number): number {
  const base = code & ~MODIFIERS;
  if (modifier !== CONTROL || base > 0xff) return code | modifier;
  if (base === 63) return code | 127;
  const low = base & 0x7f;
  return (low >= 64 && low <= 95) || (low >= 97 && low <= 122) ? code & ~0x60 : code | CONTROL;
}

function readPlainEscape(source: CharacterSource, character: number): number {
  const letter = encodeCharacter(character);
  switch (letter) {
    case "x":
      return readHexadecimal(source);
    case "u":
      return readUnicode(source, 4);
    case "U":
      return readUnicode(source, 8);
    case "N":
      return readNamed(source);
    default:
      return digitValue(character) < 8 ? readOctal(source, character) : (NAMED_CONTROLS[letter] ?? character);
  }
}

/** From 0 to 35 for a digit or an ASCII letter, else `Infinity`. */
export function digitValue(character: number): number {
  if (character >= 48 && character <= 57) return character - 48;
  const lower = character | 32;
  return lower >= 97 && lower <= 122 ? lower - 87 : Infinity;
}

function readOctal(source: CharacterSource, first: number): number {
  let code = digitValue(first);
  for (let count = 1; count < 3 && digitValue(peek(source)) < 8; count++) {
    code = code * 8 + digitValue(source.next());
  }
  return code >= 0x80 && code <= 0xff ? RAW_BYTE_BASE + code : code;
}

function readHexadecimal(source: CharacterSource): number {
  let code = 0;
  let count = 0;
  for (; digitValue(peek(source)) < 16; count++) {
    code = code * 16 + digitValue(source.next());
    if (code >= META * 2) fail(`Hex character out of range: \\x${code.toString(16)}...`);
  }
  return count < 3 && code >= 0x80 ? RAW_BYTE_BASE + code : code;
}

function readUnicode(source: CharacterSource, digits: number): number {
  let code = 0;
  while (digits-- > 0) {
    const character = required(source.next());
    if (digitValue(character) >= 16) {
      fail(`Non-hex character used for Unicode escape: ${encodeCharacter(character)} (${character})`);
    }
    code = code * 16 + digitValue(character);
  }
  return code <= 0x10ffff ? code : fail(`Non-Unicode character: 0x${code.toString(16)}`);
}

function readNamed(source: CharacterSource): number {
  if (!accept(source, "{")) invalidSyntax("Expected opening brace after \\N");
  let name = "";
  while (!accept(source, "}")) {
    const character = required(source.next());
    if (character === 0 || character > 127) {
      const hexadecimal = character.toString(16).toUpperCase().padStart(4, "0");
      invalidSyntax(`Invalid character U+${hexadecimal} in character name`);
    }
    name = (name + encodeCharacter(character)).replace(/\s+$/, " ");
    if (name.length > LONGEST_NAME) invalidSyntax("Character name too long");
  }
  if (name === "") invalidSyntax("Empty character name");
  const code = /^U\+[\da-fA-F]+$/.test(name) ? parseInt(name.slice(2), 16) : characterNames.find(name);
  const isScalar = code !== undefined && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isScalar ? code : invalidSyntax(`\\N{${name}}`);
}
