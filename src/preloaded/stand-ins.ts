// Makes a world look as if Emacs's preloaded Lisp were in it: each function and variable that the
// runtime lacks gets a stand-in, which brings the real definition when it is first used.

import { sources } from "../../runtime/primitives/loading/require.js";
import { readSource } from "../../runtime/primitives/loading/source-files.js";
import { findValue } from "../../runtime/control/variables.js";
import { list } from "../../runtime/values/cons.js";
import { makeString } from "../../runtime/values/string.js";
import { intern, type LispSymbol } from "../../runtime/values/symbol.js";
import { DeferredVariable } from "../expand/deferred-variable.js";
import { SourceFile } from "../reader/source-file.js";
import type { DefinitionKind, Place, PreloadedIndex } from "./definition-index.js";

export type Need = "function" | "variable";

/** One top-level form of a preloaded file. */
export interface Fragment {
  source: SourceFile;
  offset: number;
  /** The file's place in Emacs's order of loading. */
  rank: number;
  specials: LispSymbol[];
}

const PREFIX = "preloaded:";

const MEETS: Record<Need, DefinitionKind[]> = { function: ["function", "macro", "mode"], variable: ["variable", "mode"] };

export class StandIns {
  private readonly places = new Map<string, Place[]>();
  private readonly files = new Map<number, SourceFile>();
  private readonly brought = new Set<string>();

  /** `define` is given each fragment once. */
  constructor(
    private readonly index: PreloadedIndex,
    private readonly define: (fragment: Fragment) => void,
  ) {
    for (const [name, places] of index.places) if (name !== "nil" && name !== "t") this.install(intern(name), places);
    const { loadSource } = sources;
    sources.loadSource = (name) => (name.startsWith(PREFIX) ? this.bring(name.slice(PREFIX.length), "function").length > 0 : !!loadSource?.(name));
  }

  private install(symbol: LispSymbol, all: Place[]): void {
    const hasFunction = symbol.definition !== null;
    const hasVariable = symbol.special || findValue(symbol) !== undefined;
    const places = all.filter(([kind]) => (kind === "variable" ? !hasVariable : kind === "property" ? !hasFunction && !hasVariable : !hasFunction));
    this.places.set(symbol.name, places);
    const cell = places.findLast(([kind]) => MEETS.function.includes(kind));
    if (cell) symbol.define(list(intern("autoload"), makeString(PREFIX + symbol.name), null, null, cell[0] === "macro" || null));
    if (!hasVariable && places.some(([kind]) => MEETS.variable.includes(kind))) {
      symbol.special = places.some(([kind]) => kind === "variable");
      symbol.access = new DeferredVariable(symbol, () => this.bring(symbol.name, "variable"));
    }
  }

  /** Defines what the runtime lacks of `name`, and returns the fragments that do. */
  bring(name: string, need: Need): Fragment[] {
    const places = this.places.get(name) ?? [];
    const isError = need === "variable" && places.every(([kind]) => kind === "property");
    if (!isError && !places.some(([kind]) => MEETS[need].includes(kind))) return [];
    return places.filter(([kind]) => kind === "property" || MEETS[need].includes(kind)).map((place) => this.bringPlace(place));
  }

  private bringPlace([, rank, offset]: Place): Fragment {
    const { path, specials } = this.index.files[rank];
    const source = this.files.get(rank) ?? new SourceFile(path, readSource(path));
    this.files.set(rank, source);
    const fragment = { source, offset, rank, specials: specials.map(intern) };
    const key = `${rank} ${offset}`;
    if (!this.brought.has(key)) {
      this.brought.add(key);
      this.define(fragment);
    }
    return fragment;
  }
}
