import { sep } from "node:path";
import type { Compiler } from "../compile/compiler.js";
import type { Unit } from "../compile/unit.js";
import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import type { Supply } from "../link/following.js";
import type { Need } from "../preloaded/stand-ins.js";
import { findEmacsFolder, preloadedIndex } from "./emacs-folder.js";
import type { BuildOptions } from "./project.js";
import { UnitCache } from "./unit-cache.js";
import { createWorld } from "./worlds.js";

/** The units of one build: libraries from the cache where it has them, the rest from a fresh world. */
export class Units implements Supply {
  private readonly reused = new Map<string, Unit>();
  private readonly cache: UnitCache | undefined;
  private readonly emacsFolder: string | undefined;
  private readonly compiler: Compiler;

  constructor(loadPath: string[], private readonly options: BuildOptions) {
    this.cache = options.cache !== false && !options.libraries ? new UnitCache(loadPath) : undefined;
    this.emacsFolder = findEmacsFolder(loadPath);
    const world = createWorld();
    this.compiler = new world.Compiler({
      loadPath,
      packageFolders: loadPath.filter((folder) => !this.isPartOfEmacs(folder + sep)),
      preloadedIndex: preloadedIndex(loadPath, world),
      libraries: options.libraries,
      reuse: (path) => this.reuse(path),
      wantsWarnings: (path, role) => this.wantsWarnings(path, role === "entry"),
      onCompile: options.onCompile,
    });
  }

  /** A user can do nothing about the warnings of Emacs's own libraries. */
  private wantsWarnings(path: string, isEntry = false): boolean {
    return this.options.warnings !== false && (isEntry || !this.isPartOfEmacs(path));
  }

  private reuse(path: string): Unit | undefined {
    const unit = this.reused.get(path) ?? this.cache?.load(path);
    if (!unit || (!unit.findings && this.wantsWarnings(path))) return undefined;
    this.reused.set(path, unit);
    return unit;
  }

  /** Entries are always compiled: they are what changes, and their macros may read anything. */
  entry(path: string, text?: string): Unit {
    return this.compiler.compile(path, "entry", text);
  }

  library(path: string): Unit {
    return this.compiler.units.get(path) ?? this.reuse(path) ?? this.compiler.compile(path, "library");
  }

  preloaded(name: string, need: Need): Unit[] {
    return this.compiler.preloaded.find(name, need);
  }

  autoloads(name: string): Unit | undefined {
    return this.compiler.preloaded.findAutoload(name);
  }

  isPartOfEmacs(path: string): boolean {
    return this.emacsFolder !== undefined && path.startsWith(this.emacsFolder + sep);
  }

  /** The errors of the libraries that were loaded only for their macros. */
  errorsOutside(linked: Map<string, unknown>): Diagnostic[] {
    const outside = [...this.compiler.units.values()].filter(({ path }) => !linked.has(path) && !this.isPartOfEmacs(path));
    return outside.flatMap(({ diagnostics }) => diagnostics.filter(isError));
  }

  store(entries: Unit[]): void {
    for (const unit of this.compiler.units.values()) {
      const isFresh = !entries.includes(unit) && !this.reused.has(unit.path);
      if (isFresh && (this.isPartOfEmacs(unit.path) || !unit.diagnostics.some(isError))) this.cache?.store(unit);
    }
  }
}
