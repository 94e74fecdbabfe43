// Bundles the runtime's TypeScript, so that the Lisp libraries can run before they are compiled.

import { build } from "esbuild";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Declaration } from "./declarations.js";
import type * as InterpretedWorld from "./interpreted-world.js";
import { lispLibraries, sourcesOf } from "./lisp-libraries.js";
import { root } from "./paths.js";
import { definitionOf, importsOf, TABLE_IMPORTS } from "./primitive-table.js";

export type World = typeof InterpretedWorld;

/** Returns a maker of fresh worlds, each with the exports of the module `entry` as well. */
export async function bootstrap<Exports>(
  declarations: Declaration[],
  entry?: string,
): Promise<(folders: string[]) => World & Exports> {
  const contents = [
    TABLE_IMPORTS,
    importsOf(declarations),
    `export * from "../scripts/build/interpreted-world.ts";`,
    entry ? `export * from "../${entry}";` : "",
    `export const primitives = [${declarations.map(definitionOf).join(",\n")}];`,
  ].join("\n");
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, "runtime") },
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
    conditions: ["source"],
    logLevel: "error",
  });
  const bundle = join(root, ".cache/bootstrap.cjs");
  mkdirSync(join(root, ".cache"), { recursive: true });
  writeFileSync(bundle, outputFiles[0].text);

  const require = createRequire(import.meta.url);
  return (folders) => {
    Reflect.deleteProperty(require.cache, bundle);
    const world: World & Exports = require(bundle);
    const libraries = lispLibraries();
    world.configure(
      libraries.flatMap(({ provides }) => provides),
      folders,
    );
    for (const { path, text } of libraries.flatMap(sourcesOf)) {
      for (const failure of world.interpret(text, false)) console.warn(`${path}: ${failure}`);
    }
    return world;
  };
}
