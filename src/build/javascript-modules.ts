// Finds and loads the JavaScript modules that `js/import` names.

import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { UsageError } from "./usage-error.js";

function requireFrom(importer: string): NodeJS.Require {
  return process.getBuiltinModule("node:module").createRequire(importer);
}

/** Node 20 resolves as `import` does only from the module that asks, so a process in the folder is asked. */
function resolveAsImport(specifier: string, importer: string): string {
  const script = "process.stdout.write(import.meta.resolve(process.argv[1]))";
  const { execFileSync } = process.getBuiltinModule("node:child_process");
  const url = execFileSync(process.execPath, ["--input-type=module", "-e", script, specifier], {
    cwd: dirname(importer),
    encoding: "utf8",
    stdio: "pipe",
  });
  return process.getBuiltinModule("node:url").fileURLToPath(url);
}

function resolveModule(specifier: string, importer: string): string {
  try {
    return requireFrom(importer).resolve(specifier);
  } catch (error) {
    const code = error instanceof Error && "code" in error && error.code;
    if (code === "ERR_PACKAGE_PATH_NOT_EXPORTED") return resolveAsImport(specifier, importer);
    throw code === "MODULE_NOT_FOUND"
      ? new UsageError(`cannot find the module ${specifier}, which ${importer} imports`)
      : error;
  }
}

/** What `import * as` would give the file `importer`, but at once, since Lisp cannot wait. It must export `name`. */
export function importModule(
  specifier: string,
  name: string,
  importer = resolve("expression"),
): Record<string, unknown> {
  const loaded = requireFrom(importer)(resolveModule(specifier, importer));
  const isEsModule = process.getBuiltinModule("node:util").types.isModuleNamespaceObject(loaded);
  const module = isEsModule ? loaded : { ...loaded, default: loaded };
  if (name === "*" || name in module) return module;
  throw new UsageError(`the module ${specifier} has no export \`${name}\`, which ${importer} imports`);
}

/** The folder of the package that a bare specifier names, seen from `folder`. */
export function findPackage(specifier: string, folder: string): string | undefined {
  const candidate = join(folder, "node_modules", /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? "");
  if (existsSync(candidate)) return realpathSync(candidate);
  return dirname(folder) === folder ? undefined : findPackage(specifier, dirname(folder));
}

function relativeSpecifier(from: string, file: string): string {
  const path = relative(from, file).replaceAll(sep, "/").replace(/[%#?]/g, encodeURIComponent);
  return path.startsWith("../") ? path : `./${path}`;
}

/** How a module in the folder `output` names what `specifier` names in the file `importer`. */
export function relocateSpecifier(specifier: string, importer: string, output: string): string {
  if (/^\.\.?\//.test(specifier)) return relativeSpecifier(output, resolve(dirname(importer), specifier));
  if (/^([a-z]+:|\/)/.test(specifier) || process.getBuiltinModule("node:module").isBuiltin(specifier))
    return specifier;
  const wanted = findPackage(specifier, dirname(importer));
  if (wanted === undefined || wanted === findPackage(specifier, output)) return specifier;
  return relativeSpecifier(output, resolveAsImport(specifier, importer));
}
