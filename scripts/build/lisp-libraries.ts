import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.js";

export interface LispLibrary {
  folder: string;
  preloaded: boolean;
  provides: string[];
  files: string[];
}

export function lispLibraries(): LispLibrary[] {
  return JSON.parse(readFileSync(join(root, "runtime/lisp/libraries.json"), "utf8"));
}

export function sourcesOf({ folder, files }: LispLibrary): { path: string; text: string }[] {
  return files.map((file) => {
    const path = `runtime/lisp/${folder}/${file}`;
    return { path, text: readFileSync(join(root, path), "utf8") };
  });
}
