import { readFileSync } from "node:fs";
import type { Role } from "../compile/file-compiler.js";
import type { Unit } from "../compile/unit.js";
import type { Outline } from "../link/following.js";
import { digest, readCachedData, writeCachedData } from "./cache-folder.js";
import type { LibraryFinder } from "./library-finder.js";

interface Entry {
  /** The digest of each file that the unit was made from. */
  inputs: [path: string, digest: string][];
  unit: Unit;
}

/** Compiled files, each valid while its file, the files that it used, and what its `require`s find are unchanged. */
export class UnitCache {
  private readonly digests = new Map<string, string>();

  constructor(private readonly finder: LibraryFinder) {}

  private digestOf(path: string): string {
    let known = this.digests.get(path);
    try {
      known ??= digest(readFileSync(path));
    } catch {
      known = "unreadable";
    }
    this.digests.set(path, known);
    return known;
  }

  private nameFor(path: string, role: Role): string {
    return `units/${digest(JSON.stringify([path, role, this.finder.loadPath]))}`;
  }

  load(path: string, role: Role): Unit | undefined {
    // Noted before the file is compiled, so that a save in between cannot be stored as current.
    this.digestOf(path);
    const stored = readCachedData<Entry>(this.nameFor(path, role));
    if (!stored) return undefined;
    const { inputs, unit } = stored;
    const links = unit.items.flatMap(({ needs }) => needs.links).filter(({ builtIn }) => !builtIn);
    const isCurrent =
      inputs.every(([input, then]) => this.digestOf(input) === then) &&
      links.every((link) => this.finder.find(link.library) === link.path);
    return isCurrent ? unit : undefined;
  }

  /** `read` is called if the cache has no outline of a file with these contents. */
  outline(path: string, read: () => Outline): Outline {
    const name = `outlines/${this.digestOf(path)}`;
    const stored = readCachedData<Outline>(name);
    if (stored) return stored;
    const outline = read();
    writeCachedData(name, outline);
    return outline;
  }

  store(unit: Unit, role: Role): void {
    const entry: Entry = {
      inputs: [unit.path, ...unit.dependencies].map((path) => [path, this.digestOf(path)]),
      unit,
    };
    writeCachedData(this.nameFor(unit.path, role), entry);
  }
}
