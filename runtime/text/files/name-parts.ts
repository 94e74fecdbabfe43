// File names as text. Nothing here looks at a file.

import { checkString } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { joinStrings } from "../../primitives/strings/concat.js";
import { listFrom } from "../../values/cons.js";
import { type LispString, makeString, multibyteString, unibyteString } from "../../values/string.js";
import { bool, type LispBoolean, type Rest, type Value } from "../../values/value.js";
import { handled } from "./handlers.js";

/** A name made from `original`, and so multibyte if that is. */
function derive(original: Value, change: (text: string) => string): LispString {
  const { text, multibyte } = checkString(original);
  return (multibyte ? multibyteString : unibyteString)(change(text));
}

export function directoryPart(name: string): string {
  return name.slice(0, name.lastIndexOf("/") + 1);
}

export function lastPart(name: string): string {
  return name.slice(name.lastIndexOf("/") + 1);
}

export function asDirectory(name: string): string {
  return name === "" ? "./" : name.endsWith("/") ? name : `${name}/`;
}

export function asFile(name: string): string {
  let end = name.length;
  while (end > 1 && name[end - 1] === "/") end--;
  return name === "//" ? name : name.slice(0, end);
}

function withoutVersion(name: string): string {
  return name.replace(/(?:\.~[-\p{L}\p{N}:#@^._]+(?:~\d+)?)?~$/u, "");
}

/** The extension with its dot, or "". A dot that starts the last part does not count. */
function extensionOf(name: string): string {
  const last = withoutVersion(lastPart(name));
  const dot = last.lastIndexOf(".");
  return dot > 0 ? last.slice(dot) : "";
}

function withoutExtension(name: string): string {
  const { length } = extensionOf(name);
  return length > 0 ? withoutVersion(name).slice(0, -length) : name;
}

/** @lisp file-name-directory */
export function fileNameDirectory(name: Value): Value {
  return handled("file-name-directory", [name], () =>
    checkString(name).text.includes("/") ? derive(name, directoryPart) : null,
  );
}

/** @lisp file-name-nondirectory */
export function fileNameNondirectory(name: Value): Value {
  return handled("file-name-nondirectory", [name], () => derive(name, lastPart));
}

/** @lisp file-name-as-directory */
export function fileNameAsDirectory(name: Value): Value {
  return handled("file-name-as-directory", [name], () => derive(name, asDirectory));
}

/** @lisp directory-file-name */
export function directoryFileName(name: Value): Value {
  return handled("directory-file-name", [name], () => derive(name, asFile));
}

/** @lisp unhandled-file-name-directory */
export function unhandledFileNameDirectory(name: Value): Value {
  return handled("unhandled-file-name-directory", [name], () => derive(name, asDirectory));
}

/** @lisp directory-name-p */
export function directoryNameP(name: Value): LispBoolean {
  return bool(checkString(name).text.endsWith("/"));
}

/** @lisp file-name-sans-versions */
export function fileNameSansVersions(name: Value, keepBackupVersion: Value = null): Value {
  return handled("file-name-sans-versions", [name, keepBackupVersion], () =>
    derive(name, keepBackupVersion === null ? withoutVersion : String),
  );
}

/** @lisp file-name-extension */
export function fileNameExtension(name: Value, period: Value = null): Value {
  const extension = derive(name, extensionOf);
  if (period !== null) return extension;
  return extension.length > 0 ? derive(extension, (text) => text.slice(1)) : null;
}

/** @lisp file-name-sans-extension */
export function fileNameSansExtension(name: Value): LispString {
  return derive(name, withoutExtension);
}

/** @lisp file-name-base */
export function fileNameBase(name: Value): LispString {
  return derive(name, (text) => withoutExtension(lastPart(text)));
}

/** @lisp file-name-with-extension */
export function fileNameWithExtension(name: Value, extension: Value): LispString {
  const given = checkString(extension).text;
  const bare = given.replace(/^\./, "");
  const { text } = checkString(name);
  if (text === "") fail("Empty filename");
  if (bare === "") fail(`Malformed extension: ${given}`);
  if (text.endsWith("/")) fail(`Filename is a directory: ${text}`);
  return makeString(`${withoutExtension(text)}.${bare}`);
}

/** @lisp file-name-concat */
export function fileNameConcat(directory: Value, components: Rest): LispString {
  const parts = [directory, ...components].flatMap((part) =>
    part === null || !checkString(part).text ? [] : part,
  );
  return joinStrings(
    parts.map((part, index) => derive(part, index < parts.length - 1 ? asDirectory : String)),
  );
}

/** @lisp file-name-split */
export function fileNameSplit(name: Value): Value {
  const { text } = checkString(name);
  return text === "" ? null : listFrom(text.split(/\/+/).map(makeString));
}
