// Encoding and decoding the text of a buffer.

import { sha1 as sha1Digest } from "@noble/hashes/legacy.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import {
  base64DecodeString,
  base64EncodeString,
  base64urlEncodeString,
} from "../../primitives/coding/base64.js";
import { bytesOfString } from "../../primitives/coding/bytes.js";
import { encodeUtf8 } from "../../primitives/coding/utf-8.js";
import { stringAsUnibyte } from "../../primitives/strings/representation.js";
import { type LispString, unibyteString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { existingBuffer } from "../buffers/buffer-list.js";
import { replaceRange } from "../buffers/changes.js";
import { plainSubstring } from "../buffers/contents.js";
import { checkRegion } from "../buffers/positions.js";
import { bufferSize } from "../editing/point.js";
import { bufferSubstringNoProperties } from "../editing/substrings.js";
import { decodeString, deliver, encodeString } from "./strings.js";

/** Replaces a region with what `convert` makes of it, and returns the new length. */
function convertRegion(start: Value, end: Value, convert: (text: LispString) => LispString): number {
  const buffer = currentBuffer();
  const { from, to } = checkRegion(start, end);
  const converted = convert(plainSubstring(buffer, from, to));
  const result = buffer.text.multibyte ? converted : stringAsUnibyte(converted);
  const pointIsInside = buffer.point > from && buffer.point < to;
  replaceRange(from, to, result);
  if (pointIsInside) buffer.point = from;
  return converted.length;
}

function convertTo(
  destination: Value,
  start: Value,
  end: Value,
  convert: (text: LispString) => LispString,
): Value {
  if (destination === null) return convertRegion(start, end, convert);
  return deliver(convert(bufferSubstringNoProperties(start, end)), destination);
}

/**
 * @lisp decode-coding-region
 * @interactive "r\nzCoding system: "
 */
export function decodeCodingRegion(
  start: Value,
  end: Value,
  codingSystem: Value,
  destination: Value = null,
): Value {
  return convertTo(destination, start, end, (text) => decodeString(text, codingSystem));
}

/**
 * @lisp encode-coding-region
 * @interactive "r\nzCoding system: "
 */
export function encodeCodingRegion(
  start: Value,
  end: Value,
  codingSystem: Value,
  destination: Value = null,
): Value {
  return convertTo(destination, start, end, (text) => encodeString(text, codingSystem));
}

/**
 * @lisp base64-encode-region
 * @interactive "r"
 */
export function base64EncodeRegion(start: Value, end: Value, noLineBreak: Value = null): number {
  return convertRegion(start, end, (text) => base64EncodeString(text, noLineBreak));
}

/**
 * @lisp base64url-encode-region
 * @interactive "r"
 */
export function base64urlEncodeRegion(start: Value, end: Value, noPad: Value = null): number {
  return convertRegion(start, end, (text) => base64urlEncodeString(text, noPad));
}

/**
 * @lisp base64-decode-region
 * @interactive "r"
 */
export function base64DecodeRegion(
  start: Value,
  end: Value,
  base64url: Value = null,
  ignoreInvalid: Value = null,
): number {
  return convertRegion(start, end, (text) => base64DecodeString(text, base64url, ignoreInvalid));
}

/** @lisp buffer-hash */
export function bufferHash(bufferOrName: Value = null): LispString {
  const buffer = bufferOrName === null ? currentBuffer() : existingBuffer(bufferOrName);
  const whole = plainSubstring(buffer, 1, bufferSize(buffer) + 1);
  return unibyteString(
    bytesToHex(sha1Digest(whole.multibyte ? encodeUtf8(whole.text) : bytesOfString(whole))),
  );
}
