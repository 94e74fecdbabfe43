// Looks for the place where a program matches.

import { matchAt } from "./matcher.js";
import { END, type Program } from "./program.js";
import { span } from "./span.js";
import { StartFilter } from "./start-filter.js";
import type { Subject } from "./subject.js";

/** After this many attempts have failed, a filter is likely to repay its making. */
const PATIENCE = 200;

/**
 * Tries each start from `first` to `last`, in either direction; a match takes nothing past `limit`.
 * On success the program's slots hold the edges of the match and of its groups.
 */
export function findMatch(
  program: Program,
  subject: Subject,
  first: number,
  last: number,
  limit: number,
  longest: boolean,
): boolean {
  program.revalidate();
  if (first < last) return findForward(program, subject, first, last, limit, longest);
  for (let start = first; start >= last; start--) {
    if (mightStart(program, subject, start, limit) && matchesAt(program, subject, start, limit, longest))
      return true;
  }
  return false;
}

/** `findMatch` at one place, for a program that has been revalidated. */
export function matchesAt(
  program: Program,
  subject: Subject,
  start: number,
  limit: number,
  longest: boolean,
): boolean {
  clearSlots(program);
  return attempt(program, subject, start, limit, longest);
}

function findForward(
  program: Program,
  subject: Subject,
  first: number,
  last: number,
  limit: number,
  longest: boolean,
): boolean {
  const { anchor, leadingRun } = program;
  if (anchor === "text-start" || anchor === "point") last = first;
  clearSlots(program);
  for (let start = first; start <= last; start++) {
    if (anchor === "line-start") start = nextLineStart(program, subject, start, last);
    else if (program.filter === undefined || first === last)
      start = span(program, program.start, -1, subject, start, last);
    else {
      start = program.filter.find(subject, start, limit);
      if (start < 0 || start > last) break;
    }
    if (attempt(program, subject, start, limit, longest)) return true;
    if (start < last && program.falseStarts < PATIENCE && ++program.falseStarts === PATIENCE)
      addFilter(program);
    if (leadingRun) start = span(program, leadingRun.other, 1, subject, start, last);
  }
  return false;
}

function addFilter(program: Program): void {
  const filter = new StartFilter(program);
  if (filter.layers.length > 1) program.filter = filter;
}

/** The first start of a line from `index` on with a character that a match can start with; or `last`. */
function nextLineStart(program: Program, subject: Subject, index: number, last: number): number {
  for (;;) {
    index = span(program, program.start, -1, subject, index, last);
    if (index >= last || index === subject.begin || subject.unitAt(index - 1) === 0x0a) return index;
    do index++;
    while (index < last && subject.unitAt(index - 1) !== 0x0a);
  }
}

function mightStart(program: Program, subject: Subject, start: number, limit: number): boolean {
  return program.admits(program.start, start < limit ? subject.characterAt(start) : END);
}

function clearSlots({ slots }: Program): void {
  for (let slot = 2; slot < slots.length; slot++) slots[slot] = -1;
}

function attempt(
  program: Program,
  subject: Subject,
  start: number,
  limit: number,
  longest: boolean,
): boolean {
  const end = matchAt(program, subject, start, limit, longest);
  program.slots[0] = start;
  program.slots[1] = end;
  return end >= 0;
}
