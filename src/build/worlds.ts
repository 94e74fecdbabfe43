import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext, Script } from "node:vm";
import type * as WorldModule from "../world.js";
import { readCached, writeCached } from "./cache-folder.js";
import { distFolder } from "./installation.js";
import { importModule } from "./javascript-modules.js";

export type World = typeof WorldModule;

/** Compiling runs functions that running does not, so each has its own cache of compiled code. */
type Purpose = "compile" | "run";

let script: Script | undefined;

/** V8's compiled form of the script is cached at exit, when it holds all the functions that have run. */
function compileScript(purpose: Purpose): Script {
  const filename = join(distFolder, "world.script.js");
  const cacheName = `world-${purpose}-${process.versions.v8}-${process.arch}.bin`;
  const cachedData = readCached(cacheName);
  const compiled = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  if (!cachedData || compiled.cachedDataRejected)
    process.once("exit", () => writeCached(cacheName, compiled.createCachedData()));
  return compiled;
}

export function createWorld(purpose: Purpose): World {
  script ??= compileScript(purpose);
  const instantiate: (require: (name: string) => unknown) => World = script.runInThisContext();
  const world = instantiate((name) =>
    process.getBuiltinModule("node:module").createRequire(join(distFolder, "world.script.js"))(name),
  );
  world.javaScriptHost.importModule = importModule;
  world.javaScriptHost.evaluate = (expression) => runInThisContext(`"use strict"; (${expression}\n)`);
  return world;
}
