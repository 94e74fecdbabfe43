// Completion in a list, an obarray or a hash table. A function as the table does the work itself.

import { checkString } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { funcall } from "../../control/functions.js";
import { listToArray } from "../../control/list-access.js";
import { defvar, getValue, withBinding } from "../../control/variables.js";
import { Cons, listFrom } from "../../values/cons.js";
import { HashTable } from "../../values/hash-table.js";
import { LispString } from "../../values/string.js";
import { intern, isSymbol } from "../../values/symbol.js";
import { bool, type Value } from "../../values/value.js";
import { caseFoldSearch } from "../characters/case.js";
import { symbolsOf } from "../data/obarrays.js";
import { LONG_WALK, rejectCycle } from "../lists/walk.js";
import { stringMatchP } from "../regexp/string-match.js";
import { checkStringOrSymbol } from "./comparison.js";
import { matchingLength } from "./matching.js";
import { sliceString } from "./substring.js";
import { acceptMaps } from "../hash-tables/key-tests.js";

acceptMaps();

export const completionIgnoreCase = defvar("completion-ignore-case", null);
export const completionRegexpList = defvar("completion-regexp-list", null);

function isFunctionTable(table: Value): boolean {
  if (table instanceof Cons) return table.car === intern("lambda") || table.car === intern("closure");
  return !(table === null || Array.isArray(table) || table instanceof HashTable);
}

/** Each candidate's name, then the arguments that a predicate gets for it. */
function* entriesOf(table: Value): Generator<[name: Value, ...args: Value[]]> {
  if (table instanceof HashTable) {
    const contents = table.children();
    for (let index = 0; index < contents.length; index += 2)
      yield [contents[index], contents[index], contents[index + 1]];
  } else if (Array.isArray(table)) {
    if (table.some((bucket) => bucket !== 0 && !isSymbol(bucket))) fail("Bad data in guts of obarray");
    for (const symbol of symbolsOf(table)) yield [symbol, symbol];
  }
  for (let tail = table, steps = 0; tail instanceof Cons; tail = tail.cdr) {
    yield [tail.car instanceof Cons ? tail.car.car : tail.car, tail.car];
    if (++steps === LONG_WALK) rejectCycle(table);
  }
}

function ignoresCase(): boolean {
  return getValue(completionIgnoreCase) !== null;
}

function startsWith(name: LispString, prefix: LispString, ignoreCase: boolean): boolean {
  return (
    prefix.length <= name.length &&
    matchingLength(name, 0, prefix, 0, prefix.length, ignoreCase) === prefix.length
  );
}

function matchesRegexps(name: LispString): boolean {
  const regexps = getValue(completionRegexpList);
  const matchesAll = () => listToArray(regexps).every((regexp) => stringMatchP(regexp, name) !== null);
  return regexps === null || withBinding(caseFoldSearch, bool(ignoresCase()), matchesAll);
}

/** The candidates that start with `input` and pass every test, each with what `predicate` answered. */
function* completionsOf(
  input: LispString,
  table: Value,
  predicate: Value,
  isWanted: (name: LispString) => boolean = () => true,
): Generator<[name: LispString, verdict: Value]> {
  const ignoreCase = ignoresCase();
  for (const [key, ...args] of entriesOf(table)) {
    if (!(key instanceof LispString) && !isSymbol(key)) continue;
    const name = checkStringOrSymbol(key);
    if (!startsWith(name, input, ignoreCase) || !isWanted(name) || !matchesRegexps(name)) continue;
    const verdict = predicate === null ? true : funcall(predicate, ...args);
    if (verdict !== null) yield [name, verdict];
  }
}

/** @lisp try-completion */
export function tryCompletion(string: Value, table: Value, predicate: Value = null): Value {
  const input = checkString(string);
  if (isFunctionTable(table)) return funcall(table, input, predicate, null);
  const ignoreCase = ignoresCase();
  const names = Array.from(completionsOf(input, table, predicate), ([name]) => name);
  if (names.length === 0) return null;
  const common = names.reduce(
    (length, name) => matchingLength(names[0], 0, name, 0, Math.min(length, name.length), ignoreCase),
    names[0].length,
  );
  // The result takes its case from a whole candidate if it can, and then from one that agrees with the input.
  const merit = (name: LispString) =>
    2 * Number(name.length === common) + Number(startsWith(name, input, false));
  const best = names.reduce((best, name) => (merit(name) > merit(best) ? name : best));
  if (common > input.length) return sliceString(best, 0, common);
  if (names.every((name) => name.length === common && startsWith(name, input, false))) return true;
  return ignoreCase && best.length > common ? input : sliceString(best, 0, common);
}

/** @lisp all-completions */
export function allCompletions(
  string: Value,
  table: Value,
  predicate: Value = null,
  hideSpaces: Value = null,
): Value {
  const input = checkString(string);
  if (isFunctionTable(table)) return funcall(table, input, predicate, true);
  const isShown = (name: LispString) => hideSpaces === null || input.length > 0 || !name.text.startsWith(" ");
  return listFrom(Array.from(completionsOf(input, table, predicate, isShown), ([name]) => name));
}

/** @lisp test-completion */
export function testCompletion(string: Value, table: Value, predicate: Value = null): Value {
  const input = checkString(string);
  if (isFunctionTable(table)) return funcall(table, input, predicate, intern("lambda"));
  const [found] = completionsOf(input, table, predicate, (name) => name.length === input.length);
  return found === undefined ? null : found[1];
}
