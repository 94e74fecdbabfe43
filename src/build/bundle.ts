import type { BuildOptions, Metafile, Plugin } from "esbuild";
import { dirname, join, relative } from "node:path";
import { exportNames } from "../link/export-names.js";
import { BUILT_INS_MODULE, RUNTIME_MODULE } from "../link/manifest.js";
import { type OutputModule, outputModules } from "../link/output.js";
import { enclose } from "./enclosure.js";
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
}

export interface Bundle {
  files: [path: string, contents: Uint8Array][];
  metafile: Metafile | undefined;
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

function servingModules(modules: OutputModule[], withMaps: boolean): Plugin {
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
      build.onLoad({ filter: /./, namespace: LIBRARY_NAMESPACE }, ({ path }) => {
        const module = modules.find(({ name }) => name === path);
        return (
          module && {
            contents: withMaps ? withInlineMap(module) : module.code,
            resolveDir: dirname(module.path),
          }
        );
      });
    },
  };
}

/** JavaScript modules can have what is allowed only at the top of one, so a program with any is not enclosed. */
function entryOptions({ program }: Build): BuildOptions {
  const units = [...program.modules.values()].map(({ unit }) => unit);
  const specifier = `${LIBRARY_NAMESPACE}:${units[0].name}`;
  if (units.some(({ items }) => items.some(({ code }) => code.natives.length > 0)))
    return { entryPoints: [specifier] };
  const { entry, banner, footer } = enclose(
    specifier,
    exportNames(units[0].exports).flatMap(([, names]) => names),
  );
  return {
    stdin: { contents: entry, sourcefile: "exports" },
    banner: { js: banner },
    footer: { js: footer },
  };
}

/** One self-contained ES module, with the exports of the program's first input. */
export async function bundleProgram(
  build: Build,
  { outfile, platform, minify, sourcemap = false, metafile: wantsMetafile }: BundleOptions,
): Promise<Bundle> {
  const esbuild = await import("esbuild");
  const modules = outputModules(build, {
    specifier: (name) => `${LIBRARY_NAMESPACE}:${name}`,
    sourceName: (path) => relative(dirname(outfile), path),
    alwaysStart: true,
  });
  try {
    const { outputFiles, metafile } = await esbuild.build({
      ...entryOptions(build),
      plugins: [servingModules(modules, sourcemap)],
      // The comments that name each part are then the same wherever el2js is installed.
      absWorkingDir: packageFolder,
      ...{ outfile, platform, minify, sourcemap },
      bundle: true,
      format: "esm",
      target: "es2022",
      // No string can then end a `<script>`. By default that holds only for the browser platform.
      supported: { "inline-script": true },
      write: false,
      metafile: wantsMetafile,
      logLevel: "silent",
    });
    const files: Bundle["files"] = outputFiles.map((file) => [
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
