// Part of the bootstrap bundle: compiles the Lisp libraries with their own interpreted macros.

import { builtInFeatures } from "../../runtime/primitives/loading/built-in-features.js";
import { ModuleNames } from "../../src/codegen/names.js";
import { FileCompiler, type Surroundings } from "../../src/compile/file-compiler.js";
import type { Unit } from "../../src/compile/unit.js";
import { SourceFile } from "../../src/reader/source-file.js";

export const names = new ModuleNames(true);

const surroundings: Surroundings = {
  isBuiltInFeature: (name) => builtInFeatures.has(name),
  isThere: () => true,
  isBuiltInMacro: () => true,
  findLibrary: () => undefined,
  silently: (body) => body(),
};

export function compileBuiltIn({ path, text }: { path: string; text: string }): Unit {
  return new FileCompiler(new SourceFile(path, text), "built-in", surroundings, names).compile();
}
