import { checkCharacter } from "../../control/checks.js";
import { fail, wrongType } from "../../control/errors.js";
import { ArrayObject } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { characterBytes, stringBytes } from "../strings/representation.js";

/** @lisp fillarray */
export function fillarray(array: Value, item: Value): Value {
  if (Array.isArray(array)) array.fill(item);
  else if (array instanceof LispString) fillString(array, checkCharacter(item));
  else if (array instanceof ArrayObject && array.fill) array.fill(item);
  else wrongType("arrayp", array);
  return array;
}

function fillString(string: LispString, code: number): void {
  if (string.multibyte && stringBytes(string) !== characterBytes(code) * string.length)
    fail("Attempt to change byte length of a string");
  for (let index = 0; index < string.length; index++)
    string.set(index, string.multibyte ? code : code & 0xff);
}
