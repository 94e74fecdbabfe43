// Compiles, a definition at a time, what a program needs of the Lisp that Emacs has before it starts:
// the preloaded files, and the autoloads of packages. Each file's definitions make one unit.

import { libraryName } from "../../runtime/primitives/loading/library-names.js";
import { ModuleNames } from "../codegen/names.js";
import { FileCompiler, type Surroundings } from "../compile/file-compiler.js";
import type { Unit } from "../compile/unit.js";
import { SourceFile } from "../reader/source-file.js";
import { findCookies } from "./cookies.js";
import type { PreloadedIndex } from "./definition-index.js";
import { type Fragment, type Need, StandIns } from "./stand-ins.js";

/** Packages' autoloads come after all of Emacs's files. */
const COOKIE_RANK = 1000;

export class PreloadedUnits {
  private readonly standIns: StandIns | undefined;
  private readonly units = new Map<string, { unit: Unit; names: ModuleNames }>();
  private readonly compiled = new Set<string>();
  private cookies: Map<string, string> | undefined;

  constructor(
    index: PreloadedIndex | undefined,
    private readonly packageFolders: string[],
    private readonly surroundings: Surroundings,
  ) {
    this.standIns = index && new StandIns(index);
  }

  /** The units that define `name`. They grow: a later call may add items to one that was returned before. */
  find(name: string, need: Need): Unit[] {
    return (this.standIns?.fragments(name, need) ?? []).map((fragment) => {
      this.standIns?.bringStructs(fragment.rank);
      return this.compile(fragment);
    });
  }

  /** The unit of `autoload` forms that has one for `name`. */
  findAutoload(name: string): Unit | undefined {
    const cookies = (this.cookies ??= findCookies(this.packageFolders));
    const library = cookies.get(name);
    if (library === undefined) return undefined;
    const path = `${library}-cookies.el`;
    const forms = [...cookies].flatMap(([announced, home]) =>
      home === library ? `(autoload '${announced} ${JSON.stringify(home)})` : [],
    );
    const source = new SourceFile(path, `(progn ${forms.join("\n")})`);
    return this.compile({ key: path, source, offset: 0, rank: COOKIE_RANK, specials: [] });
  }

  private compile({ key, source, offset, rank, specials }: Fragment): Unit {
    const { path, text } = source;
    const name = rank === COOKIE_RANK ? libraryName(path) : `emacs-${libraryName(path)}`;
    const empty: Unit = {
      name,
      path,
      text,
      preloadRank: rank,
      items: [],
      symbols: [],
      exports: [],
      diagnostics: [],
      dependencies: [],
    };
    const { unit, names } = this.units.get(path) ?? { unit: empty, names: new ModuleNames() };
    this.units.set(path, { unit, names });
    if (this.compiled.has(key)) return unit;
    this.compiled.add(key);
    const part = new FileCompiler(source, "preloaded", this.surroundings, names, specials).compile({
      start: offset,
      end: offset + 1,
    });
    unit.items.push(...part.items);
    unit.diagnostics.push(...part.diagnostics);
    unit.symbols = part.symbols;
    return unit;
  }
}
