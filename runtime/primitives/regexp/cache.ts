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

class Entry {
  readonly regexp: ParsedRegexp;
  readonly text: string;
  readonly spaces: string | undefined;
  /** Indexed by 1 for case folding, plus 2 for syntax that depends on the place. */
  readonly programs: (Program | undefined)[] = [undefined, undefined, undefined, undefined];
  /** The last two entries asked for after this one. A loop tries its regexps in turn, and starts again at a match. */
  successor: Entry = this;
  otherSuccessor: Entry = this;

  constructor(
    public source: LispString,
    spaces: LispString | undefined,
  ) {
    this.regexp = parseRegexp(charactersOf(source), spaces && charactersOf(spaces));
    this.text = source.text;
    this.spaces = spaces?.text;
  }
}

/** For unibyte strings, then multibyte ones: equal texts are different regexps if only one is multibyte. */
const caches = [new Map<string, Entry>(), new Map<string, Entry>()];
let latest: Entry | undefined;

/** The program for `source` under the current `case-fold-search`. */
export function programFor(source: Value, placedSyntax: boolean): Program {
  const spaces = getValue(searchSpacesRegexp);
  let entry = latest?.successor;
  if (entry?.source !== source) entry = latest?.otherSuccessor;
  if (
    entry?.source !== source ||
    entry.text !== entry.source.text ||
    spaces !== null ||
    entry.spaces !== undefined
  ) {
    entry = findEntry(checkString(source), spaces instanceof LispString ? spaces : undefined);
  }
  latest = entry;
  const foldCase = getValue(caseFoldSearch) !== null;
  const variant = (foldCase ? 1 : 0) + (placedSyntax ? 2 : 0);
  return (entry.programs[variant] ??= new Program(entry.regexp, foldCase, placedSyntax));
}

function findEntry(source: LispString, spaces: LispString | undefined): Entry {
  const kind = source.multibyte ? 1 : 0;
  let entry = caches[kind].get(source.text);
  if (entry === undefined || entry.spaces !== spaces?.text) {
    entry = new Entry(source, spaces);
    if (caches[kind].size >= MAX_ENTRIES) {
      for (const old of caches[kind].values()) old.successor = old.otherSuccessor = old;
      // After `clear`, V8 would keep the old entries until its next full collection.
      caches[kind] = new Map();
    }
    caches[kind].set(source.text, entry);
  }
  entry.source = source;
  if (latest) {
    latest.otherSuccessor = latest.successor;
    latest.successor = entry;
  }
  return entry;
}

/** The characters of `string`, a unibyte string's bytes beyond ASCII being raw bytes. */
export function charactersOf(string: LispString): number[] {
  const codes: number[] = [];
  for (let index = 0; index < string.length; index++) codes.push(multibyteAt(string, index));
  return codes;
}
