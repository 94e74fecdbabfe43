// The Lisp that Emacs has before a program starts, compiled a top-level form at a time: the preloaded
// files, and the autoloads of packages.

import { libraryName } from "../../runtime/primitives/loading/library-names.js";
import { FileCompiler, type Surroundings } from "../compile/file-compiler.js";
import type { Unit } from "../compile/unit.js";
import { SourceFile } from "../reader/source-file.js";
import type { PreloadedIndex } from "./definition-index.js";
import { FragmentNames } from "./fragment-names.js";
import { type Fragment, StandIns } from "./stand-ins.js";

/** Packages' autoloads come after all of Emacs's files. */
const COOKIE_RANK = 1000;

export class FragmentCompiler {
  private readonly standIns: StandIns | undefined;
  private cookies: Map<string, string> | undefined;

  constructor(
    index: PreloadedIndex | undefined,
    private readonly readCookies: () => Map<string, string>,
    private readonly surroundings: Surroundings,
  ) {
    this.standIns = index && new StandIns(index);
  }

  /** The form at `offset` in the file that the index has at `rank`. */
  definition(rank: number, offset: number): Unit {
    if (!this.standIns) throw new Error("Emacs's folder is not on the load path");
    this.standIns.bringStructs(rank);
    const fragment = this.standIns.fragment(rank, offset);
    return this.compile(`emacs-${libraryName(fragment.source.path)}`, fragment);
  }

  /** The package's library in which a cookie announces the function `name`. */
  announcer(name: string): string | undefined {
    return (this.cookies ??= this.readCookies()).get(name);
  }

  /** The `autoload` forms that the cookies of such a library stand for. */
  autoloads(library: string): Unit {
    const forms = [...(this.cookies ??= this.readCookies())].flatMap(([announced, home]) =>
      home === library ? `(autoload '${announced} ${JSON.stringify(home)})` : [],
    );
    const source = new SourceFile(`${library}-cookies.el`, `(progn ${forms.join("\n")})`);
    return this.compile(libraryName(source.path), { source, offset: 0, rank: COOKIE_RANK, specials: [] });
  }

  private compile(name: string, { source, offset, rank, specials }: Fragment): Unit {
    const compiler = new FileCompiler(
      source,
      "preloaded",
      this.surroundings,
      new FragmentNames(offset),
      specials,
    );
    return { ...compiler.compile({ start: offset, end: offset + 1 }), name, preloadRank: rank, exports: [] };
  }
}
