import { type CharacterFunction, CharTable, SubCharTable } from "../../values/char-table.js";
import type { Value } from "../../values/value.js";

const UNICODE_PLANES = 17;

/**
 * A table that asks `valueAt` for each block of 128 characters when the block is first used, so that
 * a large standard table costs nothing until then. Past Unicode every character has `beyondUnicode`.
 */
export function computedCharTable(
  subtype: Value,
  valueAt: CharacterFunction,
  beyondUnicode: Value = null,
  extraCount = 0,
): CharTable {
  const table = new CharTable(subtype, null, extraCount);
  table.slots = table.slots.map((_, plane) =>
    plane < UNICODE_PLANES ? new SubCharTable(1, plane << 16, undefined, valueAt) : beyondUnicode,
  );
  table.findAscii();
  return table;
}
