// Strict JSON is Unicode. Raw bytes count if they spell UTF-8.

import { wrongType } from "../../control/errors.js";
import type { LispString } from "../../values/string.js";
import { bytesOfString, stringOfBytes } from "../coding/bytes.js";
import { decodeStandardUtf8, encodeUtf8 } from "../coding/utf-8.js";

export function bytesOf(string: LispString): Uint8Array {
  return string.multibyte ? encodeUtf8(string.text) : bytesOfString(string);
}

/** The string as well-formed JavaScript text. */
export function checkUnicode(string: LispString): string {
  if (!(string.multibyte ? /[\ud800-\udfff]/u : /[\x80-\xff]/).test(string.text)) return string.text;
  const bytes = bytesOf(string);
  return decodeStandardUtf8(bytes) ?? wrongType("utf-8-string-p", stringOfBytes(bytes));
}

export function checkWithoutNull(string: LispString): LispString {
  return string.text.includes("\0") ? wrongType("string-without-embedded-nulls-p", string) : string;
}
