// The last bundle that was written to each place. esbuild keeps nothing between runs, and on a large
// program it takes longer than all that the cache leaves to do.

import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { digest, readCached, writeCached } from "./cache-folder.js";
import { packageFolder } from "./installation.js";
import { findPackage } from "./javascript-modules.js";

export type BundleFiles = [path: string, contents: Uint8Array][];

/** esbuild makes a smaller one so soon that it is not worth its room. */
const SMALLEST_KEPT = 1 << 19;

/** Changes when esbuild is installed anew, or a package that the runtime uses. */
function dependencyStamp(): string {
  const { dependencies }: { dependencies: object } = JSON.parse(
    readFileSync(join(packageFolder, "package.json"), "utf8"),
  );
  const stampOf = (name: string): number | undefined => {
    const folder = findPackage(name, packageFolder);
    return folder === undefined ? undefined : statSync(join(folder, "package.json")).ctimeMs;
  };
  return Object.keys(dependencies).map(stampOf).join();
}

/** `inputs` are all that the files at `paths` are made from, apart from el2js itself. */
export async function reuseOrBundle(
  paths: string[],
  inputs: string[],
  bundle: () => Promise<BundleFiles>,
): Promise<BundleFiles> {
  const key = digest([dependencyStamp(), ...inputs.map(digest)].join());
  const nameFor = (path: string): string => `bundles/${digest(path)}`;
  const stored = paths.flatMap((path): BundleFiles => {
    const entry = readCached(nameFor(path));
    return entry?.toString("latin1", 0, key.length) === key ? [[path, entry.subarray(key.length)]] : [];
  });
  if (stored.length === paths.length) return stored;
  const files = await bundle();
  if (files.some(([, contents]) => contents.length >= SMALLEST_KEPT))
    for (const [path, contents] of files)
      writeCached(nameFor(path), Buffer.concat([Buffer.from(key), contents]));
  return files;
}
