// Copying, renaming, linking and deleting files.

import { fileSystem } from "#host/file-system";
import { checkString } from "../../control/checks.js";
import { fileError } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { readInputLine } from "../../primitives/system/input.js";
import { fromNative, toNative } from "../../primitives/system/native-strings.js";
import { type LispString, makeString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { fileAlreadyExists, recovering, reporting, signalFileError } from "./errors.js";
import { expandFileName } from "./expansion.js";
import { handled } from "./handlers.js";
import { asFile, lastPart } from "./name-parts.js";
import { onFile, pathOf } from "./paths.js";
import { isSameFile, linkStatusOf, READ, statusOf } from "./predicates.js";

/** Signals if `name` exists, unless `permission` allows replacing it; a number means to ask. */
export function confirmReplacement(name: LispString, permission: Value, action: string): void {
  if ((permission !== null && typeof permission !== "number") || !linkStatusOf(pathOf(name))) return;
  const question = makeString(`File ${name.text} already exists; ${action} anyway? (yes or no) `);
  if (permission === null || !/^y(es)?$/i.test(readInputLine(question).text))
    signal(fileAlreadyExists, makeString("File already exists"), name);
}

/** A directory name stands for the file in it that is called like `source`. */
function destination(source: Value, target: Value): LispString {
  if (!checkString(target).text.endsWith("/")) return expandFileName(target);
  return expandFileName(makeString(`./${lastPart(asFile(checkString(source).text))}`), target);
}

function onPair(
  operation: string,
  [from, to]: [LispString, LispString],
  rest: Value[],
  ordinary: (from: LispString, to: LispString) => void,
): Value {
  return handled(operation, [from, to, ...rest], () => (ordinary(from, to), null), [from, to]);
}

function copyContents(from: LispString, to: LispString, keepTime: boolean, keepPermissions: boolean): void {
  const [source, target] = [pathOf(from), pathOf(to)];
  reporting("Opening input file", [from], () => fileSystem.access(source, READ));
  const status = statusOf(source);
  if (status?.kind !== "file")
    signalFileError("Non-regular file", status?.kind === "directory" ? "EISDIR" : "EINVAL", from);
  if (isSameFile(status, statusOf(target)))
    signalFileError("Input and output files are the same", "Success", from, to);
  const bytes = reporting("Read error", [from], () => fileSystem.read(source));
  reporting("Opening output file", [to], () => {
    fileSystem.write(target, bytes, { mode: status.mode & 0o777 });
    if (keepPermissions) fileSystem.setMode(target, status.mode & 0o7777);
    if (keepTime) fileSystem.setTimes(target, status.accessed, status.modified);
  });
}

/**
 * @lisp copy-file
 * @interactive "fCopy file: \nGCopy to: \np\nP"
 */
export function copyFile(
  file: Value,
  newName: Value,
  okIfExists: Value = null,
  keepTime: Value = null,
  keepOwner: Value = null,
  keepPermissions: Value = null,
): Value {
  const rest = [okIfExists, keepTime, keepOwner, keepPermissions];
  return onPair("copy-file", [expandFileName(file), destination(file, newName)], rest, (from, to) => {
    if (statusOf(pathOf(from))) confirmReplacement(to, okIfExists, "copy to it");
    copyContents(from, to, keepTime !== null, keepPermissions !== null);
  });
}

/** Moves a file, link or whole directory to another device. */
function transfer(from: LispString, to: LispString): void {
  const [source, target] = [pathOf(from), pathOf(to)];
  const status = fileSystem.linkStat(source);
  if (status?.kind === "directory") {
    fileSystem.makeDirectory(target, status.mode & 0o7777);
    for (const name of fileSystem.list(source))
      transfer(fromNative(`${source}/${name}`), fromNative(`${target}/${name}`));
    return fileSystem.removeDirectory(source);
  }
  if (status?.kind === "link")
    replaceWith(target, () => fileSystem.symbolicLink(fileSystem.readLink(source), target));
  else copyContents(from, to, true, true);
  fileSystem.remove(source);
}

/**
 * @lisp rename-file
 * @interactive "fRename file: \nGRename to: \np"
 */
export function renameFile(file: Value, newName: Value, okIfExists: Value = null): Value {
  return onPair(
    "rename-file",
    [expandFileName(file), destination(file, newName)],
    [okIfExists],
    (from, to) => {
      if (linkStatusOf(pathOf(from))) confirmReplacement(to, okIfExists, "rename to it");
      recovering(
        () => fileSystem.rename(pathOf(from), pathOf(to)),
        (code) =>
          code === "EXDEV"
            ? reporting("Renaming", [from, to], () => transfer(from, to))
            : signalFileError("Renaming", code, from, to),
      );
    },
  );
}

/** Makes a link at `path`, in place of any file there. */
function replaceWith(path: string, makeLink: () => void): void {
  recovering(makeLink, (code) => {
    if (code === "EEXIST") fileSystem.remove(path);
    makeLink();
  });
}

/**
 * @lisp add-name-to-file
 * @interactive "fAdd name to file: \nGName to add: \np"
 */
export function addNameToFile(file: Value, newName: Value, okIfExists: Value = null): Value {
  return onPair(
    "add-name-to-file",
    [expandFileName(file), destination(file, newName)],
    [okIfExists],
    (from, to) => {
      confirmReplacement(to, okIfExists, "make it a new name");
      const path = pathOf(to);
      reporting("Adding new name", [from, to], () =>
        replaceWith(path, () => fileSystem.link(pathOf(from), path)),
      );
    },
  );
}

/**
 * @lisp make-symbolic-link
 * @interactive "FLink to file: \nGName of the link: \np"
 */
export function makeSymbolicLink(target: Value, linkName: Value, okIfExists: Value = null): Value {
  return onPair(
    "make-symbolic-link",
    [checkString(target), destination(target, linkName)],
    [okIfExists],
    (from, to) => {
      confirmReplacement(to, okIfExists, "make it a link");
      const path = pathOf(to);
      reporting("Making symbolic link", [from, to], () =>
        replaceWith(path, () => fileSystem.symbolicLink(toNative(from), path)),
      );
    },
  );
}

/**
 * @lisp delete-file delete-file-internal
 * @interactive "fDelete file: "
 */
export function deleteFile(file: Value, trash: Value = null): Value {
  return onFile("delete-file", file, [trash], (path, name) => {
    if (linkStatusOf(path)?.kind === "directory")
      signal(fileError, makeString("Removing old name: is a directory"), file);
    recovering(
      () => fileSystem.remove(path),
      (code) => (code === "ENOENT" ? undefined : signalFileError("Removing old name", code, name)),
    );
    return null;
  });
}
