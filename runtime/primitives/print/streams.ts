// Where printed text goes: the terminal, a function, or an object such as a buffer.

import { plainError } from "../../control/errors.js";
import { funcall } from "../../control/functions.js";
import { raise } from "../../control/signal.js";
import { defvar, getValue } from "../../control/variables.js";
import { output } from "../../host/output.js";
import { Cons } from "../../values/cons.js";
import { LispObject } from "../../values/object.js";
import { makeString } from "../../values/string.js";
import { decodeCharacters, textToNative } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import type { Destination } from "./string-text.js";

export const standardOutput = defvar("standard-output", true);

let terminalIsAtLineStart = false;

export function resolveStream(designator: Value): Value {
  return designator ?? getValue(standardOutput) ?? true;
}

export function send(text: string, stream: Value): void {
  if (stream === true) {
    if (text) terminalIsAtLineStart = text.endsWith("\n");
    output.writeOutput(textToNative(text));
  } else if (stream instanceof LispObject && stream.receiveOutput) stream.receiveOutput(makeString(text));
  else for (const character of decodeCharacters(text)) funcall(stream, character);
}

export function destinationOf(stream: Value): Destination {
  if (!(stream instanceof LispObject)) return "any";
  return stream.outputPlace?.().multibyte === false ? "unibyte" : "multibyte";
}

export function isAtLineStart(stream: Value): boolean {
  if (stream === true) return terminalIsAtLineStart;
  if (stream instanceof LispObject && stream.outputPlace) return stream.outputPlace().atLineStart;
  const culprit = stream instanceof Cons ? stream : new Cons(stream, null);
  return raise(new Cons(plainError, new Cons(makeString("Unsupported function argument"), culprit)));
}
