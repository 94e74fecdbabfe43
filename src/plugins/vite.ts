// `el2js/vite`, which serves Vitest too.

import { dirname, isAbsolute, join, normalize, sep } from "node:path";
import type { Plugin, Rollup, ViteDevServer } from "vite";
import { packageFolder } from "../build/installation.js";
import { render } from "../diagnostics/render.js";
import { BUILT_INS_MODULE, RUNTIME_MODULE } from "../link/manifest.js";
import { PURE } from "../link/module-text.js";
import {
  ImportedProgram,
  LIBRARY_PREFIX,
  LIBRARY_SUFFIX,
  LISP_FILE,
  type PluginOptions,
} from "./imported-program.js";

export type { PluginOptions };

const RUNTIME_MODULES = [RUNTIME_MODULE, BUILT_INS_MODULE, "el2js/runtime"];
/** Starts the id of a library that is no file. */
const VIRTUAL = `\0${LIBRARY_PREFIX}`;

function libraryId(path: string): string {
  return isAbsolute(path) ? path.replaceAll(sep, "/") + LIBRARY_SUFFIX : VIRTUAL + path;
}

function libraryPath(id: string): string | undefined {
  if (id.startsWith(VIRTUAL)) return id.slice(VIRTUAL.length);
  const path = id.slice(0, -LIBRARY_SUFFIX.length);
  return id.endsWith(LIBRARY_SUFFIX) && LISP_FILE.test(path) ? normalize(path) : undefined;
}

function isLisp(id: string): boolean {
  return LISP_FILE.test(id) || libraryPath(id) !== undefined;
}

/** A library's module depends on all that use it, so the JavaScript is loaded first. Returns the files that it imports. */
async function findImportedFiles(context: Rollup.PluginContext, entryIds: string[]): Promise<string[]> {
  const seen = new Set<string>();
  const visit = async (id: string): Promise<void> => {
    if (seen.has(id)) return;
    seen.add(id);
    if (isLisp(id) || !(isAbsolute(id) || id.startsWith("\0"))) return;
    // The bundler itself reports a module that does not load.
    const module = await context.load({ id, resolveDependencies: true }).catch(() => undefined);
    await Promise.all([...(module?.importedIds ?? []), ...(module?.dynamicallyImportedIds ?? [])].map(visit));
  };
  await Promise.all(entryIds.map(visit));
  return [...seen]
    .filter((id) => LISP_FILE.test(id))
    .sort()
    .map(normalize);
}

/** What the development server has sent out, and whether that is still right. */
class ServedModules {
  private readonly codes = new Map<string, string>();
  private readonly sources = new Set<string>();

  constructor(private readonly server: ViteDevServer) {}

  note(id: string, code: string, sources: string[] = []): void {
    this.codes.set(id, code.replaceAll(PURE, ""));
    for (const source of sources) this.sources.add(source);
  }

  dependOn(path: string): boolean {
    return this.sources.has(path) || (LISP_FILE.test(path) && this.sources.has(dirname(path)));
  }

  /** Lisp's state lives in the runtime, so only a reload gives changed code a clean start. */
  withdraw(ids = [...this.codes.keys()]): void {
    for (const { moduleGraph, hot } of ids.length > 0 ? Object.values(this.server.environments) : []) {
      for (const module of ids.flatMap((id) => moduleGraph.getModuleById(id) ?? []))
        moduleGraph.invalidateModule(module);
      hot.send({ type: "full-reload" });
    }
    for (const id of ids) this.codes.delete(id);
  }

  /** A newly imported file may need more of a library than has been sent. */
  withdrawOutdated(program: ImportedProgram): void {
    const outdated = [...this.codes].filter(([id, code]) => {
      const path = libraryPath(id);
      return path !== undefined && program.library(path)?.code.replaceAll(PURE, "") !== code;
    });
    this.withdraw(outdated.map(([id]) => id));
  }
}

/** Lets an application, and its tests, import `.el` files. */
export default function el2js(options: PluginOptions = {}): Plugin {
  let root = process.cwd();
  let program = new ImportedProgram(options, root);
  let served: ServedModules | undefined;
  let search: Promise<string[]> | undefined;

  return {
    name: "el2js",
    enforce: "pre",

    // Bundled together, the runtime's modules share their state.
    config: () => ({ optimizeDeps: { include: RUNTIME_MODULES } }),

    configResolved(config) {
      root = config.root;
      program = new ImportedProgram(options, root);
    },

    configureServer(server) {
      served = new ServedModules(server);
    },

    buildStart() {
      if (!served) [program, search] = [new ImportedProgram(options, root), undefined];
    },

    watchChange(id) {
      if (!served?.dependOn(normalize(id))) return;
      program.invalidate();
      served.withdraw();
    },

    async resolveId(source, importer, details) {
      if (source.startsWith(LIBRARY_PREFIX)) return libraryId(source.slice(LIBRARY_PREFIX.length));
      // A library may lie outside the project, from where the runtime cannot be found.
      if (RUNTIME_MODULES.includes(source) && importer !== undefined && isLisp(importer)) {
        return (
          (await this.resolve(source, join(root, "index.html"))) ??
          this.resolve(source, join(packageFolder, "package.json"))
        );
      }
      if (!served || !LISP_FILE.test(source) || source.startsWith(VIRTUAL)) return null;
      const resolved = await this.resolve(source, importer, details);
      if (resolved && LISP_FILE.test(resolved.id)) program.add(normalize(resolved.id));
      return resolved;
    },

    async load(id) {
      if (!isLisp(id)) return null;
      if (!served)
        for (const path of await (search ??= findImportedFiles(this, [...this.getModuleIds()])))
          program.add(path);

      const path = libraryPath(id);
      if (path !== undefined) {
        const library = program.library(path);
        if (!library) return null;
        for (const warning of library.warnings) this.warn(render(warning));
        served?.note(id, library.code);
        return { code: library.code, map: library.map, moduleType: "js" };
      }

      const entry = program.entry(normalize(id));
      if (!entry) return null;
      for (const file of entry.files) this.addWatchFile(file);
      served?.withdrawOutdated(program);
      served?.note(id, entry.code, [...entry.files, ...entry.folders]);
      const [first] = entry.errors;
      if (!first) return { code: entry.code, map: { mappings: "" }, moduleType: "js" };
      const loc = { file: first.file, line: first.line, column: first.column - 1 };
      return this.error({
        message: entry.errors.map((error) => render(error)).join(""),
        id: first.file,
        loc,
      });
    },
  };
}
