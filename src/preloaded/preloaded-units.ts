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
  private cookies: Map<string, string> | undefined;

  constructor(
    index: PreloadedIndex | undefined,
    private readonly packageFolders: string[],
    private readonly surroundings: Surroundings,
  ) {
    this.standIns = index && new StandIns(index, (fragment) => this.compile(fragment));
  }

  /** The units that define `name`. They grow: a later call may add items to one that was returned before. */
  find(name: string, need: Need): Unit[] {
    return (this.standIns?.bring(name, need) ?? []).flatMap(({ source }) => this.units.get(source.path)?.unit ?? []);
  }

  /** The unit of `autoload` forms that has one for `name`. */
  findAutoload(name: string): Unit | undefined {
    const cookies = (this.cookies ??= findCookies(this.packageFolders));
    const library = cookies.get(name);
    if (library === undefined) return undefined;
    const path = `${library}-cookies.el`;
    if (!this.units.has(path)) {
      const forms = [...cookies].flatMap(([announced, home]) => (home === library ? `(autoload '${announced} ${JSON.stringify(home)})` : []));
      this.compile({ source: new SourceFile(path, `(progn ${forms.join("\n")})`), offset: 0, rank: COOKIE_RANK, specials: [] });
    }
    return this.units.get(path)?.unit;
  }

  private compile({ source, offset, rank, specials }: Fragment): void {
    const { path, text } = source;
    const name = rank === COOKIE_RANK ? libraryName(path) : `emacs-${libraryName(path)}`;
    const empty: Unit = { name, path, text, preloadRank: rank, items: [], symbols: [], exports: [], diagnostics: [], dependencies: [] };
    const { unit, names } = this.units.get(path) ?? { unit: empty, names: new ModuleNames() };
    this.units.set(path, { unit, names });
    const part = new FileCompiler(source, "preloaded", this.surroundings, names, specials).compile({ start: offset, end: offset + 1 });
    unit.items.push(...part.items);
    unit.diagnostics.push(...part.diagnostics);
    unit.symbols = part.symbols;
  }
}
