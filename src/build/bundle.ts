import type { BuildOptions, Metafile, Plugin } from "esbuild";
import { dirname, join, relative } from "node:path";
import { exportNames } from "../link/export-names.js";
import { BUILT_INS_MODULE, RUNTIME_MODULE } from "../link/manifest.js";
import { type OutputModule, outputModules } from "../link/output.js";
import { type BundleFiles, reuseOrBundle } from "./bundle-cache.js";
import { enclose } from "./enclosure.js";
import { setEngine } from "./engine-tuning.js";
import { distFolder, packageFolder } from "./installation.js";
import { withPackageNames } from "./installed-sources.js";
import type { Build } from "./project.js";
import { UsageError } from "./usage-error.js";

export interface BundleOptions {
  /** Absolute. */
  outfile: string;
  platform: "node" | "browser";
  minify?: boolean;
  sourcemap?: boolean;
  /** Asks for the account of what went into the bundle. */
  metafile?: boolean;
  /** `false` runs esbuild even if it has made this very bundle before. */
  cache?: boolean;
}

export interface Bundle {
  files: BundleFiles;
  metafile?: Metafile;
}

export const LIBRARY_NAMESPACE = "lisp";

const RUNTIME_FILES = new Map([
  [RUNTIME_MODULE, "runtime/compiled.js"],
  [BUILT_INS_MODULE, "runtime/builtins.js"],
  ["el2js/runtime", "runtime/index.js"],
]);

export function withInlineMap({ code, map }: OutputModule): string {
  return `${code}//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}\n`;
}

/** By the library's name. */
type ModuleTexts = Map<string, { contents: string; resolveDir: string }>;

function servingModules(modules: ModuleTexts): Plugin {
  const prefix = `${LIBRARY_NAMESPACE}:`;
  return {
    name: "el2js-modules",
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${prefix}`) }, ({ path }) => ({
        path: path.slice(prefix.length),
        namespace: LIBRARY_NAMESPACE,
      }));
      build.onResolve({ filter: /^el2js\/runtime/ }, ({ path }) => {
        const file = RUNTIME_FILES.get(path);
        return file === undefined ? undefined : { path: join(distFolder, file), sideEffects: false };
      });
      build.onLoad({ filter: /./, namespace: LIBRARY_NAMESPACE }, ({ path }) => modules.get(path));
    },
  };
}

function hasJavaScript({ program }: Build): boolean {
  return [...program.modules.values()].some(({ unit }) =>
    unit.items.some(({ code }) => code.natives.length > 0),
  );
}

/** JavaScript modules can have what is allowed only at the top of one, so a program with any is not enclosed. */
function entryOptions(build: Build): BuildOptions {
  const [{ unit }] = build.program.modules.values();
  const specifier = `${LIBRARY_NAMESPACE}:${unit.name}`;
  if (hasJavaScript(build)) return { entryPoints: [specifier] };
  const { entry, banner, footer } = enclose(
    specifier,
    exportNames(unit.exports).flatMap(([, names]) => names),
  );
  return {
    stdin: { contents: entry, sourcefile: "exports" },
    banner: { js: banner },
    footer: { js: footer },
  };
}

async function runEsbuild(
  options: BuildOptions & { outfile: string },
  modules: ModuleTexts,
): Promise<Bundle> {
  const { outfile } = options;
  setEngine("usual");
  const esbuild = await import("esbuild");
  try {
    const { outputFiles, metafile } = await esbuild.build({
      ...options,
      plugins: [servingModules(modules)],
      // The comments that name each part are then the same wherever el2js is installed.
      absWorkingDir: packageFolder,
      bundle: true,
      format: "esm",
      target: "es2022",
      // No string can then end a `<script>`. By default that holds only for the browser platform.
      supported: { "inline-script": true },
      write: false,
      logLevel: "silent",
    });
    const files: BundleFiles = outputFiles.map((file) => [
      file.path,
      file.path === `${outfile}.map` ? Buffer.from(withPackageNames(file.path, file.text)) : file.contents,
    ]);
    return { files, metafile };
  } catch (error) {
    throw new UsageError(
      error instanceof Error ? error.message.replace(/^Build failed.*\n/, "") : String(error),
    );
  }
}

/** One self-contained ES module, with the exports of the program's first input. */
export async function bundleProgram(
  build: Build,
  { cache = true, ...settings }: BundleOptions,
): Promise<Bundle> {
  const { outfile, sourcemap, metafile } = settings;
  const written = outputModules(build, {
    specifier: (name) => `${LIBRARY_NAMESPACE}:${name}`,
    sourceName: (path) => relative(dirname(outfile), path),
    alwaysStart: true,
    forOneBundle: true,
  });
  const modules: ModuleTexts = new Map(
    written.map((module) => [
      module.name,
      { contents: sourcemap ? withInlineMap(module) : module.code, resolveDir: dirname(module.path) },
    ]),
  );
  const options = { ...entryOptions(build), ...settings };
  // The cache knows nothing of the JavaScript files that a program imports.
  if (!cache || metafile || hasJavaScript(build)) return runEsbuild(options, modules);
  const files = await reuseOrBundle(
    sourcemap ? [`${outfile}.map`, outfile] : [outfile],
    [JSON.stringify(options), ...[...modules.values()].map(({ contents }) => contents)],
    async () => (await runEsbuild(options, modules)).files,
  );
  return { files };
}
