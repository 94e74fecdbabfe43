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

export function digest(data: string | Uint8Array): string {
  return process.getBuiltinModule("node:crypto").hash("sha1", data);
}

/** JSON after a line with its digest, so that a damaged file counts as missing. */
export function writeCachedData(name: string, data: unknown): void {
  const json = JSON.stringify(data);
  writeCached(name, `${digest(json)}\n${json}`);
}

export function readCachedData<Data>(name: string): Data | undefined {
  const stored = readCached(name);
  const start = (stored?.indexOf("\n") ?? -1) + 1;
  const isIntact = stored && stored.toString("latin1", 0, start - 1) === digest(stored.subarray(start));
  return isIntact ? JSON.parse(stored.toString("utf8", start)) : undefined;
}
