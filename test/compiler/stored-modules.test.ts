import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../support/project.js";

// Each folder has stored/sample.el as that release compiled it. They are never compiled again.
const stored = join(import.meta.dirname, "stored");

test.each(readdirSync(stored).filter((name) => /^\d/.test(name)))(
  "a module compiled by %s still runs",
  (release) => {
    const { node } = project({
      "sample.js": readFileSync(join(stored, release, "sample.js")),
      "main.js":
        'import { sampleRun } from "./sample.js"; console.log(JSON.stringify(sampleRun(["a", "long", "one"])));',
    });
    expect(JSON.parse(node("main.js").stdout)).toEqual([
      "long",
      "arith-error",
      3,
      "BOX",
      '(1 . [a "é"])',
      116,
      "a",
      [1, 2],
    ]);
  },
);
