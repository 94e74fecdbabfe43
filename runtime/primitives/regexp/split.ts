// Splitting and trimming strings.

import { checkString } from "../../control/checks.js";
import { defvar, getValue } from "../../control/variables.js";
import { Cons } from "../../values/cons.js";
import { type LispString, makeString, unibyteString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { joinStrings } from "../strings/concat.js";
import { sliceString } from "../strings/substring.js";
import { searchSpacesRegexp } from "./cache.js";
import { recordMatch, searchString, stringMatchP } from "./string-match.js";

export const splitStringDefaultSeparators = defvar(
  "split-string-default-separators",
  makeString("[ \f\t\n\r\v]+"),
);

/** Collects the pieces of a string in order. */
class Pieces {
  private readonly head = new Cons(null, null);
  private last = this.head;

  constructor(
    private readonly string: LispString,
    private readonly keepsEmpty: boolean,
    private readonly trim: Value,
  ) {}

  add(start: number, end: number): void {
    if (this.trim !== null) {
      const leading = searchString(this.trim, this.string, start);
      if (leading?.slots[0] === start) start = Math.min(leading.slots[1], end);
    }
    if (start === end && !this.keepsEmpty) return;
    let piece = sliceString(this.string, start, end);
    if (this.trim !== null) piece = cutAt(joinStrings([checkString(this.trim), unibyteString("\\'")]), piece);
    if (piece.length > 0 || this.keepsEmpty) this.last = this.last.cdr = new Cons(piece, null);
  }

  list(): Value {
    return this.head.cdr;
  }
}

let lastPlainSeparator = " ";

/** Whether `indexOf` can stand in for the regexp: it is ASCII with no operator and no letter, which might fold. */
function isPlainSeparator(separator: LispString, string: LispString): boolean {
  const { text } = separator;
  if (text !== lastPlainSeparator && !/^[\0-#%-),\-/-9:->@\]_`{-~]+$/.test(text)) return false;
  lastPlainSeparator = text;
  return string.text.length === string.length && getValue(searchSpacesRegexp) === null;
}

/** @lisp split-string string-split */
export function splitString(
  string: Value,
  separators: Value = null,
  omitNulls: Value = null,
  trim: Value = null,
): Value {
  const separator = checkString(separators ?? getValue(splitStringDefaultSeparators));
  const source = checkString(string);
  const pieces = new Pieces(source, separators !== null && omitNulls === null, trim);
  let start = 0;
  if (isPlainSeparator(separator, source)) {
    for (let end; (end = source.text.indexOf(separator.text, start)) >= 0; start = end + separator.length) {
      pieces.add(start, end);
    }
  } else {
    for (let from = 0; from === 0 || start < source.length;) {
      const program = searchString(separator, source, from);
      if (program === undefined || source.length === 0) break;
      const matchStart = program.slots[0];
      const matchEnd = program.slots[1];
      recordMatch(program, 0, null);
      pieces.add(start, matchStart);
      start = matchEnd;
      from = matchEnd === matchStart ? matchEnd + 1 : matchEnd;
    }
  }
  pieces.add(start, source.length);
  return pieces.list();
}

/** `string` up to the first match for `regexp`. */
function cutAt(regexp: LispString, string: LispString): LispString {
  const end = stringMatchP(regexp, string);
  return end === null ? string : sliceString(string, 0, end);
}

function enclose(before: string, regexp: Value, after: string): LispString {
  return joinStrings([unibyteString(before), checkString(regexp), unibyteString(after)]);
}

function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09 || code === 0x0a || code === 0x0d;
}

/** @lisp string-trim-left */
export function stringTrimLeft(string: Value, regexp: Value = null): LispString {
  const source = checkString(string);
  let start = 0;
  if (regexp === null) while (start < source.length && isBlank(source.at(start))) start++;
  else start = searchString(enclose("\\`\\(?:", regexp, "\\)"), source, 0)?.slots[1] ?? 0;
  return start === 0 ? source : sliceString(source, start, source.length);
}

/** @lisp string-trim-right */
export function stringTrimRight(string: Value, regexp: Value = null): LispString {
  const source = checkString(string);
  if (regexp !== null) return cutAt(enclose("\\(?:", regexp, "\\)\\'"), source);
  let end = source.length;
  while (end > 0 && isBlank(source.at(end - 1))) end--;
  return end === source.length ? source : sliceString(source, 0, end);
}

/** @lisp string-trim */
export function stringTrim(string: Value, trimLeft: Value = null, trimRight: Value = null): LispString {
  return stringTrimLeft(stringTrimRight(string, trimRight), trimLeft);
}
