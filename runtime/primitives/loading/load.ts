// Loading Lisp source at run time, through the evaluator.

import { environment } from "#host/environment";
import { checkString } from "../../control/checks.js";
import { attempt } from "../../control/handlers.js";
import { listToArray } from "../../control/list-access.js";
import { leave } from "../../control/stack.js";
import { bind, defvar, findValue, getValue } from "../../control/variables.js";
import { list } from "../../values/cons.js";
import type { Scope } from "../../values/special-form.js";
import { LispString, makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { isHeadedBy } from "../data/function-kinds.js";
import { evaluate } from "../eval/evaluator.js";
import { locallySpecial, macroexpandAll } from "../eval/macroexpand-all.js";
import { lexicalBinding, macroexpand } from "../eval/macroexpand.js";
import { Reader } from "../read/reader.js";
import { TextSource } from "../read/text-source.js";
import { builtInFeatures } from "./built-in-features.js";
import { libraryStem } from "./library-names.js";
import { besideProgram, findLinked, loadLibrary, loadPath, sources, whileLoading } from "./require.js";
import { findSource } from "./find-source.js";
import { bindShorthandsOf } from "./shorthands.js";
import { readSource, usesLexicalBinding } from "./source-files.js";

export const loadSuffixes = defvar("load-suffixes", list(makeString(".elc"), makeString(".el")));
export const loadFileRepSuffixes = defvar("load-file-rep-suffixes", list(makeString(""), makeString(".gz")));
export const loadPreferNewer = defvar("load-prefer-newer", null);

sources.loadSource = (name) => {
  const path = findSource(name, searchedFolders(getValue(loadPath)));
  if (path !== undefined) whileLoading(path, () => evaluateSource(readSource(path), evaluateEagerly));
  return path !== undefined;
};

export function searchedFolders(path: Value): string[] {
  const current = findValue(intern("default-directory"));
  const here = current instanceof LispString ? current.text : `${environment.workingDirectory()}/`;
  return listToArray(path).map((folder) => {
    const name = folder === null ? "" : checkString(folder).text;
    return name.startsWith("/") ? name : here + name;
  });
}

export function evaluateSource(
  text: string,
  run: (form: Value, scope: Scope) => void,
  lexical = usesLexicalBinding(text),
): void {
  const scope = { bindings: lexical ? list(true) : null };
  const depth = bind(lexicalBinding, bool(lexical));
  bind(locallySpecial, null);
  bindShorthandsOf(text);
  const reader = new Reader(new TextSource(text));
  for (let form = reader.read(); form !== undefined; form = reader.read()) run(form, scope);
  leave(depth, null);
}

/** Expands a top-level form whole before running it. One that cannot be expanded fails only if it is reached. */
export function evaluateEagerly(original: Value, scope: Scope): Value {
  const form = macroexpand(original);
  if (!isHeadedBy(form, intern("progn")))
    return evaluate(
      attempt(
        () => macroexpandAll(form),
        () => form,
      ),
      scope,
    );
  return listToArray(form.cdr).reduce((_, part) => evaluateEagerly(part, scope), null);
}

/**
 * @lisp load
 * @links eval
 */
export function load(
  file: Value,
  noError: Value = null,
  _noMessage: Value = null,
  _noSuffix: Value = null,
  _mustSuffix: Value = null,
): LispBoolean {
  return bool(loadLibrary(checkString(file).text, noError !== null));
}

/**
 * @lisp load-library
 * @links eval
 */
export function loadByName(library: Value): LispBoolean {
  return load(library);
}

/**
 * @lisp load-file
 * @links eval
 */
export function loadFile(file: Value): LispBoolean {
  return load(makeString(searchedFolders(list(file))[0]));
}

/** @lisp locate-library */
export function locateLibrary(
  library: Value,
  _noSuffix: Value = null,
  path: Value = null,
  _interactive: Value = null,
): Value {
  const name = checkString(library).text;
  const isInProgram = path === null && (builtInFeatures.has(libraryStem(name)) || findLinked(name));
  const found =
    findSource(name, searchedFolders(path ?? getValue(loadPath))) ??
    (isInProgram ? besideProgram(`${libraryStem(name)}.el`) : undefined);
  return found === undefined ? null : makeString(found);
}
