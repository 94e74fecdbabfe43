// What a program needs of the Lisp that Emacs preloads. Each file's definitions make one unit.

import type { Unit } from "../compile/unit.js";
import type { FragmentCompiler } from "../preloaded/fragments.js";
import { type Need, type Place, placesMeeting } from "../preloaded/places.js";
import { readCachedData, writeCachedData } from "./cache-folder.js";
import type { StampedIndex } from "./emacs-folder.js";

type Part = Pick<Unit, "items" | "symbols" | "diagnostics">;

/** All that any build has compiled of one file. */
interface Stock {
  /** The unit without any part. */
  frame: Unit;
  parts: Record<number, Part | undefined>;
}

/** The parts of one file that this build has taken. */
interface Selection {
  unit: Unit;
  offsets: Set<number>;
  identifiers: Set<string>;
}

export interface PreloadedSurroundings {
  /** Its world must hold nothing of the program, since other programs will use what it compiles. */
  compiler(): FragmentCompiler;
  findLibrary(name: string): string | undefined;
  usesCache: boolean;
}

export class PreloadedUnits {
  private readonly places: Map<string, Place[]>;
  private readonly stocks = new Map<number, Stock>();
  private readonly grown = new Set<number>();
  private readonly selections = new Map<number, Selection>();

  constructor(
    private readonly index: StampedIndex,
    private readonly surroundings: PreloadedSurroundings,
  ) {
    this.places = new Map(index.places);
  }

  /** The units that define `name`. They grow: a later call may add items to one that was returned before. */
  find(name: string, need: Need): Unit[] {
    return placesMeeting(need, this.places.get(name)).map(([, rank, offset]) => this.take(rank, offset));
  }

  private take(rank: number, offset: number): Unit {
    const known = this.selections.get(rank);
    if (known?.offsets.has(offset)) return known.unit;
    const [frame, { items, symbols, diagnostics }] = this.obtain(rank, offset);
    const selection: Selection = known ?? {
      unit: { ...frame, items: [], symbols: [], diagnostics: [] },
      offsets: new Set(),
      identifiers: new Set(),
    };
    this.selections.set(rank, selection);
    const { unit, offsets, identifiers } = selection;
    offsets.add(offset);
    for (const item of items) {
      // The program's load path decides what a name finds.
      for (const link of item.needs.links)
        if (!link.builtIn) link.path = this.surroundings.findLibrary(link.library);
      unit.items.push(item);
    }
    for (const binding of symbols) {
      if (!identifiers.has(binding.identifier)) unit.symbols.push(binding);
      identifiers.add(binding.identifier);
    }
    unit.diagnostics.push(...diagnostics);
    return unit;
  }

  private obtain(rank: number, offset: number): [frame: Unit, Part] {
    const { usesCache, compiler } = this.surroundings;
    let stock = this.stocks.get(rank) ?? (usesCache ? readCachedData<Stock>(this.nameFor(rank)) : undefined);
    let part = stock?.parts[offset];
    if (!stock || !part) {
      const { items, symbols, diagnostics, ...rest } = compiler().definition(rank, offset);
      stock ??= { frame: { ...rest, items: [], symbols: [], diagnostics: [] }, parts: {} };
      stock.parts[offset] = part = { items, symbols, diagnostics };
      this.grown.add(rank);
    }
    this.stocks.set(rank, stock);
    return [stock.frame, part];
  }

  private nameFor(rank: number): string {
    return `preloaded/${this.index.stamp}-${rank}`;
  }

  store(): void {
    if (!this.surroundings.usesCache) return;
    for (const [rank, stock] of this.stocks) {
      // A want of stack is this process's, and the command is run again with more.
      const isSound = Object.values(stock.parts).every((part) =>
        part?.diagnostics.every(({ code }) => code !== "too-deep"),
      );
      if (this.grown.has(rank) && isSound) writeCachedData(this.nameFor(rank), stock);
    }
  }
}
