// Encoding, decoding and detection on strings.

import { checkString } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { getValue, setValue } from "../../control/variables.js";
import { list, listFrom } from "../../values/cons.js";
import { LispString, multibyteString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import { isAscii } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { isRawByte } from "../../primitives/strings/raw-bytes.js";
import {
  indexOfNonByte,
  stringAsUnibyte,
  stringMakeUnibyte,
} from "../../primitives/strings/representation.js";
import { sliceString } from "../../primitives/strings/substring.js";
import { bytesOfString, stringOfBytes } from "../../primitives/coding/bytes.js";
import {
  builtInCoding,
  checkCoding,
  codingVariant,
  isForUnibyte,
  UNIX,
} from "../../primitives/coding/coding-system.js";
import {
  decodeParts,
  type Decoding,
  type EncodedPart,
  encodeText,
} from "../../primitives/coding/conversion.js";
import { detectLineEnd, possibleEncodings } from "../../primitives/coding/detection.js";
import { inhibitEolConversion, lastCodingSystemUsed } from "../../primitives/coding/variables.js";
import { setTextProperties } from "../properties/string-properties.js";
import { isBuffer } from "./buffer-test.js";

function encodedParts(string: LispString): EncodedPart[] {
  const bytes = bytesOfString(string);
  if (indexOfNonByte(string) < 0) return [bytes];
  const parts: EncodedPart[] = [];
  let start = 0;
  string.codes.forEach((code, index) => {
    if (code < 0x80 || isRawByte(code)) return;
    if (index > start) parts.push(bytes.subarray(start, index));
    parts.push(code);
    start = index + 1;
  });
  return [...parts, bytes.subarray(start)];
}

/** A multibyte string of decoded text, with its `charset` properties. */
export function decodedString({ text, runs }: Pick<Decoding, "text" | "runs">): LispString {
  const string = multibyteString(text);
  for (const { start, end, charset } of runs) {
    setTextProperties(start, end, list(intern("charset"), intern(charset)), string);
  }
  return string;
}

export function decodeString(string: LispString, codingSystem: Value): LispString {
  const decoding = decodeParts(encodedParts(string), checkCoding(codingSystem));
  setValue(lastCodingSystemUsed, decoding.coding.symbol);
  const result = decodedString(decoding);
  return isForUnibyte(decoding.coding.encoding) && indexOfNonByte(result) < 0
    ? stringMakeUnibyte(result)
    : result;
}

export function encodeString(string: LispString, codingSystem: Value): LispString {
  const bytes = encodeText(string, codingSystem);
  setValue(lastCodingSystemUsed, checkCoding(codingSystem).symbol);
  return stringOfBytes(bytes);
}

function convert(
  direction: "encode" | "decode",
  source: LispString,
  codingSystem: Value,
  nocopy: Value,
): LispString {
  const { encoding, lineEnd, symbol } = checkCoding(codingSystem);
  setValue(lastCodingSystemUsed, symbol);
  if (codingSystem === null) return nocopy === null ? sliceString(source, 0, source.length) : source;
  const { text, length } = source;
  const keepsLineEnds =
    lineEnd === UNIX ||
    getValue(inhibitEolConversion) !== null ||
    !text.includes(direction === "encode" ? "\n" : "\r");
  if (encoding.asciiCompatible && keepsLineEnds && isAscii(text)) {
    return nocopy === null ? new LispString(text, length, direction === "decode") : source;
  }
  return (direction === "encode" ? encodeString : decodeString)(source, codingSystem);
}

/** The result itself, or its length once it is inserted in `buffer`. */
export function deliver(result: LispString, buffer: Value): Value {
  if (buffer === null || buffer === true) return result;
  if (!isBuffer(buffer)) return wrongType("bufferp", buffer);
  const { point } = buffer;
  const text = buffer.text.multibyte ? result : stringAsUnibyte(result);
  buffer.receiveOutput(text);
  buffer.point = point;
  return result.length;
}

/** @lisp decode-coding-string */
export function decodeCodingString(
  string: Value,
  codingSystem: Value,
  nocopy: Value = null,
  buffer: Value = null,
): Value {
  return deliver(convert("decode", checkString(string), codingSystem, nocopy), buffer);
}

/** @lisp encode-coding-string */
export function encodeCodingString(
  string: Value,
  codingSystem: Value,
  nocopy: Value = null,
  buffer: Value = null,
): Value {
  return deliver(convert("encode", checkString(string), codingSystem, nocopy), buffer);
}

/** @lisp detect-coding-string */
export function detectCodingString(string: Value, highest: Value = null): Value {
  const source = checkString(string);
  const found = [...possibleEncodings(encodeText(source, null))];
  const encodings =
    found.length > 1 ? found.slice(0, -1) : found.length > 0 ? found : [builtInCoding("undecided").encoding];
  const lineEnd = detectLineEnd(source.text.replaceAll("\0", ""));
  const names = encodings.map((encoding) => codingVariant(encoding, lineEnd).symbol);
  return highest === null ? listFrom(names) : names[0];
}
