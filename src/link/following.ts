// What is linked beyond the top-level `require`s: libraries that code may load later, and the
// definitions that Emacs would have had already. docs/linking.md states the bounds.

import type { Reference } from "../analyze/references.js";
import type { Item, Unit } from "../compile/unit.js";
import type { Need } from "../preloaded/places.js";
import { FUNCTIONS_REPLACED_LATE } from "../preloaded/replacements.js";
import { affordableSize, FARTHEST_DEFINITION, isPreloadedAlias, STEPS, stepsForSize } from "./distances.js";
import type { Module, Placed, Program } from "./program.js";

/** What a file's text tells without compiling it. */
export interface Outline {
  size: number;
  /** The libraries that it requires at top level, less the built-in ones. */
  required: string[];
}

/** Where the linker gets more code. */
export interface Supply {
  findLibrary(name: string): string | undefined;
  library(path: string): Unit;
  outline(path: string): Outline;
  preloaded(name: string, need: Need): Unit[];
  /** The autoloads that a package's cookies stand for, if one is for `name`. */
  autoloads(name: string): Unit | undefined;
  isPartOfEmacs(path: string): boolean;
}

const folderOf = (path: string): string => path.replace(/[/\\][^/\\]*$/, "");

export class Follower {
  private readonly requires = new Map<Module, Item[]>();
  /** The nearest call of each function, for an `autoload` that turns up later. */
  private readonly calls = new Map<string, { from: Module; distance: number }>();

  constructor(
    private readonly program: Program,
    private readonly supply: Supply,
  ) {}

  /** Follows the links that are taken while the item's file loads. */
  followNow({ module, item }: Placed, distance: number): void {
    for (const { path, when } of item.needs.links) {
      if (when !== "called" && path !== undefined) this.link(path, module, distance, "required");
    }
  }

  followRequires({ module, item }: Placed, distance: number): void {
    for (const { path, when, autoloads } of item.needs.links) {
      if (when === "called" && autoloads === undefined)
        this.linkLate(path, module, distance, "required inside a function");
    }
  }

  /** By now it is known what the program defines for itself. */
  followReference({ name, use }: Reference, by: Placed, distance: number): void {
    if (distance > FARTHEST_DEFINITION) return;
    if (use === "call" || use === "function" || use === "data") {
      this.supplyFunction(name, use !== "data", by.module, distance);
      const caller = isPreloadedAlias(by) ? this.program.named.get(by.item.owner ?? "") : undefined;
      // Many words that a library quotes, like `mail` and `repeat`, happen to be commands.
      const isWord = use === "data" && !caller && !by.module.isEntry && !name.includes("-");
      if (!isWord) this.followCall(name, (caller ?? by).module, distance);
    }
    if (use !== "call" && use !== "function") this.supplyVariable(name, by.module);
    if (use !== "name" && use !== "write" && use !== "bind") this.supplyForBuiltIn(name, by, distance);
  }

  followCall(name: string, from: Module, distance: number): void {
    if (!this.calls.has(name)) this.calls.set(name, { from, distance });
    this.followAutoload(name);
  }

  followAutoload(name: string): void {
    const call = this.calls.get(name);
    if (!call || this.program.builtIns.get(name)?.cell) return;
    for (const { path, interactive } of this.program.autoloads.get(name) ?? []) {
      const step =
        interactive && !call.from.isEntry && !this.areSiblings(call.from, path) ? STEPS.command : 0;
      this.linkLate(path, call.from, call.distance + step, `autoloaded for \`${name}\``);
    }
  }

  /** Keeps a preloaded definition that no compiled code can import. */
  keepPreloaded(name: string, by: Placed, distance: number): boolean {
    if (this.program.keptByName.has(name)) return true;
    const units = [...this.supply.preloaded(name, "function"), ...this.supply.preloaded(name, "variable")];
    if (!this.adopt(units, name, by.module)) return false;
    this.program.keptByName.add(name);
    this.program.name(name, by, distance);
    this.followCall(name, by.module, distance);
    return true;
  }

  private link(path: string, from: Module, hops: number, how: string): void {
    if (path === from.unit.path) return;
    const details = { isEntry: false, hops, reason: `${how} by ${from.unit.name}` };
    from.imports.add(this.program.modules.get(path) ?? this.program.add(this.supply.library(path), details));
  }

  private linkLate(path: string | undefined, from: Module, distance: number, how: string): void {
    if (path !== undefined)
      this.ifAffordable(path, from, distance, (hops) => this.link(path, from, hops, how));
  }

  private ifAffordable(path: string, from: Module, distance: number, link: (hops: number) => void): void {
    const { program, supply } = this;
    const isRelated = !supply.isPartOfEmacs(from.unit.path) || this.areSiblings(from, path);
    const hops = distance + (isRelated ? STEPS.lateLink : STEPS.lateLinkAcrossEmacs);
    if (!program.lateLinks) return;
    program.agenda.at(hops, () => {
      if (!supply.isPartOfEmacs(path)) return link(hops);
      if (program.lateLinks === "near" && hops > STEPS.lateLink) return;
      const size = this.addedSize(path, affordableSize(hops));
      if (size !== undefined) link(hops + stepsForSize(size, hops));
    });
  }

  /** Emacs's top folder holds files that have nothing to do with each other. */
  private areSiblings({ unit }: Module, path = ""): boolean {
    const folder = folderOf(path);
    const isTop = this.supply.isPartOfEmacs(path) && !this.supply.isPartOfEmacs(folder);
    return unit.preloadRank === undefined && folder === folderOf(unit.path) && !isTop;
  }

  /** How much source the file and all that it requires would add, unless that is more than `allowance`. */
  private addedSize(path: string, allowance: number): number | undefined {
    const files = new Set([path]);
    let total = 0;
    for (const file of files) {
      if (this.program.modules.has(file)) continue;
      if (allowance === 0) return undefined;
      if ((total += this.supply.outline(file).size) > allowance) return undefined;
      this.addRequired(file, files);
    }
    return total;
  }

  private addRequired(file: string, files: Set<string>): void {
    for (const name of this.supply.outline(file).required) {
      const path = this.supply.findLibrary(name);
      if (path !== undefined) files.add(path);
    }
  }

  private supplyFunction(name: string, isCalled: boolean, from: Module, distance: number): void {
    const { program, supply } = this;
    const isBuiltIn = !!program.builtIns.get(name)?.cell;
    if (program.isOwn(name, "function") || (isBuiltIn && (!isCalled || FUNCTIONS_REPLACED_LATE.has(name))))
      return;
    const isDefined = isBuiltIn || program.functions.has(name);
    if (this.adopt(supply.preloaded(name, "function"), name, from) || isDefined || !isCalled) return;
    // A library that was required only for compiling may have had inline functions.
    for (const item of this.compileTimeRequires(from)) {
      const path = item.needs.links[0]?.path;
      if (path === undefined || !this.definesFunction(path, name)) continue;
      return this.ifAffordable(path, from, distance, (hops) => program.reach({ module: from, item }, hops));
    }
    const announced = supply.isPartOfEmacs(from.unit.path) ? undefined : supply.autoloads(name);
    if (announced) this.adopt([announced], name, from);
  }

  private compileTimeRequires(module: Module): Item[] {
    const { items } = module.unit;
    const found =
      this.requires.get(module) ?? items.filter(({ optional, owner }) => optional && owner === undefined);
    this.requires.set(module, found);
    return found;
  }

  /** Whether loading the file defines the function, if only through what it requires. */
  private definesFunction(path: string, name: string): boolean {
    const files = new Set([path]);
    for (const file of files) {
      const items: Item[] = this.supply.library(file).items;
      if (items.some(({ functions }) => functions.includes(name))) return true;
      this.addRequired(file, files);
    }
    return false;
  }

  private supplyForBuiltIn(builtIn: string, by: Placed, distance: number): void {
    for (const name of this.program.builtIns.get(builtIn)?.wants ?? []) {
      this.program.agenda.at(distance + 1, () => this.keepPreloaded(name, by, distance + 1));
    }
  }

  private supplyVariable(name: string, from: Module): void {
    if (this.program.builtIns.get(name)?.variable || this.program.isOwn(name, "variable")) return;
    this.adopt(this.supply.preloaded(name, "variable"), name, from);
  }

  private adopt(units: Unit[], name: string, from: Module): boolean {
    for (const unit of units) {
      const module = this.program.add(unit, {
        isEntry: false,
        hops: 1,
        reason: `\`${name}\` is used by ${from.unit.name}`,
      });
      if (module !== from) from.imports.add(module);
    }
    return units.length > 0;
  }
}
