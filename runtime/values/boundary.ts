import type { HashTable } from "./hash-table.js";
import type { Value } from "./value.js";

/** Joins hash tables to the conversion of values, so that neither brings the other into a bundle. */
export const boundary: {
  toLisp?: (native: unknown) => Value;
  toNative?: (value: Value) => unknown;
  /** Makes what a `Map` becomes. A program that cannot tell a hash table from an opaque value has none. */
  newTable?: () => HashTable;
} = {};
