// `el2js`: the compiler as a library.

import { basename, resolve } from "node:path";
import { type BuildOptions, buildProgram } from "./build/project.js";
import { type Diagnostic, isError } from "./diagnostics/diagnostic.js";
import { type OutputModule, outputModules, type SourceMap } from "./link/output.js";

export type { Diagnostic, OutputModule, SourceMap };
export { render as formatDiagnostic } from "./diagnostics/render.js";

export interface CompileOptions extends BuildOptions {
  /** Names the module, and its folder goes on the load path. The default is `input.el`. */
  filename?: string;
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

export function compile(source: string, options: CompileOptions = {}): CompileResult {
  const { filename = "input.el" } = options;
  const path = resolve(filename);
  const build = buildProgram([{ path, text: source }], options, true);
  const diagnostics = build.diagnostics.map((diagnostic) => (diagnostic.file === path ? { ...diagnostic, file: filename } : diagnostic));
  const { hiddenWarnings } = build;
  if (diagnostics.some(isError)) return { code: "", map: "", dts: "", diagnostics, hiddenWarnings, libraries: [] };
  const [{ code, map, dts }, ...libraries] = outputModules(build, { sourceName: (file) => basename(file), alwaysStart: true });
  return { code, map: JSON.stringify(map), dts, diagnostics, hiddenWarnings, libraries };
}
