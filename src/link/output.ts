// The files that a linked program becomes.

import { encode } from "@jridgewell/sourcemap-codec";
import { declarationFile } from "./declaration-file.js";
import { EsModuleWriter } from "./es-module.js";
import type { Linked } from "./link.js";
import type { ModuleText } from "./module-text.js";
import type { Module } from "./program.js";

export interface SourceMap {
  version: 3;
  file: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface OutputModule {
  /** The library's name: `NAME.js` is the module's. */
  name: string;
  /** The source file. */
  path: string;
  isEntry: boolean;
  code: string;
  map: SourceMap;
  dts: string;
}

export interface OutputStyle {
  /** How a module's imports name the library `name`. */
  specifier?(name: string, path: string): string;
  /** How a module names what `specifier` does in the `js/import` of the file `path`. */
  nativeSpecifier?(specifier: string, path: string): string;
  /** How a source map names the file `path`. */
  sourceName(path: string): string;
  /** The first input is the only module that JavaScript imports, so it runs even if a library imports it back. */
  alwaysStart?: boolean;
  /** No module starts itself: JavaScript imports an entry through a module that starts it. */
  behindEntryModules?: boolean;
  /** The modules go into one bundle, so a library exports only what the others import. */
  forOneBundle?: boolean;
}

/** Node reads a specifier as a URL, in which these characters have a meaning. */
function relativeSpecifier(name: string): string {
  return `./${name.replace(/[%#?]/g, encodeURIComponent)}.js`;
}

/** Each file is written when it is read: a bundle has no use for most. */
export function outputModules(
  { program, retention }: Linked,
  {
    specifier = relativeSpecifier,
    nativeSpecifier,
    sourceName,
    alwaysStart,
    behindEntryModules = false,
    forOneBundle = false,
  }: OutputStyle,
): OutputModule[] {
  const modules = [...program.modules.values()];
  const imported = new Set(modules.flatMap(({ imports }) => [...imports]));
  return modules.map((module) => {
    const { unit, isEntry } = module;
    const isImported = behindEntryModules || imported.has(module);
    const style = {
      specifier: (other: Module) => specifier(other.unit.name, other.unit.path),
      nativeSpecifier: (written: string) => nativeSpecifier?.(written, unit.path) ?? written,
      isImported,
      isPrivate: forOneBundle && module !== modules[0],
      starts: isEntry && (alwaysStart || !isImported),
    };
    let written: ModuleText | undefined;
    const text = (): ModuleText =>
      (written ??= new EsModuleWriter(module, program, retention, style).write());
    return {
      name: unit.name,
      path: unit.path,
      isEntry,
      get code() {
        return text().toString();
      },
      get map(): SourceMap {
        return {
          version: 3,
          file: `${unit.name}.js`,
          sources: [sourceName(unit.path)],
          sourcesContent: [unit.text],
          names: [],
          mappings: encode(text().mappings()),
        };
      },
      get dts() {
        return declarationFile(unit);
      },
    };
  });
}
