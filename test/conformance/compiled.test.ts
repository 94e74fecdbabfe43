import { parse } from "acorn";
import { expect, test } from "vitest";
import { programFor } from "../../scripts/conformance-cases.js";
import { project } from "../support/project.js";
import { areas, differences } from "./areas.js";

test.each(areas)("%s: compiled, every case gives Emacs's result", (_, path) => {
  const { el2js, node, read } = project({ "cases.el": programFor(path) });
  expect(el2js("build", "cases.el", "-o", ".").stderr).not.toMatch(/: error: /);
  expect(parse(read("cases.js"), { ecmaVersion: 2022, sourceType: "module" }).type).toBe("Program");
  expect(differences(path, node("cases.js"))).toEqual([]);
});
