// Files kept between runs. The cache only saves time, so one that cannot be used is no error.

import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "./atomic-write.js";
import { version } from "./installation.js";

const CHECKSUM_SIZE = 8;
const VERSION_FOLDER = /^\d+\.\d+\.\d+\S*-[0-9a-f]{12}$/;
const WEEK = 7 * 24 * 60 * 60 * 1000;

function cacheFolder(): string {
  const { EL2JS_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const userCache = (): string =>
    XDG_CACHE_HOME || LOCALAPPDATA || join(HOME || process.getBuiltinModule("node:os").homedir(), ".cache");
  return EL2JS_CACHE || join(userCache(), "el2js");
}

/** V8 does not check the code that it is given back, and damaged code would crash the process. */
function checksum(contents: Uint8Array): string {
  return process.getBuiltinModule("node:zlib").crc32(contents).toString(16).padStart(CHECKSUM_SIZE, "0");
}

/** A damaged file counts as missing. */
export function readCached(name: string): Buffer | undefined {
  try {
    const stored = readFileSync(join(cacheFolder(), version(), name));
    const contents = stored.subarray(CHECKSUM_SIZE);
    return stored.toString("latin1", 0, CHECKSUM_SIZE) === checksum(contents) ? contents : undefined;
  } catch {
    return undefined;
  }
}

/** Other projects may still use their versions, so only those that have long been left alone go. */
function removeOldVersions(): void {
  for (const other of readdirSync(cacheFolder()).filter((name) => VERSION_FOLDER.test(name))) {
    const folder = join(cacheFolder(), other);
    if (Date.now() - statSync(folder).mtimeMs > WEEK) rmSync(folder, { recursive: true, force: true });
  }
}

export function writeCached(name: string, contents: Uint8Array): void {
  try {
    const folder = join(cacheFolder(), version());
    const isNewVersion = !statSync(folder, { throwIfNoEntry: false });
    writeAtomically([[join(folder, name), Buffer.concat([Buffer.from(checksum(contents)), contents])]]);
    if (isNewVersion) removeOldVersions();
  } catch {
    // A read-only home folder, say.
  }
}

export function digest(data: string | Uint8Array): string {
  return process.getBuiltinModule("node:crypto").hash("sha1", data);
}

export function writeCachedData(name: string, data: unknown): void {
  writeCached(name, Buffer.from(JSON.stringify(data)));
}

export function readCachedData<Data>(name: string): Data | undefined {
  const stored = readCached(name);
  return stored && JSON.parse(stored.toString());
}
