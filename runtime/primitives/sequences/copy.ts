import { wrongType } from "../../control/errors.js";
import { Cons } from "../../values/cons.js";
import { ArrayObject } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { copyOnto } from "../lists/build.js";

/** @lisp copy-sequence */
export function copySequence(sequence: Value): Value {
  if (sequence === null) return null;
  if (sequence instanceof Cons) {
    const head = new Cons(null, null);
    copyOnto(head, sequence);
    return head.cdr;
  }
  if (Array.isArray(sequence)) return sequence.slice();
  if (sequence instanceof LispString) return copyString(sequence);
  return sequence instanceof ArrayObject ? sequence.copy() : wrongType("sequencep", sequence);
}

export function copyString(string: LispString): LispString {
  const copy = new LispString(string.text, string.length, string.multibyte);
  string.properties?.copyTo(copy, 0, 0, string.length);
  return copy;
}
