import fc from "fast-check";
import { expect, test } from "vitest";
import { copyHashTable } from "../../runtime/primitives/hash-tables/access.js";
import { hashContents } from "../../runtime/primitives/hash-tables/hashing.js";
import { eqlTest, eqTest, equalTest } from "../../runtime/primitives/hash-tables/key-tests.js";
import { Cons, list } from "../../runtime/values/cons.js";
import { HashTable, type KeyTest } from "../../runtime/values/hash-table.js";
import { LispFloat } from "../../runtime/values/number.js";
import { makeString, multibyteString, unibyteString } from "../../runtime/values/string.js";
import { intern } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";

/** Keys that differ in Lisp where a JavaScript `Map` would confuse them. */
function freshKeys(): Value[] {
  const floats = [0, -0, 1, NaN].map((value) => new LispFloat(value));
  const strings = [
    makeString("a"),
    multibyteString("a"),
    unibyteString("é"),
    multibyteString("é"),
    makeString("1"),
  ];
  return [
    null,
    true,
    0,
    1,
    2n ** 70n,
    intern("a"),
    list(1),
    [1],
    list(list(list(list(1)))),
    list(list(list(list(2)))),
    ...floats,
    ...strings,
  ];
}

const key = fc.constantFrom(...freshKeys(), ...freshKeys());
const collidingTest: KeyTest = { ...equalTest, hash: () => 0 };

test.each([
  ["eq", eqTest],
  ["eql", eqlTest],
  ["equal", equalTest],
  ["colliding", collidingTest],
])("a table with the %s test behaves like slots that are searched in turn", (_name, keyTest) => {
  const steps = fc.array(fc.tuple(fc.constantFrom("store", "store", "remove", "copy"), key, fc.nat()), {
    maxLength: 80,
    size: "max",
  });
  const property = fc.property(steps, (history) => {
    let table = new HashTable(keyTest);
    const slots: Value[][] = [];
    const freed: number[] = [];
    for (const [action, key, value] of history) {
      const found = slots.findIndex((entry) => entry.length > 0 && keyTest.same(entry[0], key));
      expect(table.lookup(key)).toBe(slots[found]?.[1]);
      if (action === "copy") table = copyHashTable(table);
      else if (action === "store") {
        table.store(key, value);
        if (found < 0) slots[freed.pop() ?? slots.length] = [key, value];
        else slots[found][1] = value;
      } else {
        table.remove(key);
        if (found >= 0) slots[found] = [];
        if (found >= 0) freed.push(found);
      }
    }
    expect(table.children()).toEqual(slots.flat());
    expect(table.count).toBe(slots.length - freed.length);
  });
  fc.assert(property, { seed: 28, numRuns: 100 });
});

test("points on a grid seldom share a hash", () => {
  const hashes = new Set<number>();
  for (let x = -100; x < 100; x++) for (let y = -100; y < 100; y++) hashes.add(hashContents(new Cons(x, y)));
  expect(hashes.size).toBeGreaterThan(39_900);
});
