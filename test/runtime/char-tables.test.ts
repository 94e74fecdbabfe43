import fc from "fast-check";
import { expect, test } from "vitest";
import { computedCharTable } from "../../runtime/primitives/char-tables/computed.js";
import { forEachRange, optimizeCharTable } from "../../runtime/primitives/char-tables/ranges.js";
import { CharTable, SubCharTable } from "../../runtime/values/char-table.js";
import { MAX_CHARACTER } from "../../runtime/values/text-encoding.js";
import type { Value } from "../../runtime/values/value.js";

type Change = [from: number, to: number, value: Value];

const settings = { seed: 28, numRuns: 200 };

// Mistakes lie where the levels of the tree meet.
const character = fc
  .tuple(
    fc.constantFrom(0, 128, 256, 4096, 8192, 65536, 0x110000, MAX_CHARACTER),
    fc.integer({ min: -3, max: 3 }),
  )
  .map(([edge, offset]) => Math.min(Math.max(edge + offset, 0), MAX_CHARACTER));
const value = fc.constantFrom<Value>(null, 1, 2, 3);
const changes = fc.array(fc.tuple(character, character, value), { maxLength: 12 });

function build(history: Change[]): CharTable {
  const table = new CharTable(null);
  for (const [from, to, value] of history) {
    if (from === to) table.set(from, value);
    else table.setRange(from, to, value);
  }
  return table;
}

function modelValue(history: Change[], code: number): Value {
  return history.findLast(([from, to]) => from <= code && code <= to)?.[2] ?? null;
}

function rangesOf(table: CharTable): Change[] {
  const ranges: Change[] = [];
  forEachRange(table, (...range) => ranges.push(range));
  return ranges;
}

function countTables(slots: Value[]): number {
  return slots.reduce<number>(
    (sum, slot) => sum + (slot instanceof SubCharTable ? 1 + countTables(slot.slots) : 0),
    0,
  );
}

test("a character has its last value, else the default, else the parent's", () => {
  const property = fc.property(
    changes,
    changes,
    value,
    fc.array(character),
    (own, inherited, fallback, codes) => {
      const table = Object.assign(build(own), { parent: build(inherited), defaultValue: fallback });
      for (const code of codes)
        expect(table.at(code)).toBe(modelValue(own, code) ?? fallback ?? modelValue(inherited, code));
    },
  );
  fc.assert(property, settings);
});

test("ranges cover every character, and neighbours differ", () => {
  const property = fc.property(changes, (history) => {
    const ranges = rangesOf(build(history));
    ranges.forEach(([from, to, value], index) => {
      expect(from).toBe(index === 0 ? 0 : ranges[index - 1][1] + 1);
      expect([modelValue(history, from), modelValue(history, to)]).toEqual([value, value]);
      expect(value).not.toBe(ranges[index - 1]?.[2]);
    });
    expect(ranges.at(-1)?.[1]).toBe(MAX_CHARACTER);
  });
  fc.assert(property, settings);
});

test("optimizing a table, or changing its copy, keeps its values", () => {
  const property = fc.property(changes, character, (history, code) => {
    const table = build(history);
    table.copy().set(code, 9);
    optimizeCharTable(table);
    expect(rangesOf(table)).toEqual(rangesOf(build(history)));
    expect(table.at(code)).toBe(modelValue(history, code));
  });
  fc.assert(property, settings);
});

test("a range takes room only at its ends", () => {
  expect(countTables(build([[1, MAX_CHARACTER - 1, true]]).slots)).toBe(6);
});

test("a computed table asks only for the blocks that are used", () => {
  let calls = 0;
  const table = computedCharTable(null, (code) => (calls++, code + 1), true);
  const copy = table.copy();
  expect(calls).toBe(0);
  copy.set(0x3042, 0);
  expect([copy.at(0x3042), copy.at(0x3043), copy.at(0x110000), calls]).toEqual([0, 0x3044, true, 128]);
  expect(table.at(0x3042)).toBe(0x3043);
});
