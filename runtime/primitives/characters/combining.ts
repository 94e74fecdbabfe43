// The characters that normalization may join to the one before them.

import { defvar } from "../../control/variables.js";
import { listFrom } from "../../values/cons.js";
import { multibyteString } from "../../values/string.js";
import { deferValue } from "../system/deferred.js";
import { combiningClass } from "./unicode-data.js";

export const combiningCharacters = defvar("ucs-normalize-combining-chars", null);
export const combiningRegexp = defvar("ucs-normalize-combining-chars-regexp", null);

const LAST_MARK = 0x1ffff;

/** Marks that have a combining class, and whatever comes after the first character of a decomposition. */
function findCombining(): number[] {
  const found = new Set<number>();
  for (let code = LAST_MARK; code >= 0xc0; code--) {
    const character = String.fromCodePoint(code);
    if (/\p{M}/u.test(character) && combiningClass(code) > 0) found.add(code);
    const decomposed = character.normalize("NFD");
    if (decomposed === character || decomposed.normalize("NFC") !== character) continue;
    for (const part of [...decomposed].slice(1)) found.add(part.codePointAt(0) ?? 0);
  }
  return [...found].sort((a, b) => b - a);
}

deferValue(combiningCharacters, () => listFrom(findCombining()));
deferValue(combiningRegexp, () => multibyteString(`[${String.fromCodePoint(...findCombining())}]+`));
