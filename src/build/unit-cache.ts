import { readFileSync } from "node:fs";
import type { Role } from "../compile/file-compiler.js";
import type { Unit } from "../compile/unit.js";
import { digest, readCachedData, writeCachedData } from "./cache-folder.js";
import { findLibrary } from "./load-path.js";

interface Entry {
  /** The digest of each file that the unit was made from. */
  inputs: [path: string, digest: string][];
  unit: Unit;
}

/** Compiled files, each valid while its file, the files that it used, and what its `require`s find are unchanged. */
export class UnitCache {
  private readonly digests = new Map<string, string>();
  private readonly paths = new Map<string, string | undefined>();

  constructor(private readonly loadPath: string[]) {}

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

  private pathOf(library: string): string | undefined {
    if (!this.paths.has(library)) this.paths.set(library, findLibrary(library, this.loadPath));
    return this.paths.get(library);
  }

  private nameFor(path: string, role: Role): string {
    return `units/${digest(JSON.stringify([path, role, this.loadPath]))}`;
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
      links.every((link) => this.pathOf(link.library) === link.path);
    return isCurrent ? unit : undefined;
  }

  store(unit: Unit, role: Role): void {
    const entry: Entry = {
      inputs: [unit.path, ...unit.dependencies].map((path) => [path, this.digestOf(path)]),
      unit,
    };
    writeCachedData(this.nameFor(unit.path, role), entry);
  }
}
