// Files kept between runs. The cache only saves time, so one that cannot be used is no error.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "./atomic-write.js";
import { manifest } from "./installation.js";

function cachePath(name: string): string {
  const { EL2JS_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const userCache = (): string => XDG_CACHE_HOME || LOCALAPPDATA || join(HOME || process.getBuiltinModule("node:os").homedir(), ".cache");
  return join(EL2JS_CACHE || join(userCache(), "el2js"), manifest().version, name);
}

export function readCached(name: string): Buffer | undefined {
  try {
    return readFileSync(cachePath(name));
  } catch {
    return undefined;
  }
}

export function writeCached(name: string, contents: string | Uint8Array): void {
  try {
    writeAtomically([[cachePath(name), contents]]);
  } catch {
    // A read-only home folder, say.
  }
}
