import { environment } from "#host/environment";
import { checkString } from "../../control/checks.js";
import { funcall } from "../../control/functions.js";
import { listToArray } from "../../control/list-access.js";
import { defvar } from "../../control/variables.js";
import { listFromNative } from "../../primitives/system/native-strings.js";
import { list } from "../../values/cons.js";
import { type LispString, makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { expandFileName, fileNameAbsoluteP } from "./expansion.js";
import { pathOf } from "./paths.js";
import { obstacle, READ, statusOf } from "./predicates.js";

function hostPath(): Value {
  const directories = environment.variables().PATH?.split(":") ?? [];
  return listFromNative(directories.map((directory) => directory || "."));
}

export const execPath = defvar("exec-path", hostPath());
export const execSuffixes = defvar("exec-suffixes", list(makeString("")));

/** `predicate` is a function, or the permissions that the file must grant. */
function satisfies(name: LispString, predicate: Value): boolean {
  const path = pathOf(name);
  const isDirectory = () => statusOf(path)?.kind === "directory";
  if (predicate === null || predicate === true) return !obstacle(path, READ) && !isDirectory();
  if (typeof predicate === "number") return !obstacle(path, predicate) && !isDirectory();
  const verdict = funcall(predicate, name);
  return verdict === intern("dir-ok") || (verdict !== null && !isDirectory());
}

/** @lisp locate-file-internal */
export function locateFileInternal(
  file: Value,
  path: Value,
  suffixes: Value = null,
  predicate: Value = null,
): LispString | null {
  const endings = suffixes === null ? [""] : listToArray(suffixes).map((suffix) => checkString(suffix).text);
  for (const directory of path === null || fileNameAbsoluteP(file) ? [null] : listToArray(path)) {
    const stem = expandFileName(file, directory).text;
    const found = endings
      .map((ending) => makeString(stem + ending))
      .find((name) => satisfies(name, predicate));
    if (found) return found;
  }
  return null;
}
