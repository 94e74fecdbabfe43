import { wrongType } from "../../control/errors.js";
import { callable } from "../../control/functions.js";
import { noSlots, HashTable, NO_SLOT } from "../../values/hash-table.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { acceptMaps } from "./key-tests.js";

acceptMaps();

export function checkHashTable(value: Value): HashTable {
  return value instanceof HashTable ? value : wrongType("hash-table-p", value);
}

/** @lisp hash-table-p */
export function hashTableP(object: Value): LispBoolean {
  return bool(object instanceof HashTable);
}

/** @lisp gethash */
export function gethash(key: Value, table: Value, fallback: Value = null): Value {
  const value = checkHashTable(table).lookup(key);
  return value === undefined ? fallback : value;
}

/** @lisp puthash */
export function puthash(key: Value, value: Value, table: Value): Value {
  checkHashTable(table).store(key, value);
  return value;
}

/** @lisp remhash */
export function remhash(key: Value, table: Value): null {
  checkHashTable(table).remove(key);
  return null;
}

/** @lisp clrhash */
export function clrhash(table: Value): HashTable {
  const checked = checkHashTable(table);
  if (checked.count > 0) {
    checked.count = checked.contents.length = 0;
    checked.freeSlot = NO_SLOT;
    checked.buckets = noSlots();
    checked.identities = undefined;
  }
  return checked;
}

/** @lisp maphash */
export function maphash(designator: Value, table: Value): null {
  const { contents, count } = checkHashTable(table);
  if (count === 0) return null;
  const fn = callable(designator);
  for (let index = 0; index < contents.length; index += 2) {
    const key = contents[index];
    if (key !== undefined) fn(key, contents[index + 1] ?? null);
  }
  return null;
}

/** @lisp copy-hash-table */
export function copyHashTable(table: Value): HashTable {
  const original = checkHashTable(table);
  return Object.assign(new HashTable(original.test), original, {
    contents: original.contents.slice(),
    chain: original.chain.slice(),
    buckets: original.buckets.slice(),
    identities: new Map(original.identities),
  });
}

/** @lisp hash-table-count */
export function hashTableCount(table: Value): number {
  return checkHashTable(table).count;
}

/** @lisp hash-table-test */
export function hashTableTest(table: Value): Value {
  return checkHashTable(table).test.name;
}

/** @lisp hash-table-weakness */
export function hashTableWeakness(table: Value): Value {
  return checkHashTable(table).weakness;
}

/** @lisp hash-table-size */
export function hashTableSize(table: Value): number {
  return checkHashTable(table).capacity;
}

/** @lisp hash-table-rehash-size */
export function hashTableRehashSize(table: Value): Value {
  return checkHashTable(table).rehashSize;
}

/** @lisp hash-table-rehash-threshold */
export function hashTableRehashThreshold(table: Value): Value {
  return checkHashTable(table).rehashThreshold;
}
