// What a build has read, and so what must be watched.

import { isAbsolute, sep } from "node:path";
import type { Module } from "../link/program.js";
import { findEmacsFolder } from "./emacs-folder.js";
import type { Build } from "./project.js";

export interface Sources {
  files: string[];
  /** A file that appears in one of these may be a library that was missing, or may hide one. */
  folders: string[];
}

/** Emacs's own files are left out: they are many, and do not change. */
export function sourcesOf(
  { program, loadPath }: Build,
  modules: Iterable<Module> = program.modules.values(),
): Sources {
  const emacs = findEmacsFolder(loadPath);
  const mayChange = (path: string): boolean =>
    isAbsolute(path) && (emacs === undefined || !(path + sep).startsWith(emacs + sep));
  const files = new Set([...modules].flatMap(({ unit }) => [unit.path, ...unit.dependencies]));
  return { files: [...files].filter(mayChange), folders: loadPath.filter(mayChange) };
}
