import { parse } from "acorn";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { programFor, readCases, resultsIn } from "../../scripts/conformance-cases.js";
import { project } from "../support/project.js";

const folder = join(import.meta.dirname, "cases");
const areas = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".tsv"));

function differences(path, { stdout }) {
  const results = resultsIn(stdout);
  return readCases(path)
    .cases.map((written, index) => ({ ...written, actual: results.get(index) }))
    .filter(({ expected, actual }) => actual !== expected);
}

describe.each(areas)("%s", (area) => {
  const path = join(folder, area);

  test("compiled, every case gives Emacs's result", () => {
    const { el2js, node, read } = project({ "cases.el": programFor(path) });
    expect(el2js("build", "cases.el", "-o", ".").stderr).not.toMatch(/: error: /);
    expect(parse(read("cases.js"), { ecmaVersion: 2022, sourceType: "module" }).type).toBe("Program");
    expect(differences(path, node("cases.js"))).toEqual([]);
  });

  test("through eval, every case gives Emacs's result", () => {
    const { el2js } = project({ "cases.el": programFor(path, true) });
    expect(differences(path, el2js("run", "cases.el"))).toEqual([]);
  });
});
