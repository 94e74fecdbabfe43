import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The runtime's TypeScript files, relative to the root. */
export function runtimeFiles(): string[] {
  return readdirSync(join(root, "runtime"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && !name.endsWith(".d.ts"))
    .map((name) => `runtime/${name.replaceAll("\\", "/")}`)
    .sort();
}
