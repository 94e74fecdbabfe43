import { expect, test } from "vitest";
import { taskLabel } from "./tasks.el";

test("a tag goes in front", () => {
  expect(taskLabel("water #home the plants")).toBe("Home: water the plants");
});
