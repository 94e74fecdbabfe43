// JavaScript names for Lisp ones. Symbols start with `$`, other module-wide names have one inside,
// and local variables have none, so the three kinds cannot collide.

import { isInterned, type LispSymbol } from "../../runtime/values/symbol.js";
import { runtimeNames } from "./runtime-names.js";

const RESERVED = new Set([
  ...`arguments await break case catch class const continue debugger default delete do else enum eval export
      extends false finally for function if implements import in instanceof interface let new null package
      private protected public return static super switch this throw true try typeof undefined var void while
      with yield Array Infinity Math NaN __proto__`.split(/\s+/),
  ...runtimeNames,
]);

const WORDS: Record<string, string | undefined> = {
  "+": "plus",
  "*": "star",
  "<": "lt",
  ">": "gt",
  "=": "eq",
  "%": "percent",
  "?": "p",
  "!": "bang",
  "&": "and",
  "`": "backquote",
  ",": "comma",
};

export function identifierFor(name: string): string {
  const spelled = name.slice(0, 80).replace(/[^A-Za-z0-9_]/g, (character) => (WORDS[character] ? `_${WORDS[character]}_` : "_"));
  return /^[A-Za-z_]/.test(spelled) ? spelled : `_${spelled}`;
}

/** Hands out names, numbering those that are asked for again. */
export class NamePool {
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();

  take(stem: string): string {
    let count = this.counts.get(stem) ?? 0;
    let name: string;
    do name = ++count === 1 ? stem : `${stem}_${count}`;
    while (this.taken.has(name) || RESERVED.has(name));
    this.counts.set(stem, count);
    this.taken.add(name);
    return name;
  }
}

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
      const identifier = this.pool.take((dataOnly ? "$$" : "$") + identifierFor(symbol.name.replace(/^:/, "key_")));
      known.set(symbol, (binding = { identifier, name: symbol.name, interned: isInterned(symbol), dataOnly }));
    }
    return binding.identifier;
  }

  constant(kind: string): string {
    return `${kind}$${++this.constants}`;
  }
}
