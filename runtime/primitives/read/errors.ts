import { plainError } from "../../control/errors.js";
import { defineError, signal } from "../../control/signal.js";
import { makeString } from "../../values/string.js";

export const endOfFile = defineError("end-of-file", "End of file during parsing", plainError);
export const invalidReadSyntax = defineError("invalid-read-syntax", "Invalid read syntax", plainError);

export function invalidSyntax(description: string): never {
  return signal(invalidReadSyntax, makeString(description));
}

/** Passes on a character from a source that must not end here. */
export function required(character: number): number {
  return character < 0 ? signal(endOfFile) : character;
}
