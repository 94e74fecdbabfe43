// The bytes of a unibyte string, seen as the characters of a multibyte one.

import type { LispString } from "../../values/string.js";
import { encodeCharacter, isAscii, RAW_BYTE_BASE } from "../../values/text-encoding.js";

export function isRawByte(code: number): boolean {
  return code >= RAW_BYTE_BASE + 0x80;
}

export function byteToCharacter(byte: number): number {
  return byte < 0x80 ? byte : RAW_BYTE_BASE + byte;
}

/** The text that `string` has inside a multibyte string or buffer. */
export function multibyteText(string: LispString): string {
  const text = string.text;
  if (string.multibyte || isAscii(text)) return text;
  return text.replace(/[\x80-\xff]/g, (byte) => encodeCharacter(RAW_BYTE_BASE + byte.charCodeAt(0)));
}

/** Like `string.at`, but a byte from #x80 up is a raw byte. */
export function multibyteAt(string: LispString, index: number): number {
  return string.multibyte ? string.at(index) : byteToCharacter(string.at(index));
}
