// The standard tests.

import { boundary } from "../../values/boundary.js";
import { BY_IDENTITY, HashTable, type KeyTest } from "../../values/hash-table.js";
import { LispFloat } from "../../values/number.js";
import { LispObject } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { isEql, isEqual } from "../data/equality.js";
import { equalsOnlyItself } from "../lists/walk.js";
import { hashContents, hashInteger, hashObject, hashString, hashSymbol } from "./hashing.js";

function hashEq(key: Value): number {
  if (typeof key === "number") return hashInteger(key);
  if (key instanceof LispSymbol) return hashSymbol(key);
  return key instanceof LispObject && key.identityHash !== undefined ? hashObject(key) : BY_IDENTITY;
}

export const eqTest: KeyTest = { name: intern("eq"), hash: hashEq, same: (a, b) => a === b };

export const eqlTest: KeyTest = {
  name: intern("eql"),
  hash: (key) => (key instanceof LispFloat ? hashContents(key) : hashEq(key)),
  same: isEql,
};

export const equalTest: KeyTest = {
  name: intern("equal"),
  hash(key) {
    if (key instanceof LispString) return hashString(key);
    return equalsOnlyItself(key) ? hashEq(key) : hashContents(key);
  },
  same: isEqual,
};

export function makeEqualTable(): HashTable {
  return new HashTable(equalTest);
}

/** From now on a JavaScript `Map` becomes a hash table. Each module that can tell one from an opaque value calls this. */
export function acceptMaps(): void {
  boundary.copyMap = (map, convert, next, last) => {
    const table = makeEqualTable();
    next.push(() => {
      const entries = [...map].map((entry) => entry.map(convert));
      // A key can be hashed only when it is complete.
      last.push(() => entries.forEach(([key, value]) => table.store(key, value)));
    });
    return table;
  };
}
