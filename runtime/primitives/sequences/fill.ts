import { checkCharacter } from "../../control/checks.js";
import { fail, wrongType } from "../../control/errors.js";
import { ArrayObject } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import { RAW_BYTE_BASE } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";

/** @lisp fillarray */
export function fillarray(array: Value, item: Value): Value {
  if (Array.isArray(array)) array.fill(item);
  else if (array instanceof LispString) fillString(array, checkCharacter(item));
  else if (array instanceof ArrayObject && array.fill) array.fill(item);
  else wrongType("arrayp", array);
  return array;
}

function fillString(string: LispString, code: number): void {
  if (string.multibyte) {
    const size = string.codes.reduce((sum, old) => sum + byteCount(old), 0);
    if (size !== byteCount(code) * string.length) fail("Attempt to change byte length of a string");
  }
  for (let index = 0; index < string.length; index++)
    string.set(index, string.multibyte ? code : code & 0xff);
}

function byteCount(code: number): number {
  if (code < 0x80) return 1;
  if (code < 0x800 || code >= RAW_BYTE_BASE + 0x80) return 2;
  return code < 0x10000 ? 3 : code < 0x200000 ? 4 : 5;
}
