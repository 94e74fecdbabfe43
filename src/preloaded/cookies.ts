// The `;;;###autoload` cookies of the packages on the load path.

import { fileSystem } from "#host/file-system";
import { libraryName } from "../../runtime/primitives/loading/library-names.js";

const COOKIE =
  /^;;;###autoload\s+\((?:(?:cl-)?def(?:un|subst|generic)|define-\S+-mode|define-inline|defalias|autoload) '?([^\s()"\\]+)/gm;

/** For each function that a cookie announces, the library that has it. */
export function findCookies(folders: string[], textOf: (path: string) => string): Map<string, string> {
  const libraries = new Map<string, string>();
  for (const folder of folders) {
    for (const file of fileSystem
      .list(folder)
      .filter((name) => /^[^.].*\.el(\.gz)?$/.test(name))
      .sort()) {
      for (const [, name] of textOf(`${folder}/${file}`).matchAll(COOKIE)) {
        if (!libraries.has(name)) libraries.set(name, libraryName(file));
      }
    }
  }
  return libraries;
}
