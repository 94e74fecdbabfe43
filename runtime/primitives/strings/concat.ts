import { checkCharacter } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { listToArray } from "../../control/list-access.js";
import { Cons } from "../../values/cons.js";
import { ArrayObject } from "../../values/object.js";
import { EMPTY_STRING, LispString } from "../../values/string.js";
import { encodeCharacter } from "../../values/text-encoding.js";
import type { Rest, Value } from "../../values/value.js";
import { isRawByte, multibyteText } from "./raw-bytes.js";

/** A new string of all `parts` with their text properties. It is multibyte if any part is. */
export function joinStrings(parts: readonly LispString[]): LispString {
  let multibyte = false;
  let hasProperties = false;
  for (const part of parts) {
    multibyte ||= part.multibyte;
    hasProperties ||= part.properties !== undefined;
  }
  let text = "";
  let length = 0;
  for (const part of parts) {
    text += multibyte ? multibyteText(part) : part.text;
    length += part.length;
  }
  if (length === 0 && !multibyte) return EMPTY_STRING;
  const result = new LispString(text, length, multibyte);
  if (hasProperties) {
    let at = 0;
    for (const part of parts) {
      part.properties?.copyTo(result, at, 0, part.length);
      at += part.length;
    }
  }
  return result;
}

/** @lisp concat */
export function concat(sequences: Rest): LispString {
  return joinStrings(sequences.every(isString) ? sequences : sequences.map(checkSequence).map(toPart));
}

function isString(value: Value): value is LispString {
  return value instanceof LispString;
}

function checkSequence(value: Value): Value {
  const isBoolVector = value instanceof ArrayObject && value.kind === "bool-vector";
  return isString(value) || value === null || value instanceof Cons || Array.isArray(value) || isBoolVector
    ? value
    : wrongType("sequencep", value);
}

function toPart(sequence: Value): LispString {
  if (isString(sequence)) return sequence;
  if (sequence instanceof ArrayObject) {
    return sequence.length > 0 ? wrongType("integerp", sequence.at(0)) : toPart(null);
  }
  const codes = (Array.isArray(sequence) ? sequence : listToArray(sequence)).map(checkCharacter);
  // Raw bytes alone do not make the result multibyte.
  const multibyte = codes.some((code) => code >= 0x80 && !isRawByte(code));
  let text = "";
  for (const code of codes) text += encodeCharacter(multibyte ? code : code & 0xff);
  return new LispString(text, codes.length, multibyte);
}
