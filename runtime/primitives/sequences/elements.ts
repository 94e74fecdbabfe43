// The elements of any sequence, for functions that treat them all alike.

import { wrongType } from "../../control/errors.js";
import { listToArray } from "../../control/list-access.js";
import { Cons } from "../../values/cons.js";
import { ArrayObject } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import { encodeCharacters } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";

/** Up to this length, making a typed array costs more than reading the text. */
const SHORT_STRING = 256;

/** The result may be the sequence's own storage, so it is only to be read. */
export function elementsOf(sequence: Value): ArrayLike<Value> {
  if (Array.isArray(sequence)) return sequence;
  if (sequence instanceof Cons || sequence === null) return listToArray(sequence);
  if (sequence instanceof LispString) return codesOf(sequence);
  if (sequence instanceof ArrayObject && sequence.kind === "bool-vector")
    return Array.from({ length: sequence.length }, (_, index) => sequence.at(index));
  return wrongType("sequencep", sequence);
}

/** The characters of a string, only to be read. */
export function codesOf(string: LispString): number[] | Uint32Array {
  if (string.length > SHORT_STRING) return string.codes;
  const codes = new Array<number>(string.length);
  for (let index = 0; index < codes.length; index++) codes[index] = string.at(index);
  return codes;
}

export function stringOfCodes(codes: ArrayLike<number>, multibyte: boolean): LispString {
  return new LispString(encodeCharacters(codes), codes.length, multibyte);
}
