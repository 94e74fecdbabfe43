import { callable } from "../../control/functions.js";
import { defvar, getValue } from "../../control/variables.js";
import { output } from "../../host/output.js";
import { LispObject } from "../../values/object.js";
import { makeString } from "../../values/string.js";
import { decodeCharacters, textToNative } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";

export const standardOutput = defvar("standard-output", true);

export function resolveStream(stream: Value): Value {
  return stream ?? getValue(standardOutput) ?? true;
}

export function send(text: string, designator: Value): void {
  const stream = resolveStream(designator);
  if (stream === true) output.writeOutput(textToNative(text));
  else if (stream instanceof LispObject && stream.receiveOutput) stream.receiveOutput(makeString(text));
  else for (const character of decodeCharacters(text)) callable(stream)(character);
}
