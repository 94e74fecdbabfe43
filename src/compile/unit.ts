// What compiling one file gives. It is plain data: the cache stores it, and the linker needs no Lisp world.

import type { Needs } from "../analyze/references.js";
import type { Code } from "../codegen/generate.js";
import type { SymbolBinding } from "../codegen/names.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Finding } from "../diagnostics/finding.js";
import type { Span } from "../reader/source-file.js";

/** One top-level form. */
export interface Item {
  /**
   * The code of a `function` or `macro` is the function itself. An `alias` fills a function cell in some
   * other way. A `property` describes its owner, or is read only through it. An `effect` always runs.
   */
  kind: "function" | "macro" | "alias" | "variable" | "property" | "effect";
  /** The symbol without which the program has no use for the item. */
  owner?: string;
  /** It is left out of the module, not only of bundles, unless the program names its owner. */
  optional?: boolean;
  /** Its owner is a property that only macros read. */
  forMacros?: boolean;
  code: Code;
  needs: Needs;
  span: Span;
  /** All that the form may define or provide, also conditionally. */
  functions: string[];
  variables: string[];
  features: string[];
}

/** A Lisp type specifier, such as `["function", ["string"], "boolean"]`. */
export type TypeSpecifier = string | TypeSpecifier[];

export interface ExportedFunction {
  name: string;
  /** Absent when the definition does not show them. */
  parameters?: { required: string[]; optional: string[]; rest?: string };
  documentation?: string;
  /** From `(declare (ftype ...))`. */
  type?: TypeSpecifier;
  /** It returns the promise of a `js/async`. */
  promised?: boolean;
  span: Span;
}

export interface Unit {
  /** The library's name: the file's, without folder and suffix. */
  name: string;
  path: string;
  text: string;
  /** Set on definitions that Emacs has before a program starts: their place in its order of loading. */
  preloadRank?: number;
  items: Item[];
  symbols: SymbolBinding[];
  exports: ExportedFunction[];
  diagnostics: Diagnostic[];
  /** Absent if the file was not inspected for warnings. */
  findings?: Finding[];
  /** It has macros of its own or computes while it is compiled, and so could depend on the time, say. */
  runsOwnCode?: boolean;
  /** The other files whose contents may have shaped this unit. */
  dependencies: string[];
}
