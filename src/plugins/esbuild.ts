// `el2js/esbuild`

import type { PartialMessage, Plugin, PluginBuild } from "esbuild";
import { dirname, resolve } from "node:path";
import { withInlineMap } from "../build/bundle.js";
import { packageFolder } from "../build/installation.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import {
  ImportedProgram,
  LIBRARY_PREFIX,
  LIBRARY_SUFFIX,
  LISP_FILE,
  type PluginOptions,
} from "./imported-program.js";

export type { PluginOptions };

const NAME = "el2js";

/** esbuild counts columns in bytes. */
function messageOf({ file, line, column, length, lineText, message, hint }: Diagnostic): PartialMessage {
  const bytes = (from: number, to: number): number =>
    Buffer.byteLength([...lineText].slice(from, to).join(""));
  const location = {
    file,
    line,
    lineText,
    column: bytes(0, column - 1),
    length: bytes(column - 1, column - 1 + length),
  };
  return { text: message, location, notes: hint ? [{ text: hint }] : [] };
}

/** A library's module depends on all that use it, so a first pass, which writes nothing, finds the imported files. */
async function findImportedFiles({ esbuild, initialOptions }: PluginBuild): Promise<string[]> {
  const found: string[] = [];
  const finder: Plugin = {
    name: NAME,
    setup: (scan) =>
      scan.onLoad({ filter: LISP_FILE, namespace: "file" }, ({ path }) => {
        found.push(path);
        return { contents: "module.exports = {};" };
      }),
  };
  // What other plugins do when a build is over must happen only once.
  const unfinished = ({ name, setup }: Plugin): Plugin => ({
    name,
    setup: (scan) => setup({ ...scan, onEnd() {}, onDispose() {} }),
  });
  const plugins = (initialOptions.plugins ?? []).map((plugin) =>
    plugin.name === NAME ? finder : unfinished(plugin),
  );
  // The real pass reports any failure.
  await esbuild
    .build({ ...initialOptions, plugins, write: false, minify: false, sourcemap: false, logLevel: "silent" })
    .catch(() => {});
  return found.sort();
}

/** Lets a bundle import `.el` files. */
export default function el2js(options: PluginOptions = {}): Plugin {
  return {
    name: NAME,
    setup(build) {
      const root = build.initialOptions.absWorkingDir ?? process.cwd();
      let program = new ImportedProgram(options, root);

      build.onStart(async () => {
        if (!build.initialOptions.bundle)
          return {
            errors: [{ text: "this plugin needs `bundle: true`; `el2js build` compiles file by file" }],
          };
        program = new ImportedProgram(options, root);
        for (const path of await findImportedFiles(build)) program.add(path);
        return undefined;
      });

      build.onResolve({ filter: new RegExp(`^${LIBRARY_PREFIX}`) }, ({ path: specifier }) => {
        const path = specifier.slice(LIBRARY_PREFIX.length);
        return { path: resolve(root, path), suffix: LIBRARY_SUFFIX, pluginData: path };
      });

      // A library may lie outside the project, from where the runtime cannot be found.
      build.onResolve({ filter: /^el2js\/runtime/ }, ({ path, kind, pluginData }) =>
        pluginData === program ? build.resolve(path, { kind, resolveDir: packageFolder }) : undefined,
      );

      build.onLoad({ filter: LISP_FILE, namespace: "file" }, ({ path, suffix, pluginData }) => {
        const common = { resolveDir: dirname(path), pluginData: program };
        if (suffix === LIBRARY_SUFFIX) {
          const library = program.library(pluginData);
          return (
            library && {
              ...common,
              contents: withInlineMap(library),
              warnings: library.warnings.map(messageOf),
            }
          );
        }
        const entry = program.entry(path);
        return (
          entry && {
            ...common,
            contents: entry.code,
            errors: entry.errors.map(messageOf),
            watchFiles: entry.files,
            watchDirs: entry.folders,
          }
        );
      });
    },
  };
}
