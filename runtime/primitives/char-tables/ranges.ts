// Char-tables as stretches of characters with one value.

import { funcall } from "../../control/functions.js";
import { type CharTable, SLOT_BITS, SubCharTable } from "../../values/char-table.js";
import { Cons } from "../../values/cons.js";
import { MAX_CHARACTER } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { isEqual } from "../data/equality.js";
import { checkCharTable } from "./char-tables.js";

/** Both ends are included. */
export type RangeVisitor = (from: number, to: number, value: Value) => void;

/**
 * Visits in order each longest stretch between `from` and `to` whose values are `eq`, also those with nil.
 * The default stands in for nil, and then the parent does.
 */
export function forEachRange(table: CharTable, visit: RangeVisitor, from = 0, to = MAX_CHARACTER): void {
  let start = from;
  let current: Value | undefined;

  function finish(end: number): void {
    if (current === null && table.parent) forEachRange(table.parent, visit, start, end);
    else if (current !== undefined) visit(start, end, current);
  }

  function walk(slots: Value[], first: number, bits: number): void {
    for (let index = Math.max(from - first, 0) >> bits; index < slots.length; index++) {
      const character = Math.max(first + (index << bits), from);
      if (character > to) return;
      const slot = slots[index] ?? table.defaultValue;
      if (slot instanceof SubCharTable) walk(slot.slots, slot.first, SLOT_BITS[slot.depth]);
      else if (slot !== current) {
        finish(character - 1);
        start = character;
        current = slot;
      }
    }
  }

  walk(table.slots, 0, SLOT_BITS[0]);
  finish(to);
}

/** @lisp map-char-table */
export function mapCharTable(designator: Value, table: Value): null {
  // Emacs passes one cons for every range, and changes it between calls.
  const range = new Cons(null, null);
  forEachRange(checkCharTable(table), (from, to, value) => {
    range.car = from;
    range.cdr = to;
    if (value !== null) funcall(designator, from === to ? from : range, value);
  });
  return null;
}

/** @lisp optimize-char-table */
export function optimizeCharTable(table: Value, test: Value = null): null {
  const same = (a: Value, b: Value) => (test === null ? isEqual(a, b) : funcall(test, a, b) !== null);

  function optimize(slots: Value[]): void {
    slots.forEach((slot, index) => {
      if (!(slot instanceof SubCharTable)) return;
      optimize(slot.slots);
      const [first, ...others] = slot.slots;
      if (!(first instanceof SubCharTable) && others.every((other) => same(other, first)))
        slots[index] = first;
    });
  }

  const checked = checkCharTable(table);
  optimize(checked.slots);
  checked.findAscii();
  return null;
}
