// Whether files exist, what they are and what may be done to them.

import { fileSystem } from "#host/file-system";
import { checkString } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import type { FileStatus } from "../../host/host.js";
import { fromNative } from "../../primitives/system/native-strings.js";
import { bool, type Value } from "../../values/value.js";
import { quietly, recovering, reporting } from "./errors.js";
import { expandFileName } from "./expansion.js";
import { asFile, directoryPart } from "./name-parts.js";
import { onFile, pathOf } from "./paths.js";

export const READ = 4;
export const WRITE = 2;
export const EXECUTE = 1;

const MOST_LINKS = 100;

/** `undefined` for a file that cannot be examined, whatever the reason. */
export function statusOf(path: string): FileStatus | undefined {
  return quietly(() => fileSystem.stat(path));
}

export function linkStatusOf(path: string): FileStatus | undefined {
  return quietly(() => fileSystem.linkStat(path));
}

/** The POSIX name of the reason why the user lacks `permissions`, if there is one. */
export function obstacle(path: string, permissions: number): string | undefined {
  return recovering<string | undefined>(() => void fileSystem.access(path, permissions), String);
}

export function linkTarget(path: string): string | undefined {
  return linkStatusOf(path)?.kind === "link" ? quietly(() => fileSystem.readLink(path)) : undefined;
}

/** @lisp file-exists-p */
export function fileExistsP(file: Value): Value {
  return onFile("file-exists-p", file, [], (path) => bool(statusOf(path) !== undefined));
}

/** @lisp file-readable-p */
export function fileReadableP(file: Value): Value {
  return onFile("file-readable-p", file, [], (path) => bool(!obstacle(path, READ)));
}

/** @lisp file-executable-p */
export function fileExecutableP(file: Value): Value {
  return onFile("file-executable-p", file, [], (path) => bool(!obstacle(path, EXECUTE)));
}

/** @lisp file-writable-p */
export function fileWritableP(file: Value): Value {
  return onFile("file-writable-p", file, [], (path) => {
    const reason = obstacle(path, WRITE);
    return bool(!(reason === "ENOENT" ? obstacle(directoryPart(path), WRITE | EXECUTE) : reason));
  });
}

/** @lisp file-directory-p */
export function fileDirectoryP(file: Value): Value {
  return onFile("file-directory-p", file, [], (path) => bool(statusOf(path)?.kind === "directory"));
}

/** @lisp file-accessible-directory-p */
export function fileAccessibleDirectoryP(file: Value): Value {
  return onFile("file-accessible-directory-p", file, [], (path) => bool(!obstacle(`${path}/`, EXECUTE)));
}

/** @lisp file-regular-p */
export function fileRegularP(file: Value): Value {
  return onFile("file-regular-p", file, [], (path) => bool(statusOf(path)?.kind === "file"));
}

/** @lisp file-symlink-p */
export function fileSymlinkP(file: Value): Value {
  return onFile("file-symlink-p", file, [], (path) => {
    const target = linkTarget(path);
    return target === undefined ? null : fromNative(target);
  });
}

/** @lisp access-file */
export function accessFile(file: Value, action: Value): Value {
  return onFile("access-file", file, [action], (path) => {
    reporting(checkString(action).text, [file], () => fileSystem.access(path, READ));
    return null;
  });
}

/** @lisp file-newer-than-file-p */
export function fileNewerThanFileP(file: Value, other: Value): Value {
  const otherName = expandFileName(other);
  return onFile("file-newer-than-file-p", file, [otherName], (path) => {
    const [first, second] = [statusOf(path), statusOf(pathOf(otherName))];
    return bool(first !== undefined && (second === undefined || first.modified > second.modified));
  });
}

export function isSameFile(a: FileStatus | undefined, b: FileStatus | undefined): boolean {
  return a !== undefined && a.inode === b?.inode && a.device === b.device;
}

/** @lisp file-equal-p */
export function fileEqualP(file: Value, other: Value): Value {
  return onFile("file-equal-p", file, [other], (path) =>
    bool(isSameFile(statusOf(path), statusOf(pathOf(expandFileName(other))))),
  );
}

/** @lisp file-name-case-insensitive-p */
export function fileNameCaseInsensitiveP(file: Value): Value {
  return onFile("file-name-case-insensitive-p", file, [], (path) => {
    let existing = path;
    while (existing.length > 1 && !statusOf(existing)) existing = directoryPart(asFile(existing));
    const otherCase = existing === existing.toUpperCase() ? existing.toLowerCase() : existing.toUpperCase();
    return bool(otherCase !== existing && isSameFile(statusOf(existing), statusOf(otherCase)));
  });
}

/** @lisp file-truename */
export function fileTruename(file: Value, _counter: Value = null, _previous: Value = null): Value {
  return onFile("file-truename", file, [], (path, name) => {
    // `..` must be taken after the links before it, so the name is not normalized first.
    const given = pathOf(checkString(file));
    const start =
      given[0] === "/"
        ? given
        : given[0] === "~"
          ? path
          : `${pathOf(expandFileName(fromNative("")))}/${given}`;
    const pending = start.split("/").reverse();
    let resolved = "";
    for (let links = 0, part = pending.pop(); part !== undefined; part = pending.pop()) {
      if (part === "..") resolved = resolved.slice(0, Math.max(resolved.lastIndexOf("/"), 0));
      if (part === "" || part === "." || part === "..") continue;
      const target = linkTarget(`${resolved}/${part}`);
      if (target === undefined) resolved += `/${part}`;
      else {
        if (++links > MOST_LINKS) fail(`Apparent cycle of symbolic links for ${name.text}`);
        if (target[0] === "/") resolved = "";
        pending.push(...target.split("/").reverse());
      }
    }
    return fromNative(resolved === "" || given.endsWith("/") ? `${resolved}/` : resolved);
  });
}
