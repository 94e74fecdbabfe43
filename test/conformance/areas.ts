import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readCases, resultsIn } from "../../scripts/conformance-cases.js";

const folder = join(import.meta.dirname, "cases");

export const areas = readdirSync(folder, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".tsv"))
  .map((name) => [name, join(folder, name)]);

export function differences(path: string, { stdout }: { stdout: string }) {
  const results = resultsIn(stdout);
  return readCases(path)
    .cases.map((written, index) => ({ ...written, actual: results.get(index) }))
    .filter(({ expected, actual }) => actual !== expected);
}
