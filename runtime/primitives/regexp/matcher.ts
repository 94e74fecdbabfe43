// The backtracking matcher. Its stack is a typed array of frames: the instruction that pushed the
// frame, and two numbers. A frame is a choice to come back to, or the old value of a slot, so a failed
// attempt leaves the slots as it found them.

import { fail } from "../../control/errors.js";
import { canonicalCase } from "../characters/case.js";
import { holds, syntaxClassAt } from "./assertions.js";
import { setContains } from "./character-set.js";
import type { Instruction } from "./instruction.js";
import { END, type Program } from "./program.js";
import { span } from "./span.js";
import type { Subject } from "./subject.js";

const MAX_STACK = 3 << 21;

let stack = new Int32Array(3 << 8);

function push(top: number, instruction: Instruction, first: number, second: number): number {
  if (top === stack.length) growStack();
  stack[top] = instruction.id;
  stack[top + 1] = first;
  stack[top + 2] = second;
  return top + 3;
}

function growStack(): void {
  if (stack.length >= MAX_STACK) fail("Stack overflow in regexp matcher");
  const larger = new Int32Array(2 * stack.length);
  larger.set(stack);
  stack = larger;
}

/**
 * Matches at `start`, taking nothing past `limit`. Returns the end of the match, with its groups in
 * the program's slots, or -1. With `longest`, it tries every way to match and keeps the longest.
 */
export function matchAt(
  program: Program,
  subject: Subject,
  start: number,
  limit: number,
  longest: boolean,
): number {
  const { slots, table } = program;
  let instruction = program.start;
  let index = start;
  let top = 0;
  let bestEnd = -1;
  let bestSlots: Int32Array | undefined;
  let code = END;
  let column = END;
  let codeIndex = -1;
  for (;;) {
    const { next, other, slot } = instruction;
    // V8 inlines only so much here: hence one place to read the text, and `admits` written out.
    if (codeIndex !== index) {
      code = (codeIndex = index) < limit ? subject.characterAt(index) : END;
      column = code < 0x80 ? code : 0x80;
    }
    // `continue` goes forward; `break` backtracks.
    switch (instruction.operation) {
      case "set":
        if ((table[instruction.row + column] || program.answer(instruction, code, 0)) < 0) break;
        index++;
        instruction = next;
        continue;
      case "fork":
        if ((table[next.row + column] || program.answer(next, code, 0)) < 0) instruction = other;
        else {
          if ((table[other.row + column] || program.answer(other, code, 0)) > 0)
            top = push(top, instruction, index, 0);
          instruction = next;
        }
        continue;
      case "run": {
        const least = index + instruction.min;
        index = span(program, other, 1, subject, index, Math.min(limit, index + instruction.max));
        if (index < least) break;
        if (index > least && !instruction.isFinal) top = push(top, instruction, index, least);
        instruction = next;
        continue;
      }
      case "match":
        if (!longest || index === limit) {
          if (index > bestEnd) return index;
        } else if (index > bestEnd) {
          bestEnd = index;
          bestSlots = slots.slice();
        }
        break;
      case "open":
        top = push(top, instruction, slots[slot], slots[slot + 1]);
        slots[slot] = index;
        slots[slot + 1] = -1;
        instruction = next;
        continue;
      case "close":
        slots[slot + 1] = index;
        instruction = next;
        continue;
      case "assert":
        if (!holds(instruction.assertion, program, subject, index, limit)) break;
        instruction = next;
        continue;
      case "loop":
      case "mark":
        if (slots[slot] === index && instruction.operation === "loop") instruction = other;
        else {
          top = push(top, instruction, index, slots[slot]);
          slots[slot] = index;
          instruction = next;
        }
        continue;
      case "lazy-loop":
        if (slots[slot] !== index) top = push(top, instruction, index, 0);
        instruction = next;
        continue;
      case "reset":
        top = push(top, instruction, 0, slots[slot]);
        slots[slot] = 0;
        instruction = next;
        continue;
      case "count": {
        const turns = slots[slot]++;
        top = push(top, instruction, 0, turns);
        instruction = turns < instruction.min ? other : turns < instruction.max ? next : instruction.exit;
        continue;
      }
      case "backref":
      case "placed":
        index = takeRare(program, instruction, subject, index, limit);
        if (index < 0) break;
        instruction = next;
        continue;
    }

    for (;;) {
      if (top === 0) {
        if (bestSlots) slots.set(bestSlots);
        return bestEnd;
      }
      top -= 3;
      const owner = program.instructions[stack[top]];
      const operation = owner.operation;
      const saved = stack[top + 2];
      index = stack[top + 1];
      if (operation === "run") {
        index = giveBack(program, owner.next, subject, index, saved);
        if (index < saved) continue;
        if (index > saved) top = push(top, owner, index, saved);
        instruction = owner.next;
        break;
      }
      if (operation === "open") {
        slots[owner.slot] = index;
        slots[owner.slot + 1] = saved;
        continue;
      }
      if (operation !== "fork" && operation !== "lazy-loop") {
        slots[owner.slot] = saved;
        if (operation !== "loop") continue;
      }
      instruction = owner.other;
      break;
    }
  }
}

/** The last place before `index` from which `next` might match; below `least` if there is none. */
function giveBack(
  program: Program,
  next: Instruction,
  subject: Subject,
  index: number,
  least: number,
): number {
  do index--;
  while (index >= least && !program.admits(next, subject.characterAt(index)));
  return index;
}

/** Runs a `backref` or a `placed` instruction. Returns the index after what it took, or -1. */
function takeRare(
  program: Program,
  instruction: Instruction,
  subject: Subject,
  index: number,
  limit: number,
): number {
  const { slots, foldCase } = program;
  if (instruction.operation === "placed") {
    if (index >= limit) return -1;
    const syntax = syntaxClassAt(program, subject, index);
    return setContains(instruction.set, subject.characterAt(index), syntax, foldCase) ? index + 1 : -1;
  }
  const start = slots[instruction.slot];
  const end = slots[instruction.slot + 1];
  if (end < 0 || index + end - start > limit) return -1;
  for (let source = start; source < end; source++) {
    const wanted = subject.characterAt(source);
    const found = subject.characterAt(index++);
    if (wanted !== found && !(foldCase && canonicalCase(wanted) === canonicalCase(found))) return -1;
  }
  return index;
}
