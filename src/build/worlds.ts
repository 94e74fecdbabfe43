import { join } from "node:path";
import { runInThisContext, type Script } from "node:vm";
import type * as WorldModule from "../world.js";
import { cachedScript } from "./cached-script.js";
import { setEngine, type Tuning } from "./engine-tuning.js";
import { distFolder } from "./installation.js";
import { importModule } from "./javascript-modules.js";

export type World = typeof WorldModule;

/** Compiling runs functions that running does not, so each has its own cache of compiled code. */
type Purpose = "compile" | "run";

let script: Script | undefined;

const SCRIPT_FILE = "world.script.js";

export function createWorld(purpose: Purpose, tuning: Tuning = "usual"): World {
  if (!script) {
    setEngine("usual");
    script = cachedScript(SCRIPT_FILE, `world-${purpose}`);
  }
  setEngine(tuning);
  const instantiate: (require: (name: string) => unknown) => World = script.runInThisContext();
  const world = instantiate((name) =>
    process.getBuiltinModule("node:module").createRequire(join(distFolder, SCRIPT_FILE))(name),
  );
  world.javaScriptHost.importModule = importModule;
  world.javaScriptHost.evaluate = (expression) => runInThisContext(`"use strict"; (${expression}\n)`);
  return world;
}
