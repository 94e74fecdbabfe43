// `el2js`: the compiler as a library.

import { resolve } from "node:path";
import { compileResult, type CompileResult, DEFAULT_FILENAME, type PortableOptions } from "./api.js";
import { type BuildOptions, buildProgram } from "./build/project.js";

export type { CompileResult };
export type { Diagnostic } from "./diagnostics/diagnostic.js";
export { render as formatDiagnostic } from "./diagnostics/render.js";
export type { OutputModule, SourceMap } from "./link/output.js";

export interface CompileOptions extends PortableOptions, BuildOptions {}

export function compile(source: string, options: CompileOptions = {}): CompileResult {
  const { filename = DEFAULT_FILENAME } = options;
  const path = resolve(filename);
  return compileResult(buildProgram([{ path, text: source }], options, true), path, filename);
}
