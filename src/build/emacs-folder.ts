import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { PreloadedIndex } from "../preloaded/definition-index.js";
import { digest, readCachedData, writeCachedData } from "./cache-folder.js";
import type { World } from "./worlds.js";

/** The folder on the load path that is the top of Emacs's own Lisp. */
export function findEmacsFolder(loadPath: string[]): string | undefined {
  return loadPath.find(
    (folder) => existsSync(join(folder, "loaddefs.el")) && existsSync(join(folder, "loadup.el")),
  );
}

/** The folders that Emacs searches below its top one: all but the terminals', and the obsolete libraries last. */
export function emacsSubfolders(top: string): string[] {
  const names = readdirSync(top, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() && entry.name !== "term" ? entry.name : [],
  );
  return names
    .sort((a, b) => Number(a === "obsolete") - Number(b === "obsolete") || (a < b ? -1 : 1))
    .map((name) => join(top, name));
}

export interface StampedIndex extends PreloadedIndex {
  /** Changes when one of the files does. */
  stamp: string;
}

function stampOf(folder: string, { files }: PreloadedIndex): string {
  const paths = [join(folder, "loadup.el"), ...files.map(({ path }) => path)];
  return digest(paths.map((path) => `${path} ${statSync(path, { throwIfNoEntry: false })?.ctimeMs}`).join());
}

/** `freshWorld` is called only if the cache has no index. */
export function preloadedIndex(loadPath: string[], freshWorld: () => World): StampedIndex | undefined {
  const folder = findEmacsFolder(loadPath);
  if (folder === undefined) return undefined;
  const name = `preloaded/index-${digest(folder)}`;
  const cached = readCachedData<StampedIndex>(name);
  if (cached && cached.stamp === stampOf(folder, cached)) return cached;
  const index = freshWorld().indexPreloaded(folder);
  const stamped = { ...index, stamp: stampOf(folder, index) };
  writeCachedData(name, stamped);
  return stamped;
}
