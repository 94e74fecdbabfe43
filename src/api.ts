// What `compile()` takes and gives, in Node and in a browser.

import { type Diagnostic, isError } from "./diagnostics/diagnostic.js";
import type { Verdict, WarningOptions } from "./diagnostics/warnings.js";
import type { Linked } from "./link/link.js";
import { type OutputModule, outputModules } from "./link/output.js";

export interface PortableOptions extends WarningOptions {
  /** Names the module. In Node, its folder goes on the load path. The default is `input.el`. */
  filename?: string;
  /** The source of libraries, by name, which `require` finds before any file. */
  libraries?: Record<string, string>;
  /** The libraries that only a computed `require` or `autoload` reaches. In Node, these are patterns. */
  include?: string[];
}

export interface CompileResult {
  /** The ES module. It is empty if `diagnostics` has an error, and so are `map` and `dts`. */
  code: string;
  /** The source map, as JSON. */
  map: string;
  dts: string;
  diagnostics: Diagnostic[];
  /** How many warnings each library has, unless `libraryWarnings` put them into `diagnostics`. */
  hiddenWarnings: Record<string, number>;
  /** The libraries that `code` imports as `./NAME.js`. */
  libraries: OutputModule[];
}

export const DEFAULT_FILENAME = "input.el";

/** The input was compiled as `path`, and the caller knows it as `filename`. */
export function compileResult(build: Linked & Verdict, path: string, filename: string): CompileResult {
  const { hiddenWarnings } = build;
  const diagnostics = build.diagnostics.map((found) =>
    found.file === path ? { ...found, file: filename } : found,
  );
  if (diagnostics.some(isError))
    return { code: "", map: "", dts: "", diagnostics, hiddenWarnings, libraries: [] };
  const sourceName = (file: string): string => file.replace(/^.*[\\/]/s, "");
  const modules = outputModules(build, { sourceName, alwaysStart: true });
  const [{ code, map, dts }, ...libraries] = modules.map((module) => ({ ...module }));
  return { code, map: JSON.stringify(map), dts, diagnostics, hiddenWarnings, libraries };
}
