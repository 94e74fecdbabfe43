// Where Emacs defines what it preloads and autoloads. The files are only searched as text here;
// a definition is read when something needs it.

import { findValue } from "../../runtime/control/variables.js";
import { findSource } from "../../runtime/primitives/loading/find-source.js";
import { readSource } from "../../runtime/primitives/loading/source-files.js";
import { type LispSymbol, obarray } from "../../runtime/values/symbol.js";
import type { DefinitionKind, Place } from "./places.js";
import { FUNCTIONS_REPLACED_LATE, REPLACED_MODES, VARIABLES_REPLACED_LATE } from "./replacements.js";

export interface PreloadedIndex {
  /** Emacs's `etc`, with a slash at the end. */
  dataFolder: string;
  /** In the order in which Emacs loads them, each with the variables that it declares special for itself, and the offsets of its structs. */
  files: { path: string; specials: string[]; structs: number[] }[];
  /** Only of what the runtime lacks. */
  places: [name: string, Place[]][];
  /** Which of those are commands, as `commandp` must tell without loading them. */
  commands: string[];
}

/** Files for other systems, and those whose work the runtime does in its own way. */
const LEFT_OUT =
  /^(term\/(?!tty)|language\/|leim\/|dos-|w32-|x-dnd|mwheel|scroll-bar|fringe|image|dnd|tool-bar|dynamic-setting|ls-lisp|site-|ldefs|cus-start|disp-table|international\/(char|cp|euc|font|mule-util|ucs)|emacs-lisp\/(pcase|cl-|nadvice|backquote))/;

/** Built-in libraries whose other functions can be taken from Emacs, as they need none of our internals. */
const COMPLETED =
  `mule-util disp-table sort pp warnings face-remap derived easy-mmode time-date parse-time regexp-opt
  ring tabify`.split(/\s+/);

/** Emacs's ERT loads these, and test files count on their variables without a `require`. */
const LOADED_BY_ERT = ["find-func", "help-mode"];

const KINDS: [RegExp, DefinitionKind][] = [
  [/^(cl-)?defmacro$/, "macro"],
  [
    /^(defvar.*|defconst|defcustom|define-obsolete-variable-alias|define-abbrev-table|custom-declare-variable|make-variable-buffer-local)$/,
    "variable",
  ],
  [/^(define-.*-mode|define-prefix-command|easy-menu-define)$/, "mode"],
  [
    /^((cl-)?def(un|subst|generic|struct)|defalias|fset|autoload|define-inline|define-obsolete-function-alias)$/,
    "function",
  ],
  [/^(put|function-put|define-error|cl-defmethod|gv-define-.*)$/, "property"],
];

const MODE_VARIABLES = ["-hook", "-map", "-syntax-table", "-abbrev-table"];

/** The names that a struct's definition may give to functions. Some are wrong, which does no harm. */
function structFunctions(name: string, definition: string): string[] {
  const words = definition.replace(/"(?:[^"\\]|\\[^])*"|;.*/g, "").match(/[^\s()']+/g) ?? [];
  const prefix = /:conc-name (\S+?)\)/.exec(definition)?.[1] ?? `${name}-`;
  const named = [...definition.matchAll(/\(:(?:constructor|predicate|copier)\s+([^\s()]+)/g)].map(
    ([, word]) => word,
  );
  return [`make-${name}`, `copy-${name}`, `${name}-p`, ...named, ...words.map((word) => prefix + word)];
}

/** Top-level forms whose definitions count, and are then compiled together. */
const WRAPPER = /^(progn|eval-(and|when)-compile|let-when-compile|let\*?|if|when|unless)$/;
const OPENING = /^([ \t]*)\(([a-z*-]+)(?=\s+(\(?)'?([^\s()"]*)(\)?))/gm;

type Definition = [name: string, kind: DefinitionKind];

function definitionsOf(
  [, , definer, parenthesis, name, closed]: RegExpExecArray,
  form: () => string,
): Definition[] {
  const kind = KINDS.find(([pattern]) => pattern.test(definer))?.[1];
  if (definer === "cl-defstruct") {
    return [
      [`cl-struct-${name}-tags`, "variable"],
      ...structFunctions(name, form()).map((made): Definition => [made, "function"]),
    ];
  }
  if (!kind || parenthesis || (definer === "defvar" && closed)) return [];
  if (definer === "autoload" && /[\s"](nil|t) ('macro|t)\)$/.test(form().trimEnd())) return [[name, "macro"]];
  const suffixes = /^define-.*-mode$/.test(definer) ? MODE_VARIABLES : [];
  return [[name, kind], ...suffixes.map((suffix): Definition => [name + suffix, "variable"])];
}

function* definitionsIn(text: string): Generator<[...Definition, offset: number]> {
  let wrapper: number | undefined;
  const variables = new Set<string>();
  for (const match of text.matchAll(OPENING)) {
    const [, indentation, definer, , target] = match;
    // The generated file of autoloads starts some lines with one space.
    const isTopLevel = indentation === "" || (indentation === " " && /^(autoload|defalias)$/.test(definer));
    if (isTopLevel) wrapper = WRAPPER.test(definer) ? match.index : undefined;
    const offset = isTopLevel ? match.index : wrapper;
    if (offset === undefined) continue;
    if (definer === "defvar") variables.add(target);
    // Some variables start as nil, and get their value from a later form.
    if (definer === "setq" && variables.has(target)) yield [target, "variable", offset];
    const form = (): string => text.slice(match.index, text.indexOf("\n\n(", match.index) >>> 0);
    for (const [name, kind] of definitionsOf(match, form))
      if (isTopLevel || kind !== "property") yield [name, kind, offset];
  }
}

/** The top-level forms that go on to fill in a variable, which they do not define. */
function* completionsIn(text: string): Generator<[...Definition, offset: number]> {
  for (const { 1: name, index } of text.matchAll(/^ ?\((?:dolist .*\()?add-to-list '(\S+)/gm))
    if (VARIABLES_REPLACED_LATE.has(name)) yield [name, "variable", index];
  // The `:set` function of an option also runs as the option is defined.
  const formAt = (offset: number): string => text.slice(offset, text.indexOf("\n(", offset) >>> 0);
  for (const { index } of text.matchAll(/^\(defcustom /gm)) {
    const setter = formAt(index).split(/\s:set\s/)[1] ?? "";
    for (const [, called] of setter.matchAll(/\(([^\s()]+)/g)) {
      const start = text.indexOf(`\n(defun ${called} `) + 1;
      for (const [, name] of start ? formAt(start).matchAll(/\(setq (\S+)/g) : [])
        if (text.includes(`\n(defvar ${name} nil`)) yield [name, "variable", index];
    }
  }
}

const COMMAND =
  /^ ?\((?:define-\S*-mode (\S+)|(?:cl-)?defun (\S+) (?:(?!\n\()[^])*?\n {1,3}\(interactive[\s)]|autoload '(\S+) "[^"]+" (?:nil|"(?:[^"\\]|\\[^])*") (?:t|'\())/gm;
const ALIAS = /^ ?\((?:defalias|define-obsolete-function-alias)\s+'(\S+)\s+#?'([^\s()]+)/gm;

function noteCommands(text: string, commands: Set<string>): void {
  for (const [, mode, defined, autoloaded] of text.matchAll(COMMAND))
    commands.add(mode ?? defined ?? autoloaded);
  for (const [, alias, target] of text.matchAll(ALIAS)) if (commands.has(target)) commands.add(alias);
}

/** Whether the runtime has the variable, and keeps it when Emacs's own is at hand. */
export function keepsVariable(symbol: LispSymbol): boolean {
  return !VARIABLES_REPLACED_LATE.has(symbol.name) && (symbol.special || findValue(symbol) !== undefined);
}

function isLacking(name: string, kind: DefinitionKind): boolean {
  if (name === "nil" || name === "t") return false;
  const symbol = obarray.get(name);
  if (!symbol) return true;
  const hasFunction =
    symbol.definition !== null && !REPLACED_MODES.has(name) && !FUNCTIONS_REPLACED_LATE.has(name);
  const hasVariable = keepsVariable(symbol);
  return kind === "variable"
    ? !hasVariable
    : kind === "property"
      ? !hasFunction && !hasVariable
      : !hasFunction;
}

/** Call it in a fresh world. */
export function indexPreloaded(folder: string): PreloadedIndex {
  const loadup = readSource(findSource("loadup", [folder]) ?? "");
  const names = new Set(
    [...loadup.matchAll(/\(load "([^"]+)"/g)].map(([, name]) => name).filter((name) => !LEFT_OUT.test(name)),
  );
  const files: PreloadedIndex["files"] = [];
  const places = new Map<string, Place[]>();
  const commands = new Set<string>();
  const folders = ["", "/emacs-lisp", "/international", "/calendar"].map((subfolder) => folder + subfolder);
  const pathsOf = (libraries: string[]): string[] =>
    libraries.flatMap((name) => findSource(name, folders) ?? []);
  const whole = new Set(pathsOf([...names, ...COMPLETED]));
  for (const path of new Set([...whole, ...pathsOf(LOADED_BY_ERT)])) {
    const text = readSource(path);
    for (const [name, kind, offset] of [...definitionsIn(text), ...completionsIn(text)]) {
      if ((whole.has(path) || kind === "variable") && isLacking(name, kind))
        places.set(name, [...(places.get(name) ?? []), [kind, files.length, offset]]);
    }
    noteCommands(text, commands);
    const specials = [...text.matchAll(/(?<=^|^\(defvar \S+\) )\(defvar ([^\s()]+)\)/gm)].map(
      ([, name]) => name,
    );
    files.push({
      path,
      specials,
      structs: [...text.matchAll(/^\(cl-defstruct /gm)].map(({ index }) => index),
    });
  }
  return {
    dataFolder: folder.replace(/[^/\\]*$/, "etc/"),
    files,
    places: [...places],
    commands: [...commands].filter((name) => places.has(name)),
  };
}
