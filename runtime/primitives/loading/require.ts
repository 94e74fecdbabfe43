import { environment } from "#host/environment";
import { checkString, checkSymbol } from "../../control/checks.js";
import { fail, fileMissing } from "../../control/errors.js";
import { listToArray } from "../../control/list-access.js";
import { signal } from "../../control/signal.js";
import { leave, onUnwind } from "../../control/stack.js";
import { bind, defvar, getValue, setValue } from "../../control/variables.js";
import { callable } from "../../control/functions.js";
import { Cons, list, listFrom } from "../../values/cons.js";
import { LispString, makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { isEqual } from "../data/equality.js";
import { builtInFeatures } from "./built-in-features.js";
import { afterLoadAlist, announce, announcements, featurep, provide } from "./features.js";
import { type Library, linkedLibraries, loading } from "./libraries.js";
import { libraryName, libraryStem, nestedName } from "./library-names.js";

export const loadPath = defvar("load-path", null);
export const loadFileName = defvar("load-file-name", null);
export const loadTrueFileName = defvar("load-true-file-name", null);
export const loadInProgress = defvar("load-in-progress", null);
export const loadHistory = defvar("load-history", null);
export const currentLoadList = defvar("current-load-list", null);
export const afterLoadFunctions = defvar("after-load-functions", null);

const MOST_RECURSIVE_REQUIRES = 3;

export const sources: {
  /** Is set when the program can read Lisp files. It returns false if there is no such file. */
  loadSource?: (name: string) => boolean;
  /** The compiler listens here for the libraries that code asks for, or names in an `autoload` of a function. */
  requested?: (library: string, autoloads?: string) => void;
} = {};

const loadedNames = new Set<string>();
const featuresRequested: Value[] = [];

loading.around = whileLoading;

/** A linked library has no file. It counts as lying beside the program, where its data files can be put. */
export function besideProgram(file: string): string {
  if (/^([A-Za-z]:)?[/\\]/.test(file)) return file;
  const folder = /^\/(.*\/)?/s.exec(environment.commandLine()[0] ?? "")?.[0] ?? "/";
  return folder + file;
}

/** Runs a file's forms with the variables and hooks of `load` around them. */
export function whileLoading<Result>(file: string, body: () => Result): Result {
  const outer = announcements.pending;
  const provided: Value[] = (announcements.pending = []);
  const depth = onUnwind(() => (announcements.pending = outer));
  const name = makeString(besideProgram(file));
  bind(loadFileName, name);
  bind(loadTrueFileName, name);
  bind(loadInProgress, true);
  const result = leave(depth, body());
  loadedNames.add(libraryName(file));
  setValue(
    loadHistory,
    new Cons(
      list(name, ...provided.map((feature) => new Cons(intern("provide"), feature))),
      getValue(loadHistory),
    ),
  );
  for (const key of [...provided, makeString(libraryName(file))]) announce(key);
  for (const fn of listToArray(getValue(afterLoadFunctions))) callable(fn)(name);
  return result;
}

/** The longest end of a path that names a library wins: "semantic/find" is not "find". */
export function findLinked(file: string): Library | undefined {
  const rest = file.replace(/^[^/\\]*[/\\]/, "");
  return linkedLibraries.get(nestedName(file)) ?? (rest === file ? undefined : findLinked(rest));
}

/** Loads a linked library, a built-in one or a source file. Returns false only with `optional`. */
export function loadLibrary(file: string, optional: boolean): boolean {
  const name = libraryName(file);
  const linked = findLinked(file);
  sources.requested?.(file);
  if (builtInFeatures.has(libraryStem(file))) provide(intern(name));
  else if (linked) linked.load();
  else if (!sources.loadSource?.(file)) {
    if (optional) return false;
    const reason = sources.loadSource
      ? "No such file or directory"
      : `Not linked: build with --include ${name}`;
    signal(fileMissing, makeString("Cannot open load file"), makeString(reason), makeString(file));
  }
  return true;
}

/**
 * @lisp require
 * @links features
 */
export function requireFeature(feature: Value, file: Value = null, noError: Value = null): Value {
  const { name } = checkSymbol(feature);
  const library = file === null || builtInFeatures.has(name) ? name : checkString(file).text;
  sources.requested?.(library);
  if (featurep(feature)) return feature;
  if (featuresRequested.filter((open) => open === feature).length > MOST_RECURSIVE_REQUIRES) {
    fail(`Recursive ‘require’ for feature ‘${name}’`);
  }
  featuresRequested.push(feature);
  const depth = onUnwind(() => featuresRequested.pop());
  if (!leave(depth, loadLibrary(library, noError !== null))) return null;
  return featurep(feature) ? feature : fail(`Loading file ${library} failed to provide feature ‘${name}’`);
}

/**
 * @lisp el2js--call-after-load
 * @links features
 */
export function callAfterLoad(file: Value, fn: Value): Value {
  const key = file instanceof LispString ? makeString(libraryName(file.text)) : file;
  const entry = listToArray(getValue(afterLoadAlist)).find(
    (known) => known instanceof Cons && isEqual(known.car, key),
  );
  if (entry instanceof Cons) entry.cdr = listFrom([...new Set([...listToArray(entry.cdr), fn])]);
  else setValue(afterLoadAlist, new Cons(list(key, fn), getValue(afterLoadAlist)));
  const loaded =
    key instanceof LispString ? loadedNames.has(key.text) || featurep(intern(key.text)) : featurep(key);
  return loaded ? callable(fn)() : null;
}
