import { checkCharacter, checkString } from "../../control/checks.js";
import { fail, wrongType } from "../../control/errors.js";
import { computedCharTable } from "../../primitives/char-tables/computed.js";
import { characterTables, hasStandardCategory } from "../../primitives/regexp/character-tables.js";
import { BoolVector } from "../../values/bool-vector.js";
import { CharTable } from "../../values/char-table.js";
import { type LispString, makeString, unibyteString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { DerivedFromTable } from "./derived.js";
import { checkCharacterRange } from "./syntax-tables.js";

const FIRST_CATEGORY = 0x20;
const CATEGORY_COUNT = 95;
const SET_LENGTH = 128;

/** Each standard category's letter, then its name. */
const STANDARD_NAMES =
  " space for indent;.Base;0consonant;1base vowel;2upper diacritic;3lower diacritic;4combining tone;5symbol;" +
  "6digit;7vowel diacritic;8vowel-signs;9semivowel lower;<Not at eol;>Not at bol;A2-byte alnum;C2-byte han;" +
  "G2-byte Greek;H2-byte Hiragana;IIndian Glyphs;K2-byte Katakana;LStrong L2R;N2-byte Korean;RStrong R2L;" +
  "Y2-byte Cyrillic;^Combining;aASCII;bArabic;cChinese;eEthiopic;gGreek;hKorean;iIndian;jJapanese;kKatakana;" +
  "lLatin;oLao;qTibetan;rRoman;tThai;vViet;wHebrew;yCyrillic;|line breakable";

const subtype = intern("category-table");

/** Built when Lisp first asks for it. */
let standard: CharTable | undefined;

const versions = new DerivedFromTable(() => ({}));

characterTables.hasCategory = (code, category) => {
  const table = currentBuffer().categoryTable ?? standard;
  if (table === undefined) return hasStandardCategory(code, category);
  const set = table.at(code);
  return set instanceof BoolVector && category < set.length && set.at(category) !== null;
};

characterTables.categoryVersion = () => {
  const table = currentBuffer().categoryTable ?? standard;
  return table && versions.get(table);
};

function setOf(letters: string): BoolVector {
  const set = new BoolVector(SET_LENGTH);
  for (const letter of letters) set.set(checkCategory(letter.charCodeAt(0)), true);
  return set;
}

function withDocstrings(table: CharTable): CharTable {
  table.defaultValue = setOf("");
  table.extras = [new Array<Value>(CATEGORY_COUNT).fill(null), null];
  return table;
}

/** @lisp standard-category-table */
export function standardCategoryTable(): CharTable {
  if (standard) return standard;
  const names = STANDARD_NAMES.split(";");
  const sets = new Map<string, BoolVector>();
  const categoriesOf = (code: number) => {
    const letters = names
      .map((name) => (hasStandardCategory(code, name.charCodeAt(0)) ? name[0] : ""))
      .join("");
    const set = sets.get(letters) ?? setOf(letters);
    sets.set(letters, set);
    return set;
  };
  const table = withDocstrings(computedCharTable(subtype, categoriesOf));
  for (const name of names)
    docstrings(table)[name.charCodeAt(0) - FIRST_CATEGORY] = makeString(name.slice(1));
  return (standard = table);
}

function isCategoryTable(value: Value): value is CharTable {
  return value instanceof CharTable && value.subtype === subtype;
}

function tableOrCurrent(table: Value): CharTable {
  return table === null
    ? categoryTable()
    : isCategoryTable(table)
      ? table
      : wrongType("category-table-p", table);
}

function checkCategory(value: Value): number {
  const isCategory =
    typeof value === "number" && value >= FIRST_CATEGORY && value < FIRST_CATEGORY + CATEGORY_COUNT;
  return isCategory ? value : wrongType("categoryp", value);
}

function docstrings({ extras }: CharTable): Value[] {
  return Array.isArray(extras[0]) ? extras[0] : (extras[0] = new Array<Value>(CATEGORY_COUNT).fill(null));
}

/** @lisp category-table-p */
export function categoryTableP(arg: Value): LispBoolean {
  return bool(isCategoryTable(arg));
}

/** @lisp category-table */
export function categoryTable(): CharTable {
  return currentBuffer().categoryTable ?? standardCategoryTable();
}

/** @lisp set-category-table */
export function setCategoryTable(table: Value): CharTable {
  return (currentBuffer().categoryTable = tableOrCurrent(table));
}

/** @lisp make-category-table */
export function makeCategoryTable(): CharTable {
  return withDocstrings(new CharTable(subtype, setOf("")));
}

/** @lisp copy-category-table */
export function copyCategoryTable(table: Value = null): CharTable {
  const original = table === null ? standardCategoryTable() : tableOrCurrent(table);
  const copy = original.copy();
  copy.extras[0] = docstrings(original).slice();
  return copy;
}

/** @lisp define-category */
export function defineCategory(category: Value, docstring: Value, table: Value = null): null {
  const code = checkCategory(category);
  checkString(docstring);
  const defined = docstrings(tableOrCurrent(table));
  if (defined[code - FIRST_CATEGORY] !== null)
    fail(`Category ‘${String.fromCharCode(code)}’ is already defined`);
  defined[code - FIRST_CATEGORY] = docstring;
  return null;
}

/** @lisp category-docstring */
export function categoryDocstring(category: Value, table: Value = null): Value {
  const index = checkCategory(category) - FIRST_CATEGORY;
  return docstrings(tableOrCurrent(table))[index] ?? null;
}

/** @lisp get-unused-category */
export function getUnusedCategory(table: Value = null): number | null {
  const index = docstrings(tableOrCurrent(table)).indexOf(null);
  return index < 0 ? null : FIRST_CATEGORY + index;
}

/** @lisp make-category-set */
export function makeCategorySet(categories: Value): BoolVector {
  const letters = checkString(categories);
  return letters.multibyte ? fail("Multibyte string in ‘make-category-set’") : setOf(letters.text);
}

/** @lisp char-category-set */
export function charCategorySet(char: Value): Value {
  const code = checkCharacter(char);
  return categoryTable().at(code);
}

/** @lisp category-set-mnemonics */
export function categorySetMnemonics(set: Value): LispString {
  if (!(set instanceof BoolVector) || set.length !== SET_LENGTH) return wrongType("categorysetp", set);
  let letters = "";
  for (let code = FIRST_CATEGORY; code < FIRST_CATEGORY + CATEGORY_COUNT; code++) {
    if (set.at(code) !== null) letters += String.fromCharCode(code);
  }
  return unibyteString(letters);
}

/** @lisp modify-category-entry */
export function modifyCategoryEntry(
  character: Value,
  category: Value,
  table: Value = null,
  reset: Value = null,
): null {
  const [first, last] = checkCharacterRange(character);
  const code = checkCategory(category);
  const target = tableOrCurrent(table);
  if (categoryDocstring(code, target) === null) fail(`Undefined category: ${String.fromCharCode(code)}`);
  // Characters share their sets, so a set is replaced, never changed.
  const replacements = new Map<Value, BoolVector>();
  for (let from = first, to = from; from <= last; from = ++to) {
    const old = target.at(from);
    while (to < last && target.at(to + 1) === old) to++;
    const set = replacements.get(old) ?? (old instanceof BoolVector ? old.copy() : setOf(""));
    set.set(code, bool(reset === null));
    replacements.set(old, set);
    target.setRange(from, to, set);
  }
  return null;
}
