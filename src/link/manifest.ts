// What the linker knows of the built-in definitions. The project's build writes it.

export interface BuiltIn {
  /** The fewest and the most arguments of a function; `null` is no limit. */
  arity?: [min: number, max: number | null];
  cell?: "function" | "macro";
  /** It has definitions besides its function cell: as a variable, an error, or in properties. */
  data?: boolean;
  variable?: boolean;
  /** Calling it can reach the evaluator, and so any definition. */
  evaluates?: boolean;
  /** The functions and variables of Emacs's preloaded Lisp that it may use, and that are not built in. */
  wants?: string[];
  /** It is kept only by name, not by a program that could name anything. */
  heavy?: boolean;
}

export interface Manifest {
  symbols: [name: string, BuiltIn][];
  features: string[];
}

export const RUNTIME_MODULE = "el2js/runtime/compiled";
export const BUILT_INS_MODULE = "el2js/runtime/builtins";

/** A module exports a symbol under this name; the built-in module, the symbol without its function. */
export const quotedName = (name: string): string => `'${name}`;
/** The built-in module's export that keeps a whole library, or for "emacs" all that are preloaded. */
export const featureName = (feature: string): string => `feature ${feature}`;
/** A module's export that keeps all of its definitions. */
export const EVERYTHING = "every definition";
/** A module's export that `start` runs. */
export const LIBRARY_EXPORT = "the library";
