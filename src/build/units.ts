import { sep } from "node:path";
import type { Compiler } from "../compile/compiler.js";
import type { Unit } from "../compile/unit.js";
import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import type { Outline, Supply } from "../link/following.js";
import type { Need } from "../preloaded/stand-ins.js";
import { findEmacsFolder, preloadedIndex } from "./emacs-folder.js";
import type { BuildOptions } from "./project.js";
import { UnitCache } from "./unit-cache.js";
import { createWorld } from "./worlds.js";

/** The units of one build: from the cache where it has them, the rest from a fresh world. */
export class Units implements Supply {
  private readonly reused = new Map<string, Unit>();
  private readonly outlines = new Map<string, Outline>();
  private readonly cache: UnitCache | undefined;
  private readonly emacsFolder: string | undefined;
  private readonly reusedEntries: Unit[] = [];
  private started: Compiler | undefined;

  constructor(
    private readonly loadPath: string[],
    private readonly options: BuildOptions,
  ) {
    this.cache = options.cache !== false && !options.libraries ? new UnitCache(loadPath) : undefined;
    this.emacsFolder = findEmacsFolder(loadPath);
  }

  /** Made on the first miss. It then goes through the entries after all, to be as a cold build's would be. */
  private get compiler(): Compiler {
    if (this.started) return this.started;
    const { loadPath, options } = this;
    const world = createWorld("compile");
    this.started = new world.Compiler({
      loadPath,
      packageFolders: loadPath.filter((folder) => !this.isPartOfEmacs(folder + sep)),
      preloadedIndex: preloadedIndex(loadPath, world),
      libraries: options.libraries,
      reuse: (path) => this.reuse(path),
      wantsWarnings: (path, role) => this.wantsWarnings(path, role === "entry"),
      onCompile: options.onCompile,
    });
    for (const { path } of this.reusedEntries) this.started.compile(path, "entry");
    return this.started;
  }

  /** A user can do nothing about the warnings of Emacs's own libraries. */
  private wantsWarnings(path: string, isEntry = false): boolean {
    return this.options.warnings !== false && (isEntry || !this.isPartOfEmacs(path));
  }

  private reuse(path: string): Unit | undefined {
    const unit = this.reused.get(path) ?? this.cache?.load(path, "library");
    if (!unit || (!unit.findings && this.wantsWarnings(path))) return undefined;
    this.reused.set(path, unit);
    return unit;
  }

  entry(path: string, text?: string): Unit {
    const unit = text === undefined && !this.started ? this.cache?.load(path, "entry") : undefined;
    if (unit && (unit.findings || !this.wantsWarnings(path, true))) {
      this.reusedEntries.push(unit);
      return unit;
    }
    // Which file was compiled first can matter, so only the first entry is kept.
    const isFirst = text === undefined && !this.started && this.reusedEntries.length === 0;
    const compiled = this.compiler.compile(path, "entry", text);
    if (isFirst && !compiled.runsOwnCode && !compiled.diagnostics.some(isError))
      this.cache?.store(compiled, "entry");
    return compiled;
  }

  library(path: string): Unit {
    return this.started?.units.get(path) ?? this.reuse(path) ?? this.compiler.compile(path, "library");
  }

  outline(path: string): Outline {
    const outline = this.outlines.get(path) ?? this.compiler.outline(path);
    this.outlines.set(path, outline);
    return outline;
  }

  isPreloaded(name: string): boolean {
    return this.preloaded(name, "function").length + this.preloaded(name, "variable").length > 0;
  }

  preloaded(name: string, need: Need): Unit[] {
    return this.emacsFolder === undefined ? [] : this.compiler.preloaded.find(name, need);
  }

  autoloads(name: string): Unit | undefined {
    return this.compiler.preloaded.findAutoload(name);
  }

  isPartOfEmacs(path: string): boolean {
    return this.emacsFolder !== undefined && path.startsWith(this.emacsFolder + sep);
  }

  /** The errors of the libraries that were loaded only for their macros. */
  errorsOutside(linked: Map<string, unknown>): Diagnostic[] {
    const outside = [...(this.started?.units.values() ?? [])].filter(
      ({ path }) => !linked.has(path) && !this.isPartOfEmacs(path),
    );
    return outside.flatMap(({ diagnostics }) => diagnostics.filter(isError));
  }

  store(entries: Unit[]): void {
    for (const unit of this.started?.units.values() ?? []) {
      const isFresh = !entries.some(({ path }) => path === unit.path) && !this.reused.has(unit.path);
      if (isFresh && (this.isPartOfEmacs(unit.path) || !unit.diagnostics.some(isError)))
        this.cache?.store(unit, "library");
    }
  }
}
