// `el2js` under the `browser` condition: the compiler with no files, no cache and no generated functions.

import { createWorld, encodedEmacsNames, manifest, shippedLibraries } from "el2js:installation";
import { compileResult, type CompileResult, DEFAULT_FILENAME, type PortableOptions } from "../api.js";
import { decodeNames, type EmacsNames } from "../diagnostics/emacs-names.js";
import { judge } from "../diagnostics/warnings.js";
import type { Supply } from "../link/following.js";
import { link } from "../link/link.js";

export { render as formatDiagnostic } from "../diagnostics/render.js";

let emacsNames: EmacsNames | undefined;

export function compile(source: string, options: PortableOptions = {}): CompileResult {
  const { filename = DEFAULT_FILENAME, include = [], warnings = true } = options;
  const libraries = { ...shippedLibraries, ...options.libraries };
  const compiler = new (createWorld().Compiler)({
    loadPath: [],
    packageFolders: [],
    libraries,
    wantsWarnings: () => warnings,
  });
  const supply: Supply = {
    findLibrary: (name) => compiler.findLibrary(name),
    library: (path) => compiler.compile(path, "library"),
    outline: (path) => compiler.outline(path),
    preloaded: () => [],
    autoloads: () => undefined,
    isPartOfEmacs: () => false,
  };
  const entries = [compiler.compile(filename, "entry", source)];
  const included = include.flatMap((name) => compiler.findLibrary(name) ?? []);
  const linked = link({ entries, included, includedNames: include, exportsAll: true }, manifest, supply);
  const verdict = judge(linked, options, () => (emacsNames ??= decodeNames(encodedEmacsNames)));
  return compileResult({ ...linked, ...verdict }, filename, filename);
}
