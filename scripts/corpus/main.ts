// Compiles and loads each library of the installed Emacs and of Debian's elpa-* packages on its own, and
// ranks what blocks those that batch Emacs can load. A run that is stopped goes on where it was.
//
// Usage: npm run corpus -- [REGEXP...] [--every N] [--failed] [--jobs N]
//   REGEXP     only the libraries that match, such as ^elpa/ or ^emacs/org-
//   --every N  only every Nth library
//   --failed   try again only what failed before, and keep the other results of earlier builds
//   --jobs N   processes to run at once

import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { constants, getPriority, setPriority } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { Manifest } from "../../src/link/manifest.js";
import { root } from "../build/paths.js";
import { findLibraries, idOf, type Library } from "./libraries.js";
import { summarize } from "./ranking.js";
import { loadsInEmacs } from "./reference.js";
import { corpusFolder } from "./sandbox.js";
import { buildTrialScript, TrialProcess } from "./trial-process.js";
import type { Outcome } from "./trial.js";

const NICENESS = 3;

interface Result {
  id: string;
  /** Of the build that was tried. */
  version: string;
  /** Absent if Emacs cannot load the library either. */
  outcome?: Outcome;
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    every: { type: "string", default: "1" },
    jobs: { type: "string", default: "1" },
    failed: { type: "boolean" },
  },
});
const version = readFileSync(join(root, "dist/version.txt"), "utf8");
const { features }: Manifest = JSON.parse(readFileSync(join(root, "dist/manifest.json"), "utf8"));

const journal = join(corpusFolder, "results.jsonl");
const lines = existsSync(journal) ? readFileSync(journal, "utf8").split("\n").slice(0, -1) : [];
const results = new Map(lines.map((line): Result => JSON.parse(line)).map((result) => [result.id, result]));

function isDue(library: Library): boolean {
  const result = results.get(idOf(library));
  if (!result) return !flags.failed;
  return (
    !!result.outcome && result.version !== version && !(flags.failed && result.outcome.status === "loads")
  );
}

async function work(queue: Library[]): Promise<void> {
  const trials = new TrialProcess();
  for (let library; (library = queue.shift());) {
    const id = idOf(library);
    const isEligible = results.has(id) || (await loadsInEmacs(library));
    const result = { id, version, outcome: isEligible ? await trials.run(library) : undefined };
    results.set(id, result);
    appendFileSync(journal, `${JSON.stringify(result)}\n`);
    if (process.stderr.isTTY) process.stderr.write(`\x1b[K${queue.length} to go: ${id}\r`);
  }
  trials.stop();
}

const chosen = findLibraries(features)
  .filter(
    (library) =>
      positionals.length === 0 || positionals.some((pattern) => new RegExp(pattern).test(idOf(library))),
  )
  .filter((_, index) => index % Number(flags.every) === 0);

setPriority(Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW));
mkdirSync(corpusFolder, { recursive: true });
buildTrialScript();
const queue = chosen.filter(isDue);
await Promise.all(Array.from({ length: Number(flags.jobs) }, () => work(queue)));

const outcomes = new Map<string, Outcome>();
for (const id of chosen.map(idOf)) {
  const outcome = results.get(id)?.outcome;
  if (outcome) outcomes.set(id, outcome);
}
console.log(summarize(outcomes));
