// The `.el` files that an application imports, linked as one program so that they share their libraries.
//
// A bundler sees two modules for an imported file. The library is the compiled file, which other Lisp
// requires and which runs nothing until asked. The entry is what JavaScript imports: it starts the library.

import { existsSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Build, type BuildOptions, buildProgram } from "../build/project.js";
import { type Sources, sourcesOf } from "../build/sources.js";
import { stringLiteral } from "../codegen/text.js";
import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import { exportNames } from "../link/export-names.js";
import { LIBRARY_EXPORT, RUNTIME_MODULE } from "../link/manifest.js";
import { type OutputModule, outputModules } from "../link/output.js";

export interface PluginOptions extends Omit<BuildOptions, "onCompile" | "onTooDeep"> {
  /** Writes `NAME.d.el.ts` beside each imported file, which TypeScript reads with `allowArbitraryExtensions`. */
  declarations?: boolean;
}

export const LISP_FILE = /\.el(\.gz)?$/;
/** Starts the specifier of a library; its path follows. */
export const LIBRARY_PREFIX = "el2js-library:";
/** Ends the id of a library, which is otherwise its entry's. */
export const LIBRARY_SUFFIX = "?library";

export interface Entry extends Sources {
  code: string;
  /** Those of the file and of all that it loads. */
  errors: Diagnostic[];
}

export interface Library extends OutputModule {
  warnings: Diagnostic[];
}

interface Link {
  build: Build;
  outputs: Map<string, OutputModule>;
}

export class ImportedProgram {
  private readonly entries = new Set<string>();
  private link: Link | undefined;

  /** The options' folders are relative to `root`. */
  constructor(
    private readonly options: PluginOptions,
    private readonly root: string,
  ) {}

  add(path: string): void {
    if (!this.entries.has(path)) this.invalidate();
    this.entries.add(path);
  }

  invalidate(): void {
    this.link = undefined;
  }

  private linked(): Link {
    if (this.link) return this.link;
    // Bundlers name files by their real paths, and a file must have only one.
    const loadPath = (this.options.loadPath ?? [])
      .map((folder) => resolve(this.root, folder))
      .map((folder) => (existsSync(folder) ? realpathSync(folder) : folder));
    const inputs = [...this.entries].filter(existsSync).map((path) => ({ path }));
    const build = buildProgram(inputs, { ...this.options, loadPath });
    const outputs = outputModules(build, {
      specifier: (_, path) => LIBRARY_PREFIX + path,
      sourceName: (path) => path,
      behindEntryModules: true,
    });
    return (this.link = { build, outputs: new Map(outputs.map((output) => [output.path, output])) });
  }

  library(path: string): Library | undefined {
    const { build, outputs } = this.linked();
    const output = outputs.get(path);
    return (
      output && {
        ...output,
        warnings: build.diagnostics.filter((found) => found.file === path && !isError(found)),
      }
    );
  }

  entry(path: string): Entry | undefined {
    this.add(path);
    const { build, outputs } = this.linked();
    const module = build.program.modules.get(path);
    if (!module) return undefined;
    const loaded = build.retention.closure(module);
    const sources = sourcesOf(build, loaded);
    const paths = new Set([...sources.files, ...[...loaded].map(({ unit }) => unit.path)]);
    // A bundler's modules are named by their paths, so files of one name do not clash.
    const errors = build.diagnostics.filter(
      (found) => isError(found) && paths.has(found.file) && found.code !== "same-output",
    );
    if (this.options.declarations && errors.length === 0)
      writeDeclarations(path, outputs.get(path)?.dts ?? "");
    const names = exportNames(module.unit.exports).flatMap(([, aliases]) => aliases.map(stringLiteral));
    const library = stringLiteral(LIBRARY_PREFIX + path);
    const code = [
      `import { start } from "${RUNTIME_MODULE}";`,
      `import { ${stringLiteral(LIBRARY_EXPORT)} as library } from ${library};`,
      `export { ${names.join(", ")} } from ${library};`,
      "start(library);\n",
    ].join("\n");
    return { ...sources, code, errors };
  }
}

/** An unchanged file is left alone, for the sake of whatever watches it. */
function writeDeclarations(path: string, text: string): void {
  const file = path.replace(/\.el$|\.gz$/, ".d$&.ts");
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeFileSync(file, text);
}
