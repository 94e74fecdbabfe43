// The standard tests. Whatever a JavaScript `Map` can hash by itself is left to it.

import { boundary } from "../../values/boundary.js";
import { HashTable, type KeyTest } from "../../values/hash-table.js";
import { LispFloat } from "../../values/number.js";
import { LispString } from "../../values/string.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import { isEql, isEqual } from "../data/equality.js";
import { hashContents } from "./hashing.js";

export const eqTest: KeyTest = { name: intern("eq"), hash: (key) => key, same: (a, b) => a === b };

export const eqlTest: KeyTest = {
  name: intern("eql"),
  hash: (key) => (key instanceof LispFloat ? key.value : key),
  same: isEql,
};

export const equalTest: KeyTest = {
  name: intern("equal"),
  hash(key) {
    if (key instanceof LispString) return key.text;
    if (key instanceof LispFloat) return key.value;
    return typeof key !== "object" || key instanceof LispSymbol ? key : hashContents(key);
  },
  same: isEqual,
};

export function makeEqualTable(): HashTable {
  return new HashTable(equalTest);
}

/** From now on a JavaScript `Map` becomes a hash table. Each module that can tell one from an opaque value calls this. */
export function acceptMaps(): void {
  boundary.newTable = makeEqualTable;
}
