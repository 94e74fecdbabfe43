import { expect, test } from "vitest";
import { compareSeeds, describe } from "../../scripts/fuzz/compare.js";

test("random programs do the same compiled as in the evaluator", () => {
  expect(compareSeeds(1, 1000, ["evaluator"]).map(describe)).toEqual([]);
});
