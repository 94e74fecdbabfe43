// The inner loops: skipping characters that an instruction admits, or that it does not.

import { unitAt } from "../../values/text-encoding.js";
import type { Instruction } from "./instruction.js";
import type { Answer, Program } from "./program.js";
import type { CodeArray, Subject } from "./subject.js";

/** Skips, from `index` up to `limit`, the characters for which `instruction` gives the answer `wanted`. */
export function span(
  program: Program,
  instruction: Instruction,
  wanted: Answer,
  subject: Subject,
  index: number,
  limit: number,
): number {
  const { table } = program;
  const { row } = instruction;
  const { text, codes, gapStart, gapSize } = subject;
  for (; ; index++) {
    if (text !== undefined) index = spanText(table, row, wanted, text, index, limit);
    else if (index < gapStart) index = spanCodes(table, row, wanted, codes, index, Math.min(limit, gapStart));
    else index = spanCodes(table, row, wanted, codes, index + gapSize, limit + gapSize) - gapSize;
    if (index >= limit || program.admits(instruction, subject.characterAt(index)) !== wanted > 0)
      return index;
  }
}

// These two stop early, at a character that is not in the table.

function spanText(
  table: Int8Array,
  row: number,
  wanted: Answer,
  text: string,
  index: number,
  limit: number,
): number {
  for (; index < limit; index++) {
    const unit = unitAt(text, index);
    if (unit >= 0x80 || table[row + unit] !== wanted) break;
  }
  return index;
}

function spanCodes(
  table: Int8Array,
  row: number,
  wanted: Answer,
  codes: CodeArray,
  index: number,
  limit: number,
): number {
  for (; index < limit; index++) {
    const unit = codes[index];
    if (unit >= 0x80 || table[row + unit] !== wanted) break;
  }
  return index;
}
