// Length and indexing. Records, bool-vectors and char-tables are reached only as `ArrayObject`s.

import { checkCharacter, checkFixnum } from "../../control/checks.js";
import { outOfRange, wrongType } from "../../control/errors.js";
import { listLength } from "../../control/list-access.js";
import { Cons } from "../../values/cons.js";
import { ArrayObject } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import { isAscii } from "../../values/text-encoding.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { nth } from "../lists/positions.js";

type Indexed = Value[] | LispString | ArrayObject;

function isIndexed(value: Value): value is Indexed {
  return Array.isArray(value) || value instanceof LispString || value instanceof ArrayObject;
}

/** @lisp arrayp */
export function arrayp(object: Value): LispBoolean {
  return bool(object instanceof ArrayObject ? object.kind !== "record" : isIndexed(object));
}

/** @lisp sequencep */
export function sequencep(object: Value): LispBoolean {
  return object instanceof Cons || object === null || arrayp(object);
}

/** @lisp length */
export function length(sequence: Value): number {
  if (sequence instanceof Cons) return listLength(sequence);
  if (sequence === null) return 0;
  if (Array.isArray(sequence)) return sequence.length;
  if (sequence instanceof LispString) return sequence.length;
  return sequence instanceof ArrayObject ? sequence.length : wrongType("sequencep", sequence);
}

/** @lisp aref */
export function aref(array: Value, index: Value): Value {
  if (typeof index === "number" && index >= 0) {
    if (Array.isArray(array) && index < array.length) return array[index];
    if (array instanceof LispString && index < array.length) return array.at(index);
    if (array instanceof ArrayObject && index < array.length) return array.at(index);
  }
  return asCharTable(array, index).at(checkCharacter(index));
}

/** @lisp aset */
export function aset(array: Value, index: Value, value: Value): Value {
  const isNatural = typeof index === "number" && index >= 0;
  if (isNatural && Array.isArray(array) && index < array.length) array[index] = value;
  else if (isNatural && array instanceof ArrayObject && index < array.length) array.set(index, value);
  else if (isNatural && array instanceof LispString && index < array.length)
    setCharacter(array, index, value);
  else asCharTable(array, index).set(checkCharacter(index), value);
  return value;
}

/** For an index outside the length, which only a char-table may accept: its last character is its length. */
function asCharTable(array: Value, index: Value): ArrayObject {
  checkFixnum(index);
  if (array instanceof ArrayObject && array.kind === "char-table") return array;
  return isIndexed(array) ? outOfRange(array, index) : wrongType("arrayp", array);
}

function setCharacter(string: LispString, index: number, value: Value): void {
  const code = checkCharacter(value);
  if (code > 0xff && !string.multibyte) {
    if (!isAscii(string.text)) outOfRange(string, code);
    string.multibyte = true;
  }
  string.set(index, code);
}

/** @lisp elt */
export function elt(sequence: Value, index: Value): Value {
  if (sequence instanceof Cons || sequence === null) return nth(index, sequence);
  return arrayp(sequence) ? aref(sequence, index) : wrongType("sequencep", sequence);
}

/** The length of a sequence minus `bound`, but only its sign is exact: a list is not walked further. */
function compareLength(sequence: Value, bound: Value): number {
  const limit = checkFixnum(bound);
  if (!(sequence instanceof Cons) || limit >= 0xffff) return length(sequence) - limit;
  let count = 0;
  for (let tail: Value = sequence; tail instanceof Cons && count <= limit; tail = tail.cdr) count++;
  return count - limit;
}

/** @lisp length= */
export function lengthEquals(sequence: Value, bound: Value): LispBoolean {
  return bool(checkFixnum(bound) >= 0 && compareLength(sequence, bound) === 0);
}

/** @lisp length< */
export function lengthLess(sequence: Value, bound: Value): LispBoolean {
  return bool(compareLength(sequence, bound) < 0);
}

/** @lisp length> */
export function lengthGreater(sequence: Value, bound: Value): LispBoolean {
  return bool(compareLength(sequence, bound) > 0);
}
