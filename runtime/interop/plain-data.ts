// Lisp data as JavaScript would have written it, with no handles left where a plain form exists.

import { acceptMaps } from "../primitives/hash-tables/key-tests.js";
import { collectElements, Cons } from "../values/cons.js";
import { HashTable } from "../values/hash-table.js";
import { LispRecord } from "../values/record.js";
import { LispString } from "../values/string.js";
import { isKeyword, LispSymbol } from "../values/symbol.js";
import { textToNative } from "../values/text-encoding.js";
import type { Value } from "../values/value.js";
import { toLisp, toNative } from "./conversion.js";

acceptMaps();

type Entry = [key: Value, value: Value];

function isName(key: Value): key is LispString | LispSymbol {
  return key instanceof LispString || key instanceof LispSymbol;
}

function propertyName(key: Value): string {
  return key instanceof LispSymbol ? textToNative(key.name.replace(/^:(?=.)/, "")) : String(toNative(key));
}

function pairs(items: Value[]): Entry[] {
  return items.flatMap((key, index): Entry[] => (index % 2 === 0 ? [[key, items[index + 1]]] : []));
}

/** The entries of a plist with keywords, or of an alist. Rows that merely start with strings are no alist. */
function entriesOf(items: Value[]): Entry[] | undefined {
  if (items.length % 2 === 0 && items.every((item, index) => index % 2 === 1 || isKeyword(item)))
    return pairs(items);
  const entries = items.flatMap((item): Entry[] =>
    item instanceof Cons && isName(item.car) ? [[item.car, item.cdr]] : [],
  );
  const isAlist =
    entries.every(([key]) => key instanceof LispSymbol) ||
    entries.some(([, rest]) => rest !== null && !(rest instanceof Cons));
  return entries.length === items.length && isAlist ? entries : undefined;
}

class Copier {
  private readonly copies = new Map<Value, unknown>();
  readonly pending: (() => void)[] = [];

  convert(value: Value): unknown {
    if (value instanceof LispSymbol) return textToNative(value.name);
    const copy = this.copies.get(value) ?? this.container(value);
    if (copy) this.copies.set(value, copy);
    return copy ?? toNative(value);
  }

  private container(value: Value): object | undefined {
    if (Array.isArray(value)) return this.array(value);
    if (value instanceof LispRecord) return this.array([value.type(), ...value.slots.slice(1)]);
    if (value instanceof HashTable) {
      const entries = pairs(value.children());
      return entries.every(([key]) => isName(key)) ? this.object(entries) : this.map(entries);
    }
    if (!(value instanceof Cons)) return undefined;
    const items: Value[] = [];
    const end = collectElements(value, items);
    if (end instanceof Cons) return value;
    const entries = end === null && entriesOf(items);
    return entries ? this.object(entries) : this.array(end === null ? items : [...items, end]);
  }

  private array(items: Value[]): unknown[] {
    const array: unknown[] = [];
    this.pending.push(() => items.forEach((item) => array.push(this.convert(item))));
    return array;
  }

  /** As in `assq` and `plist-get`, the first entry for a key counts. */
  private object(entries: Entry[]): object {
    const object = {};
    this.pending.push(() => {
      for (const [key, item] of entries) {
        const name = propertyName(key);
        if (Object.hasOwn(object, name)) continue;
        // Assigning would let the key `__proto__` change the prototype.
        Object.defineProperty(object, name, {
          value: this.convert(item),
          enumerable: true,
          writable: true,
          configurable: true,
        });
      }
    });
    return object;
  }

  private map(entries: Entry[]): Map<unknown, unknown> {
    const map = new Map<unknown, unknown>();
    this.pending.push(() => entries.forEach(([key, item]) => map.set(this.convert(key), this.convert(item))));
    return map;
  }
}

/**
 * A deep copy of what Lisp gave, as plain data. A symbol becomes its name; an alist, a plist with keywords
 * and a hash table become objects (a `Map`, if a table has other keys than names); a dotted list and a
 * record become arrays.
 */
export function toPlain(value: unknown): unknown {
  const copier = new Copier();
  const result = copier.convert(toLisp(value));
  for (const fill of copier.pending) fill();
  return result;
}
