// The files that the project's build put beside this code.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { decodeNames, type EmacsNames } from "../diagnostics/emacs-names.js";
import type { Manifest } from "../link/manifest.js";

export const distFolder = import.meta.dirname;
export const packageFolder = dirname(distFolder);

let loaded: Manifest | undefined;
let stamp: string | undefined;
let names: EmacsNames | undefined;

/** The package's version and a digest of its code, which changes whenever the compiler's output could. */
export function version(): string {
  return (stamp ??= readFileSync(join(distFolder, "version.txt"), "utf8"));
}

export function manifest(): Manifest {
  return (loaded ??= JSON.parse(readFileSync(join(distFolder, "manifest.json"), "utf8")));
}

export function emacsNames(): EmacsNames {
  return (names ??= decodeNames(readFileSync(join(distFolder, "emacs-names.txt"), "latin1")));
}
