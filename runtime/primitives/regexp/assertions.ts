import type { Program } from "./program.js";
import type { Subject } from "./subject.js";
import { SYMBOL, WORD } from "./syntax-classes.js";
import type { Assertion } from "./tree.js";
import { separatesWords } from "./word-boundary.js";

/** Whether `assertion` holds at `index`. Most look past `limit`, which only bounds what a match takes. */
export function holds(
  assertion: Assertion,
  program: Program,
  subject: Subject,
  index: number,
  limit: number,
): boolean {
  const atStart = index === subject.begin;
  const atEnd = index === subject.end;
  switch (assertion) {
    case "line-start":
      return atStart || subject.unitAt(index - 1) === 0x0a;
    case "line-end":
      return atEnd || subject.unitAt(index) === 0x0a;
    case "text-start":
      return atStart;
    case "text-end":
      return atEnd;
    case "point":
      return index === subject.point;
  }
  const before = atStart ? -1 : syntaxClassAt(program, subject, index - 1);
  const after = atEnd ? -1 : syntaxClassAt(program, subject, index);
  if (assertion === "symbol-start") return index < limit && isInSymbol(after) && !isInSymbol(before);
  if (assertion === "symbol-end") return isInSymbol(before) && !isInSymbol(after);
  const isEdge = before === WORD ? after !== WORD || changesWord(subject, index) : after === WORD;
  if (assertion === "word-start") return isEdge && after === WORD && index < limit;
  if (assertion === "word-end") return isEdge && before === WORD;
  return (isEdge || atStart || atEnd) === (assertion === "word-boundary");
}

export function syntaxClassAt(program: Program, subject: Subject, index: number): number {
  return subject.syntaxAt ? subject.syntaxAt(index) : program.syntax.get(subject.characterAt(index)) & 0xff;
}

/** Unlike word motion, a regexp sees no boundary between two characters of Latin-1. */
function changesWord(subject: Subject, index: number): boolean {
  const before = subject.characterAt(index - 1);
  const after = subject.characterAt(index);
  return (before | after) >= 0x100 && separatesWords(before, after);
}

function isInSymbol(syntax: number): boolean {
  return syntax === WORD || syntax === SYMBOL;
}
