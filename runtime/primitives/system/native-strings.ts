// Strings that come from the host or go to it.

import { type List, listFrom } from "../../values/cons.js";
import { type LispString, makeString } from "../../values/string.js";
import { isAscii, textFromNative, textToNative } from "../../values/text-encoding.js";

export function fromNative(native: string): LispString {
  return makeString(textFromNative(native));
}

export function listFromNative(natives: string[]): List {
  return listFrom(natives.map(fromNative));
}

/** A unibyte string is taken to be encoded already, in UTF-8. */
export function toNative({ text, multibyte }: LispString): string {
  if (multibyte || isAscii(text)) return textToNative(text);
  return new TextDecoder().decode(Uint8Array.from(text, (byte) => byte.charCodeAt(0)));
}
