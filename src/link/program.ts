// Which units a program is made of, and which of their definitions it can reach.

import type { Link, NamePattern } from "../analyze/references.js";
import type { Item, Unit } from "../compile/unit.js";
import type { BuiltIn, Manifest } from "./manifest.js";

/** How many `autoload`s and inner `require`s in a row are followed. */
export const MOST_LAZY_HOPS = 3;

/** Naming one of these asks for the docstrings. */
const DOCUMENTATION_READERS = new Set(["documentation-property", "variable-documentation", "help-function-arglist"]);

export interface Module {
  unit: Unit;
  isEntry: boolean;
  /** The lazy links between an entry and this module. */
  hops: number;
  /** The modules that it loads, at once or later. */
  imports: Set<Module>;
  /** Why it is in the program, for `--explain`. */
  reason: string;
}

export interface Placed {
  module: Module;
  item: Item;
}

/** Where the linker gets more code. */
export interface Supply {
  library(path: string): Unit;
}

export class Program {
  readonly builtIns: Map<string, BuiltIn>;
  readonly features: Set<string>;
  readonly modules = new Map<string, Module>();
  readonly includedBuiltIns: string[] = [];
  readonly reached = new Set<Item>();
  /** Each symbol that reached code names, with the first place that does. */
  readonly named = new Map<string, Placed>();
  readonly owned = new Map<string, Placed[]>();
  /** The functions and variables that some item may define. */
  readonly functions = new Set<string>();
  readonly variables = new Set<string>();
  /** The ways in which reached code makes symbols. */
  readonly patterns: (NamePattern & Placed)[] = [];
  private readonly pending: Placed[] = [];
  private readonly visited: Placed[] = [];
  private resolved = 0;

  /** With `exportsAll`, JavaScript may call the functions of libraries too, not only those of entries. */
  constructor(
    manifest: Manifest,
    private readonly supply: Supply,
    private readonly exportsAll: boolean,
  ) {
    this.builtIns = new Map(manifest.symbols);
    this.features = new Set(manifest.features);
  }

  add(unit: Unit, details: Pick<Module, "isEntry" | "hops" | "reason">): Module {
    const known = this.modules.get(unit.path);
    if (known) return known;
    const module: Module = { unit, imports: new Set(), ...details };
    this.modules.set(unit.path, module);
    for (const item of unit.items) {
      const placed = { module, item };
      for (const name of item.functions) this.functions.add(name);
      for (const name of item.variables) this.variables.add(name);
      if (item.owner !== undefined) this.owned.set(item.owner, [...(this.owned.get(item.owner) ?? []), placed]);
      if (this.isRoot(placed) || (item.owner !== undefined && this.named.has(item.owner))) this.reach(placed);
    }
    return module;
  }

  /** Whether the item is wanted even if no Lisp code names its owner. */
  private isRoot({ module, item }: Placed): boolean {
    if (item.optional || item.kind === "property") return false;
    if (item.owner === undefined || this.builtIns.has(item.owner)) return true;
    if (item.kind === "macro" || item.needs.links.some((link) => link.autoloads !== undefined)) return false;
    return module.isEntry || (this.exportsAll && module.hops === 0);
  }

  private reach(placed: Placed): void {
    if (this.reached.has(placed.item)) return;
    this.reached.add(placed.item);
    this.pending.push(placed);
  }

  name(name: string, by: Placed): void {
    if (this.named.has(name)) return;
    this.named.set(name, by);
    for (const placed of this.owned.get(name) ?? []) this.reach(placed);
    if (DOCUMENTATION_READERS.has(name)) this.name("documentation", by);
  }

  /** Follows references and links until nothing more is reached. */
  close(): void {
    do {
      for (let placed; (placed = this.pending.pop()); ) this.visit(placed);
      // Only now is it known what the program defines for itself.
      for (const placed of this.visited.slice(this.resolved, (this.resolved = this.visited.length))) this.supplyMissing(placed);
    } while (this.pending.length > 0);
  }

  private visit(placed: Placed): void {
    const { item } = placed;
    this.visited.push(placed);
    if (item.owner !== undefined) this.name(item.owner, placed);
    for (const { name } of item.needs.references) this.name(name, placed);
    for (const pattern of patternsOf(item, this.builtIns)) this.patterns.push({ ...pattern, ...placed });
    for (const link of item.needs.links) this.follow(link, placed.module);
  }

  private follow({ path, when, autoloads }: Link, from: Module): void {
    const hops = from.hops + (when === "called" ? 1 : 0);
    if (path === undefined || path === from.unit.path || (hops > MOST_LAZY_HOPS && !this.modules.has(path))) return;
    const reason = `${autoloads ? `\`${autoloads}\` is autoloaded` : "required"} by ${from.unit.name}`;
    from.imports.add(this.modules.get(path) ?? this.add(this.supply.library(path), { isEntry: false, hops, reason }));
  }

  private supplyMissing(placed: Placed): void {
    for (const { name, use } of placed.item.needs.references) {
      if (use === "call" || use === "function") this.supplyFunction(name, placed);
    }
  }

  private supplyFunction(name: string, { module }: Placed): void {
    if (this.builtIns.get(name)?.cell) return;
    // A library that was required only for compiling may also have had inline functions.
    for (const item of this.functions.has(name) ? [] : module.unit.items) {
      const path = item.optional && item.owner === undefined ? item.needs.links[0]?.path : undefined;
      if (path && this.supply.library(path).items.some(({ functions }) => functions.includes(name))) this.reach({ module, item });
    }
  }
}

/** Code that can reach the evaluator can name anything. */
export function patternsOf({ needs }: Item, builtIns: Map<string, BuiltIn>): NamePattern[] {
  const evaluating = needs.references.find(({ name, use }) => {
    const builtIn = builtIns.get(name);
    return builtIn?.evaluates && builtIn.cell === "function" && (use === "call" || use === "function" || use === "data");
  });
  return evaluating ? [{ prefix: "", suffix: "", cause: evaluating.name, span: evaluating.span }] : needs.patterns;
}
