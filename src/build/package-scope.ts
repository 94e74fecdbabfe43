import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

function declaresCommonJs(manifest: string): boolean {
  try {
    const fields: unknown = JSON.parse(readFileSync(manifest, "utf8"));
    return typeof fields === "object" && fields !== null && "type" in fields && fields.type === "commonjs";
  } catch {
    // Node reports a broken package.json better than we can.
    return false;
  }
}

function isInCommonJsPackage(folder: string): boolean {
  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) return declaresCommonJs(manifest);
  return dirname(folder) !== folder && isInCommonJsPackage(dirname(folder));
}

/**
 * The package.json that Node needs in `folder` to take `outputs` for ES modules, if it needs one.
 * A folder that holds other files gets none, since it would change what they mean.
 */
export function moduleScopeFiles(folder: string, outputs: readonly string[]): [string, string][] {
  if (!isInCommonJsPackage(folder)) return [];
  const present = existsSync(folder) ? readdirSync(folder) : [];
  if (present.some((name) => !outputs.includes(join(folder, name)))) return [];
  return [[join(folder, "package.json"), '{ "type": "module" }\n']];
}
