// From input files to a linked program, through the cache.

import { libraryName } from "../../runtime/primitives/loading/library-names.js";
import type { Compiler } from "../compile/compiler.js";
import type { Role } from "../compile/file-compiler.js";
import type { Unit } from "../compile/unit.js";
import { isError } from "../diagnostics/diagnostic.js";
import { link, type Linked } from "../link/link.js";
import { manifest } from "./installation.js";
import { loadPathFor, type LoadPathOptions, matchLibraries } from "./load-path.js";
import { UnitCache } from "./unit-cache.js";
import { UsageError } from "./usage-error.js";
import { createWorld } from "./worlds.js";

export interface BuildOptions extends LoadPathOptions {
  /** Patterns for the libraries that only a computed `require` or `autoload` reaches. */
  include?: string[];
  /** `false` compiles everything afresh, and stores nothing. */
  cache?: boolean;
}

export interface Input {
  /** Absolute. */
  path: string;
  /** Stands in for the file's contents. */
  text?: string;
}

export interface Build extends Linked {
  loadPath: string[];
}

/** Gives each file's unit from the cache, and makes a compile-time world only when one is missing. */
class Units {
  private readonly reused = new Map<string, Unit>();
  private readonly cache: UnitCache | undefined;
  private compiler: Compiler | undefined;

  constructor(
    private readonly loadPath: string[],
    useCache: boolean,
  ) {
    this.cache = useCache ? new UnitCache(loadPath) : undefined;
  }

  private reuse(path: string): Unit | undefined {
    const unit = this.reused.get(path) ?? this.cache?.load(path);
    if (unit) this.reused.set(path, unit);
    return unit;
  }

  /** Entries are always compiled: they are what changes, and their macros may read anything. */
  unit({ path, text }: Input, role: Role): Unit {
    const known = this.compiler?.units.get(path) ?? (role === "library" ? this.reuse(path) : undefined);
    if (known) return known;
    this.compiler ??= new (createWorld().Compiler)({ loadPath: this.loadPath, reuse: (library) => this.reuse(library) });
    return this.compiler.compile(path, role, text);
  }

  store(entries: Unit[]): void {
    for (const unit of this.compiler?.units.values() ?? []) {
      if (!entries.includes(unit) && !this.reused.has(unit.path) && !unit.diagnostics.some(isError)) this.cache?.store(unit);
    }
  }
}

function includedFiles(patterns: string[], loadPath: string[]): string[] {
  const builtIn = new Set([...manifest().features, ...manifest().symbols.map(([name]) => name)]);
  return patterns.flatMap((pattern) => {
    const files = matchLibraries(pattern, loadPath);
    if (files.length === 0 && !builtIn.has(pattern)) throw new UsageError(`--include ${pattern} matches no library on the load path`);
    return files.filter((file) => !manifest().features.includes(libraryName(file)));
  });
}

/** With `exportsAll`, JavaScript may import the libraries' modules as well as the inputs'. */
export function buildProgram(inputs: Input[], options: BuildOptions, exportsAll = false): Build {
  const loadPath = loadPathFor(inputs.map(({ path }) => path), options);
  const { include = [] } = options;
  const units = new Units(loadPath, options.cache !== false);
  const entries = inputs.map((input) => units.unit(input, "entry"));
  const request = { entries, included: includedFiles(include, loadPath), includedBuiltIns: include, exportsAll };
  const linked = link(request, manifest(), { library: (path) => units.unit({ path }, "library") });
  units.store(entries);
  return { ...linked, loadPath };
}
