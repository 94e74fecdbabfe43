// Makes a world look as if Emacs's preloaded Lisp were in it: each function and variable that the
// runtime lacks gets a stand-in, which interprets the real definition when it is first used.

import { attempt } from "../../runtime/control/handlers.js";
import { leave } from "../../runtime/control/stack.js";
import { bind, setValue } from "../../runtime/control/variables.js";
import { evaluate } from "../../runtime/primitives/eval/evaluator.js";
import { lexicalBinding } from "../../runtime/primitives/eval/macroexpand.js";
import { sources } from "../../runtime/primitives/loading/require.js";
import { readSource, usesLexicalBinding } from "../../runtime/primitives/loading/source-files.js";
import { readSymbolShorthands } from "../../runtime/primitives/read/atoms.js";
import { Reader } from "../../runtime/primitives/read/reader.js";
import { TextSource } from "../../runtime/primitives/read/text-source.js";
import { list } from "../../runtime/values/cons.js";
import { makeString } from "../../runtime/values/string.js";
import { intern, type LispSymbol } from "../../runtime/values/symbol.js";
import { bool } from "../../runtime/values/value.js";
import { DeferredVariable } from "../expand/deferred-variable.js";
import { observing } from "../expand/expander.js";
import { SourceFile } from "../reader/source-file.js";
import { keepsVariable, type PreloadedIndex } from "./definition-index.js";
import { MEETS, type Need, type Place, placesMeeting } from "./places.js";

/** One top-level form of a preloaded file. */
export interface Fragment {
  source: SourceFile;
  offset: number;
  /** The file's place in Emacs's order of loading. */
  rank: number;
  specials: LispSymbol[];
}

const PREFIX = "preloaded:";

export class StandIns {
  private readonly places: Map<string, Place[]>;
  private readonly files = new Map<number, SourceFile>();
  /** For each file, the forms about symbols that have only properties. */
  private readonly properties = new Map<number, number[]>();
  private readonly brought = new Set<string>();

  constructor(private readonly index: PreloadedIndex) {
    this.places = new Map(index.places);
    setValue(intern("data-directory"), makeString(index.dataFolder));
    const commands = new Set(index.commands);
    this.places.forEach((places, name) => this.install(intern(name), places, commands.has(name)));
    const { loadSource } = sources;
    sources.loadSource = (name) =>
      name.startsWith(PREFIX) ? this.bring(name.slice(PREFIX.length), "function") : !!loadSource?.(name);
  }

  private install(symbol: LispSymbol, places: Place[], isCommand: boolean): void {
    if (places.every(([kind]) => kind === "property")) {
      for (const [, rank, offset] of places)
        this.properties.set(rank, [...(this.properties.get(rank) ?? []), offset]);
    }
    const cell = places.findLast(([kind]) => MEETS.function.includes(kind));
    if (cell)
      symbol.define(
        list(
          intern("autoload"),
          makeString(PREFIX + symbol.name),
          null,
          bool(isCommand),
          cell[0] === "macro" || null,
        ),
      );
    if (!keepsVariable(symbol) && places.some(([kind]) => MEETS.variable.includes(kind))) {
      symbol.special = places.some(([kind]) => kind === "variable");
      symbol.value = undefined;
      // Even `boundp` asks for the value, and must not signal. One that cannot be computed here stays void.
      symbol.access = new DeferredVariable(symbol, () =>
        attempt(
          () => this.bring(symbol.name, "variable"),
          () => false,
        ),
      );
    }
  }

  fragment(rank: number, offset: number): Fragment {
    const { path, specials } = this.index.files[rank];
    const source = this.files.get(rank) ?? new SourceFile(path, readSource(path));
    this.files.set(rank, source);
    return { source, offset, rank, specials: specials.map(intern) };
  }

  /** Macros look a struct up by its name, which no stand-in would notice. */
  bringStructs(rank: number): void {
    for (const offset of this.index.files[rank].structs) this.interpretOnce(rank, offset);
  }

  /** Nor would one notice a `get` of a symbol that is neither a function nor a variable. */
  private bringProperties(rank: number): void {
    const offsets = this.properties.get(rank) ?? [];
    this.properties.delete(rank);
    for (const offset of offsets) {
      // A method may be for a class that is not loaded yet.
      const isMethod = this.fragment(rank, offset).source.text.startsWith("(cl-defmethod", offset);
      if (!isMethod) this.interpretOnce(rank, offset);
    }
  }

  private interpretOnce(rank: number, offset: number): void {
    const key = `${rank} ${offset}`;
    if (this.brought.has(key)) return;
    this.brought.add(key);
    observing(undefined, () => interpret(this.fragment(rank, offset)));
  }

  private bring(name: string, need: Need): boolean {
    const places = placesMeeting(need, this.places.get(name));
    for (const [, rank, offset] of places) {
      this.bringStructs(rank);
      this.interpretOnce(rank, offset);
      this.bringProperties(rank);
    }
    return places.length > 0;
  }
}

function interpret({ source: { text }, offset, specials }: Fragment): void {
  const input = new TextSource(text);
  input.offset = offset;
  const lexical = usesLexicalBinding(text);
  const depth = bind(lexicalBinding, bool(lexical));
  bind(readSymbolShorthands, null);
  leave(
    depth,
    evaluate(new Reader(input).read() ?? null, { bindings: lexical ? list(...specials, true) : null }),
  );
}
