// Character code properties: Unicode's, and those that a program adds.

import { checkCharacter } from "../../control/checks.js";
import { defvar } from "../../control/variables.js";
import { CharTable } from "../../values/char-table.js";
import { Cons, listFrom } from "../../values/cons.js";
import { LispFloat } from "../../values/number.js";
import { makeString } from "../../values/string.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import { decodeCharacters, RAW_BYTE_BASE } from "../../values/text-encoding.js";
import { bool, type Value } from "../../values/value.js";
import { computedCharTable } from "../char-tables/computed.js";
import { hasStandardCategory } from "../regexp/character-tables.js";
import { standardDowncase, standardUpcase } from "./case.js";
import {
  specialLowercase,
  specialTitlecase,
  specialUppercase,
  titlecaseCharacter,
} from "./case-conversion.js";
import { characterNames } from "./names.js";
import {
  bidiClass,
  combiningClass,
  decimalDigitValue,
  decomposition,
  generalCategory,
  isMirrored,
  mirrorImage,
  numericValue,
  pairedBracket,
} from "./unicode-data.js";

const LAST_UNICODE = 0x10ffff;

/** The mappings of Unicode that the standard case table leaves out or adds. */
const UPPERCASE_EXCEPTIONS: Partial<Record<number, number>> = { 0xdf: 0xdf, 0x131: 0x49, 0x17f: 0x53 };
const LOWERCASE_EXCEPTIONS: Partial<Record<number, number>> = { 0x130: 0x69, 0x212a: 0x6b };

const ifChanged = (code: number, result: number) => (result === code ? null : result);
const optionalString = (text: string | undefined) => (text === undefined ? null : makeString(text));

const LAST_DECOMPOSABLE = 0x2fa1d;

/** The table has nil for a character that stands for itself. */
function decompositionList(code: number): Value {
  if (code > LAST_DECOMPOSABLE) return null;
  const { tag, text } = decomposition(code);
  if (text === String.fromCodePoint(code)) return null;
  const characters = listFrom(decodeCharacters(text));
  return tag === undefined ? characters : new Cons(intern(tag), characters);
}

function numericProperty(code: number): Value {
  const value = numericValue(code);
  return value === undefined ? null : Number.isInteger(value) ? value : new LispFloat(value);
}

function digitValue(code: number): Value {
  const value = numericValue(code) ?? -1;
  return Number.isInteger(value) && value >= 0 && value < 10 && generalCategory(code) !== "Nl" ? value : null;
}

/** Unicode gives a title case to each character that has an upper case, even if that is the character. */
function titlecaseProperty(code: number): Value {
  const title = UPPERCASE_EXCEPTIONS[code] ?? titlecaseCharacter(code);
  return (UPPERCASE_EXCEPTIONS[code] ?? standardUpcase(code)) === code ? ifChanged(code, title) : title;
}

function bracketType(code: number): Value {
  const other = pairedBracket(code);
  return intern(other === undefined ? "n" : other > code ? "o" : "c");
}

const unicodeProperties = new Map<string, (code: number) => Value>([
  ["name", (code) => optionalString(characterNames.nameOf(code))],
  ["general-category", (code) => intern(generalCategory(code))],
  ["canonical-combining-class", combiningClass],
  ["bidi-class", (code) => intern(bidiClass(code))],
  ["decomposition", decompositionList],
  ["decimal-digit-value", (code) => decimalDigitValue(code) ?? null],
  ["digit-value", digitValue],
  ["numeric-value", numericProperty],
  ["mirrored", (code) => intern(isMirrored(code) ? "Y" : "N")],
  ["mirroring", (code) => mirrorImage(code) ?? null],
  ["paired-bracket", (code) => pairedBracket(code) ?? null],
  ["bracket-type", bracketType],
  ["uppercase", (code) => ifChanged(code, UPPERCASE_EXCEPTIONS[code] ?? standardUpcase(code))],
  ["lowercase", (code) => ifChanged(code, LOWERCASE_EXCEPTIONS[code] ?? standardDowncase(code))],
  ["titlecase", titlecaseProperty],
  ["special-uppercase", (code) => optionalString(specialUppercase(code))],
  ["special-lowercase", (code) => optionalString(specialLowercase(code))],
  ["special-titlecase", (code) => optionalString(specialTitlecase(code))],
]);

/** The property, and then functions that would decode and encode a compressed table. */
const EXTRA_SLOTS = 5;

const tables = new Map<Value, CharTable>();
const tableSubtype = intern("char-code-property-table");

/** @lisp unicode-property-table-internal */
export function unicodePropertyTable(property: Value): CharTable | null {
  const known = tables.get(property);
  const valueAt = property instanceof LispSymbol ? unicodeProperties.get(property.name) : undefined;
  if (known !== undefined || valueAt === undefined) return known ?? null;
  const table = computedCharTable(tableSubtype, valueAt, valueAt(LAST_UNICODE), EXTRA_SLOTS);
  table.extras[0] = property;
  table.extras[1] = intern("ignore");
  tables.set(property, table);
  return table;
}

/** @lisp get-char-code-property */
export function getCharCodeProperty(character: Value, property: Value): Value {
  const code = checkCharacter(character);
  const value = unicodePropertyTable(property)?.at(code) ?? null;
  return value === null && property === intern("decomposition") ? new Cons(code, null) : value;
}

/** @lisp put-char-code-property */
export function putCharCodeProperty(character: Value, property: Value, value: Value): Value {
  const table = unicodePropertyTable(property) ?? new CharTable(tableSubtype);
  tables.set(property, table);
  table.set(checkCharacter(character), value);
  return value;
}

export const unicodeCategoryTable = defvar(
  "unicode-category-table",
  computedCharTable(tableSubtype, (code) => intern(generalCategory(code)), intern("Cn")),
);

function printableCharacters(): CharTable {
  const table = new CharTable(null);
  table.setRange(0x20, 0x7e, true);
  table.setRange(0xa0, RAW_BYTE_BASE + 0x7f, true);
  return table;
}

export const printableChars = defvar("printable-chars", printableCharacters());

const BREAKABLE_CATEGORY = "|".charCodeAt(0);

export const autoFillChars = defvar(
  "auto-fill-chars",
  computedCharTable(null, (code) =>
    bool(code === 0x0a || code === 0x20 || hasStandardCategory(code, BREAKABLE_CATEGORY)),
  ),
);
