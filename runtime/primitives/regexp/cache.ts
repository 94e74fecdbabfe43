// Finds the program for a regexp string, parsing and compiling it only the first time.

import { checkString } from "../../control/checks.js";
import { defvar, getValue } from "../../control/variables.js";
import { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { caseFoldSearch } from "../characters/case.js";
import { multibyteAt } from "../strings/raw-bytes.js";
import { parseRegexp } from "./parser.js";
import { Program } from "./program.js";
import type { ParsedRegexp } from "./tree.js";

export const searchSpacesRegexp = defvar("search-spaces-regexp", null);

const MAX_ENTRIES = 512;

interface Entry {
  regexp: ParsedRegexp;
  /** The value of `search-spaces-regexp` that it was parsed with. */
  spaces: string | undefined;
  /** Indexed by 1 for case folding, plus 2 for syntax that depends on the place. */
  programs: (Program | undefined)[];
}

// Equal texts are different regexps if only one is multibyte.
const unibyteEntries = new Map<string, Entry>();
const multibyteEntries = new Map<string, Entry>();

/** The program for `source` under the current `case-fold-search`. */
export function programFor(source: Value, placedSyntax: boolean): Program {
  const entry = entryFor(checkString(source));
  const foldCase = getValue(caseFoldSearch) !== null;
  const variant = (foldCase ? 1 : 0) + (placedSyntax ? 2 : 0);
  return (entry.programs[variant] ??= new Program(entry.regexp, foldCase, placedSyntax));
}

function entryFor(source: LispString): Entry {
  const entries = source.multibyte ? multibyteEntries : unibyteEntries;
  const setting = getValue(searchSpacesRegexp);
  const spaces = setting instanceof LispString ? setting : undefined;
  let entry = entries.get(source.text);
  if (entry === undefined || entry.spaces !== spaces?.text) {
    const regexp = parseRegexp(charactersOf(source), spaces && charactersOf(spaces));
    entry = { regexp, spaces: spaces?.text, programs: [undefined, undefined, undefined, undefined] };
    if (entries.size >= MAX_ENTRIES) entries.clear();
    entries.set(source.text, entry);
  }
  return entry;
}

/** The characters of `string`, a unibyte string's bytes beyond ASCII being raw bytes. */
export function charactersOf(string: LispString): number[] {
  const codes: number[] = [];
  for (let index = 0; index < string.length; index++) codes.push(multibyteAt(string, index));
  return codes;
}
