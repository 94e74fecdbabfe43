// Which units a program is made of, and which of their definitions it can reach.

import type { Link, NamePattern } from "../analyze/references.js";
import type { Item, Unit } from "../compile/unit.js";
import type { Need } from "../preloaded/places.js";
import { Agenda } from "./agenda.js";
import { STEPS, stepsFrom } from "./distances.js";
import { Follower, type Supply } from "./following.js";
import type { BuiltIn, Manifest } from "./manifest.js";

/** Naming one of these asks for what belongs to another symbol. */
const READERS = new Map([
  ["documentation-property", "documentation"],
  ["variable-documentation", "documentation"],
  ["help-function-arglist", "documentation"],
  ["cl-compiler-macroexpand", "compiler-macro"],
]);

export interface Module {
  unit: Unit;
  isEntry: boolean;
  /** Its distance from the entries: 0 if it loads with them. */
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

/**
 * `false` links only the libraries that load with the entries. "near" leaves out those of Emacs's that are
 * more than one step away, for a program that can interpret them if it does come to need them.
 */
export type LateLinks = boolean | "near";

export interface Reach {
  /** JavaScript may call the functions of libraries too, not only those of entries. */
  exportsAll: boolean;
  lateLinks?: LateLinks;
}

/** How the names start and end that some code can make. */
export type Affixes = Pick<NamePattern, "prefix" | "suffix">;

type NearestPattern = Affixes & { distance: number };

function append<Member>(lists: Map<string, Member[]>, key: string, member: Member): void {
  if (!lists.get(key)?.push(member)) lists.set(key, [member]);
}

export class Program {
  readonly builtIns: Map<string, BuiltIn>;
  readonly features: Set<string>;
  /** By path; those of preloaded definitions, by name. */
  readonly modules = new Map<string, Module>();
  readonly includedBuiltIns: string[] = [];
  /** Preloaded definitions that built-ins use or `--include` names. */
  readonly keptByName = new Set<string>();
  readonly reached = new Set<Item>();
  /** Each symbol that reached code names, with the first place that does. */
  readonly named = new Map<string, Placed>();
  readonly owned = new Map<string, Placed[]>();
  /** The functions and variables that some item may define, each with the first module that does. */
  readonly functions = new Map<string, Module>();
  readonly variables = new Map<string, Module>();
  /** The `autoload` forms for each function. */
  readonly autoloads = new Map<string, Link[]>();
  /** The ways in which reached code makes symbols. */
  readonly patterns: (NamePattern & Placed)[] = [];

  readonly agenda = new Agenda();
  readonly follower: Follower;
  readonly lateLinks: LateLinks;

  private readonly exportsAll: boolean;
  private readonly registered = new Map<Module, number>();
  private readonly distances = new Map<string, number>();
  /** The items that a pattern can reach. */
  private readonly nameable: Placed[] = [];
  /** The nearest use of each distinct pattern. */
  private readonly nearestPatterns = new Map<string, NearestPattern>();

  constructor(manifest: Manifest, supply: Supply, { exportsAll, lateLinks = true }: Reach) {
    this.builtIns = new Map(manifest.symbols);
    this.features = new Set(manifest.features);
    this.follower = new Follower(this, supply);
    this.exportsAll = exportsAll;
    this.lateLinks = lateLinks;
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
    for (const link of item.needs.links) {
      const { autoloads } = link;
      if (autoloads === undefined) continue;
      append(this.autoloads, autoloads, link);
      this.follower.followAutoload(autoloads);
    }
    if (item.owner !== undefined) append(this.owned, item.owner, placed);
    if (this.isRoot(placed)) this.reach(placed, module.hops);
    else if (item.owner !== undefined) this.reachOwned(placed, item.owner);
    if (item.optional || module.unit.preloadRank !== undefined) return;
    this.nameable.push(placed);
    this.nearestPatterns.forEach((pattern) => this.reachNameable(placed, pattern));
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

  reach(placed: Placed, distance: number): void {
    if (this.reached.has(placed.item)) return;
    const at = Math.max(distance, placed.module.hops);
    this.agenda.at(at, () => this.visit(placed, at));
  }

  name(name: string, by: Placed, distance: number): void {
    if (this.named.has(name)) return;
    this.named.set(name, by);
    this.distances.set(name, distance);
    for (const placed of this.owned.get(name) ?? []) this.reachOwned(placed, name);
    const read = READERS.get(name);
    if (read !== undefined) this.name(read, by, distance);
  }

  /** Reaches the item if its owner has been named. */
  private reachOwned(placed: Placed, owner: string): void {
    const distance = this.distances.get(owner);
    if (distance === undefined) return;
    const isStep =
      placed.module.unit.preloadRank !== undefined && placed.module !== this.named.get(owner)?.module;
    this.reach(placed, distance + (isStep ? STEPS.preloadedFile : 0));
  }

  /** Code that makes symbols may call any function of a library that its pattern fits. */
  private reachNameable(placed: Placed, pattern: NearestPattern): void {
    const { module, item } = placed;
    const isCommand = item.kind === "alias" || item.kind === "macro";
    const step = (fitsAll(pattern) ? STEPS.anyName : STEPS.computedName) + (isCommand ? STEPS.command : 0);
    const distance = Math.max(module.hops, pattern.distance) + step;
    if (item.owner !== undefined && matches(pattern, item.owner)) this.reach(placed, distance);
    if (item.needs.links.length === 0 || fitsAll(pattern)) return;
    for (const { autoloads } of item.needs.links) {
      if (autoloads === undefined || !matches(pattern, autoloads)) continue;
      this.agenda.after(distance, () => this.follower.followCall(autoloads, module, distance));
    }
  }

  private notePattern(pattern: NamePattern, placed: Placed, distance: number): void {
    this.patterns.push({ ...pattern, ...placed });
    const key = keyOf(pattern);
    if (this.nearestPatterns.has(key)) return;
    const nearest = { prefix: pattern.prefix, suffix: pattern.suffix, distance };
    this.nearestPatterns.set(key, nearest);
    this.nameable.forEach((other) => this.reachNameable(other, nearest));
  }

  private visit(placed: Placed, distance: number): void {
    const { agenda, follower } = this;
    const { item } = placed;
    if (this.reached.has(item)) return;
    this.reached.add(item);
    if (item.owner !== undefined) this.name(item.owner, placed, distance);
    const stepOf = stepsFrom(placed);
    for (const reference of item.needs.references) {
      const at = distance + stepOf(reference);
      if (!this.named.has(reference.name)) agenda.at(at, () => this.name(reference.name, placed, at));
      agenda.after(at, () => follower.followReference(reference, placed, at));
    }
    for (const pattern of patternsOf(item, this.builtIns)) this.notePattern(pattern, placed, distance);
    follower.followNow(placed, distance);
    follower.followRequires(placed, distance);
  }
}

export function keyOf({ prefix, suffix }: Affixes): string {
  return `${prefix} ${suffix}`;
}

export function distinct<Pattern extends Affixes>(patterns: Pattern[]): Pattern[] {
  return [...new Map(patterns.map((pattern) => [keyOf(pattern), pattern])).values()];
}

export function fitsAll({ prefix, suffix }: Affixes): boolean {
  return prefix === "" && suffix === "";
}

export function matches({ prefix, suffix }: Affixes, name: string): boolean {
  return name.startsWith(prefix) && name.endsWith(suffix);
}

/** Code that can reach the evaluator can name anything. */
export function patternsOf({ needs }: Item, builtIns: Map<string, BuiltIn>): NamePattern[] {
  const evaluating = needs.references.find(({ name, use }) => {
    if (use !== "call" && use !== "function" && use !== "data") return false;
    const builtIn = builtIns.get(name);
    return builtIn?.evaluates && builtIn.cell === "function";
  });
  return evaluating
    ? [{ prefix: "", suffix: "", cause: evaluating.name, span: evaluating.span }]
    : needs.patterns;
}
