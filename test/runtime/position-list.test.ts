// Random operations on enough nodes to fill many blocks, checked against an array.

import fc from "fast-check";
import { expect, test } from "vitest";
import { PositionList, type PositionNode } from "../../runtime/text/buffers/position-list.js";

const operation = fc.tuple(
  fc.constantFrom("add", "add", "remove", "shift"),
  fc.nat(300),
  fc.integer({ min: 1, max: 40 }),
);

test("a position list agrees with a sorted array", () => {
  const property = fc.property(fc.array(operation, { minLength: 100, maxLength: 200 }), (operations) => {
    const list = new PositionList<null>();
    const model: { node: PositionNode<null>; position: number }[] = [];
    for (const [kind, position, count] of operations) {
      const index = model.findLastIndex((entry) => entry.position <= position) + 1;
      expect(list.floor(position) === model[index - 1]?.node).toBe(true);
      if (kind === "add") {
        for (let added = 0; added < count; added++)
          model.splice(index + added, 0, { node: list.add(null, position), position });
      } else if (kind === "remove") {
        for (const { node } of model.splice(index, count)) list.remove(node);
      } else if (index < model.length) {
        const distance = Math.max(count - 20, position - model[index].position);
        list.shift(position + 1, distance);
        for (const entry of model.slice(index)) entry.position += distance;
      }
    }
    expect(model.map(({ node }) => list.positionOf(node))).toEqual(model.map(({ position }) => position));
    expect(model.every(({ node }, index) => node.next === model[index + 1]?.node)).toBe(true);
  });
  fc.assert(property, { seed: 20240229, numRuns: 100 });
});
