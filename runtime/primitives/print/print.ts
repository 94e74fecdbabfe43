import { checkCharacter, checkFixnum } from "../../control/checks.js";
import { leave } from "../../control/stack.js";
import { output } from "../../host/output.js";
import { type LispString, makeString } from "../../values/string.js";
import { encodeCharacter, textToNative } from "../../values/text-encoding.js";
import type { LispBoolean, Value } from "../../values/value.js";
import { bindOverrides } from "./overrides.js";
import { printedText } from "./printer.js";
import { destinationOf, isAtLineStart, resolveStream, send } from "./streams.js";

function printTo(designator: Value, object: Value, escape: boolean, margin = ""): Value {
  const stream = resolveStream(designator);
  send(margin + printedText(object, escape, destinationOf(stream)) + margin, stream);
  return object;
}

/** @lisp prin1 */
export function prin1(object: Value, stream: Value = null, overrides: Value = null): Value {
  return leave(bindOverrides(overrides), printTo(stream, object, true));
}

/** @lisp princ */
export function princ(object: Value, stream: Value = null): Value {
  return printTo(stream, object, false);
}

/** @lisp print */
export function print(object: Value, stream: Value = null): Value {
  return printTo(stream, object, true, "\n");
}

/** @lisp prin1-to-string */
export function prin1ToString(object: Value, noEscape: Value = null, overrides: Value = null): LispString {
  return leave(bindOverrides(overrides), makeString(printedText(object, noEscape === null)));
}

/** @lisp terpri */
export function terpri(designator: Value = null, ensure: Value = null): LispBoolean {
  const stream = resolveStream(designator);
  if (ensure !== null && isAtLineStart(stream)) return null;
  send("\n", stream);
  return true;
}

/** @lisp write-char */
export function writeChar(character: Value, designator: Value = null): Value {
  send(encodeCharacter(checkCharacter(checkFixnum(character))), resolveStream(designator));
  return character;
}

/** @lisp external-debugging-output */
export function externalDebuggingOutput(character: Value): Value {
  output.writeError(textToNative(encodeCharacter(checkCharacter(checkFixnum(character)))));
  return character;
}

/**
 * @lisp flush-standard-output
 * @batch Output is not buffered, so there is nothing to flush.
 */
export function flushStandardOutput(): null {
  return null;
}
