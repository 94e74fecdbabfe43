// Whether two word constituents side by side belong to different words.

import { defvar, getValue } from "../../control/variables.js";
import { CharTable } from "../../values/char-table.js";
import { Cons, list } from "../../values/cons.js";
import type { Value } from "../../values/value.js";
import { charScriptTable } from "../characters/scripts.js";
import { characterTables } from "./character-tables.js";

const COMBINING = 0x5e;
const HAN = 0x43;
const HIRAGANA = 0x48;
const KATAKANA = 0x4b;

export const wordCombiningCategories = defvar(
  "word-combining-categories",
  list(
    new Cons(null, COMBINING),
    new Cons(COMBINING, null),
    new Cons(HAN, HIRAGANA),
    new Cons(HAN, KATAKANA),
  ),
);
const KANA_CHANGE = list(new Cons(HIRAGANA, KATAKANA));
export const wordSeparatingCategories = defvar("word-separating-categories", KANA_CHANGE);

/** A change of script separates words, and the two variables list the exceptions either way. */
export function separatesWords(before: number, after: number): boolean {
  const scripts = getValue(charScriptTable);
  const sameScript = !(scripts instanceof CharTable) || scripts.at(before) === scripts.at(after);
  let exceptions = getValue(sameScript ? wordSeparatingCategories : wordCombiningCategories);
  for (; exceptions instanceof Cons; exceptions = exceptions.cdr) {
    const pair = exceptions.car;
    if (pair instanceof Cons && setsApart(pair.car, before, after) && setsApart(pair.cdr, after, before))
      return sameScript;
  }
  return !sameScript;
}

/** Whether categories can separate no two ASCII characters of one script. */
export function categoriesKeepAsciiTogether(): boolean {
  return (
    getValue(wordSeparatingCategories) === KANA_CHANGE && characterTables.categoryVersion() === undefined
  );
}

/** Whether `category` is nil, or a category that `code` has and `neighbour` lacks. */
function setsApart(category: Value, code: number, neighbour: number): boolean {
  if (typeof category !== "number") return category === null;
  return characterTables.hasCategory(code, category) && !characterTables.hasCategory(neighbour, category);
}
