// How the characters of a string are escaped.

import { getValue } from "../../control/variables.js";
import type { LispString } from "../../values/string.js";
import { decodeCharacters } from "../../values/text-encoding.js";
import { isRawByte, multibyteText } from "../strings/raw-bytes.js";
import { octalEscape } from "./basic-printer.js";
import {
  printEscapeControlCharacters,
  printEscapeMultibyte,
  printEscapeNewlines,
  printEscapeNonascii,
} from "./variables.js";

/** What a stream can hold. A buffer makes the printer escape what it cannot; a function takes any character. */
export type Destination = "multibyte" | "unibyte" | "any";

const SPECIAL_CHARACTER = /[\udc00-\udcff]{3}|[^ !#-[\]-~]/gu;

function escapesBytes(destination: Destination): boolean {
  return destination === "multibyte" || getValue(printEscapeNonascii) !== null;
}

/** As `princ` shows it. */
export function plainStringText({ text, multibyte }: LispString, destination: Destination): string {
  const byte = multibyte ? /\udc3f\udcff./gu : /[\x80-\xff]/g;
  return byte.test(text) && escapesBytes(destination) ? text.replace(byte, octalEscape) : text;
}

/** As `prin1` shows it, without text properties. */
export function quotedStringText(string: LispString, destination: Destination): string {
  if (!/[^ !#-[\]-~]/.test(string.text)) return `"${string.text}"`;
  const text = multibyteText(string);
  const escaped = text.replace(SPECIAL_CHARACTER, (character, offset: number) => {
    const following = text.charAt(offset + character.length);
    if (character < "\x80") return escapeAscii(character, following);
    const code = character.length === 1 ? character.charCodeAt(0) : decodeCharacters(character)[0];
    if (isRawByte(code))
      return string.multibyte || escapesBytes(destination) ? octalEscape(character) : character;
    if (destination !== "unibyte" && getValue(printEscapeMultibyte) === null) return character;
    return `\\x${code.toString(16).padStart(4, "0")}${/[\da-f]/i.test(following) ? "\\ " : ""}`;
  });
  return `"${escaped}"`;
}

function escapeAscii(character: string, following: string): string {
  if (character === '"' || character === "\\") return "\\" + character;
  if (getValue(printEscapeNewlines) !== null) {
    if (character === "\n") return "\\n";
    if (character === "\f") return "\\f";
  }
  if (getValue(printEscapeControlCharacters) === null) return character;
  const digits = character.charCodeAt(0).toString(8);
  return "\\" + (/[0-7]/.test(following) ? digits.padStart(3, "0") : digits);
}
