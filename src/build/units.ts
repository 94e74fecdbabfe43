import { sep } from "node:path";
import type { Compiler, CompilerOptions } from "../compile/compiler.js";
import type { Unit } from "../compile/unit.js";
import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import type { Outline, Supply } from "../link/following.js";
import type { Need } from "../preloaded/places.js";
import { findEmacsFolder, preloadedIndex, type StampedIndex } from "./emacs-folder.js";
import { setEngine, type Tuning } from "./engine-tuning.js";
import { LibraryFinder } from "./library-finder.js";
import { PreloadedUnits } from "./preloaded-units.js";
import type { BuildOptions } from "./project.js";
import { UnitCache } from "./unit-cache.js";
import { createWorld, type World } from "./worlds.js";

/** The units of one build: from the cache where it has them, the rest from a fresh world. */
export class Units implements Supply {
  private readonly reused = new Map<string, Unit>();
  private readonly outlines = new Map<string, Outline>();
  private readonly announced = new Map<string, Unit>();
  private readonly tuning: Tuning;
  private readonly finder: LibraryFinder;
  private readonly cache: UnitCache | undefined;
  private readonly emacsFolder: string | undefined;
  private readonly index: StampedIndex | undefined;
  private readonly preloadedUnits: PreloadedUnits | undefined;
  private readonly reusedEntries: Unit[] = [];
  private started: Compiler | undefined;
  private startedBare: Compiler | undefined;

  constructor(
    private readonly loadPath: string[],
    private readonly options: BuildOptions,
  ) {
    this.tuning = options.tunesEngine ? "tuned" : "usual";
    this.finder = new LibraryFinder(loadPath);
    this.cache = options.cache !== false && !options.libraries ? new UnitCache(this.finder) : undefined;
    this.emacsFolder = findEmacsFolder(loadPath);
    this.index = preloadedIndex(loadPath, () => this.createWorld());
    this.preloadedUnits =
      this.index &&
      new PreloadedUnits(this.index, {
        compiler: () => this.bareCompiler.fragments,
        findLibrary: (name) => this.findLibrary(name),
        usesCache: this.cache !== undefined,
      });
  }

  private createWorld(): World {
    return createWorld("compile", this.tuning);
  }

  private createCompiler(options: Omit<CompilerOptions, "packageFolders" | "wantsWarnings">): Compiler {
    return new (this.createWorld().Compiler)({
      packageFolders: this.loadPath.filter((folder) => !this.isPartOfEmacs(folder + sep)),
      preloadedIndex: this.index,
      wantsWarnings: (path, role) => this.wantsWarnings(path, role === "entry"),
      ...options,
    });
  }

  /** Made on the first miss. It then goes through the entries after all, to be as a cold build's would be. */
  private get compiler(): Compiler {
    if (this.started) return this.started;
    const { libraries, onCompile } = this.options;
    const reuse = (path: string): Unit | undefined => this.reuse(path);
    this.started = this.createCompiler({ loadPath: this.loadPath, libraries, reuse, onCompile });
    for (const { path } of this.reusedEntries) this.started.compile(path, "entry");
    return this.started;
  }

  /** Emacs compiled its preloaded files before there was a program, so this one's world never sees the program. */
  private get bareCompiler(): Compiler {
    return (this.startedBare ??= this.createCompiler({
      loadPath: this.loadPath.filter((folder) => this.isPartOfEmacs(folder + sep)),
      onlyLoads: true,
    }));
  }

  /** For work that depends on files alone. */
  private get anyCompiler(): Compiler {
    return this.started ?? this.bareCompiler;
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
    // Not sooner: a program of one cached file is linked before the settings would pay.
    setEngine(this.tuning);
    return this.started?.units.get(path) ?? this.reuse(path) ?? this.compiler.compile(path, "library");
  }

  findLibrary(name: string): string | undefined {
    return this.options.libraries ? this.compiler.findLibrary(name) : this.finder.find(name);
  }

  outline(path: string): Outline {
    const read = (): Outline => this.anyCompiler.outline(path);
    const outline = this.outlines.get(path) ?? this.cache?.outline(path, read) ?? read();
    this.outlines.set(path, outline);
    return outline;
  }

  isPreloaded(name: string): boolean {
    return this.preloaded(name, "function").length + this.preloaded(name, "variable").length > 0;
  }

  preloaded(name: string, need: Need): Unit[] {
    return this.preloadedUnits?.find(name, need) ?? [];
  }

  autoloads(name: string): Unit | undefined {
    const library = this.anyCompiler.fragments.announcer(name);
    if (library === undefined) return undefined;
    const unit = this.announced.get(library) ?? this.compiler.fragments.autoloads(library);
    this.announced.set(library, unit);
    return unit;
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
    this.preloadedUnits?.store();
    for (const unit of this.started?.units.values() ?? []) {
      const isFresh = !entries.some(({ path }) => path === unit.path) && !this.reused.has(unit.path);
      if (isFresh && (this.isPartOfEmacs(unit.path) || !unit.diagnostics.some(isError)))
        this.cache?.store(unit, "library");
    }
  }
}
