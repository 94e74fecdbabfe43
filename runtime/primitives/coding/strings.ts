// Encoding, decoding and detection on strings.

import { checkString } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { setValue } from "../../control/variables.js";
import { list, listFrom } from "../../values/cons.js";
import { LispString, multibyteString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import { isAscii } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { isRawByte } from "../strings/raw-bytes.js";
import { indexOfNonByte, stringMakeUnibyte } from "../strings/representation.js";
import { sliceString } from "../strings/substring.js";
import { bytesOfString, stringOfBytes } from "./bytes.js";
import { builtInCoding, checkCoding, codingVariant, isForUnibyte, UNIX } from "./coding-system.js";
import { decodeParts, type Decoding, type EncodedPart, encodeText } from "./conversion.js";
import { detectLineEnd, possibleEncodings } from "./detection.js";
import { lastCodingSystemUsed } from "./variables.js";

/** The text layer sets `insert`, which puts a result after point in a buffer. */
export const conversionDestination = {
  insert: (buffer: Value, _text: LispString): void => wrongType("bufferp", buffer),
};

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
  setRuns(string, runs.map(({ start, end, charset }) => ({ start, end, plist: list(intern("charset"), intern(charset)) })));
  return string;
}

export function decodeString(string: LispString, codingSystem: Value): LispString {
  const decoding = decodeParts(encodedParts(string), checkCoding(codingSystem));
  setValue(lastCodingSystemUsed, decoding.coding.symbol);
  const result = decodedString(decoding);
  return isForUnibyte(decoding.coding.encoding) && indexOfNonByte(result) < 0 ? stringMakeUnibyte(result) : result;
}

export function encodeString(string: LispString, codingSystem: Value): LispString {
  const bytes = encodeText(string, codingSystem);
  setValue(lastCodingSystemUsed, checkCoding(codingSystem).symbol);
  return stringOfBytes(bytes);
}

function convert(direction: "encode" | "decode", source: LispString, codingSystem: Value, nocopy: Value): LispString {
  const { encoding, lineEnd, symbol } = checkCoding(codingSystem);
  setValue(lastCodingSystemUsed, symbol);
  if (codingSystem === null) return nocopy === null ? sliceString(source, 0, source.length) : source;
  const { text, length } = source;
  const keepsLineEnds = lineEnd === UNIX || !text.includes(direction === "encode" ? "\n" : "\r");
  if (encoding.asciiCompatible && keepsLineEnds && isAscii(text)) {
    return nocopy === null ? new LispString(text, length, direction === "decode") : source;
  }
  return (direction === "encode" ? encodeString : decodeString)(source, codingSystem);
}

/** The result itself, or its length once it is inserted in `buffer`. */
export function deliver(result: LispString, buffer: Value): Value {
  if (buffer === null || buffer === true) return result;
  conversionDestination.insert(buffer, result);
  return result.length;
}

/** @lisp decode-coding-string */
export function decodeCodingString(string: Value, codingSystem: Value, nocopy: Value = null, buffer: Value = null): Value {
  return deliver(convert("decode", checkString(string), codingSystem, nocopy), buffer);
}

/** @lisp encode-coding-string */
export function encodeCodingString(string: Value, codingSystem: Value, nocopy: Value = null, buffer: Value = null): Value {
  return deliver(convert("encode", checkString(string), codingSystem, nocopy), buffer);
}

/** @lisp detect-coding-string */
export function detectCodingString(string: Value, highest: Value = null): Value {
  const source = checkString(string);
  const found = [...possibleEncodings(encodeText(source, null))];
  const encodings = found.length > 1 ? found.slice(0, -1) : found.length > 0 ? found : [builtInCoding("undecided").encoding];
  const lineEnd = detectLineEnd(source.text.replaceAll("\0", ""));
  const names = encodings.map((encoding) => codingVariant(encoding, lineEnd).symbol);
  return highest === null ? listFrom(names) : names[0];
}
