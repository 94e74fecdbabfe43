// Where Emacs defines what it preloads and autoloads. The files are only searched as text here;
// a definition is read when something needs it.

import { findSource } from "../../runtime/primitives/loading/find-source.js";
import { readSource } from "../../runtime/primitives/loading/source-files.js";

/** A mode defines a function and variables; a `property` goes with whatever else is needed of its name. */
export type DefinitionKind = "function" | "macro" | "variable" | "mode" | "property";

export type Place = [kind: DefinitionKind, file: number, offset: number];

export interface PreloadedIndex {
  /** In the order in which Emacs loads them, each with the variables that it declares special for itself, and the offsets of its structs. */
  files: { path: string; specials: string[]; structs: number[] }[];
  places: [name: string, Place[]][];
}

/** Files for other systems, and those whose work the runtime does in its own way. */
const LEFT_OUT =
  /^(term\/(?!tty)|language\/|leim\/|dos-|w32-|x-dnd|mwheel|scroll-bar|fringe|image|dnd|tool-bar|dynamic-setting|ls-lisp|site-|ldefs|cus-start|disp-table|international\/(char|cp|euc|font|mule-util|ucs)|emacs-lisp\/(pcase|cl-|nadvice|backquote))/;

/** Built-in libraries whose other functions can be taken from Emacs, as they need none of our internals. */
const COMPLETED = `mule-util disp-table sort pp warnings face-remap derived easy-mmode time-date parse-time regexp-opt
  ring tabify`.split(/\s+/);

const KINDS: [RegExp, DefinitionKind][] = [
  [/^(cl-)?defmacro$/, "macro"],
  [/^(defvar.*|defconst|defcustom|define-obsolete-variable-alias|define-abbrev-table|custom-declare-variable)$/, "variable"],
  [/^(define-.*-mode|define-prefix-command|easy-menu-define)$/, "mode"],
  [/^((cl-)?def(un|subst|generic|struct)|defalias|fset|autoload|define-inline|define-obsolete-function-alias)$/, "function"],
  [/^(put|function-put|make-variable-buffer-local|define-error|cl-defmethod|gv-define-.*)$/, "property"],
];

const MODE_VARIABLES = ["-hook", "-map", "-syntax-table", "-abbrev-table"];

/** The names that a struct's definition may give to functions. Some are wrong, which does no harm. */
function structFunctions(name: string, definition: string): string[] {
  const words = definition.replace(/"(?:[^"\\]|\\[^])*"|;.*/g, "").match(/[^\s()']+/g) ?? [];
  const prefix = /:conc-name (\S+?)\)/.exec(definition)?.[1] ?? `${name}-`;
  const named = [...definition.matchAll(/\(:(?:constructor|predicate|copier)\s+([^\s()]+)/g)].map(([, word]) => word);
  return [`make-${name}`, `copy-${name}`, `${name}-p`, ...named, ...words.map((word) => prefix + word)];
}

function* definitionsIn(text: string): Generator<[name: string, kind: DefinitionKind, offset: number]> {
  for (const match of text.matchAll(/^\(([a-z-]+)\s+(\(?)'?([^\s()"]+)/gm)) {
    const [, definer, parenthesis, name] = match;
    const kind = KINDS.find(([pattern]) => pattern.test(definer))?.[1];
    const form = (): string => text.slice(match.index, text.indexOf("\n\n(", match.index) >>> 0);
    if (definer === "cl-defstruct") {
      for (const made of structFunctions(name, form())) yield [made, "function", match.index];
      yield [`cl-struct-${name}-tags`, "variable", match.index];
    } else if (!kind || parenthesis) continue;
    else yield [name, definer === "autoload" && /[\s"](nil|t) ('macro|t)\)$/.test(form().trimEnd()) ? "macro" : kind, match.index];
    if (/^define-.*-mode$/.test(definer)) for (const suffix of MODE_VARIABLES) yield [name + suffix, "variable", match.index];
  }
}

export function indexPreloaded(folder: string): PreloadedIndex {
  const loadup = readSource(findSource("loadup", [folder]) ?? "");
  const names = new Set([...loadup.matchAll(/\(load "([^"]+)"/g)].map(([, name]) => name).filter((name) => !LEFT_OUT.test(name)));
  const files: PreloadedIndex["files"] = [];
  const places = new Map<string, Place[]>();
  const folders = ["", "/emacs-lisp", "/international", "/calendar"].map((subfolder) => folder + subfolder);
  for (const path of new Set([...names, ...COMPLETED].flatMap((name) => findSource(name, folders) ?? []))) {
    const text = readSource(path);
    const declarations = new Map([...text.matchAll(/^\(defvar ([^\s()]+)\)/gm)].map((match) => [match.index, match[1]]));
    for (const [name, kind, offset] of definitionsIn(text)) {
      if (!declarations.has(offset)) places.set(name, [...(places.get(name) ?? []), [kind, files.length, offset]]);
    }
    files.push({ path, specials: [...declarations.values()], structs: [...text.matchAll(/^\(cl-defstruct /gm)].map(({ index }) => index) });
  }
  return { files, places: [...places] };
}
