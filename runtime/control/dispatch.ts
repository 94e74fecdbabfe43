// What a compiled `switch` needs.

import { LispString } from "../values/string.js";
import type { Value } from "../values/value.js";

export function textOrNil(value: Value): string | null {
  return value instanceof LispString ? value.text : null;
}

/** Maps each key to the first clause that has it. */
export function jumpTable<Key>(clauses: Key[][]): Map<Key, number> {
  const table = new Map<Key, number>();
  for (let index = clauses.length - 1; index >= 0; index--)
    for (const key of clauses[index]) table.set(key, index);
  return table;
}
