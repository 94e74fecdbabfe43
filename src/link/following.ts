// What is linked beyond the top-level `require`s: libraries that code may load later, and the
// definitions that Emacs would have had already. docs/linking.md states the bounds.

import type { Reference } from "../analyze/references.js";
import type { Unit } from "../compile/unit.js";
import type { Need } from "../preloaded/stand-ins.js";
import type { Module, Placed, Program } from "./program.js";

/** How many `autoload`s and inner `require`s in a row are followed. */
const MOST_HOPS = 4;
/** Emacs's own libraries lead to each other without end, so a hop from one of them counts for more. */
const HOP_IN_EMACS = 3;

/** Where the linker gets more code. */
export interface Supply {
  library(path: string): Unit;
  preloaded(name: string, need: Need): Unit[];
  /** The autoloads that a package's cookies stand for, if one is for `name`. */
  autoloads(name: string): Unit | undefined;
  isPartOfEmacs(path: string): boolean;
}

export class Follower {
  constructor(
    private readonly program: Program,
    private readonly supply: Supply,
  ) {}

  /** Follows the links that are taken while the item's file loads. */
  followNow(placed: Placed): void {
    for (const { path, when } of placed.item.needs.links) if (when !== "called") this.link(path, placed.module, placed.module.hops, "required");
  }

  /** Follows the rest. By now it is known what the program defines for itself. */
  followLater({ module, item }: Placed): void {
    const inEmacs = this.supply.isPartOfEmacs(module.unit.path);
    const hops = module.hops + (inEmacs ? HOP_IN_EMACS : 1);
    for (const { path, when, autoloads } of item.needs.links) {
      if (when === "called" && autoloads === undefined) this.link(path, module, hops, "required inside a function");
    }
    for (const reference of item.needs.references) {
      // In Emacs's own code, quoted names are mostly commands in keymaps and menus.
      const isCalled = reference.use === "call" || (reference.use === "function" && item.kind !== "variable" && item.owner !== undefined);
      const mayBeCalled = isCalled || ((reference.use === "function" || reference.use === "data") && !inEmacs);
      if (mayBeCalled || (reference.use === "function" && module.unit.preloadRank !== undefined)) this.supplyFunction(reference, module);
      else if (reference.use === "function" || reference.use === "data") this.supplyQuotedFunction(reference, { module, item });
      if (mayBeCalled) this.followAutoload(reference.name, module, hops);
      if (reference.use !== "call" && reference.use !== "function") this.supplyVariable(reference.name, module);
    }
  }

  private link(path: string | undefined, from: Module, hops: number, how: string): void {
    if (path === undefined || path === from.unit.path) return;
    const known = this.program.modules.get(path);
    if (!known && hops > MOST_HOPS) return;
    from.imports.add(known ?? this.program.add(this.supply.library(path), { isEntry: false, hops, reason: `${how} by ${from.unit.name}` }));
  }

  private followAutoload(name: string, from: Module, hops: number): void {
    for (const path of this.program.autoloads.get(name) ?? []) this.link(path, from, hops, `autoloaded for \`${name}\``);
  }

  private supplyFunction({ name, use }: Reference, from: Module): void {
    if (this.program.builtIns.get(name)?.cell) return;
    const isDefined = this.program.functions.has(name);
    if (this.adopt(this.program.isOwn(name, "function") ? [] : this.supply.preloaded(name, "function"), name, from) || isDefined || use === "data") return;
    // A library that was required only for compiling may have had inline functions.
    for (const item of from.unit.items) {
      const path = item.optional && item.owner === undefined ? item.needs.links[0]?.path : undefined;
      if (path && this.supply.library(path).items.some(({ functions }) => functions.includes(name))) return this.program.reach({ module: from, item });
    }
    const announced = this.supply.isPartOfEmacs(from.unit.path) ? undefined : this.supply.autoloads(name);
    if (announced) this.adopt([announced], name, from);
  }

  /** A function that Emacs's code only names: as a variable's value, say, but not among the commands of a keymap. */
  private supplyQuotedFunction(reference: Reference, { module, item }: Placed): void {
    const isKeymap = item.needs.references.some(({ name }) => /^(define-key|easy-menu-.*|bindings--define-key|global-set-key)$/.test(name));
    if (!isKeymap) this.supplyFunction({ ...reference, use: "data" }, module);
  }

  private supplyVariable(name: string, from: Module): void {
    if (this.program.builtIns.get(name)?.variable || this.program.isOwn(name, "variable")) return;
    this.adopt(this.supply.preloaded(name, "variable"), name, from);
  }

  private adopt(units: Unit[], name: string, from: Module): boolean {
    for (const unit of units) {
      const module = this.program.add(unit, { isEntry: false, hops: 1, reason: `\`${name}\` is used by ${from.unit.name}` });
      if (module !== from) from.imports.add(module);
    }
    return units.length > 0;
  }
}
