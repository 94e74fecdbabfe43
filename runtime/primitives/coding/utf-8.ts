// UTF-8 as Emacs extends it: up to five bytes a character, and raw bytes for whatever is invalid.

import { decodeCharacters, RAW_BYTE_BASE } from "../../values/text-encoding.js";
import { isRawByte } from "../strings/raw-bytes.js";
import type { Codec, DecodedText } from "./decoded-text.js";

export function utf8Length(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : code < 0x200000 ? 4 : 5;
}

export function encodeUtf8(text: string): Uint8Array {
  if (!/[\udc00-\udfff]/u.test(text)) return new TextEncoder().encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let count = 0;
  for (const code of decodeCharacters(text)) {
    const length = isRawByte(code) ? 1 : utf8Length(code);
    bytes[count++] = length === 1 ? code : (0xff00 >> length) | (code >> (6 * (length - 1)));
    for (let rest = length - 2; rest >= 0; rest--) bytes[count++] = 0x80 | ((code >> (6 * rest)) & 0x3f);
  }
  return bytes.subarray(0, count);
}

/** The text of `bytes` if they are standard UTF-8. */
export function decodeStandardUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeUtf8(bytes: Uint8Array, output: DecodedText, allowSurrogates = false): void {
  const text = decodeStandardUtf8(bytes);
  if (text !== undefined) return output.addText(text);
  for (let index = 0; index < bytes.length;) {
    const code = characterAt(bytes, index);
    if (code < 0 || (!allowSurrogates && code >= 0xd800 && code <= 0xdfff)) output.addInvalid(bytes[index++]);
    else {
      output.add(code);
      index += utf8Length(code);
    }
  }
}

/** The character whose shortest form starts at `index`, or -1. */
function characterAt(bytes: Uint8Array, index: number): number {
  const lead = bytes[index];
  if (lead < 0x80) return lead;
  const length = Math.clz32(~lead << 24);
  if (length < 2 || length > 5 || index + length > bytes.length) return -1;
  let code = lead & (0x7f >> length);
  for (let offset = 1; offset < length; offset++) {
    if ((bytes[index + offset] & 0xc0) !== 0x80) return -1;
    code = (code << 6) | (bytes[index + offset] & 0x3f);
  }
  return utf8Length(code) === length && code < RAW_BYTE_BASE + 0x80 ? code : -1;
}

export function hasUtf8Signature(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

export function utf8Codec(signature: boolean): Codec {
  return {
    decode: (bytes, output) =>
      decodeUtf8(signature && hasUtf8Signature(bytes) ? bytes.subarray(3) : bytes, output),
    encode: (text) => encodeUtf8(signature ? "\ufeff" + text : text),
    canEncode: () => true,
  };
}
