// Char-tables from their printed form.

import { fail } from "../../control/errors.js";
import { CharTable, SLOT_BITS, SLOT_COUNTS, SubCharTable } from "../../values/char-table.js";
import type { Value } from "../../values/value.js";
import { checkCharTable } from "./char-tables.js";

/** #^[...] */
export function charTableFromSlots(contents: Value[]): CharTable {
  const [defaultValue, parent, subtype, ascii, ...rest] = contents;
  if (rest.length < SLOT_COUNTS[0]) fail("Invalid size char-table");
  const table = new CharTable(subtype, defaultValue);
  table.parent = parent === null ? null : checkCharTable(parent);
  table.slots = checkPlaces(rest.slice(0, SLOT_COUNTS[0]), 0, 0);
  table.extras = rest.slice(SLOT_COUNTS[0]);
  table.ascii = ascii;
  return table;
}

/** #^^[...] */
export function subCharTableFromSlots(contents: Value[]): SubCharTable {
  const [depth, first, ...slots] = contents;
  if (contents.length === 0) fail("Zero-sized sub char-table");
  if (depth !== 1 && depth !== 2 && depth !== 3) return fail("Invalid depth in sub char-table");
  if (slots.length !== SLOT_COUNTS[depth]) fail("Invalid size in sub char-table");
  if (typeof first !== "number" || first < 0) return fail("Invalid minimum character in sub-char-table");
  return new SubCharTable(depth, first, checkPlaces(slots, depth, first));
}

function checkPlaces(slots: Value[], depth: number, first: number): Value[] {
  slots.forEach((slot, index) => {
    if (!(slot instanceof SubCharTable)) return;
    if (slot.depth !== depth + 1 || slot.first !== first + (index << SLOT_BITS[depth]))
      fail("Misplaced sub char-table");
  });
  return slots;
}
