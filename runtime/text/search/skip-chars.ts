import { checkString } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { charactersOf } from "../../primitives/regexp/cache.js";
import { isClassName } from "../../primitives/regexp/character-set.js";
import { span } from "../../primitives/regexp/span.js";
import { readClassName } from "../../primitives/regexp/parser.js";
import { Program } from "../../primitives/regexp/program.js";
import type { CharacterSet } from "../../primitives/regexp/tree.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { movePoint, skipLimit } from "../syntax/skip.js";
import { subjectOfBuffer } from "./buffer-subject.js";

const MAX_PROGRAMS = 256;
const BACKSLASH = 0x5c;

/** Like the inside of brackets in a regexp, except that `]` is ordinary and a backslash quotes. */
function parseSet(codes: number[]): CharacterSet {
  const set: CharacterSet = { negated: codes[0] === 0x5e, ranges: [] };
  for (let index = set.negated ? 1 : 0; index < codes.length;) {
    const name = readClassName(codes, index);
    if (name !== undefined) {
      if (!isClassName(name)) fail("Invalid ISO C character class");
      (set.classes ??= []).push(name);
      index += name.length + 4;
      continue;
    }
    if (codes[index] === BACKSLASH && ++index === codes.length) break;
    const first = codes[index++];
    let last = first;
    if (codes[index] === 0x2d && index + 1 < codes.length) {
      index += codes[index + 1] === BACKSLASH && index + 2 < codes.length ? 2 : 1;
      last = codes[index++];
    }
    set.ranges.push(first, last);
  }
  return set;
}

const unibytePrograms = new Map<string, Program>();
const multibytePrograms = new Map<string, Program>();

/** A program whose start is the set that `string` describes. */
function programForSet(string: Value): Program {
  const source = checkString(string);
  const programs = source.multibyte ? multibytePrograms : unibytePrograms;
  let program = programs.get(source.text);
  if (program === undefined) {
    program = new Program(
      { root: { kind: "set", set: parseSet(charactersOf(source)) }, groupCount: 1 },
      false,
      false,
    );
    if (programs.size >= MAX_PROGRAMS) programs.clear();
    programs.set(source.text, program);
  }
  program.revalidate();
  return program;
}

/** @lisp skip-chars-forward */
export function skipCharsForward(string: Value, lim: Value = null): number {
  const program = programForSet(string);
  const buffer = currentBuffer();
  const limit = skipLimit(lim, buffer.max);
  return movePoint(span(program, program.start, 1, subjectOfBuffer(buffer), buffer.point, limit));
}

/** @lisp skip-chars-backward */
export function skipCharsBackward(string: Value, lim: Value = null): number {
  const program = programForSet(string);
  const buffer = currentBuffer();
  const limit = skipLimit(lim, buffer.min);
  const subject = subjectOfBuffer(buffer);
  let position = buffer.point;
  while (position > limit && program.admits(program.start, subject.characterAt(position - 1))) position--;
  return movePoint(position);
}
