import { parse } from "acorn";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";

const samples = join(import.meta.dirname, "samples");

test.each(readdirSync(samples))("%s", async (name) => {
  const source = readFileSync(join(samples, name), "utf8");
  const { code, diagnostics } = compile(source, { filename: name });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(parse(code, { ecmaVersion: 2022, sourceType: "module" }).type).toBe("Program");
  await expect(`${source}\n${"-".repeat(40)}\n\n${code}`).toMatchFileSnapshot(
    `snapshots/${name.replace(/el$/, "snap")}`,
  );
});
