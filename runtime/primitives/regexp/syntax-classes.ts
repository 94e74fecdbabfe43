// The syntax classes, numbered as in a syntax table's entries.

export const WHITESPACE = 0;
export const PUNCTUATION = 1;
export const WORD = 2;
export const SYMBOL = 3;
export const OPEN = 4;
export const CLOSE = 5;
export const PREFIX = 6;
export const STRING_QUOTE = 7;
export const PAIRED_DELIMITER = 8;
export const ESCAPE = 9;
export const CHARACTER_QUOTE = 10;
export const COMMENT_START = 11;
export const COMMENT_END = 12;
export const INHERIT = 13;
export const COMMENT_FENCE = 14;
export const STRING_FENCE = 15;

/** The character that names each class. */
export const DESIGNATORS = " .w_()'\"$\\/<>@!|";

/** The class that a character names, or -1. */
export function syntaxClassOf(designator: number): number {
  if (designator === 0x2d) return WHITESPACE;
  for (let syntaxClass = 0; syntaxClass < DESIGNATORS.length; syntaxClass++)
    if (DESIGNATORS.charCodeAt(syntaxClass) === designator) return syntaxClass;
  return -1;
}
