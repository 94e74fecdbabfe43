import { checkCharacter } from "../../control/checks.js";
import { type LispString, makeString } from "../../values/string.js";
import { encodeCharacter } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { printedText } from "./printer.js";
import { send } from "./streams.js";

/** @lisp prin1 */
export function prin1(object: Value, stream: Value = null): Value {
  send(printedText(object, true), stream);
  return object;
}

/** @lisp princ */
export function princ(object: Value, stream: Value = null): Value {
  send(printedText(object, false), stream);
  return object;
}

/** @lisp print */
export function print(object: Value, stream: Value = null): Value {
  send(`\n${printedText(object, true)}\n`, stream);
  return object;
}

/** @lisp terpri */
export function terpri(stream: Value = null): Value {
  send("\n", stream);
  return true;
}

/** @lisp write-char */
export function writeChar(character: Value, stream: Value = null): Value {
  send(encodeCharacter(checkCharacter(character)), stream);
  return character;
}

/** @lisp prin1-to-string */
export function prin1ToString(object: Value, noEscape: Value = null): LispString {
  return makeString(printedText(object, noEscape === null));
}
