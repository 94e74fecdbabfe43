// Runs regexps on the current buffer.

import { programFor } from "../../primitives/regexp/cache.js";
import type { Program } from "../../primitives/regexp/program.js";
import { findMatch } from "../../primitives/regexp/search.js";
import { Subject } from "../../primitives/regexp/subject.js";
import type { Value } from "../../values/value.js";
import { currentBuffer, type LispBuffer } from "../buffers/buffer.js";
import { multibyteCharacterAt } from "../buffers/contents.js";
import { looksUpProperties, propertizedEnd, propertizeThrough, SyntaxReader } from "../syntax/reader.js";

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
  subject.syntaxAt = undefined;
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
  const program = programFor(regexp, false);
  if (program.usesSyntax && looksUpProperties())
    return searchWithProperties(programFor(regexp, true), first, last, limit, longest);
  const buffer = currentBuffer();
  if (first === last && first < limit) {
    // Most calls of `looking-at` fail at the first character.
    program.revalidate();
    if (!program.admits(program.start, multibyteCharacterAt(buffer, first))) return undefined;
  }
  return findMatch(program, subjectOfBuffer(buffer), first, last, limit, longest) ? program : undefined;
}

/** No Lisp may run inside the matcher, so a search that read text not yet propertized is run again. */
function searchWithProperties(
  program: Program,
  first: number,
  last: number,
  limit: number,
  longest: boolean,
): Program | undefined {
  for (let furthest = 0, attempted = 0; ; attempted = furthest) {
    const reader = new SyntaxReader(false);
    subjectOfBuffer(reader.buffer).syntaxAt = (position) => {
      furthest = Math.max(furthest, position);
      return reader.classAt(position);
    };
    const found = findMatch(program, subject, first, last, limit, longest);
    if (furthest === attempted || furthest < propertizedEnd()) return found ? program : undefined;
    propertizeThrough(furthest);
  }
}
