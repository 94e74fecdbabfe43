import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { PreloadedIndex } from "../preloaded/definition-index.js";
import { readCachedData, writeCachedData } from "./cache-folder.js";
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

export function preloadedIndex(loadPath: string[], world: World): PreloadedIndex | undefined {
  const folder = findEmacsFolder(loadPath);
  if (folder === undefined) return undefined;
  const name = `preloaded-${folder.replace(/\W/g, "_").slice(-150)}-${statSync(join(folder, "loaddefs.el")).ctimeMs}`;
  const cached = readCachedData<PreloadedIndex>(name);
  if (cached) return cached;
  const index = world.indexPreloaded(folder);
  writeCachedData(name, index);
  return index;
}
