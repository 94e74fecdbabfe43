import { readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { libraryName } from "../../runtime/primitives/loading/library-names.js";
import { emacsSubfolders, findEmacsFolder } from "./emacs-folder.js";
import { packageFolder } from "./installation.js";
import { UsageError } from "./usage-error.js";

export interface LoadPathOptions {
  /** Folders in which `require` looks, after those of the inputs. */
  loadPath?: string[];
  /** Adds the Lisp folders of the installed Emacs. */
  emacs?: boolean;
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

export function isSourceName(name: string): boolean {
  return /^[^.].*\.el(\.gz)?$/s.test(name);
}

function emacsFolders(): string[] {
  const form = "(dolist (folder load-path) (princ folder) (terpri))";
  const { status, stdout } = process
    .getBuiltinModule("node:child_process")
    .spawnSync("emacs", ["-Q", "--batch", "--eval", form], { encoding: "utf8" });
  if (status !== 0) throw new UsageError("--emacs needs an `emacs` command on the PATH");
  return stdout.split("\n").filter(isFolder);
}

/** The optional libraries that come with el2js. They are compiled like any other. */
function shippedFolders(): string[] {
  const libraries = join(packageFolder, "libraries");
  return isFolder(libraries) ? readdirSync(libraries).map((name) => join(libraries, name)) : [];
}

export function loadPathFor(inputs: string[], { loadPath = [], emacs }: LoadPathOptions): string[] {
  const missing = loadPath.find((folder) => !isFolder(folder));
  if (missing !== undefined) throw new UsageError(`the load path has ${missing}, which is not a folder`);
  const folders = [
    ...shippedFolders(),
    ...inputs.map((input) => dirname(input)),
    ...loadPath,
    ...(emacs ? emacsFolders() : []),
  ];
  const given = folders.map((folder) => resolve(folder));
  // One of Emacs's folders is of little use without the rest.
  const top = findEmacsFolder([...given, ...given.map((folder) => dirname(folder))]);
  return [...new Set([...given, ...(top === undefined ? [] : [top, ...emacsSubfolders(top)])])];
}

/** The files on the load path whose library names match a pattern with `*` and `?`. */
export function matchLibraries(pattern: string, loadPath: string[]): string[] {
  const expression = libraryName(pattern).replace(
    /[^\w*?]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
  const matcher = new RegExp(`^${expression.replaceAll("?", ".").replaceAll("*", ".*")}$`, "u");
  const found = new Map<string, string>();
  for (const folder of loadPath) {
    for (const file of readdirSync(folder).filter(isSourceName).sort()) {
      const name = libraryName(file);
      if (matcher.test(name) && !found.has(name)) found.set(name, `${folder}/${file}`);
    }
  }
  return [...found.values()];
}

/** The files, and the source files under the folders. */
export function expandInputs(inputs: string[]): string[] {
  const under = (folder: string): string[] =>
    readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
      .flatMap((entry) =>
        entry.isDirectory()
          ? under(join(folder, entry.name))
          : isSourceName(entry.name)
            ? join(folder, entry.name)
            : [],
      )
      .sort();
  const files = inputs.flatMap((input) => {
    const found = isFolder(input) ? under(input) : [input];
    if (found.length === 0) throw new UsageError(`there is no .el file in ${input}`);
    return found;
  });
  return [...new Set(files.map((file) => resolve(file)))];
}
