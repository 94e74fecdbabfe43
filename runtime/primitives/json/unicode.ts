// Strict JSON is Unicode. Raw bytes count if they spell UTF-8.

import { wrongType } from "../../control/errors.js";
import { type LispString, unibyteString } from "../../values/string.js";
import { decodeCharacters, encodeCharacters } from "../../values/text-encoding.js";
import { isRawByte } from "../strings/raw-bytes.js";

export function decodeUtf8(bytes: number[]): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(Uint8Array.from(bytes));
  } catch {
    return undefined;
  }
}

/** The bytes by which Emacs holds a character. */
export function bytesOf(code: number, multibyte: boolean): number[] {
  if (code < 0x80 || !multibyte || isRawByte(code)) return [code & 0xff];
  const count = code < 0x800 ? 2 : code < 0x10000 ? 3 : code < 0x200000 ? 4 : 5;
  return Array.from({ length: count }, (_, index) => {
    const bits = code >> (6 * (count - 1 - index));
    return index === 0 ? ((0xff00 >> count) | bits) & 0xff : 0x80 | (bits & 0x3f);
  });
}

/** The string as well-formed JavaScript text. */
export function checkUnicode({ text, multibyte }: LispString): string {
  if (!(multibyte ? /[\ud800-\udfff]/u : /[\x80-\xff]/).test(text)) return text;
  const bytes = Array.from(decodeCharacters(text)).flatMap((code) => bytesOf(code, multibyte));
  return decodeUtf8(bytes) ?? wrongType("utf-8-string-p", unibyteString(encodeCharacters(bytes)));
}

export function checkWithoutNull(string: LispString): LispString {
  return string.text.includes("\0") ? wrongType("string-without-embedded-nulls-p", string) : string;
}
