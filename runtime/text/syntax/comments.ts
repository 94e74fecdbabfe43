// Comment delimiters, and finding where a comment ends.

import { getValue } from "../../control/variables.js";
import { COMMENT_END, COMMENT_FENCE, COMMENT_START } from "../../primitives/regexp/syntax-classes.js";
import { defvarLocal } from "../buffers/locals.js";
import {
  classOf,
  ENDS_FIRST,
  ENDS_SECOND,
  NESTS,
  STARTS_FIRST,
  STARTS_SECOND,
  STYLE_B,
  STYLE_C,
} from "./descriptors.js";
import { isEscape, type SyntaxReader } from "./reader.js";

export const commentEndCanBeEscaped = defvarLocal("comment-end-can-be-escaped", null);

/** The style of a comment between fences. The others are 0 to 3: 1 for the flag `b`, plus 2 for `c`. */
export const FENCED = 4;

/** A comment, or the delimiter of one. */
export class Comment {
  /** How many levels are open; 0 for a comment that does not nest. */
  depth: number;
  /** After a scan that found no end: the syntax of the last character, if the next may combine with it. */
  pending = 0;

  /** `width` is that of the delimiter. */
  constructor(
    readonly style: number,
    readonly nests: boolean,
    readonly width: number,
  ) {
    this.depth = nests ? 1 : 0;
  }

  isLike(other: Comment): boolean {
    return this.style === other.style && this.nests === other.nests;
  }
}

/** Of a two-character delimiter, only the `inner` character, next to the comment's text, can give style b. */
function delimiter(inner: number, outer: number, width: number): Comment {
  const style = (inner & STYLE_B ? 1 : 0) | ((inner | outer) & STYLE_C ? 2 : 0);
  return new Comment(style, ((inner | outer) & NESTS) !== 0, width);
}

export function pairStarter(first: number, second: number): Comment | undefined {
  return first & STARTS_FIRST && second & STARTS_SECOND ? delimiter(second, first, 2) : undefined;
}

export function pairEnder(first: number, second: number): Comment | undefined {
  return first & ENDS_FIRST && second & ENDS_SECOND ? delimiter(first, second, 2) : undefined;
}

export function singleStarter(syntax: number): Comment | undefined {
  if (classOf(syntax) === COMMENT_FENCE) return new Comment(FENCED, false, 1);
  return classOf(syntax) === COMMENT_START ? delimiter(syntax, 0, 1) : undefined;
}

export function singleEnder(syntax: number): Comment | undefined {
  return classOf(syntax) === COMMENT_END ? delimiter(syntax, 0, 1) : undefined;
}

/** The two-character starter at `position`, whose character has the syntax `syntax`. */
export function pairStarterAt(reader: SyntaxReader, position: number, syntax: number): Comment | undefined {
  return syntax & STARTS_FIRST && position + 1 < reader.buffer.max
    ? pairStarter(syntax, reader.at(position + 1))
    : undefined;
}

/** The two-character ender that ends with the character at `position`, whose syntax is `syntax`. */
export function pairEnderAt(reader: SyntaxReader, position: number, syntax: number): Comment | undefined {
  return syntax & ENDS_SECOND && position > reader.buffer.min
    ? pairEnder(reader.at(position - 1), syntax)
    : undefined;
}

/**
 * The position after the end of `comment`, scanning from `position` inside it; undefined if `limit`
 * comes first. `previous` is the syntax of the character before, if that may start a delimiter.
 */
export function commentEnd(
  reader: SyntaxReader,
  comment: Comment,
  position: number,
  limit: number,
  previous = 0,
): number | undefined {
  const allowsEscape = getValue(commentEndCanBeEscaped) !== null;
  while (position < limit) {
    const syntax = reader.at(position++);
    if (allowsEscape && isEscape(classOf(previous))) {
      previous = 0;
      continue;
    }
    if (pairEnder(previous, syntax)?.isLike(comment)) {
      if (--comment.depth <= 0) return position;
      previous = 0;
    } else if (comment.nests && pairStarter(previous, syntax)?.isLike(comment)) {
      comment.depth++;
      previous = 0;
    } else {
      if (singleEnder(syntax)?.isLike(comment) && --comment.depth <= 0) return position;
      if (comment.style === FENCED && classOf(syntax) === COMMENT_FENCE) return position;
      if (comment.nests && singleStarter(syntax)?.isLike(comment)) comment.depth++;
      previous = syntax;
    }
  }
  const mayCombine =
    isEscape(classOf(previous)) || previous & (comment.nests ? ENDS_FIRST | STARTS_FIRST : ENDS_FIRST);
  comment.pending = mayCombine ? previous : 0;
  return undefined;
}
