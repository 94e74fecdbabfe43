// What a bundler may drop.
//
// A symbol's definitions hang on one `const` in its home module, which the modules that use it
// import. Where no import can express a use (a library calls back into the file that requires it,
// or could name anything in it), the definition is pinned: it is listed without the pure annotation.

import type { NamePattern } from "../analyze/references.js";
import type { Item } from "../compile/unit.js";
import { type Affixes, distinct, fitsAll, keyOf, matches, type Module, type Program } from "./program.js";

function defines({ kind, functions, variables }: Item): boolean {
  return kind !== "property" && functions.length + variables.length > 0;
}

export class Retention {
  /** The built-in libraries that some module requires. Code that can name anything keeps them whole. */
  readonly builtInFeatures = new Set<string>();
  private readonly closures = new Map<Module, Set<Module>>();
  private readonly namedFromOutside = new Set<string>();
  private readonly outsidePatterns = new Map<Module, NamePattern[]>();
  private readonly homes = new Map<string, Module>();
  private readonly fittingNames = new Map<string, string[]>();
  private sharedNames: Set<string> | undefined;

  constructor(private readonly program: Program) {
    program.owned.forEach((owned, name) => {
      const written = program.builtIns.has(name) ? [] : owned.filter(({ item }) => !item.optional);
      const first = written.find(({ item }) => defines(item)) ?? written.at(0);
      if (first) this.homes.set(name, first.module);
    });
    for (const module of program.modules.values()) {
      for (const link of module.unit.items.flatMap(({ needs }) => needs.links))
        if (link.builtIn) this.builtInFeatures.add(link.library);
      const closure = new Set([module]);
      for (const member of closure) for (const imported of member.imports) closure.add(imported);
      this.closures.set(module, closure);
    }
    for (const module of program.modules.values()) {
      const patterns = program.patterns.filter((pattern) => !this.sees(pattern.module, module));
      this.outsidePatterns.set(module, distinct(patterns));
      // If some code makes symbols, it may call anything, and so every reference counts.
      for (const item of module.unit.items.filter(
        (item) => program.patterns.length > 0 || program.reached.has(item),
      )) {
        for (const { name } of item.needs.references) {
          const home = this.home(name);
          if (home && home !== module && !this.sees(module, home)) this.namedFromOutside.add(name);
        }
      }
    }
  }

  /** Whether `module` imports `other`, directly or not. */
  sees(module: Module, other: Module): boolean {
    return this.closure(module).has(other);
  }

  closure(module: Module): Set<Module> {
    return this.closures.get(module) ?? new Set();
  }

  /** The items that the module has, in the order in which they run. */
  itemsOf({ unit }: Module): Item[] {
    const items = unit.items.filter((item) => !item.optional || this.program.reached.has(item));
    return unit.preloadRank === undefined ? items : items.sort((a, b) => a.span.start - b.span.start);
  }

  /** The module that declares the symbol's `const`, unless it is built in or nothing defines it. */
  home(name: string): Module | undefined {
    return this.homes.get(name);
  }

  /** The names of the definitions, built in or not, that the pattern fits. */
  fitting(pattern: Affixes): string[] {
    const names =
      this.fittingNames.get(keyOf(pattern)) ??
      [...this.program.builtIns.keys(), ...this.homes.keys()].filter((name) => matches(pattern, name));
    this.fittingNames.set(keyOf(pattern), names);
    return names;
  }

  /** Whether a module other than the symbol's home may import it. */
  isShared(name: string): boolean {
    return (this.sharedNames ??= this.findShared()).has(name);
  }

  private findShared(): Set<string> {
    const shared = new Set<string>();
    for (const module of this.program.modules.values()) {
      const { symbols, exports, items } = module.unit;
      const patterns = distinct(items.flatMap(({ needs }) => needs.patterns));
      const note = (name: string): void => {
        if (this.home(name) !== module) shared.add(name);
      };
      for (const { name } of [...symbols, ...exports]) note(name);
      for (const pattern of patterns) if (!fitsAll(pattern)) this.fitting(pattern).forEach(note);
    }
    return shared;
  }

  isPinned(module: Module, item: Item): boolean {
    const { owner } = item;
    if (
      owner === undefined ||
      item.optional ||
      this.namedFromOutside.has(owner) ||
      this.program.keptByName.has(owner)
    )
      return true;
    if (this.outsidePatterns.get(module)?.some((pattern) => matches(pattern, owner))) return true;
    if (this.home(owner) !== module)
      return this.program.reached.has(item) || (item.kind !== "property" && this.program.patterns.length > 0);
    // JavaScript reads and sets variables by name.
    return module.isEntry && item.kind === "variable";
  }
}
