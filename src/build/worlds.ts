import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext, Script } from "node:vm";
import type * as WorldModule from "../world.js";
import { readCached, writeCached } from "./cache-folder.js";
import { setEngine } from "./engine-tuning.js";
import { distFolder } from "./installation.js";
import { importModule } from "./javascript-modules.js";

export type World = typeof WorldModule;

/** Compiling runs functions that running does not, so each has its own cache of compiled code. */
type Purpose = "compile" | "run";

let script: Script | undefined;

/** A process that works for this many microseconds has run most of the functions that any will. */
const THOROUGH_RUN = 400_000;

/** V8's compiled form of the script holds the functions that have run. It is cached at the first exit, and again after the first long run. */
function compileScript(purpose: Purpose): Script {
  const filename = join(distFolder, "world.script.js");
  const [first, thorough] = ["first", "thorough"].map(
    (run) => `world-${purpose}-${run}-${process.versions.v8}-${process.arch}.bin`,
  );
  const thoroughData = readCached(thorough);
  const cachedData = thoroughData ?? readCached(first);
  const compiled = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const isUsable = cachedData !== undefined && !compiled.cachedDataRejected;
  process.once("exit", () => {
    const isThorough = process.cpuUsage().user > THOROUGH_RUN;
    if (isUsable && (thoroughData || !isThorough)) return;
    setEngine("usual");
    writeCached(thoroughData || isThorough ? thorough : first, compiled.createCachedData());
  });
  return compiled;
}

export function createWorld(purpose: Purpose): World {
  setEngine("usual");
  script ??= compileScript(purpose);
  const instantiate: (require: (name: string) => unknown) => World = script.runInThisContext();
  const world = instantiate((name) =>
    process.getBuiltinModule("node:module").createRequire(join(distFolder, "world.script.js"))(name),
  );
  world.javaScriptHost.importModule = importModule;
  world.javaScriptHost.evaluate = (expression) => runInThisContext(`"use strict"; (${expression}\n)`);
  return world;
}
