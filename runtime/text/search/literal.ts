// Searching for plain text, by Horspool's method.

import { getValue } from "../../control/variables.js";
import {
  canonicalCase,
  caseFoldSearch,
  type CaseTable,
  caseTables,
} from "../../primitives/characters/case.js";
import { charactersOf } from "../../primitives/regexp/cache.js";
import type { Subject } from "../../primitives/regexp/subject.js";
import type { LispString } from "../../values/string.js";

/** Only the latest needle is kept: preparing one costs little more than finding it in a cache would. */
class Needle {
  /** By the low byte of the character under the needle's far end: how far the needle can move on. */
  private readonly shifts = new Uint8Array(256);
  private codes: number[] = [];
  private text = "";
  private multibyte = false;
  private foldCase = false;
  private caseTable: CaseTable | undefined = undefined;
  private direction = 0;

  prepare(string: LispString, direction: number): void {
    const foldCase = getValue(caseFoldSearch) !== null;
    const caseTable = caseTables.current;
    const sameText = string.text === this.text && string.multibyte === this.multibyte;
    if (
      sameText &&
      direction === this.direction &&
      foldCase === this.foldCase &&
      caseTable === this.caseTable
    )
      return;
    this.text = string.text;
    this.multibyte = string.multibyte;
    this.foldCase = foldCase;
    this.caseTable = caseTable;
    this.direction = direction;
    const codes = (this.codes = foldCase ? charactersOf(string).map(canonicalCase) : charactersOf(string));
    const longest = Math.min(codes.length, 255);
    this.shifts.fill(longest);
    for (let shift = longest - 1; shift > 0; shift--) {
      this.shifts[codes[direction > 0 ? codes.length - 1 - shift : shift] & 0xff] = shift;
    }
  }

  /** The start of the first occurrence between `from` and `to` in its direction, or -1. */
  find(subject: Subject, from: number, to: number): number {
    const { codes, shifts, direction, foldCase } = this;
    const last = to - codes.length;
    const farEnd = direction > 0 ? codes.length - 1 : 0;
    const wanted = codes[farEnd];
    for (let start = direction > 0 ? from : last; start >= from && start <= last;) {
      const found = subject.characterAt(start + farEnd);
      const code = foldCase ? canonicalCase(found) : found;
      if (code === wanted && this.isAt(subject, start)) return start;
      start += direction * shifts[code & 0xff];
    }
    return -1;
  }

  private isAt(subject: Subject, start: number): boolean {
    const { codes, foldCase } = this;
    for (let index = 0; index < codes.length; index++) {
      const found = subject.characterAt(start + index);
      if (found !== codes[index] && !(foldCase && canonicalCase(found) === codes[index])) return false;
    }
    return true;
  }
}

const needle = new Needle();

/** Where `string`, which is not empty, starts when sought from `origin` towards `limit`; or -1. */
export function findLiteral(string: LispString, subject: Subject, origin: number, limit: number): number {
  needle.prepare(string, limit < origin ? -1 : 1);
  return needle.find(subject, Math.min(origin, limit), Math.max(origin, limit));
}
