// What a regexp asks of the current buffer's syntax and category tables. Until a program touches such a
// table, the answers are those of the standard ones, and no char-table is built.

import { CodeCache } from "./code-cache.js";
import { categoryRanges, syntaxRanges } from "./standard-ranges.js";
import { syntaxClassOf, WORD } from "./syntax-classes.js";

export interface CharacterTables {
  /**
   * Each character's syntax code: its class in the low byte, its flags from bit 16 up.
   * It is another object after any change to the table, so what is derived from it can be kept.
   */
  syntax(): CodeCache;
  hasCategory(code: number, category: number): boolean;
  /** A value that differs after any change to the categories. */
  categoryVersion(): unknown;
}

let standardSyntax: CodeCache | undefined;

export const characterTables: CharacterTables = {
  syntax: standardSyntaxCodes,
  hasCategory: hasStandardCategory,
  categoryVersion: () => undefined,
};

export function standardSyntaxCodes(): CodeCache {
  return (standardSyntax ??= new CodeCache(standardSyntaxClass));
}

export function characterSyntaxClass(code: number): number {
  return characterTables.syntax().get(code) & 0xff;
}

function standardSyntaxClass(code: number): number {
  const designator = Object.keys(syntaxRanges).find((key) => syntaxRanges[key].has(code));
  return designator === undefined ? WORD : syntaxClassOf(designator.charCodeAt(0));
}

/** The categories that follow from Unicode's general category. */
const derivedCategories: Partial<Record<string, RegExp>> = {
  ".": /[\p{L}\p{N}\p{P}\p{S}\p{Z}]/u,
  "^": /[\p{Mn}\u20d0-\u20ff]/u,
};

const standardCategories: (CodeCache | undefined)[] = [];

function categoryCache(category: number): CodeCache {
  const name = String.fromCharCode(category);
  const property = derivedCategories[name];
  return new CodeCache((code) =>
    Number(property ? hasProperty(code, property) : name in categoryRanges && categoryRanges[name].has(code)),
  );
}

export function hasStandardCategory(code: number, category: number): boolean {
  return (
    category >= 0 &&
    category < 0x80 &&
    (standardCategories[category] ??= categoryCache(category)).get(code) === 1
  );
}

export function hasProperty(code: number, property: RegExp): boolean {
  return code <= 0x10ffff && property.test(String.fromCodePoint(code));
}
