// Looks for miscompiles: npm run fuzz -- [--count N] [--seed FIRST] [--emacs] [--shrink]
//
// Random programs are compiled by the last build and compared with the evaluator. With --emacs they are
// compared with GNU Emacs, whose interpreter and byte code are both right where they differ.
// A program that is printed runs after scripts/fuzz/prelude.el.

import { parseArgs } from "node:util";
import { compareSeeds, describe, shrink } from "./fuzz/compare.js";
import type { Engine } from "./fuzz/engines.js";

const BATCH = 2000;

const { values: options } = parseArgs({
  options: {
    count: { type: "string", default: "2000" },
    seed: { type: "string", default: "1" },
    emacs: { type: "boolean" },
    shrink: { type: "boolean" },
  },
});
const [first, count] = [Number(options.seed), Number(options.count)];
const judges: Engine[] = options.emacs ? ["emacs", "byte code"] : ["evaluator"];

let failures = 0;
for (let done = 0; done < count; done += BATCH) {
  const size = Math.min(BATCH, count - done);
  for (const found of compareSeeds(first + done, size, judges)) {
    console.log(describe(options.shrink ? shrink(found, judges) : found));
    failures++;
  }
  console.error(`${done + size} programs, ${failures} disagreements`);
}
process.exitCode = failures > 0 ? 1 : 0;
