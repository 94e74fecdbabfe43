// Makes a world look as if Emacs's preloaded Lisp were in it: each function and variable that the
// runtime lacks gets a stand-in, which interprets the real definition when it is first used.

import { leave } from "../../runtime/control/stack.js";
import { bind, findValue } from "../../runtime/control/variables.js";
import { evaluate } from "../../runtime/primitives/eval/evaluator.js";
import { lexicalBinding } from "../../runtime/primitives/eval/macroexpand.js";
import { sources } from "../../runtime/primitives/loading/require.js";
import { readSource, usesLexicalBinding } from "../../runtime/primitives/loading/source-files.js";
import { Reader } from "../../runtime/primitives/read/reader.js";
import { TextSource } from "../../runtime/primitives/read/text-source.js";
import { list } from "../../runtime/values/cons.js";
import { makeString } from "../../runtime/values/string.js";
import { intern, type LispSymbol } from "../../runtime/values/symbol.js";
import { bool } from "../../runtime/values/value.js";
import { DeferredVariable } from "../expand/deferred-variable.js";
import { observing } from "../expand/expander.js";
import { SourceFile } from "../reader/source-file.js";
import type { DefinitionKind, Place, PreloadedIndex } from "./definition-index.js";

export type Need = "function" | "variable";

/** One top-level form of a preloaded file. */
export interface Fragment {
  key: string;
  source: SourceFile;
  offset: number;
  /** The file's place in Emacs's order of loading. */
  rank: number;
  specials: LispSymbol[];
}

/** The built-in versions of these know nothing of highlighting and indexing, so Emacs's own are better. */
const OUTLINED = new Set([
  "lisp-mode-variables",
  "lisp-data-mode",
  "emacs-lisp-mode",
  "lisp-mode",
  "text-mode",
]);

const PREFIX = "preloaded:";

const MEETS: Record<Need, DefinitionKind[]> = {
  function: ["function", "macro", "mode"],
  variable: ["variable", "mode"],
};

export class StandIns {
  private readonly places = new Map<string, Place[]>();
  private readonly files = new Map<number, SourceFile>();
  private readonly brought = new Set<string>();

  constructor(private readonly index: PreloadedIndex) {
    for (const [name, places] of index.places)
      if (name !== "nil" && name !== "t") this.install(intern(name), places);
    const { loadSource } = sources;
    sources.loadSource = (name) =>
      name.startsWith(PREFIX) ? this.bring(name.slice(PREFIX.length), "function") : !!loadSource?.(name);
  }

  private install(symbol: LispSymbol, all: Place[]): void {
    const hasFunction = symbol.definition !== null && !OUTLINED.has(symbol.name);
    const hasVariable = symbol.special || findValue(symbol) !== undefined;
    const places = all.filter(([kind]) =>
      kind === "variable" ? !hasVariable : kind === "property" ? !hasFunction && !hasVariable : !hasFunction,
    );
    this.places.set(symbol.name, places);
    const cell = places.findLast(([kind]) => MEETS.function.includes(kind));
    if (cell)
      symbol.define(
        list(intern("autoload"), makeString(PREFIX + symbol.name), null, null, cell[0] === "macro" || null),
      );
    if (!hasVariable && places.some(([kind]) => MEETS.variable.includes(kind))) {
      symbol.special = places.some(([kind]) => kind === "variable");
      symbol.access = new DeferredVariable(symbol, () => this.bring(symbol.name, "variable"));
    }
  }

  /** The forms that define what the runtime lacks of `name`. */
  fragments(name: string, need: Need): Fragment[] {
    const places = this.places.get(name) ?? [];
    const isError = need === "variable" && places.every(([kind]) => kind === "property");
    if (!isError && !places.some(([kind]) => MEETS[need].includes(kind))) return [];
    return places
      .filter(([kind]) => kind === "property" || MEETS[need].includes(kind))
      .map(([, rank, offset]) => this.fragment(rank, offset));
  }

  private fragment(rank: number, offset: number): Fragment {
    const { path, specials } = this.index.files[rank];
    const source = this.files.get(rank) ?? new SourceFile(path, readSource(path));
    this.files.set(rank, source);
    return { key: `${rank} ${offset}`, source, offset, rank, specials: specials.map(intern) };
  }

  /** Macros look a struct up by its name, which no stand-in would notice. */
  bringStructs(rank: number): void {
    for (const offset of this.index.files[rank].structs) this.interpretOnce(this.fragment(rank, offset));
  }

  private interpretOnce(fragment: Fragment): void {
    if (this.brought.has(fragment.key)) return;
    this.brought.add(fragment.key);
    observing(undefined, () => interpret(fragment));
  }

  private bring(name: string, need: Need): boolean {
    const fragments = this.fragments(name, need);
    for (const fragment of fragments) {
      this.bringStructs(fragment.rank);
      this.interpretOnce(fragment);
    }
    return fragments.length > 0;
  }
}

function interpret({ source: { text }, offset, specials }: Fragment): void {
  const input = new TextSource(text);
  input.offset = offset;
  const lexical = usesLexicalBinding(text);
  const depth = bind(lexicalBinding, bool(lexical));
  leave(
    depth,
    evaluate(new Reader(input).read() ?? null, { bindings: lexical ? list(...specials, true) : null }),
  );
}
