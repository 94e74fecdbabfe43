// From input files to a linked program, through the cache.

import { libraryName } from "../../runtime/primitives/loading/library-names.js";
import { isError } from "../diagnostics/diagnostic.js";
import { judge, type Verdict, type WarningOptions } from "../diagnostics/warnings.js";
import { link, type Linked } from "../link/link.js";
import type { LateLinks } from "../link/program.js";
import { emacsNames, manifest } from "./installation.js";
import { loadPathFor, type LoadPathOptions, matchLibraries } from "./load-path.js";
import { Units } from "./units.js";
import { UsageError } from "./usage-error.js";

export interface BuildOptions extends LoadPathOptions, WarningOptions {
  /** Patterns for the libraries that only a computed `require` or `autoload` reaches. */
  include?: string[];
  /** The source of libraries, by name, which `require` finds before any file. It turns the cache off. */
  libraries?: Record<string, string>;
  lateLinks?: LateLinks;
  /** `false` compiles everything afresh, and stores nothing. */
  cache?: boolean;
  /** The process is the compiler's own, so V8's settings may be changed while it compiles. */
  tunesEngine?: boolean;
  /** Is told of each file before it is compiled. */
  onCompile?(path: string): void;
  /** Is told that the compiler ran out of stack. */
  onTooDeep?(): void;
}

export interface Input {
  /** Absolute. */
  path: string;
  /** Stands in for the file's contents. */
  text?: string;
}

export interface Build extends Linked, Verdict {
  loadPath: string[];
}

function includedFiles(patterns: string[], loadPath: string[], units: Units): string[] {
  const isBuiltIn = (name: string): boolean =>
    manifest().features.includes(name) || manifest().symbols.some(([known]) => known === name);
  return patterns.flatMap((pattern) => {
    const files = matchLibraries(pattern, loadPath);
    const isName = isBuiltIn(pattern) || units.isPreloaded(pattern);
    if (files.length === 0 && !isName)
      throw new UsageError(`--include ${pattern} matches no library on the load path`);
    return files.filter((file) => !manifest().features.includes(libraryName(file)));
  });
}

/** With `exportsAll`, JavaScript may import the libraries' modules as well as the inputs'. */
export function buildProgram(inputs: Input[], options: BuildOptions, exportsAll = false): Build {
  const loadPath = loadPathFor(
    inputs.map(({ path }) => path),
    options,
  );
  const { include = [], lateLinks } = options;
  const units = new Units(loadPath, options);
  const entries = inputs.map((input) => units.entry(input.path, input.text));
  const request = {
    entries,
    included: includedFiles(include, loadPath, units),
    includedNames: include,
    exportsAll,
    lateLinks,
  };
  const linked = link(request, manifest(), units);
  if (linked.diagnostics.some(({ code }) => code === "too-deep")) options.onTooDeep?.();
  units.store(entries);
  const verdict = judge(linked, options, emacsNames);
  // These matter only if the program fails too, and then they are the likely cause.
  if (verdict.diagnostics.some(isError))
    verdict.diagnostics.unshift(...units.errorsOutside(linked.program.modules));
  return { ...linked, ...verdict, loadPath };
}
