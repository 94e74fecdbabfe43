// Runs regexps on the current buffer.

import { programFor } from "../../primitives/regexp/cache.js";
import type { Program } from "../../primitives/regexp/program.js";
import { findMatch, matchesAt } from "../../primitives/regexp/search.js";
import { Subject } from "../../primitives/regexp/subject.js";
import type { Value } from "../../values/value.js";
import { currentBuffer, type LispBuffer } from "../buffers/buffer.js";
import { multibyteCharacterAt } from "../buffers/contents.js";
import { looksUpProperties, SyntaxReader } from "../syntax/reader.js";

const subject = new Subject();

/** Valid until the next call, or until the buffer changes. */
export function subjectOfBuffer(buffer: LispBuffer): Subject {
  const { text } = buffer;
  if (subject.codes !== text.chars) subject.codes = text.chars;
  subject.gapStart = text.gapStart;
  subject.gapSize = text.gapSize;
  subject.multibyte = text.multibyte;
  subject.begin = buffer.min;
  subject.end = buffer.max;
  subject.point = buffer.point;
  return subject;
}

/** `findMatch` in the current buffer. On success, returns the program, whose slots hold the match. */
export function searchBuffer(
  regexp: Value,
  first: number,
  last: number,
  limit: number,
  longest: boolean,
): Program | undefined {
  const buffer = currentBuffer();
  const program = programIn(buffer, regexp);
  return findMatch(program, subjectFor(program, buffer), first, last, limit, longest) ? program : undefined;
}

/** `searchBuffer` at point only. Most such matches fail at the first character, so that is tested first. */
export function matchAtPoint(regexp: Value, longest: boolean): Program | undefined {
  const buffer = currentBuffer();
  const { point, max } = buffer;
  const program = programIn(buffer, regexp);
  program.revalidate();
  if (point < max && !program.admits(program.start, multibyteCharacterAt(buffer, point))) return undefined;
  return matchesAt(program, subjectFor(program, buffer), point, max, longest) ? program : undefined;
}

function programIn(buffer: LispBuffer, regexp: Value): Program {
  const program = programFor(regexp, false);
  const usesProperties = program.usesSyntax && buffer.text.properties !== undefined && looksUpProperties();
  return usesProperties ? programFor(regexp, true) : program;
}

function subjectFor(program: Program, buffer: LispBuffer): Subject {
  subject.syntaxAt = program.placedSyntax ? classReader() : undefined;
  return subjectOfBuffer(buffer);
}

/** As in Emacs, a search takes the properties as they are and does not call `syntax-propertize`. */
function classReader(): Subject["syntaxAt"] {
  const reader = new SyntaxReader(false);
  return (position) => reader.classAt(position);
}
