// What a bundler may drop.
//
// A symbol's definitions hang on one `const` in its home module, which the modules that use it
// import. Where no import can express a use (a library calls back into the file that requires it,
// or could name anything in it), the definition is pinned: it is listed without the pure annotation.

import type { NamePattern } from "../analyze/references.js";
import type { Item } from "../compile/unit.js";
import { distinct, matches, type Module, type Program } from "./program.js";

export class Retention {
  /** The built-in libraries that some module requires. Code that can name anything keeps them whole. */
  readonly builtInFeatures = new Set<string>();
  private readonly closures = new Map<Module, Set<Module>>();
  private readonly namedFromOutside = new Set<string>();
  private readonly outsidePatterns = new Map<Module, NamePattern[]>();

  constructor(private readonly program: Program) {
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
          if (home && !this.sees(module, home)) this.namedFromOutside.add(name);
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
    if (this.program.builtIns.has(name)) return undefined;
    const written = this.program.owned.get(name)?.filter(({ item }) => !item.optional) ?? [];
    return (
      written.find(
        ({ item }) => item.kind !== "property" && item.functions.length + item.variables.length > 0,
      ) ?? written[0]
    )?.module;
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
