// Which units a program is made of, and which of their definitions it can reach.

import type { NamePattern } from "../analyze/references.js";
import type { Item, Unit } from "../compile/unit.js";
import type { Need } from "../preloaded/stand-ins.js";
import { Follower, type Supply } from "./following.js";
import type { BuiltIn, Manifest } from "./manifest.js";

/** Naming one of these asks for the docstrings. */
const DOCUMENTATION_READERS = new Set([
  "documentation-property",
  "variable-documentation",
  "help-function-arglist",
]);

export interface Module {
  unit: Unit;
  isEntry: boolean;
  /** How far it is from an entry in links that are taken late, if ever. */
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

export class Program {
  readonly builtIns: Map<string, BuiltIn>;
  readonly features: Set<string>;
  /** By path; those of preloaded definitions, by name. */
  readonly modules = new Map<string, Module>();
  readonly includedBuiltIns: string[] = [];
  readonly wantedByBuiltIns = new Set<string>();
  readonly reached = new Set<Item>();
  /** Each symbol that reached code names, with the first place that does. */
  readonly named = new Map<string, Placed>();
  readonly owned = new Map<string, Placed[]>();
  /** The functions and variables that some item may define, each with the first module that does. */
  readonly functions = new Map<string, Module>();
  readonly variables = new Map<string, Module>();
  /** The files that `autoload` forms name for each function. */
  readonly autoloads = new Map<string, (string | undefined)[]>();
  /** The ways in which reached code makes symbols. */
  readonly patterns: (NamePattern & Placed)[] = [];

  private readonly follower: Follower;
  private readonly registered = new Map<Module, number>();
  private readonly pending: Placed[] = [];
  /** Reached items whose late links are still to be followed, by distance. */
  private readonly unresolved: Placed[][] = [];
  /** The distance of the items whose links are being followed. */
  private frontier = 0;

  /** With `exportsAll`, JavaScript may call the functions of libraries too, not only those of entries. */
  constructor(
    manifest: Manifest,
    supply: Supply,
    private readonly exportsAll: boolean,
  ) {
    this.builtIns = new Map(manifest.symbols);
    this.features = new Set(manifest.features);
    this.follower = new Follower(this, supply);
  }

  /** Adds a unit, or the items that it has gained. */
  add(unit: Unit, details: Pick<Module, "isEntry" | "hops" | "reason">): Module {
    const key = unit.preloadRank === undefined ? unit.path : unit.name;
    const module = this.modules.get(key) ?? { unit, imports: new Set(), ...details };
    this.modules.set(key, module);
    for (const item of unit.items.slice(this.registered.get(module) ?? 0)) this.register({ module, item });
    this.registered.set(module, unit.items.length);
    return module;
  }

  private register(placed: Placed): void {
    const { module, item } = placed;
    for (const name of item.functions) if (!this.functions.has(name)) this.functions.set(name, module);
    for (const name of item.variables) if (!this.variables.has(name)) this.variables.set(name, module);
    for (const { autoloads, path } of item.needs.links) {
      if (autoloads !== undefined)
        this.autoloads.set(autoloads, [...(this.autoloads.get(autoloads) ?? []), path]);
    }
    if (item.owner !== undefined) this.owned.set(item.owner, [...(this.owned.get(item.owner) ?? []), placed]);
    if (this.isRoot(placed) || (item.owner !== undefined && this.named.has(item.owner))) this.reach(placed);
  }

  /** Whether the item is wanted even if no Lisp code names its owner. */
  private isRoot({ module, item }: Placed): boolean {
    if (item.optional || item.kind === "property") return false;
    if (item.owner === undefined || this.builtIns.has(item.owner)) return true;
    return item.kind !== "macro" && (module.isEntry || (this.exportsAll && module.hops === 0));
  }

  /** Whether the program has `name` from the start without Emacs's preloaded Lisp. */
  isOwn(name: string, need: Need): boolean {
    const module = (need === "function" ? this.functions : this.variables).get(name);
    return !!module?.isEntry;
  }

  reach(placed: Placed): void {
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

  /** Follows references and links, nearest first, until nothing more is reached. */
  close(): void {
    for (this.frontier = 0; ;) {
      for (let placed; (placed = this.pending.pop());) this.visit(placed);
      this.frontier = this.unresolved.findIndex((due) => due?.length > 0);
      if (this.frontier < 0) return;
      for (const placed of this.unresolved[this.frontier].splice(0))
        this.follower.followLater(placed, this.frontier);
    }
  }

  /** Code that makes symbols may call any function of `modules` that its patterns fit. */
  reachNameable(modules: Module[]): void {
    const patterns = distinct(this.patterns);
    for (const module of modules) {
      for (const item of module.unit.items) {
        const { owner, optional, kind } = item;
        if (
          owner !== undefined &&
          !optional &&
          kind !== "macro" &&
          patterns.some((pattern) => matches(pattern, owner))
        )
          this.reach({ module, item });
      }
    }
  }

  private visit(placed: Placed): void {
    const { module, item } = placed;
    const distance = Math.max(module.hops, this.frontier + (module.unit.preloadRank === undefined ? 0 : 1));
    (this.unresolved[distance] ??= []).push(placed);
    if (item.owner !== undefined) this.name(item.owner, placed);
    for (const { name } of item.needs.references) this.name(name, placed);
    for (const pattern of patternsOf(item, this.builtIns)) this.patterns.push({ ...pattern, ...placed });
    this.follower.followNow(placed);
  }
}

export function distinct(patterns: NamePattern[]): NamePattern[] {
  return [...new Map(patterns.map((pattern) => [`${pattern.prefix} ${pattern.suffix}`, pattern])).values()];
}

export function matches({ prefix, suffix }: NamePattern, name: string): boolean {
  return name.startsWith(prefix) && name.endsWith(suffix);
}

/** Code that can reach the evaluator can name anything. */
export function patternsOf({ needs }: Item, builtIns: Map<string, BuiltIn>): NamePattern[] {
  const evaluating = needs.references.find(({ name, use }) => {
    const builtIn = builtIns.get(name);
    return (
      builtIn?.evaluates &&
      builtIn.cell === "function" &&
      (use === "call" || use === "function" || use === "data")
    );
  });
  return evaluating
    ? [{ prefix: "", suffix: "", cause: evaluating.name, span: evaluating.span }]
    : needs.patterns;
}
