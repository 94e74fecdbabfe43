import { checkCharacter } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { checkCharTable } from "../../primitives/char-tables/char-tables.js";
import {
  characterSyntaxClass,
  characterTables,
  standardSyntaxCodes,
} from "../../primitives/regexp/character-tables.js";
import { CodeCache } from "../../primitives/regexp/code-cache.js";
import { syntaxRanges } from "../../primitives/regexp/standard-ranges.js";
import { CLOSE, DESIGNATORS, OPEN, WORD } from "../../primitives/regexp/syntax-classes.js";
import { byteToCharacter } from "../../primitives/strings/raw-bytes.js";
import { CharTable } from "../../values/char-table.js";
import { Cons } from "../../values/cons.js";
import { intern } from "../../values/symbol.js";
import { MAX_CHARACTER } from "../../values/text-encoding.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { DerivedFromTable } from "./derived.js";
import { codeOfDescriptor, plainDescriptor, stringToSyntax } from "./descriptors.js";

/** The subtype of these tables, and the text property that overrides them. */
export const syntaxTableSymbol = intern("syntax-table");

/** Built when Lisp first asks for it. */
let standard: CharTable | undefined;

export const syntaxCodes = new DerivedFromTable(
  (table) => new CodeCache((code) => codeOfDescriptor(table.at(code))),
);

characterTables.syntax = () => {
  const table = currentBuffer().syntaxTable ?? standard;
  return table ? syntaxCodes.get(table) : standardSyntaxCodes();
};

/** @lisp standard-syntax-table */
export function standardSyntaxTable(): CharTable {
  if (standard) return standard;
  const table = new CharTable(syntaxTableSymbol);
  table.setRange(0, MAX_CHARACTER, plainDescriptor(WORD));
  for (const [designator, { edges }] of Object.entries(syntaxRanges)) {
    const syntaxClass = DESIGNATORS.indexOf(designator);
    // No two brackets of one class are neighbours, and the Nth opening one pairs with the Nth closing one.
    const partners =
      syntaxClass === OPEN ? syntaxRanges[")"] : syntaxClass === CLOSE ? syntaxRanges["("] : undefined;
    for (let index = 0; index < edges.length; index += 2) {
      const descriptor = partners
        ? new Cons(syntaxClass, partners.edges[index])
        : plainDescriptor(syntaxClass);
      table.setRange(edges[index], edges[index + 1] - 1, descriptor);
    }
  }
  return (standard = table);
}

export function isSyntaxTable(value: Value): value is CharTable {
  return value instanceof CharTable && value.subtype === syntaxTableSymbol;
}

function checkSyntaxTable(value: Value): CharTable {
  return isSyntaxTable(value) ? value : wrongType("syntax-table-p", value);
}

/** @lisp syntax-table-p */
export function syntaxTableP(object: Value): LispBoolean {
  return bool(isSyntaxTable(object));
}

/** @lisp syntax-table */
export function syntaxTable(): CharTable {
  return currentBuffer().syntaxTable ?? standardSyntaxTable();
}

/** @lisp set-syntax-table */
export function setSyntaxTable(table: Value): CharTable {
  return (currentBuffer().syntaxTable = checkSyntaxTable(table));
}

/** @lisp make-syntax-table */
export function makeSyntaxTable(oldtable: Value = null): CharTable {
  const table = new CharTable(syntaxTableSymbol);
  table.parent = oldtable === null ? standardSyntaxTable() : checkCharTable(oldtable);
  return table;
}

/** @lisp copy-syntax-table */
export function copySyntaxTable(table: Value = null): CharTable {
  const copy = (table === null ? standardSyntaxTable() : checkSyntaxTable(table)).copy();
  copy.defaultValue = null;
  copy.parent ??= standardSyntaxTable();
  return copy;
}

/** The first and last of the characters that `(FIRST . LAST)` or one character stands for. */
export function checkCharacterRange(range: Value): [number, number] {
  if (range instanceof Cons) return [checkCharacter(range.car), checkCharacter(range.cdr)];
  const code = checkCharacter(range);
  return [code, code];
}

/**
 * @lisp modify-syntax-entry
 * @interactive "cSet syntax for character: \nsSet syntax for %s to: "
 */
export function modifySyntaxEntry(char: Value, newentry: Value, table: Value = null): null {
  const [first, last] = checkCharacterRange(char);
  const target = table === null ? syntaxTable() : checkSyntaxTable(table);
  target.setRange(first, last, stringToSyntax(newentry));
  return null;
}

/** @lisp char-syntax */
export function charSyntax(character: Value): number {
  const code = checkCharacter(character);
  const isByte = code < 0x100 && !currentBuffer().text.multibyte;
  return DESIGNATORS.charCodeAt(characterSyntaxClass(isByte ? byteToCharacter(code) : code) & 0xf);
}

/** @lisp matching-paren */
export function matchingParen(character: Value): Value {
  const code = checkCharacter(character);
  const syntaxClass = characterSyntaxClass(code);
  const descriptor = syntaxClass === OPEN || syntaxClass === CLOSE ? syntaxTable().at(code) : null;
  return descriptor instanceof Cons ? descriptor.cdr : null;
}
