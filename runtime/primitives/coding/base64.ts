import { checkString } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { type LispString, unibyteString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { isRawByte } from "../strings/raw-bytes.js";
import { bytesOfString, stringOfBytes } from "./bytes.js";

const LINE_LENGTH = 76;

function encode(string: Value): string {
  const source = checkString(string);
  if (!source.multibyte) return btoa(source.text);
  if (source.codes.some((code) => code > 0xff && !isRawByte(code))) {
    fail("Multibyte character in data for base64 encoding");
  }
  return btoa(stringOfBytes(bytesOfString(source)).text);
}

/** @lisp base64-encode-string */
export function base64EncodeString(string: Value, noLineBreak: Value = null): LispString {
  const text = encode(string);
  if (noLineBreak !== null) return unibyteString(text);
  let lines = text.slice(0, LINE_LENGTH);
  for (let start = LINE_LENGTH; start < text.length; start += LINE_LENGTH)
    lines += "\n" + text.slice(start, start + LINE_LENGTH);
  return unibyteString(lines);
}

/** @lisp base64url-encode-string */
export function base64urlEncodeString(string: Value, noPad: Value = null): LispString {
  const text = encode(string).replaceAll("+", "-").replaceAll("/", "_");
  return unibyteString(noPad === null ? text : text.replaceAll("=", ""));
}

/** @lisp base64-decode-string */
export function base64DecodeString(
  string: Value,
  base64url: Value = null,
  ignoreInvalid: Value = null,
): LispString {
  const foreign = base64url === null ? /[^A-Za-z0-9+/=]/g : /[^\w=-]/g;
  let text = checkString(string).text.replace(ignoreInvalid === null ? /[ \t\n\f\r]/g : foreign, "");
  if (foreign.test(text)) invalidData();
  if (base64url !== null) text = text.replaceAll("-", "+").replaceAll("_", "/");
  const padsAreOptional = base64url !== null || ignoreInvalid !== null;
  let bytes = "";
  // Padding may also come in the middle, where two encodings were joined.
  for (const [piece, digits, padding] of text.matchAll(/(?=.)([^=]*)(=*)/g)) {
    const isComplete = piece.length % 4 === 0 ? padding.length < 3 : padsAreOptional && padding === "";
    bytes += isComplete && digits.length % 4 !== 1 ? atob(digits) : invalidData();
  }
  return unibyteString(bytes);
}

function invalidData(): never {
  return fail("Invalid base64 data");
}
