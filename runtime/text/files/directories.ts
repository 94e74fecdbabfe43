// Listing, making and removing directories.

import { fileSystem } from "#host/file-system";
import { checkNatural } from "../../control/checks.js";
import { leave } from "../../control/stack.js";
import { bind } from "../../control/variables.js";
import { caseFoldSearch } from "../../primitives/characters/case.js";
import { stringMatchP } from "../../primitives/regexp/string-match.js";
import { orderStrings } from "../../primitives/strings/comparison.js";
import { fromNative } from "../../primitives/system/native-strings.js";
import { Cons, listFrom } from "../../values/cons.js";
import { type LispString, makeString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { fileAttributes } from "./attributes.js";
import { recovering, reporting, signalFileError } from "./errors.js";
import { expandFileName } from "./expansion.js";
import { asDirectory, asFile, directoryPart } from "./name-parts.js";
import { onFile, pathOf } from "./paths.js";
import { linkStatusOf, statusOf } from "./predicates.js";

function namesIn(directory: LispString, match: Value, noSort: Value, count: Value): LispString[] {
  const limit = count === null ? Infinity : checkNatural(count);
  const listed = reporting("Opening directory", [directory], () => fileSystem.list(pathOf(directory)));
  const names = leave(
    bind(caseFoldSearch, null),
    [".", "..", ...listed]
      .map(fromNative)
      .filter((name) => match === null || stringMatchP(match, name) !== null),
  ).slice(0, limit);
  return noSort === null ? names.sort(orderStrings) : names;
}

function within(directory: LispString, name: LispString): LispString {
  return makeString(asDirectory(directory.text) + name.text);
}

/** @lisp directory-files */
export function directoryFiles(
  directory: Value,
  full: Value = null,
  match: Value = null,
  noSort: Value = null,
  count: Value = null,
): Value {
  return onFile("directory-files", directory, [full, match, noSort, count], (_, parent) =>
    listFrom(
      namesIn(parent, match, noSort, count).map((name) => (full === null ? name : within(parent, name))),
    ),
  );
}

/** @lisp directory-files-and-attributes */
export function directoryFilesAndAttributes(
  directory: Value,
  full: Value = null,
  match: Value = null,
  noSort: Value = null,
  idFormat: Value = null,
  count: Value = null,
): Value {
  return onFile(
    "directory-files-and-attributes",
    directory,
    [full, match, noSort, idFormat, count],
    (_, parent) =>
      listFrom(
        namesIn(parent, match, noSort, count).map((name) => {
          const absolute = within(parent, name);
          return new Cons(full === null ? name : absolute, fileAttributes(absolute, idFormat));
        }),
      ),
  );
}

/** @lisp make-directory-internal */
export function makeDirectoryInternal(directory: Value): Value {
  return onFile("make-directory-internal", directory, [], (path, name) => {
    reporting("Creating directory", [name], () => fileSystem.makeDirectory(path));
    return null;
  });
}

function makeWithParents(path: string): void {
  recovering(
    () => fileSystem.makeDirectory(path),
    (code) => {
      if (statusOf(path)?.kind === "directory") return;
      if (code !== "ENOENT") signalFileError("Creating directory", code, fromNative(path));
      makeWithParents(asFile(directoryPart(path)));
      makeDirectoryInternal(fromNative(path));
    },
  );
}

/**
 * @lisp make-directory mkdir
 * @interactive "GMake directory: \np"
 */
export function makeDirectory(directory: Value, parents: Value = null): Value {
  return onFile("make-directory", directory, [parents], (path, name) => {
    if (parents === null) return makeDirectoryInternal(name);
    makeWithParents(asFile(path));
    return null;
  });
}

/** @lisp delete-directory-internal */
export function deleteDirectoryInternal(directory: Value): Value {
  const name = makeString(asFile(expandFileName(directory).text));
  reporting("Removing directory", [name], () => fileSystem.removeDirectory(pathOf(name)));
  return null;
}

/** Does not follow symbolic links. */
function removeContents(path: string): void {
  for (const name of reporting("Opening directory", [fromNative(path)], () => fileSystem.list(path))) {
    const child = `${path}/${name}`;
    if (linkStatusOf(child)?.kind !== "directory")
      reporting("Removing old name", [fromNative(child)], () => fileSystem.remove(child));
    else {
      removeContents(child);
      deleteDirectoryInternal(fromNative(child));
    }
  }
}

/**
 * @lisp delete-directory
 * @interactive "DDelete directory: "
 */
export function deleteDirectory(directory: Value, recursive: Value = null, trash: Value = null): Value {
  return onFile("delete-directory", directory, [recursive, trash], (path, name) => {
    const kind = linkStatusOf(asFile(path))?.kind;
    if (recursive !== null && kind === undefined) return null;
    if (recursive !== null && kind === "directory") removeContents(asFile(path));
    return deleteDirectoryInternal(name);
  });
}
