// JavaScript names for Lisp ones. Symbols start with `$`, other module-wide names have one inside,
// and local variables have none, so the three kinds cannot collide.

import { isInterned, type LispSymbol } from "../../runtime/values/symbol.js";
import { identifierFor, NamePool } from "./identifiers.js";

export interface SymbolBinding {
  identifier: string;
  name: string;
  interned: boolean;
  dataOnly: boolean;
}

/** The names that the top-level forms of one module share. */
export class ModuleNames {
  private readonly symbols = new Map<LispSymbol, SymbolBinding>();
  private readonly dataSymbols: Map<LispSymbol, SymbolBinding>;
  private readonly pool = new NamePool();
  private constants = 0;

  /** With `separateData`, a symbol has a second name, for uses that do not need its function. */
  constructor(private readonly separateData = false) {
    this.dataSymbols = separateData ? new Map() : this.symbols;
  }

  get bindings(): SymbolBinding[] {
    return [...this.symbols.values(), ...(this.separateData ? this.dataSymbols.values() : [])];
  }

  symbol(symbol: LispSymbol, asFunction: boolean): string {
    const known = asFunction ? this.symbols : this.dataSymbols;
    let binding = known.get(symbol);
    if (!binding) {
      const dataOnly = known !== this.symbols;
      const identifier = this.identifierOf(symbol, dataOnly);
      known.set(
        symbol,
        (binding = { identifier, name: symbol.name, interned: isInterned(symbol), dataOnly }),
      );
    }
    return binding.identifier;
  }

  protected identifierOf({ name }: LispSymbol, dataOnly: boolean): string {
    return this.pool.take((dataOnly ? "$$" : "$") + identifierFor(name.replace(/^:/, "key_")));
  }

  constant(kind: string): string {
    return `${kind}$${++this.constants}`;
  }
}
