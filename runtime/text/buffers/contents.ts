// Moving text between buffers and strings.

import { LispString } from "../../values/string.js";
import { RAW_BYTE_BASE, unitCount } from "../../values/text-encoding.js";
import type { BufferText, LispBuffer } from "./buffer.js";

/** The character after `position`, where a unibyte buffer's upper half counts as raw bytes. */
export function multibyteCharacterAt({ text }: LispBuffer, position: number): number {
  const code = text.at(position);
  return text.multibyte || code < 0x80 ? code : RAW_BYTE_BASE + code;
}

/** The text between two valid positions, without properties. */
export function plainSubstring({ text }: LispBuffer, from: number, to: number): LispString {
  return new LispString(text.slice(from, to), to - from, text.multibyte);
}

/** The text between two valid positions, with its properties. */
export function substringOf(buffer: LispBuffer, from: number, to: number): LispString {
  const string = plainSubstring(buffer, from, to);
  string.properties = buffer.text.properties?.slice(from, to);
  return string;
}

/** Stores a string's characters, converted to the representation that `text` has. */
export function storeCharacters(text: BufferText, position: number, string: LispString): void {
  const { length } = string;
  const units = string.text;
  const isAscii = text.insert(position, unitCount(units) === length ? units : string.codes, length);
  if (isAscii || string.multibyte === text.multibyte) return;
  for (let at = position; at < position + length; at++) {
    const code = text.chars[at];
    if (code >= 0x80) text.set(at, text.multibyte ? RAW_BYTE_BASE + code : code & 0xff);
  }
}
