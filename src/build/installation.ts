// The files that the project's build put beside this code.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Manifest } from "../link/manifest.js";

export const distFolder = import.meta.dirname;
export const packageFolder = dirname(distFolder);

let loaded: Manifest | undefined;

export function manifest(): Manifest {
  return (loaded ??= JSON.parse(readFileSync(join(distFolder, "manifest.json"), "utf8")));
}
