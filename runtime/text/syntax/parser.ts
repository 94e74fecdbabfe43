// Parsing forward, for `parse-partial-sexp`.

import { checkFixnum } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import {
  CHARACTER_QUOTE,
  CLOSE,
  ESCAPE,
  OPEN,
  PREFIX,
  PUNCTUATION,
  STRING_FENCE,
  STRING_QUOTE,
  SYMBOL,
  WORD,
} from "../../primitives/regexp/syntax-classes.js";
import type { Value } from "../../values/value.js";
import { checkPosition, checkRegion } from "../buffers/positions.js";
import { type Comment, commentEnd, pairStarter, singleStarter } from "./comments.js";
import { classOf, PREFIX_FLAG, STARTS_FIRST } from "./descriptors.js";
import { type ParseState, parseStateFromLisp } from "./parse-state.js";
import { isEscape, SyntaxReader } from "./reader.js";
import { syntaxTableSymbol } from "./syntax-tables.js";

const STARTS_EXPRESSION = [WORD, SYMBOL, ESCAPE, CHARACTER_QUOTE, OPEN, STRING_QUOTE, STRING_FENCE].reduce(
  (mask, syntaxClass) => mask | (1 << syntaxClass),
  0,
);

export function continuesSymbol(syntaxClass: number): boolean {
  return syntaxClass === WORD || syntaxClass === SYMBOL || syntaxClass === PREFIX;
}

/** Each method that scans returns false when parsing is to stop. */
export class Parser {
  targetDepth: number | undefined = undefined;
  stopsBeforeExpression = false;
  stopsInComment = false;
  /** Whether to stop after each delimiter of a string or comment. */
  stopsAtDelimiters = false;

  constructor(
    private readonly reader: SyntaxReader,
    private readonly state: ParseState,
    public position: number,
    private readonly limit: number,
  ) {}

  run(): void {
    let goesOn = this.resume();
    while (goesOn && this.skipFiller()) goesOn = this.step();
  }

  /** Passes whitespace and punctuation that have no flags. Returns false at the limit. */
  private skipFiller(): boolean {
    const { reader, limit, state } = this;
    let { position } = this;
    while (position < limit && reader.at(position) <= PUNCTUATION) position++;
    if (position > this.position) state.previous = 0;
    this.position = position;
    return position < limit;
  }

  private resume(): boolean {
    const { state } = this;
    const quoted = state.quoted;
    state.quoted = false;
    if (state.comment) return this.finishComment(state.comment);
    if (state.string !== null) return (!quoted || this.takeQuoted()) && this.finishString();
    return !quoted || (this.takeQuoted() && this.finishSymbol());
  }

  private take(): number {
    return (this.state.previous = this.reader.at(this.position++));
  }

  private takeQuoted(): boolean {
    this.state.quoted = this.position === this.limit;
    if (!this.state.quoted) this.take();
    return !this.state.quoted;
  }

  private step(): boolean {
    const { state, position } = this;
    const syntax = this.reader.at(position);
    const syntaxClass = classOf(syntax);
    const pair = pairStarter(state.previous, syntax);
    const isInert = (syntax & PREFIX_FLAG) !== 0 || this.startsPair(syntax, position + 1);
    if (!pair && !isInert && this.stopsBeforeExpression && (STARTS_EXPRESSION >> syntaxClass) & 1)
      return false;
    this.position++;
    state.previous = pair ? 0 : syntax;
    if (pair) return this.enterComment(pair);
    if (isInert) return true;
    switch (syntaxClass) {
      case ESCAPE:
      case CHARACTER_QUOTE:
        state.lastBegun = position;
        return this.takeQuoted() && this.finishSymbol();
      case WORD:
      case SYMBOL:
        state.lastBegun = position;
        return this.finishSymbol();
      case OPEN:
        state.opens.push(position);
        state.lastComplete = state.lastBegun = null;
        return ++state.depth !== this.targetDepth;
      case CLOSE:
        state.lastComplete = state.lastBegun = state.opens.pop() ?? state.lastBegun;
        state.minDepth = Math.min(state.minDepth, --state.depth);
        return state.depth !== this.targetDepth;
      case STRING_QUOTE:
      case STRING_FENCE:
        state.start = state.lastBegun = position;
        state.string = syntaxClass === STRING_FENCE || this.reader.characterAt(position);
        return !this.stopsAtDelimiters && this.finishString();
      default: {
        const comment = singleStarter(syntax);
        return !comment || this.enterComment(comment);
      }
    }
  }

  /** Whether a character of syntax `syntax` starts a comment together with the one at `next`. */
  private startsPair(syntax: number, next: number): boolean {
    return (
      (syntax & STARTS_FIRST) !== 0 &&
      next < this.limit &&
      pairStarter(syntax, this.reader.at(next)) !== undefined
    );
  }

  private finishSymbol(): boolean {
    const { state } = this;
    while (this.position < this.limit) {
      if (this.startsPair(state.previous, this.position)) return true;
      const syntax = this.reader.at(this.position);
      const syntaxClass = classOf(syntax);
      if (!continuesSymbol(syntaxClass) && !isEscape(syntaxClass)) break;
      this.position++;
      state.previous = syntax;
      if (isEscape(syntaxClass) && !this.takeQuoted()) return false;
    }
    state.lastComplete = state.lastBegun;
    return true;
  }

  private finishString(): boolean {
    const { state } = this;
    const closer = state.string === true ? STRING_FENCE : STRING_QUOTE;
    while (this.position < this.limit) {
      const syntaxClass = classOf(this.take());
      if (
        syntaxClass === closer &&
        (state.string === true || state.string === this.reader.characterAt(this.position - 1))
      ) {
        state.string = null;
        state.lastComplete = state.lastBegun;
        return !this.stopsAtDelimiters;
      }
      if (isEscape(syntaxClass) && !this.takeQuoted()) break;
    }
    return false;
  }

  private enterComment(comment: Comment): boolean {
    this.state.comment = comment;
    this.state.start = this.position - comment.width;
    return !this.stopsInComment && this.finishComment(comment);
  }

  private finishComment(comment: Comment): boolean {
    const { state, reader, position, limit } = this;
    const end = commentEnd(
      reader,
      comment,
      position,
      limit,
      position === reader.buffer.min ? 0 : state.previous,
    );
    this.position = end ?? limit;
    state.previous = end === undefined ? comment.pending : 0;
    if (end !== undefined) state.comment = undefined;
    return end !== undefined && !this.stopsAtDelimiters;
  }
}

/** @lisp parse-partial-sexp */
export function parsePartialSexp(
  from: Value,
  to: Value,
  targetdepth: Value = null,
  stopbefore: Value = null,
  oldstate: Value = null,
  commentstop: Value = null,
): Value {
  const targetDepth = targetdepth === null ? undefined : checkFixnum(targetdepth);
  if (checkPosition(to) < checkPosition(from)) fail("End position is smaller than start position");
  const region = checkRegion(from, to);
  const reader = new SyntaxReader();
  const state = parseStateFromLisp(oldstate);
  const parser = new Parser(reader, state, region.from, region.to);
  parser.targetDepth = targetDepth;
  parser.stopsBeforeExpression = stopbefore !== null;
  parser.stopsInComment = commentstop !== null;
  parser.stopsAtDelimiters = commentstop === syntaxTableSymbol;
  parser.run();
  reader.buffer.point = parser.position;
  return state.toLisp();
}
