import { checkCharacter } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { listToArray } from "../../control/list-access.js";
import { Cons } from "../../values/cons.js";
import { ArrayObject } from "../../values/object.js";
import { EMPTY_STRING, LispString } from "../../values/string.js";
import { encodeCharacters } from "../../values/text-encoding.js";
import type { Rest, Value } from "../../values/value.js";
import { isRawByte, multibyteText } from "./raw-bytes.js";

/** A new string of all `parts` with their text properties. It is multibyte if any part is. */
export function joinStrings(parts: readonly LispString[]): LispString {
  let multibyte = false;
  let hasProperties = false;
  let length = 0;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    multibyte ||= part.multibyte;
    hasProperties ||= part.properties !== undefined;
    length += part.length;
  }
  let text = "";
  for (let index = 0; index < parts.length; index++)
    text += multibyte ? multibyteText(parts[index]) : parts[index].text;
  if (length === 0 && !multibyte) return EMPTY_STRING;
  const result = new LispString(text, length, multibyte);
  if (hasProperties) copyProperties(parts, result);
  return result;
}

function copyProperties(parts: readonly LispString[], whole: LispString): void {
  let at = 0;
  for (const part of parts) {
    part.properties?.copyTo(whole, at, 0, part.length);
    at += part.length;
  }
}

/** @lisp concat */
export function concat(sequences: Rest): LispString {
  return joinStrings(areStrings(sequences) ? sequences : sequences.map(checkSequence).map(toPart));
}

function isString(value: Value): value is LispString {
  return value instanceof LispString;
}

function areStrings(values: Value[]): values is LispString[] {
  for (let index = 0; index < values.length; index++) if (!isString(values[index])) return false;
  return true;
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
  const items = Array.isArray(sequence) ? sequence : listToArray(sequence);
  const codes = new Array<number>(items.length);
  let multibyte = false;
  for (let index = 0; index < items.length; index++) {
    const code = checkCharacter(items[index]);
    // Raw bytes alone do not make the result multibyte.
    multibyte ||= code >= 0x80 && !isRawByte(code);
    codes[index] = code;
  }
  if (!multibyte) for (let index = 0; index < codes.length; index++) codes[index] &= 0xff;
  return new LispString(encodeCharacters(codes), codes.length, multibyte);
}
