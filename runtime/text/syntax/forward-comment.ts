import { checkFixnum } from "../../control/checks.js";
import { getValue } from "../../control/variables.js";
import { COMMENT_END, COMMENT_FENCE, WHITESPACE } from "../../primitives/regexp/syntax-classes.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { commentStart } from "./comment-start.js";
import {
  commentEnd,
  commentEndCanBeEscaped,
  pairEnderAt,
  pairStarterAt,
  singleEnder,
  singleStarter,
} from "./comments.js";
import { classOf } from "./descriptors.js";
import { SyntaxReader } from "./reader.js";

/** Moves point over whitespace, and then over a comment if one follows. */
function overNextComment(reader: SyntaxReader): boolean {
  const { buffer } = reader;
  for (; buffer.point < buffer.max; buffer.point++) {
    const position = buffer.point;
    const syntax = reader.at(position);
    const comment = pairStarterAt(reader, position, syntax) ?? singleStarter(syntax);
    if (comment) {
      const end = commentEnd(reader, comment, position + comment.width, buffer.max);
      buffer.point = end ?? buffer.max;
      return end !== undefined;
    }
    const isNewline = classOf(syntax) === COMMENT_END && reader.characterAt(position) === 0x0a;
    if (classOf(syntax) !== WHITESPACE && !isNewline) break;
  }
  return false;
}

/** The nearest unquoted character before `position` of the class `syntaxClass` and, if given, the code `code`. */
export function previousDelimiter(
  reader: SyntaxReader,
  position: number,
  syntaxClass: number,
  code?: number,
): number | undefined {
  while (--position >= reader.buffer.min) {
    if (code !== undefined && reader.characterAt(position) !== code) continue;
    if (reader.classAt(position) === syntaxClass && !reader.isQuoted(position)) return position;
  }
  return undefined;
}

function overPreviousComment(reader: SyntaxReader): boolean {
  const { buffer } = reader;
  while (buffer.point > buffer.min) {
    const position = buffer.point - 1;
    const syntax = reader.at(position);
    const quoted = reader.isQuoted(position);
    const pair = pairEnderAt(reader, position, syntax);
    const ender = pair && !reader.isQuoted(position - 1) ? pair : singleEnder(syntax);
    const end = buffer.point - (ender?.width ?? 1);
    let start: number | undefined;
    if (!ender)
      start = classOf(syntax) === COMMENT_FENCE ? previousDelimiter(reader, end, COMMENT_FENCE) : undefined;
    else if (!quoted || getValue(commentEndCanBeEscaped) === null) start = commentStart(reader, ender, end);
    const isBlank = ender ? reader.characterAt(position) === 0x0a : classOf(syntax) === WHITESPACE && !quoted;
    if (start === undefined && !isBlank) break;
    buffer.point = start ?? end;
    if (start !== undefined) return true;
  }
  return false;
}

/** @lisp forward-comment */
export function forwardComment(count: Value): LispBoolean {
  const wanted = checkFixnum(count);
  const reader = new SyntaxReader();
  const step = wanted > 0 ? overNextComment : overPreviousComment;
  let left = Math.abs(wanted);
  while (left > 0 && step(reader)) left--;
  return bool(left === 0);
}
