// The types of the Lisp values that JavaScript is given as they are.

/** A symbol, dotted pair, record, buffer or the like. It keeps its identity, and prints as `prin1` would. */
export interface LispHandle {
  toString(): string;
}

export interface LispSymbol extends LispHandle {
  readonly name: string;
}

/** A view of a hash table: keys and values convert as they pass, and changes are the table's own. */
export interface LispHashTable<Key = unknown, Item = unknown> extends LispHandle, Iterable<[Key, Item]> {
  readonly size: number;
  has(key: Key): boolean;
  get(key: Key): Item | undefined;
  set(key: Key, value: Item): this;
  delete(key: Key): boolean;
  entries(): IterableIterator<[Key, Item]>;
  keys(): IterableIterator<Key>;
  values(): IterableIterator<Item>;
  forEach(visit: (value: Item, key: Key, table: this) => void): void;
}
