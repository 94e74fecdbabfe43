// Conversion between unibyte and multibyte strings.

import { checkCharacter, checkFixnum, checkString } from "../../control/checks.js";
import { fail, outOfRange } from "../../control/errors.js";
import { LispString, multibyteString } from "../../values/string.js";
import { isAscii } from "../../values/text-encoding.js";
import type { Rest, Value } from "../../values/value.js";
import { bytesOfString, stringOfBytes } from "../coding/bytes.js";
import { DecodedText } from "../coding/decoded-text.js";
import { decodeUtf8, encodeUtf8, utf8Length } from "../coding/utf-8.js";
import { byteToCharacter, isRawByte, multibyteText } from "./raw-bytes.js";

/** How many bytes a character takes inside Emacs. */
export function characterBytes(code: number): number {
  return isRawByte(code) ? 2 : utf8Length(code);
}

/** The index of the first character that is neither ASCII nor a raw byte, or -1. */
export function indexOfNonByte(string: LispString): number {
  if (!string.multibyte || isAscii(string.text)) return -1;
  return string.codes.findIndex((code) => code >= 0x80 && !isRawByte(code));
}

/** @lisp string-bytes */
export function stringBytes(string: Value): number {
  const source = checkString(string);
  if (!source.multibyte) return source.length;
  let count = 0;
  for (let index = 0; index < source.length; index++) count += characterBytes(source.at(index));
  return count;
}

/** @lisp unibyte-string */
export function unibyteStringOfBytes(bytes: Rest): LispString {
  return stringOfBytes(
    bytes.map((value) => {
      const byte = checkFixnum(value, "integerp");
      return byte >= 0 && byte <= 0xff ? byte : outOfRange(value, 0, 0xff);
    }),
  );
}

/** @lisp byte-to-string */
export function byteToString(byte: Value): LispString {
  const value = checkFixnum(byte);
  return value >= 0 && value <= 0xff ? stringOfBytes([value]) : fail("Invalid byte");
}

/** @lisp string-to-multibyte */
export function stringToMultibyte(string: Value): LispString {
  const source = checkString(string);
  return source.multibyte ? source : new LispString(multibyteText(source), source.length, true);
}

/** @lisp string-make-multibyte */
export function stringMakeMultibyte(string: Value): LispString {
  const source = checkString(string);
  return isAscii(source.text) ? source : stringToMultibyte(source);
}

/** @lisp string-to-unibyte */
export function stringToUnibyte(string: Value): LispString {
  const index = indexOfNonByte(checkString(string));
  return index < 0 ? stringMakeUnibyte(string) : fail(`Can’t convert the ${index}th character to unibyte`);
}

/** @lisp string-make-unibyte */
export function stringMakeUnibyte(string: Value): LispString {
  const source = checkString(string);
  return source.multibyte ? stringOfBytes(bytesOfString(source)) : source;
}

/** @lisp string-as-unibyte */
export function stringAsUnibyte(string: Value): LispString {
  const source = checkString(string);
  return source.multibyte ? stringOfBytes(encodeUtf8(source.text)) : source;
}

/** @lisp string-as-multibyte */
export function stringAsMultibyte(string: Value): LispString {
  const source = checkString(string);
  if (source.multibyte) return source;
  const output = new DecodedText();
  decodeUtf8(bytesOfString(source), output, true);
  return multibyteString(output.text);
}

/** @lisp unibyte-char-to-multibyte */
export function unibyteCharToMultibyte(character: Value): number {
  const code = checkCharacter(character);
  return code <= 0xff ? byteToCharacter(code) : fail(`Not a unibyte character: ${code}`);
}

/** @lisp multibyte-char-to-unibyte */
export function multibyteCharToUnibyte(character: Value): number {
  const code = checkCharacter(character);
  return code <= 0xff || isRawByte(code) ? code & 0xff : -1;
}
