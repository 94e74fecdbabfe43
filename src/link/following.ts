// What is linked beyond the top-level `require`s: libraries that code may load later, and the
// definitions that Emacs would have had already. docs/linking.md states the bounds.

import type { Reference } from "../analyze/references.js";
import type { Unit } from "../compile/unit.js";
import type { Need } from "../preloaded/stand-ins.js";
import type { Module, Placed, Program } from "./program.js";

// Distances. A call of a preloaded definition counts 1.
const LATE_LINK = 2;
/** Emacs's own libraries lead to each other without end, so a link from one of them counts for more. */
const LATE_LINK_IN_EMACS = 5;
const FARTHEST_LIBRARY = 7;
const FARTHEST_DEFINITION = 9;

const KEY_BINDERS = /^(define-key|easy-menu-.*|bindings--define-key|global-set-key)$/;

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
    for (const { path, when } of placed.item.needs.links)
      if (when !== "called") this.link(path, placed.module, placed.module.hops, "required");
  }

  /** Follows the rest. By now it is known what the program defines for itself. */
  followLater({ module, item }: Placed, distance: number): void {
    const inEmacs = this.supply.isPartOfEmacs(module.unit.path);
    const hops = distance + (inEmacs ? LATE_LINK_IN_EMACS : LATE_LINK);
    const { links, references } = item.needs;
    for (const { path, when, autoloads } of links) {
      if (when === "called" && autoloads === undefined)
        this.link(path, module, hops, "required inside a function");
    }
    const bindsKeys = references.some(({ name }) => KEY_BINDERS.test(name));
    for (const reference of references) {
      const { name, use } = reference;
      // The commands in a keymap are not called in batch, and nor are most functions that Emacs's own data names.
      const isQuoted = (use === "function" || use === "data") && !bindsKeys;
      const isCalled = use === "call" || (isQuoted && (use === "function" || !inEmacs));
      if ((isCalled && distance < FARTHEST_DEFINITION) || (isQuoted && distance < LATE_LINK_IN_EMACS))
        this.supplyFunction(reference, module);
      if (isCalled) this.followAutoload(name, module, hops);
      if (isCalled && distance < LATE_LINK_IN_EMACS) this.supplyForBuiltIn(name, { module, item });
      if (use !== "call" && use !== "function" && distance <= FARTHEST_DEFINITION)
        this.supplyVariable(name, module);
    }
  }

  private link(path: string | undefined, from: Module, hops: number, how: string): void {
    if (path === undefined || path === from.unit.path) return;
    const known = this.program.modules.get(path);
    if (!known && hops > FARTHEST_LIBRARY) return;
    from.imports.add(
      known ??
        this.program.add(this.supply.library(path), {
          isEntry: false,
          hops,
          reason: `${how} by ${from.unit.name}`,
        }),
    );
  }

  private followAutoload(name: string, from: Module, hops: number): void {
    for (const path of this.program.autoloads.get(name) ?? [])
      this.link(path, from, hops, `autoloaded for \`${name}\``);
  }

  private supplyFunction({ name, use }: Reference, from: Module): void {
    if (this.program.builtIns.get(name)?.cell) return;
    const isDefined = this.program.functions.has(name);
    if (
      this.adopt(
        this.program.isOwn(name, "function") ? [] : this.supply.preloaded(name, "function"),
        name,
        from,
      ) ||
      isDefined ||
      use === "data"
    )
      return;
    // A library that was required only for compiling may have had inline functions.
    for (const item of from.unit.items) {
      const path = item.optional && item.owner === undefined ? item.needs.links[0]?.path : undefined;
      if (path && this.supply.library(path).items.some(({ functions }) => functions.includes(name)))
        return this.program.reach({ module: from, item });
    }
    const announced = this.supply.isPartOfEmacs(from.unit.path) ? undefined : this.supply.autoloads(name);
    if (announced) this.adopt([announced], name, from);
  }

  /** The built-in module cannot import what it lacks, so the program keeps that on its behalf. */
  private supplyForBuiltIn(builtIn: string, by: Placed): void {
    for (const name of this.program.builtIns.get(builtIn)?.wants ?? []) {
      if (this.program.wantedByBuiltIns.has(name)) continue;
      this.program.wantedByBuiltIns.add(name);
      this.adopt(
        [...this.supply.preloaded(name, "function"), ...this.supply.preloaded(name, "variable")],
        name,
        by.module,
      );
      this.program.name(name, by);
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
