import { readdirSync } from "node:fs";
import { findSource } from "../../runtime/primitives/loading/find-source.js";

/** What a name has in common with its file's, also on a file system that ignores case and composition. */
function stemOf(name: string): string {
  return name
    .replace(/[./\\].*/s, "")
    .normalize()
    .toLowerCase();
}

function stemsIn(folder: string): Set<string> | undefined {
  try {
    return new Set(readdirSync(folder).map(stemOf));
  } catch {
    return undefined;
  }
}

/** Searches the load path for one build. It lists each folder once, where trying every name in it would take far longer. */
export class LibraryFinder {
  private readonly paths = new Map<string, string | undefined>();
  private listings: (Set<string> | undefined)[] | undefined;

  constructor(readonly loadPath: string[]) {}

  find(library: string): string | undefined {
    if (!this.paths.has(library)) {
      const listings = (this.listings ??= this.loadPath.map(stemsIn));
      const stem = stemOf(library);
      const folders = this.loadPath.filter((_, index) => stem === "" || (listings[index]?.has(stem) ?? true));
      this.paths.set(library, findSource(library, folders));
    }
    return this.paths.get(library);
  }
}
