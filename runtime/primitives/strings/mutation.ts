import { checkFixnum, checkString } from "../../control/checks.js";
import { isInteger } from "../../values/number.js";
import { fillWithZeros, type LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { aset } from "../sequences/access.js";
import { elementsOf } from "../sequences/elements.js";
import { stringBytes } from "./representation.js";
import { sliceString } from "./substring.js";

/** @lisp store-substring */
export function storeSubstring(string: Value, index: Value, object: Value): Value {
  const characters = isInteger(object) ? [object] : Array.from(elementsOf(object));
  characters.forEach((character, offset) => aset(string, checkFixnum(index) + offset, character));
  return string;
}

/** @lisp clear-string */
export function clearString(string: Value): null {
  const target = checkString(string);
  fillWithZeros(target, stringBytes(target));
  return null;
}

/** @lisp subst-char-in-string */
export function substCharInString(from: Value, to: Value, string: Value, inplace: Value = null): LispString {
  const source = checkString(string);
  const result = inplace === null ? sliceString(source, 0, source.length) : source;
  for (let index = 0; index < result.length; index++) if (result.at(index) === from) aset(result, index, to);
  return result;
}
