import { readFileSync } from "node:fs";
import type { Unit } from "../compile/unit.js";
import { readCached, writeCached } from "./cache-folder.js";
import { findLibrary } from "./load-path.js";

function digest(data: string | Uint8Array): string {
  return process.getBuiltinModule("node:crypto").hash("sha1", data);
}

interface Entry {
  /** The digest of each file that the unit was made from. */
  inputs: [path: string, digest: string][];
  unit: Unit;
}

/** Compiled libraries, each valid while its file, the files that it used, and what its `require`s find are unchanged. */
export class UnitCache {
  private readonly digests = new Map<string, string>();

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

  private nameFor(path: string): string {
    return `units/${digest(JSON.stringify([path, this.loadPath]))}`;
  }

  load(path: string): Unit | undefined {
    // Noted before the file is compiled, so that a save in between cannot be stored as current.
    this.digestOf(path);
    const stored = readCached(this.nameFor(path));
    const checksumEnd = stored?.indexOf("\n") ?? -1;
    if (!stored || stored.toString("latin1", 0, checksumEnd) !== digest(stored.subarray(checksumEnd + 1))) return undefined;
    const { inputs, unit }: Entry = JSON.parse(stored.toString("utf8", checksumEnd + 1));
    const links = unit.items.flatMap(({ needs }) => needs.links).filter(({ builtIn }) => !builtIn);
    const isCurrent =
      inputs.every(([input, then]) => this.digestOf(input) === then) && links.every((link) => findLibrary(link.library, this.loadPath) === link.path);
    return isCurrent ? unit : undefined;
  }

  store(unit: Unit): void {
    const entry: Entry = { inputs: [unit.path, ...unit.dependencies].map((path) => [path, this.digestOf(path)]), unit };
    const json = JSON.stringify(entry);
    writeCached(this.nameFor(unit.path), `${digest(json)}\n${json}`);
  }
}
