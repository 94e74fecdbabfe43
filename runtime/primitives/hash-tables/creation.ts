import { checkSymbol } from "../../control/checks.js";
import { fail, plainError } from "../../control/errors.js";
import { funcall } from "../../control/functions.js";
import { listToArray } from "../../control/list-access.js";
import { raise } from "../../control/signal.js";
import { Cons, list } from "../../values/cons.js";
import { HashTable, type KeyTest } from "../../values/hash-table.js";
import { LispFloat } from "../../values/number.js";
import { makeString } from "../../values/string.js";
import { getProperty, putProperty } from "../../values/symbol-properties.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import type { Rest, Value } from "../../values/value.js";
import { plistGet, plistp } from "../lists/plists.js";
import { measure } from "../lists/walk.js";
import { hashContents } from "./hashing.js";
import { eqlTest, eqTest, equalTest } from "./key-tests.js";

const OPTIONS = ["test", "size", "weakness", "rehash-size", "rehash-threshold", "purecopy"];
const WEAKNESSES = ["key", "value", "key-or-value", "key-and-value"];

const testProperty = intern("hash-table-test");

function invalid(message: string, culprit: Value): never {
  const data = measure(culprit).end === null ? culprit : list(culprit);
  return raise(new Cons(plainError, new Cons(makeString(message), data)));
}

/** @lisp define-hash-table-test */
export function defineHashTableTest(name: Value, test: Value, hash: Value): Value {
  return putProperty(checkSymbol(name), testProperty, list(test, hash));
}

function findTest(name: Value): KeyTest {
  if (name === equalTest.name) return equalTest;
  if (name === eqTest.name) return eqTest;
  if (name === eqlTest.name) return eqlTest;
  const definition = getProperty(checkSymbol(name), testProperty);
  if (!(definition instanceof Cons && definition.cdr instanceof Cons))
    return invalid("Invalid hash table test", name);
  const [same, hash] = [definition.car, definition.cdr.car];
  return {
    name,
    hash: (key) => hashContents(funcall(hash, key)),
    same: (a, b) => a === b || funcall(same, a, b) !== null,
  };
}

/** @lisp make-hash-table */
export function makeHashTable(args: Rest): HashTable {
  const options: (Value | undefined)[] = [];
  let stray: Value | undefined;
  for (let index = 0; index < args.length; index++) {
    const keyword = args[index];
    const isKeyword = keyword instanceof LispSymbol && keyword.name[0] === ":";
    const position = isKeyword ? OPTIONS.indexOf(keyword.name.slice(1)) : -1;
    if (position >= 0 && index + 1 < args.length && options[position] === undefined)
      options[position] = args[++index];
    else if (stray === undefined) stray = keyword;
  }
  const table = tableWith(options);
  return stray === undefined ? table : invalid("Invalid argument list", stray);
}

/** `options` is in the order of `OPTIONS`. */
function tableWith(options: (Value | undefined)[]): HashTable {
  const [test = eqlTest.name, size = null, weakness = null, growth, threshold, purecopy = null] = options;
  const table = new HashTable(findTest(test));
  if (size !== null)
    table.capacity =
      typeof size === "number" && size >= 0 ? size || 1 : invalid("Invalid hash table size", size);
  if (growth !== undefined) table.rehashSize = checkGrowth(growth);
  if (threshold !== undefined) table.rehashThreshold = checkThreshold(threshold);
  if (weakness !== null) table.weakness = checkWeakness(weakness);
  if (purecopy !== null) table.purecopy = true;
  return table;
}

// Emacs keeps both ratios in single precision.

function checkGrowth(growth: Value): number | LispFloat {
  if (typeof growth === "number" && growth > 0) return growth;
  if (growth instanceof LispFloat && growth.value > 1)
    return new LispFloat(Math.fround(growth.value - 1) + 1);
  return invalid("Invalid hash table rehash size", growth);
}

function checkThreshold(threshold: Value): LispFloat {
  const ratio = threshold instanceof LispFloat ? Math.fround(threshold.value) : 0;
  return ratio > 0 && ratio <= 1
    ? new LispFloat(ratio)
    : invalid("Invalid hash table rehash threshold", threshold);
}

function checkWeakness(weakness: Value): Value {
  if (weakness === true) return intern("key-and-value");
  if (weakness instanceof LispSymbol && WEAKNESSES.includes(weakness.name)) return weakness;
  return invalid("Invalid hash table weakness", weakness);
}

/** #s(hash-table . PLIST) */
export function hashTableFromPlist(plist: Value): HashTable {
  const table = tableWith(OPTIONS.map((name) => plistGet(plist, intern(name)) ?? undefined));
  const data = plistGet(plist, intern("data"));
  if (!plistp(data)) fail("Hash table data is not a list of even length");
  const items = listToArray(data);
  for (let index = 0; index < items.length; index += 2) table.store(items[index], items[index + 1]);
  return table;
}
