// Finding where a comment starts from its end. Looking back is enough unless string quotes or
// comments of other styles make the text ambiguous; then only a parse from the top can tell.

import { defvar, getValue } from "../../control/variables.js";
import {
  COMMENT_FENCE,
  COMMENT_START,
  OPEN,
  STRING_FENCE,
  STRING_QUOTE,
} from "../../primitives/regexp/syntax-classes.js";
import {
  type Comment,
  commentEndCanBeEscaped,
  pairEnder,
  pairStarter,
  singleEnder,
  singleStarter,
} from "./comments.js";
import { classOf } from "./descriptors.js";
import { ParseState } from "./parse-state.js";
import { Parser } from "./parser.js";
import type { SyntaxReader } from "./reader.js";

export const openParenInColumn0IsDefunStart = defvar("open-paren-in-column-0-is-defun-start", true);
export const commentUseSyntaxPpss = defvar("comment-use-syntax-ppss", true);

const CHECKPOINT_DISTANCE = 2048;

/** The start of the comment that `ender` ends at `end`, or undefined if it ends none. */
export function commentStart(reader: SyntaxReader, ender: Comment, end: number): number | undefined {
  const { min } = reader.buffer;
  const allowsEscape = getValue(commentEndCanBeEscaped) !== null;
  let start: number | undefined;
  let depth = 1;
  /** The delimiter of the string that the scan seems to be in: a character, or minus a fence's class. */
  let quote: number | undefined;
  let isAmbiguous = false;
  for (let position = end - 1, following = 0; position >= min; position--) {
    const syntax = reader.at(position);
    const syntaxClass = classOf(syntax);
    const starting = pairStarter(syntax, following);
    const pair = starting?.isLike(ender) ? starting : undefined;
    const ending = pairEnder(syntax, following);
    following = syntax;
    if (position > min && (pair || ending || syntaxClass === COMMENT_START)) {
      const before = reader.at(position - 1);
      const overlapsEnder =
        (pair || syntaxClass === COMMENT_START || ender.nests) && pairEnder(before, syntax);
      const overlapsStarter = (ending || ender.nests) && pairStarter(before, syntax)?.style === ender.style;
      if (overlapsEnder || overlapsStarter) return parseToFindStart(reader, ender, end);
    }
    // Where one pair both starts and ends comments, the nearest is taken for a starter.
    const opens = pair !== undefined && (start === undefined || !ending);
    const closer = opens ? undefined : (ending ?? singleEnder(syntax));
    const opener = opens
      ? pair
      : !closer && syntaxClass === COMMENT_START
        ? singleStarter(syntax)
        : undefined;
    const isQuote =
      syntaxClass === STRING_QUOTE || syntaxClass === STRING_FENCE || syntaxClass === COMMENT_FENCE;
    if (!opener && !closer && !isQuote) {
      if (syntaxClass === OPEN && startsDefun(reader, position)) break;
    } else if ((!closer || allowsEscape) && reader.isQuoted(position)) continue;
    else if (opener) {
      if (!opener.isLike(ender)) continue;
      if (quote !== undefined || isAmbiguous) return parseToFindStart(reader, ender, end);
      if (!ender.nests) start = position;
      else if (--depth === 0) return position;
    } else if (closer) {
      if (!closer.isLike(ender)) isAmbiguous ||= start !== undefined || reader.characterAt(position) !== 0x0a;
      else if (ender.nests) depth++;
      else break;
    } else {
      const delimiter = syntaxClass === STRING_QUOTE ? reader.characterAt(position) : -syntaxClass;
      if (quote === undefined || quote === delimiter) quote = quote === undefined ? delimiter : undefined;
      else isAmbiguous = true;
    }
  }
  return start;
}

function startsDefun(reader: SyntaxReader, position: number): boolean {
  const trustsColumn =
    getValue(commentUseSyntaxPpss) === null && getValue(openParenInColumn0IsDefunStart) !== null;
  return trustsColumn && (position === reader.buffer.min || reader.characterAt(position - 1) === 0x0a);
}

function parseToFindStart(reader: SyntaxReader, ender: Comment, end: number): number | undefined {
  for (let from = checkpointBefore(reader, end); from < end;) {
    const state = new ParseState();
    new Parser(reader, state, from, end).run();
    const { comment } = state;
    if (!comment) break;
    if (comment.isLike(ender) && comment.depth <= 1) return state.start;
    // It may be a comment inside another.
    from = state.start + 2;
  }
  return undefined;
}

/** Positions outside strings and comments, in order, while the text and its syntax stay as in `key`. */
let checkpoints: { key: unknown[]; positions: number[] } | undefined;

/** A position from which parsing is right, not far before `end`. They keep a long backward scan linear. */
function checkpointBefore(reader: SyntaxReader, end: number): number {
  const { text, min } = reader.buffer;
  const key = [text, text.tick, min, reader.table, reader.usesProperties];
  if (!checkpoints?.key.every((part, index) => part === key[index])) checkpoints = { key, positions: [min] };
  const { positions } = checkpoints;
  const state = new ParseState();
  for (let from = positions[positions.length - 1]; from + CHECKPOINT_DISTANCE < end;) {
    new Parser(reader, state, from, (from += CHECKPOINT_DISTANCE)).run();
    if (state.comment || state.string !== null) positions.push(state.start);
    else if (state.previous <= 0xff && !state.quoted) positions.push(from);
  }
  return positions.findLast((position) => position < end) ?? min;
}
