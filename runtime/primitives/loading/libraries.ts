// The libraries that were linked into the program.
//
// Importing a compiled module only lists its top-level forms; they run, in order, on first request.
// A definition is listed by a call that bundlers may drop if nothing uses the symbol that it returns.

import { defun } from "../../control/definition.js";
import { Cons } from "../../values/cons.js";
import { intern, type LispSymbol } from "../../values/symbol.js";
import type { LispFunction } from "../../values/value.js";

/** Never called: naming other definitions inside it keeps them in a bundle. */
type Keeps = () => unknown;

export class Library {
  loaded = false;
  readonly steps: (() => void)[] = [];

  constructor(readonly file: string) {}

  run(step: () => void, _keeps?: Keeps): void {
    this.steps.push(step);
  }

  define(name: string, step: () => void, _keeps?: Keeps): LispSymbol {
    this.steps.push(step);
    return intern(name);
  }

  defun(name: string, fn: LispFunction, _keeps?: Keeps): LispSymbol {
    const symbol = this.define(name, () => defun(symbol, fn));
    return symbol;
  }

  defmacro(name: string, expander: LispFunction, _keeps?: Keeps): LispSymbol {
    const symbol = this.define(name, () => defun(symbol, new Cons(intern("macro"), expander)));
    return symbol;
  }

  load(): void {
    this.loaded = true;
    loading.before?.();
    const body = (): void => this.steps.forEach((step) => step());
    if (loading.around && this.file) loading.around(this.file, body);
    else body();
  }
}

/** `around` is set when the program has the variables and hooks that tell of loading. */
export const loading: { before?: () => void; around?: (file: string, body: () => void) => void } = {};

export const linkedLibraries = new Map<string, Library>();

export function library(name: string, file = `${name}.el`): Library {
  const linked = new Library(file);
  linkedLibraries.set(name, linked);
  return linked;
}

/** A minifier takes out the calls of an empty function, but only once it has kept what they name. */
export function keeps(_keeps: Keeps): undefined {}

export function keeping<Kept>(value: Kept, _keeps?: Keeps): Kept {
  return value;
}
