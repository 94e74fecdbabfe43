// The libraries of the installed Emacs and of Debian's elpa-* packages.

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

const PACKAGES = "/usr/share/emacs/site-lisp/elpa-src";

export interface Library {
  /** As `load` takes it. */
  name: string;
  source: "emacs" | "elpa";
  loadPath: string[];
}

export const idOf = ({ source, name }: Library): string => `${source}/${name}`;

function askEmacs(form: string): string[] {
  return execFileSync("emacs", ["-Q", "--batch", "--eval", form], { encoding: "utf8" }).trim().split("\n");
}

function namesIn(folder: string, recursive: boolean): string[] {
  return readdirSync(folder, { recursive, encoding: "utf8" })
    .filter((file) => /^[^.].*\.el(\.gz)?$/.test(file) && !/-(pkg|autoloads)\.el$/.test(file))
    .map((file) => file.replace(/\.el(\.gz)?$/, ""))
    .sort();
}

/** What Emacs has loaded before it starts, and what is built into el2js, would pass without being compiled. */
export function findLibraries(builtIn: string[]): Library[] {
  const [top] = askEmacs('(princ (directory-file-name (file-name-directory (locate-library "subr"))))');
  const folders = askEmacs("(dolist (folder load-path) (princ folder) (terpri))").filter((folder) =>
    folder.startsWith(top),
  );
  const preloaded = askEmacs("(dolist (file preloaded-file-list) (princ (file-name-base file)) (terpri))");
  const packages = existsSync(PACKAGES) ? readdirSync(PACKAGES).map((name) => join(PACKAGES, name)) : [];
  const excluded = new Set([...builtIn, ...preloaded]);
  // CEDET's libraries are in subfolders that are not on the load path.
  const own = folders.flatMap((folder) => namesIn(folder, folder.endsWith("/cedet")));
  const packaged = packages.flatMap((folder) => namesIn(folder, false));
  return [
    ...own.map((name): Library => ({ name, source: "emacs", loadPath: [top] })),
    ...packaged.map((name): Library => ({ name, source: "elpa", loadPath: [...packages, top] })),
  ].filter(({ name }) => !excluded.has(name));
}
